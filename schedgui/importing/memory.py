"""Remembers how a table was read, for the next file with the same headings."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from PySide6.QtCore import QSettings

from core.sheets.choices import IGNORE, Choices, Orientation, SheetChoices
from core.sheets.grid import Area, Book, Sheet
from core.sheets.layout.found import Layout
from core.sheets.plant.lists import find_list
from core.sheets.reading import Imported
from core.tables.cells import fold

_SETTING = "import/choices"
_MOST_KEPT = 100
_TOP_ROWS = 40
# Start is not among them: next week's plan begins on another day.
_PLAIN_CHOICES = (
    *("sheet", "has_header", "roles", "unit"),
    *("skip_hidden", "decimal_mark", "day_first", "encoding", "minutes_first", "sort_machines"),
    "skip_unrouted",
)


@dataclass(frozen=True)
class Remembered:
    """`accepted` are the warnings that the planner has already seen.

    `headings` identifies each sheet that was read or chosen, as its name may change every week.
    """

    choices: Choices
    accepted: frozenset[str] = frozenset()
    headings: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, choices: Choices, imported: Imported) -> "Remembered":
        names = {*choices.sheets, *imported.layouts}
        headings = {
            each.name: _headings(each) for each in imported.book.sheets if each.name in names
        }
        return cls(choices, frozenset(imported.warnings), headings)

    def fitted_to(self, book: Book, layout: Layout) -> "Remembered":
        """This week's sheets may have other names, and their tables more rows."""
        choices, successors = self.choices, self._successors(book)
        sheet = None if choices.sheet is None else book.sheet(choices.sheet)
        sheets = {
            successors[name].name: replace(own, area=_grown(own.area, successors[name]))
            for name, own in choices.sheets.items()
            if name in successors
        }
        area = _grown(choices.area, sheet or layout.sheet)
        renamed = {
            successor.name + warning.removeprefix(name)
            for name, successor in successors.items()
            for warning in self.accepted
            if name and warning.startswith((f"{name}!", f"{name}: "))
        }
        choices = replace(choices, sheet=sheet.name if sheet else None, area=area, sheets=sheets)
        return Remembered(choices, self.accepted | renamed)

    def _successors(self, book: Book) -> dict[str, Sheet]:
        """A sheet that was left out is known by its name too, lest a new one be lost."""
        headings = {sheet: _headings(sheet) for sheet in book.sheets} if self.headings else {}
        found = {}
        for name, own in self.headings.items():
            alike = [sheet for sheet, its in headings.items() if its == own]
            named = [sheet for sheet in alike if sheet.name == name]
            new = [sheet for sheet in alike if sheet.name not in self.headings]
            if named or (len(new) == 1 and self.choices.of_sheet(name).holds != IGNORE):
                found[name] = (named or new)[0]
        return found


def signature(detected: Imported) -> str | None:
    """Identifies a table by its headings, as they are found without any choices.

    Several files are known by the headings of all their sheets, in any order.
    """
    layout, book = detected.layout, detected.book
    if book.added:
        return _digest(sorted(map(_headings, book.sheets)))
    if layout is None or not layout.has_header:
        return None
    return _digest([(column.label, fold(column.heading)) for column in layout.columns])


def _headings(sheet: Sheet) -> str:
    body = find_list(Sheet(sheet.name, sheet.rows[:_TOP_ROWS]))
    return _digest([(body.frame.label(each.index), fold(each.heading)) for each in body.fields])


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


def _grown(area: Area | None, sheet: Sheet) -> Area | None:
    while area and any(
        "".join(row[area.left : area.right + 1])
        for row in sheet.rows[area.bottom + 1 : area.bottom + 2]
    ):
        area = area._replace(bottom=area.bottom + 1)
    return area


def load_all() -> dict[str, Remembered]:
    try:
        return {key: _decoded(entry) for key, entry in _entries().items()}
    except (KeyError, TypeError, ValueError):
        return {}


def remember(key: str, remembered: Remembered | None) -> None:
    """None forgets it."""
    entries = _entries() if load_all() else {}
    entries.pop(key, None)
    if remembered is not None:
        choices = remembered.choices
        entries[key] = {name: getattr(choices, name) for name in _PLAIN_CHOICES} | {
            "area": choices.area,
            "orientation": choices.orientation,
            "sheets": {
                name: [own.holds, own.area, own.roles] for name, own in choices.sheets.items()
            },
            "headings": remembered.headings,
            "accepted": sorted(remembered.accepted),
        }
    QSettings().setValue(_SETTING, json.dumps(dict(list(entries.items())[-_MOST_KEPT:])))


def _entries() -> dict[str, dict]:
    return dict(json.loads(str(QSettings().value(_SETTING, "{}"))))


def _decoded(entry: dict) -> Remembered:
    choices = Choices(
        area=entry["area"] and Area(*entry["area"]),
        orientation=entry["orientation"] and Orientation(entry["orientation"]),
        sheets={
            name: SheetChoices(holds, area and Area(*area), roles)
            for name, (holds, area, roles) in entry.get("sheets", {}).items()
        },
        **{name: entry[name] for name in _PLAIN_CHOICES if name in entry},
    )
    return Remembered(choices, frozenset(entry["accepted"]), entry.get("headings", {}))
