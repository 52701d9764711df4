"""Remembers how a table was read, for the next file with the same headings."""

import hashlib
import json
from dataclasses import dataclass, replace

from PySide6.QtCore import QSettings

from core.sheets.choices import Choices, Orientation
from core.sheets.grid import Area, Book
from core.sheets.layout.found import Layout
from core.tables.cells import fold

_SETTING = "import/choices"
_MOST_KEPT = 100
# Start is not among them: next week's plan begins on another day.
_PLAIN_CHOICES = (
    *("sheet", "has_header", "roles", "unit"),
    *("skip_hidden", "decimal_mark", "day_first", "encoding", "minutes_first", "sort_machines"),
)


@dataclass(frozen=True)
class Remembered:
    """`accepted` are the warnings that the planner has already seen."""

    choices: Choices
    accepted: frozenset[str] = frozenset()

    def fitted_to(self, book: Book, layout: Layout) -> Choices:
        """This week's sheet may have another name, and its table more rows."""
        choices = self.choices
        sheet = None if choices.sheet is None else book.sheet(choices.sheet)
        area = choices.area
        if area is not None:
            rows = (sheet or layout.sheet).rows
            while any(
                "".join(row[area.left : area.right + 1]) for row in rows[area.bottom + 1 :][:1]
            ):
                area = area._replace(bottom=area.bottom + 1)
        return replace(choices, sheet=sheet.name if sheet else None, area=area)


def signature(detected: Layout | None) -> str | None:
    """Identifies a table by its headings, as they are found without any choices."""
    if detected is None or not detected.has_header:
        return None
    headings = [(column.label, fold(column.heading)) for column in detected.columns]
    return hashlib.sha256(json.dumps(headings).encode()).hexdigest()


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
            "accepted": sorted(remembered.accepted),
        }
    QSettings().setValue(_SETTING, json.dumps(dict(list(entries.items())[-_MOST_KEPT:])))


def _entries() -> dict[str, dict]:
    return dict(json.loads(str(QSettings().value(_SETTING, "{}"))))


def _decoded(entry: dict) -> Remembered:
    choices = Choices(
        area=entry["area"] and Area(*entry["area"]),
        orientation=entry["orientation"] and Orientation(entry["orientation"]),
        **{name: entry[name] for name in _PLAIN_CHOICES if name in entry},
    )
    return Remembered(choices, frozenset(entry["accepted"]))
