"""A list of its own that gives the steps of the routes their least and longest waits."""

from collections.abc import Sequence

from core.errors import InputError
from core.model.translation import tr
from core.sheets.choices import IGNORE, MACHINE, NOTE, PRODUCT, STEP, Choices, Orientation
from core.sheets.grid import Sheet
from core.sheets.layout import chosen
from core.sheets.layout.found import Layout
from core.sheets.plant import roles
from core.sheets.plant.columns import apply_headings, keep_as_notes, refuse_repeated_roles
from core.sheets.plant.lists import find_list
from core.sheets.plant.route_columns import LIMITS
from core.sheets.plant.rows import Rows, read_cells
from core.sheets.plant.structure import part_key
from core.tables.cells import CellError, fold, parse_cell
from core.tables.settings import ANY
from core.tables.spec import Kind

_KEYS = (PRODUCT, STEP, roles.STEP_NAME, MACHINE)
_ROLES = (*_KEYS, *LIMITS, NOTE, IGNORE)


def find_limits(sheets: Sequence[Sheet], choices: Choices) -> Layout | None:
    """It has waits and names steps, but has no times of its own."""
    for sheet in sheets:
        given = choices.of_sheet(sheet.name)
        try:
            body = find_list(sheet, given.area, bool(choices.skip_hidden))
        except InputError:
            continue
        chosen.apply_chosen_roles(body, given.roles, _ROLES)
        apply_headings(body, roles.route_role, (*_KEYS, *LIMITS))
        has_times = any(roles.route_role(each) in roles.WORK for each in chosen.undecided(body))
        if given.holds or (body.having(*LIMITS) and body.having(*_KEYS[1:]) and not has_times):
            refuse_repeated_roles(body, _ROLES[:-2])
            keep_as_notes(body, _ROLES)
            return Layout(body, Orientation.LONG, _ROLES, is_list=True)
    return None


def apply_limits(routes: Rows, layout: Layout, choices: Choices, unit: str) -> None:
    """A row holds for the steps that it names, of its product or else of every product."""
    body = layout.body
    limits = Rows.of(body, read_cells(body, choices, unit))
    step = next((role for role in _KEYS[1:] if role in limits.columns), None)
    if step is None:
        cause = tr("Needed: the columns {names}.", names=tr(STEP))
        body.findings.stop(layout.sheet, None, cause)
        return
    # A stage may be a step's name in one list, and its machine in the other.
    own = MACHINE if step == roles.STEP_NAME and step not in routes.columns else step
    by_product = [PRODUCT] * (PRODUCT in limits.columns)
    places: dict[tuple[str, ...], list[int]] = {}
    for at, key in enumerate(_keys(routes, [*by_product, own])):
        places.setdefault(key, []).append(at)
    for role in [role for role in LIMITS if role in limits.columns]:
        texts = list(routes.texts(role))
        for row, key in enumerate(_keys(limits, [*by_product, step])):
            if limits.texts(role)[row]:
                _give(limits, row, role, texts, places.get(key, []), unit)
        routes.put(role, texts)


def _give(
    limits: Rows, row: int, role: str, texts: list[str], places: list[int], unit: str
) -> None:
    text = limits.texts(role)[row]
    try:
        if fold(text) != ANY:
            parse_cell(text, Kind.DURATION, unit, None)
    except CellError as error:
        limits.stop(role, row, str(error))
        return
    if not places:
        limits.warn(role, row, tr("No route has this step, so the row has no effect."))
    if any(texts[at] not in ("", text) for at in places):
        limits.stop(role, row, tr("This step already has another {name}.", name=tr(role)))
    for at in places:
        texts[at] = text


def _keys(rows: Rows, names: list[str]) -> list[tuple[str, ...]]:
    return list(zip(*(map(part_key, rows.texts(name)) for name in names), strict=True))
