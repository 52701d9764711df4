"""Recognises totals by their values, and compares them with what they should add up."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from math import isclose, isnan

from core.model.translation import tr
from core.sheets.choices import TIMES
from core.sheets.findings import listed
from core.sheets.layout.body import Body, Field, amount
from core.sheets.layout.frame import Frame


def row_is_sum(frame: Frame, row: int, others: Sequence[int], columns: Sequence[int]) -> bool:
    filled = [at for at in columns if frame.cells[row][at].strip()]
    return len(filled) > len(columns) / 2 and all(
        _agrees(frame.cells[row][at], (frame.cells[each][at] for each in others)) for at in filled
    )


def column_is_sum(total: Field, others: Sequence[Field]) -> bool:
    return len(others) > 1 and all(
        _agrees(text, (field.texts[row] for field in others))
        for row, text in enumerate(total.texts)
    )


def check_totals(body: Body, total_rows: Sequence[int]) -> None:
    """A total that disagrees may show that a row or column was misread, or a time mistyped."""
    frame, machines = body.frame, body.having(TIMES)
    wrong = []
    for total in [field for field in body.fields if field.is_total]:
        for at, row in enumerate(body.rows):
            if _disagrees(total.texts[at], [field.texts[at] for field in machines]):
                wrong.append((row, total.index))
    sums = {field: sum(map(amount, field.texts)) for field in machines if total_rows}
    grand_totals = {field: (own, sum(sums.values())) for field, own in sums.items()}
    for before, row in zip([-1, *total_rows], total_rows, strict=False):
        section = body.rows[bisect(body.rows, before) : bisect(body.rows, row)]
        for field in machines:
            text = frame.cells[row][field.index]
            parts = [frame.cells[each][field.index] for each in section]
            if _disagrees(text, parts) and not _is_among(text, grand_totals[field]):
                wrong.append((row, field.index))
    if wrong:
        places = [frame.sheet.place(*frame.position(*each)) for each in wrong]
        body.findings.warn(
            tr(
                "Some totals differ from the sum of their times, and were not used: {places}",
                places=listed(places),
            )
        )


def _is_among(total: str, amounts: Iterable[float]) -> bool:
    return any(isclose(amount(total), each, rel_tol=1e-9) for each in amounts)


def _agrees(total: str, parts: Iterable[str]) -> bool:
    return isclose(amount(total), sum(map(amount, parts)), rel_tol=1e-9)


def _disagrees(total: str, parts: Sequence[str]) -> bool:
    """Faulty and empty cells give nothing to compare."""
    expected = sum(map(amount, parts))
    if not total.strip() or isnan(expected + amount(total)):
        return False
    return not isclose(amount(total), expected, rel_tol=1e-9)
