"""The unit of a table's times, where its headings, a column or a title give one."""

from collections import Counter

from core.model.clock import DEFAULT_UNIT
from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, TIME, TIMES
from core.sheets.findings import Findings
from core.sheets.layout.body import Body
from core.sheets.layout.found import Layout
from core.text import tr


def unit_shown(layout: Layout, findings: Findings) -> str | None:
    """The unit in the headings or, failing that, in a title or note."""
    units = Counter(field.unit for field in layout.body.having(TIMES, TIME) if field.filled)
    if units and None not in units:
        return units.most_common(1)[0][0]
    for (row, column), text in layout.remarks():
        beside = layout.sheet.text(row, column + 1) if words.is_unit_heading(text) else ""
        if unit := words.unit_named(beside) or words.unit_mentioned(text):
            if unit != DEFAULT_UNIT:
                note = tr("Going by this cell, times were read as {unit}.", unit=tr(unit))
                findings.warn_at(layout.sheet, (row, column), note)
            return unit
    return None


def apply_unit_column(body: Body) -> None:
    """A column Unit that names a unit of time in every row holds for the times in that row."""
    for units in body.having(NOTE):
        if units.is_chosen or not words.is_unit_heading(units.name):
            continue
        if body.having(TIMES) and not any(map(words.unit_named, set(units.texts) - {"m"})):
            continue  # the products' own unit, such as kg or metres
        if not all(map(words.unit_named, units.texts)):
            body.warn(units, tr("“{name}” was not used as the times' unit.", name=units.name))
            continue
        for times in body.having(TIMES, TIME):
            pairs = zip(times.texts, units.texts, strict=True)
            times.texts = [
                f"{time} {unit}" if time[-1:].isdigit() and ":" not in time else time
                for time, unit in pairs
            ]
        units.role = IGNORE
