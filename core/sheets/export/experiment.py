"""An experiment's workbook: our means, with the paper's printed figures beside them."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from core.model.translation import tr
from core.search.experiment import Experiment, Row
from core.sheets.writing import PLAIN, Cell, Value, write_workbook

SHEETS = ("Results", "Method")
_SHARE = PLAIN.but(number_format="+0.0%;-0.0%;0.0%")


def write_results(experiment: Experiment, rows: Sequence[Row], seed: int, path: Path) -> None:
    measures = dict.fromkeys(name for row in rows for name in row.means)
    printed = {name for row in rows for name in row.cell.printed}
    headings = list(rows[0].cell.parameters)
    for name in measures:
        headings.append(name)
        if name in printed:
            headings += [tr("{name} printed", name=name), tr("{name} difference", name=name)]

    def cells(row: Row) -> Iterator[Value | Cell]:
        yield from row.cell.parameters.values()
        for name in measures:
            ours, theirs = row.means.get(name), row.cell.printed.get(name)
            yield None if ours is None else round(ours, 1 if abs(ours) >= 100 else 4)
            if name in printed:
                yield theirs
                yield Cell(ours / theirs - 1, _SHARE) if theirs and ours is not None else None

    facts: list[tuple[str, Value]] = [
        (tr("Source"), experiment.source),
        (tr("Method"), experiment.method),
        (tr("Runs a row"), experiment.runs),
        (tr("Seed"), seed),
    ]
    with write_workbook(path) as workbook:
        workbook.add_table(SHEETS[0], headings, map(cells, rows))
        workbook.add_table(SHEETS[1], [tr("Experiment"), experiment.title], facts)
