"""A book's sheets while it is read: which are left, and which table each is meant for."""

from collections.abc import Callable

from core.errors import InputError
from core.model.translation import tr
from core.sheets.choices import (
    IGNORE,
    WAITS,
    Choices,
)
from core.sheets.grid import Book, Sheet
from core.sheets.kept.sheet import kept_sheet
from core.sheets.layout.found import Layout
from core.sheets.plan_sheet import PLAN, PlanSettings
from core.sheets.plant import roles
from core.sheets.record import record_sheet
from core.sheets.schedules.layout import SAVED_SHEET
from core.sheets.sheet_names import Likeness, likeness
from core.shops.catalog import SHOPS
from core.tables.spec import TableSpec

# What a sheet can be said to hold.
TABLE_NAMES = tuple(
    dict.fromkeys(
        [*roles.TABLES, WAITS, *(spec.name for shop in SHOPS.values() for spec in shop.tables)]
    )
)


class SheetPool:
    """`layouts` has each sheet whose columns were given roles, and `holdings` each one's table.

    Both go by the sheet's name. `fits` tells whether a sheet has the headings of a table.
    """

    def __init__(
        self,
        book: Book,
        choices: Choices,
        settings: PlanSettings,
        fits: Callable[[Sheet, TableSpec], bool],
    ) -> None:
        self._book, self._choices, self._fits = book, choices, fits
        self._format_number = settings.format_number
        schedule = book.sheet(SAVED_SHEET) if settings.has_format else None
        own = list(filter(None, (settings.sheet, record_sheet(book), kept_sheet(book), schedule)))
        self.layouts: dict[str, Layout] = {}
        self.holdings = {sheet.name: PLAN for sheet in own}
        self.unread = [
            sheet
            for sheet in book.sheets
            if sheet not in own and not sheet.is_empty and self.holds(sheet) != IGNORE
        ]

    def check_choices(self) -> None:
        """Raises an InputError if they name a sheet or a table that there is not."""
        self.chosen()
        tables = [*TABLE_NAMES, IGNORE]
        names = [sheet.name for sheet in self._book.sheets]
        for name, own in self._choices.sheets.items():
            if name not in names and (own.holds or name not in tables):
                raise _no_sheet(name, self._book)
            if own.holds not in (None, *tables):
                text = tr(
                    "There is no table “{name}”. Choose from {names}.",
                    name=own.holds,
                    names=", ".join(tables),
                )
                raise InputError(text)

    def holds(self, sheet: Sheet) -> str | None:
        """The table that the planner has said it holds."""
        return self._choices.of_sheet(sheet.name).holds

    def note(self, layout: Layout, table: str) -> None:
        self.layouts[layout.sheet.name] = layout
        self.mark_read(layout.sheet, table)

    def mark_read(self, sheet: Sheet, table: str) -> None:
        self.holdings[sheet.name] = table
        self.unread = [each for each in self.unread if each is not sheet]

    def chosen(self) -> Sheet | None:
        name = self._choices.sheet
        sheet = None if name is None else self._book.sheet(name)
        # A text file has just its one sheet, whatever that is called.
        if name is not None and sheet is None and not self._book.sheets[0].separator:
            raise _no_sheet(name, self._book)
        return sheet

    def named(self, spec: TableSpec) -> Sheet | None:
        free = (each for each in self.unread if not self.holds(each))
        return next((each for each in free if likeness(each, spec) is Likeness.SAME), None)

    def sheet_for(self, spec: TableSpec) -> Sheet | None:
        """The sheet of the table's name or else, if its headings fit, one of a similar name."""
        for sheet in self.unread:
            if self.holds(sheet) == spec.name:
                return sheet
        named = self.named(spec)
        if (named and not self.gives_way(named, spec)) or self._format_number == 1:
            return named
        alike = [
            each
            for each in self.unread
            if each is not named and likeness(each, spec) and not self.holds(each)
        ]
        alike.sort(key=lambda sheet: -likeness(sheet, spec))
        return next((each for each in alike if not each.hidden and self._fits(each, spec)), named)

    def gives_way(self, sheet: Sheet, spec: TableSpec) -> bool:
        """Whether it has only headings, as in a template to which the planner's sheet was added."""
        filled = [row for row in sheet.rows if "".join(row).strip()]
        names = {column.name for column in spec.columns}
        return len(filled) == 1 and names.issuperset(filter(None, filled[0]))


def _no_sheet(name: str, book: Book) -> InputError:
    names = ", ".join(each.name for each in book.sheets)
    return InputError(
        tr("There is no sheet “{name}”. Choose from {names}.", name=name, names=names)
    )
