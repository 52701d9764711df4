"""How the planner's word on one sheet of several changes the choices."""

from dataclasses import replace

from core.sheets.choices import IGNORE, MACHINE, NOTE, ROUTES, TIME, Choices, SheetChoices
from core.sheets.grid import Area
from core.sheets.plant.roles import STATIONS
from core.sheets.reading import Imported
from core.tables.spec import JOBS

# Several columns may have these.
_SHARED = (NOTE, IGNORE, MACHINE, TIME, *STATIONS)


def is_job_table(imported: Imported, sheet: str) -> bool:
    """Whether it is the one table that the choices of layout, range and roles are about."""
    layout = imported.layout
    return layout is not None and layout.sheet.name == sheet and not layout.is_list


def with_holding(choices: Choices, sheet: str, table: str) -> Choices:
    """The sheet that held the table before is left to be detected."""
    sheets = {
        name: own for name, own in choices.sheets.items() if table == IGNORE or own.holds != table
    }
    sheets[sheet] = SheetChoices(table)
    if table in (JOBS, ROUTES) or choices.sheet == sheet:
        choices = replace(
            choices, sheet=None, area=None, orientation=None, has_header=None, roles={}
        )
    return replace(choices, sheets=sheets)


def with_role(choices: Choices, imported: Imported, sheet: str, column: str, role: str) -> Choices:
    """A role that only one column can have is taken from the column that was given it before."""
    choices, layout = _settled(choices, imported, sheet), imported.layouts[sheet]
    own = choices.sheets[sheet]
    roles = dict(own.roles)
    if not (layout.is_list or roles):
        # A table of rules is detected as a whole, or not at all.
        roles = {each.key: each.role for each in layout.columns if each.role not in (NOTE, IGNORE)}
    is_shared = role in _SHARED if layout.is_list else role in (NOTE, IGNORE)
    roles = {name: given for name, given in roles.items() if is_shared or given != role}
    sheets = {**choices.sheets, sheet: replace(own, roles=roles | {column: role})}
    return replace(choices, sheets=sheets)


def with_area(choices: Choices, imported: Imported, sheet: str, area: Area | None) -> Choices:
    choices = _settled(choices, imported, sheet)
    own = SheetChoices(choices.sheets[sheet].holds, area)
    return replace(choices, sheets={**choices.sheets, sheet: own})


def without_sheet(choices: Choices, sheet: str) -> Choices:
    """For a sheet that has been rewritten under its table's own headings."""
    if sheet not in choices.sheets:
        return choices
    return replace(
        choices, sheets={**choices.sheets, sheet: SheetChoices(choices.sheets[sheet].holds)}
    )


def _settled(choices: Choices, imported: Imported, sheet: str) -> Choices:
    """While the planner works on their columns, the sheets must not change places."""
    sheets = dict(choices.sheets)
    for name in {sheet, *(name for name, layout in imported.layouts.items() if layout.is_list)}:
        own = sheets.get(name, SheetChoices())
        sheets[name] = replace(own, holds=own.holds or imported.holdings.get(name))
    return replace(choices, sheets=sheets)
