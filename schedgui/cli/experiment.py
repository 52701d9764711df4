"""`schedgui experiment`: repeat a paper's comparison on all cores, and write a workbook."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tqdm import tqdm

from core.errors import InputError
from core.model.translation import tr
from core.search.experiment import Cell, run_experiment
from core.search.search import Settings
from core.sheets.export import require_own_workbook
from core.sheets.export.experiment import SHEETS, write_results
from core.sheets.writing import require_suffix, require_writable
from core.shops.catalog import EXPERIMENTS
from schedgui.cli import console
from schedgui.cli.status import Status


def add_options(parser: ArgumentParser) -> None:
    option = parser.add_argument
    option("name", nargs="?", choices=EXPERIMENTS, default="thesis", help=tr("default: thesis"))
    option("--out", type=Path, metavar="FILE", help=tr("an .xlsx file (default: NAME.xlsx)"))
    option("--runs", type=int, metavar="N", help=tr("runs a row (default: as in the paper)"))
    option(
        "--only",
        action="append",
        default=[],
        metavar="COLUMN=VALUES",
        help=tr("only some rows, such as jobs=20,30; may be repeated"),
    )
    option("--seed", type=int, default=0, metavar="N", help=tr("the same seed, the same plans"))
    option("--threads", type=int, metavar="N", help=tr("default: all cores"))


def run(arguments: Namespace) -> int:
    settings = Settings(seed=arguments.seed, threads=arguments.threads)
    if arguments.runs is not None and arguments.runs < 1:
        raise InputError(tr("--runs must be at least 1."))
    path = arguments.out or Path(f"{arguments.name}.xlsx")
    require_suffix(path, ".xlsx")
    require_writable(path)
    require_own_workbook(path, SHEETS)

    experiment = EXPERIMENTS[arguments.name].load()()
    cells = experiment.cells
    for condition in arguments.only:
        cells = _matching(cells, condition)
    experiment = replace(experiment, cells=cells, runs=arguments.runs or experiment.runs)
    # Into a log, every update would be a line of its own.
    interval = 0.1 if sys.stderr.isatty() else 10
    with tqdm(total=len(cells) * experiment.runs, unit="run", mininterval=interval) as bar:
        rows = run_experiment(experiment, settings.seed, settings.threads, bar.update)
    write_results(experiment, rows, settings.seed, path)
    console.say(tr("Wrote {path}.", path=path))
    return Status.DONE


def _matching(cells: Sequence[Cell], condition: str) -> list[Cell]:
    name, _, listed = (part.strip() for part in condition.partition("="))
    if name not in cells[0].parameters:
        names = ", ".join(cells[0].parameters)
        raise InputError(
            tr("--only has no column “{name}”. Choose from {names}.", name=name, names=names)
        )
    known = dict.fromkeys(str(cell.parameters[name]) for cell in cells)
    wanted = [value.strip() for value in listed.split(",")]
    for value in wanted:
        if value not in known:
            raise InputError(
                tr(
                    "No row has {name} = “{value}”. Choose from {names}.",
                    name=name,
                    value=value,
                    names=", ".join(known),
                )
            )
    return [cell for cell in cells if str(cell.parameters[name]) in wanted]
