"""One week of a powder-coating line: 40 orders, two shifts, lunch, a holiday and four colours."""

from dataclasses import replace
from datetime import datetime
from itertools import permutations
from pathlib import Path

from core.sheets.choices import Choices
from core.sheets.reading import read_draft
from core.tables.settings import IN_WORKING_TIME

_FOLDER = Path(__file__).parent / "inputs" / "week"
WEEK_52, WEEK_53 = _FOLDER / "orders_week_52.xlsx", _FOLDER / "orders_week_53.xlsx"
START = datetime(2026, 12, 21, 6)
BOOTH = "Powder booth"
_LIGHT_TO_DARK = ("White", "Grey", "Red", "Black")
_SHIFTS = (("06:00", "12:00"), ("12:30", "14:00"), ("14:00", "22:00"))


def week_draft(objective="tardiness"):
    """Week 52 as a no-wait line, with Colour as the Family. A lighter colour takes longer."""
    choices = Choices(start=START, roles={"Colour": "Family"})
    draft = read_draft(WEEK_52, choices).checked_draft()
    draft = replace(draft, objective=objective, changeovers=IN_WORKING_TIME)
    changeovers = [
        (BOOTH, before, after, "15" if first < second else "30")
        for (first, before), (second, after) in permutations(enumerate(_LIGHT_TO_DARK), 2)
    ]
    tables = {
        "Shifts": [("", "Mon-Fri", *hours) for hours in _SHIFTS],
        "Holidays": [("2026-12-25", "")],
        "Changeovers": changeovers,
    }
    for name, rows in tables.items():
        draft = draft.with_table(replace(draft.table(name), rows=tuple(rows)))
    return draft
