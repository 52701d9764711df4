"""Which table a sheet is meant to be, and what to say of a sheet that is not read."""

import re
from enum import IntEnum

from core.model.translation import tr
from core.sheets import words
from core.sheets.changeover_grid import has_grid
from core.sheets.findings import listed
from core.sheets.grid import Sheet
from core.sheets.plan_sheet import FAMILY, KEYS, PLAN
from core.shops.catalog import SHOPS
from core.shops.declaration import Shop
from core.tables.cells import fold
from core.tables.rules.columns import CHANGEOVER_TABLE
from core.tables.spec import JOBS, TableSpec

_FILLERS = re.compile(r"(?:\d|list|table|matrix|grid|sheet|表|矩陣|矩阵|清單|清单)+$")
_HEADINGS_WITHIN = 10


class Likeness(IntEnum):
    """How well a sheet's name fits a table."""

    NONE = 0
    MISSPELT = 1
    ALIAS = 2
    SAME = 3


def likeness(sheet: Sheet, spec: TableSpec) -> Likeness:
    name = _singular(words.split_heading(sheet.name)[0] if "(" in sheet.name else sheet.name)
    if name == _singular(spec.name):
        return Likeness.SAME
    names = [_singular(each) for each in (spec.name, *spec.aliases)]
    if name in names or _singular(_FILLERS.sub("", _letters(sheet.name))) in names:
        return Likeness.ALIAS
    # A whole word more, as in “Old shifts”, is no slip of the finger.
    meant = words.near_miss(name, names)
    return Likeness.MISSPELT if meant and abs(len(meant) - len(name)) < 2 else Likeness.NONE


def why_unread(sheet: Sheet, shop: Shop, read: dict[str, Sheet]) -> str:
    """The warning for a sheet that no table was taken from. `read` has each table's sheet."""
    if fold(sheet.name) == fold(PLAN):
        return tr(
            "The sheet was not read, as its first column has none of these keys: {keys}",
            keys=", ".join(KEYS),
        )
    own = [spec for spec in shop.tables if spec.name != JOBS]
    by_name = [spec for spec in own if likeness(sheet, spec) or _mentions(sheet, spec)]
    by_headings = [spec for spec in own if _has_headings(sheet, spec)]
    by_headings.sort(key=lambda spec: -_headings_found(sheet, spec))
    elsewhere = [
        other.name
        for other in SHOPS.values()
        for spec in other.tables
        if spec.name != JOBS and likeness(sheet, spec) > Likeness.MISSPELT
    ]
    if elsewhere and not by_name:
        return tr(
            "The sheet was not read. It belongs to another shop: {shops}.", shops=listed(elsewhere)
        )
    for spec in [*by_name, *by_headings][:1]:
        if spec.name in read:
            return tr(
                "The sheet was not read, as “{other}” already gives the table {name}. "
                "Move its rows there if they should count.",
                other=read[spec.name].name,
                name=spec.name,
            )
        return tr(
            "The sheet was not read. If it is meant as {name}, give it that name "
            "and the headings {headings}.",
            name=spec.name,
            headings=", ".join(column.name for column in spec.columns),
        )
    keys = {words.key(key) for key in KEYS if key != FAMILY}
    if any(len(row) == 2 and words.key(row[0]) in keys for row in sheet.rows[:_HEADINGS_WITHIN]):
        return tr("The sheet was not read. For that it must be the one named {name}.", name=PLAN)
    return tr("The sheet was not read, so nothing in it affects the schedule.")


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, fold(name)))


def _singular(name: str) -> str:
    return _letters(name).removesuffix("s")


def _mentions(sheet: Sheet, spec: TableSpec) -> bool:
    return any(_singular(name) in _letters(sheet.name) for name in (spec.name, *spec.aliases))


def _headings_found(sheet: Sheet, spec: TableSpec) -> int:
    rows = sheet.rows[:_HEADINGS_WITHIN]
    counts = (
        sum(any(words.names_column(text, column) for text in row) for column in spec.columns)
        for row in rows
    )
    # Of two tables that fit, the one with fewer columns to spare fits better.
    return 2 * max(counts, default=0) - len(spec.columns)


def _has_headings(sheet: Sheet, spec: TableSpec) -> bool:
    if spec is CHANGEOVER_TABLE and has_grid(sheet):
        return True
    required = [column for column in spec.columns if column.required]
    needed = required if len(required) > 1 else spec.columns
    return len(needed) > 1 and any(
        all(any(words.names_column(text, column) for text in row) for column in needed)
        for row in sheet.rows[:_HEADINGS_WITHIN]
    )
