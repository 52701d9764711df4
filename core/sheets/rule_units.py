"""Jobs whose headings say hours tell nothing about a changeover of 20."""

from core.model.translation import tr
from core.sheets import words
from core.sheets.findings import Findings
from core.sheets.layout.found import FoundTable
from core.tables.cells import fold
from core.tables.numbers import parse_number
from core.tables.spec import Kind, TableSpec

_TITLES_WITHIN = 5


def question_borrowed_unit(
    found: FoundTable, spec: TableSpec, unit: str, findings: Findings
) -> None:
    """Warns of bare numbers in a sheet that names no unit, where only the jobs gave one."""
    if any(_names_unit(text) for row in found.sheet.rows[:_TITLES_WITHIN] for text in row):
        return
    for column in spec.columns:
        texts = found.table.cells(column.name) if column.kind is Kind.DURATION else []
        row = next((row for row, text in enumerate(texts) if parse_number(fold(text))), None)
        if row is not None:
            text = tr(
                "These times name no unit, and were read as {unit}, like those of the jobs.",
                unit=tr(unit),
            )
            place = found.origin(row, found.table.position(column.name))
            findings.warn_at(found.sheet, place, text)


def _names_unit(text: str) -> bool:
    return any((words.split_heading(text)[1], words.unit_named(text), words.unit_mentioned(text)))
