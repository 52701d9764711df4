"""Finds the counts of machines, crews and changeovers beside a plant's routes, under any name."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from core.errors import InputError
from core.model.translation import tr
from core.sheets import vocabulary, words
from core.sheets.changeover_grid import has_grid
from core.sheets.choices import MACHINE, SheetChoices
from core.sheets.findings import Findings
from core.sheets.grid import Sheet
from core.sheets.layout.body import Body, Field
from core.sheets.plant.columns import title
from core.sheets.plant.lists import find_list
from core.sheets.plant.structure import part_keys
from core.tables.rules import columns as rules
from core.tables.spec import Column, TableSpec

_COUNTS = vocabulary.QUANTITIES | vocabulary.word_set(
    "count copies number stations machines parallel 台數 台数 대수"
)
_GRID_WITHIN = 10


class Names(NamedTuple):
    """What the orders and routes mention, as part keys."""

    machines: set[str]
    families: set[str]


# For each column of the table: the sheet's, and whether its heading shows that.
_Columns = dict[Column, tuple[Field, bool]]


def find_rule_sheet(
    sheets: Sequence[Sheet], spec: TableSpec, names: Names, findings: Findings
) -> tuple[Sheet, SheetChoices] | None:
    """The first sheet whose cells show it to be this table, with the roles of its columns."""
    for sheet in sheets if spec.name in _FINDERS else ():
        if spec.name == rules.CHANGEOVER_TABLE.name and _is_grid(sheet, names):
            return sheet, SheetChoices()
        try:
            body = find_list(sheet)
        except InputError:
            continue
        if body.rows and (columns := _FINDERS[spec.name](body, names)):
            for column, (field, is_evident) in columns.items():
                if not is_evident:
                    role = f"{tr(column.name)} ({tr(spec.name)})"
                    text = tr("“{name}” was read as {role}.", name=title(body, field), role=role)
                    findings.warn_at(sheet, body.heading_position(field), text)
            given = {
                f"${body.frame.label(own[0].index)}": each.name for each, own in columns.items()
            }
            has_title = body.frame.lines[0] and not any(
                is_evident for _, is_evident in columns.values()
            )
            return sheet, SheetChoices(
                area=body.frame.area([0, -1]) if has_title else None, roles=given
            )
    return None


def _is_grid(sheet: Sheet, names: Names) -> bool:
    rows = (part_keys(row) & names.families for row in sheet.rows[:_GRID_WITHIN])
    return any(len(shared) > 1 for shared in rows) and has_grid(sheet)


def _naming(body: Body, names: set[str]) -> list[Field]:
    """The columns that mostly hold these names, or that hold most of them."""
    found = ((field, part_keys(field.texts) - {"*"}) for field in body.fields)
    return [field for field, own in found if 2 * len(own & names) > min(len(own), len(names))]


def _machine_counts(body: Body, names: Names) -> _Columns | None:
    named = [field for field in _naming(body, names.machines) if field.is_distinct]
    named.sort(key=lambda field: not words.mentions_machines(field.name))
    if not named or (named[0].is_numeric and not words.mentions_machines(named[0].name)):
        return None
    whole = [
        field
        for field in body.fields
        if field is not named[0]
        and field.numbers
        and not field.unit
        and all(
            len(text.strip()) < 3 and text.strip().isdigit() for text in filter(None, field.texts)
        )
    ]
    headed = [field for field in whole if words.mentions(field.name, _COUNTS)]
    is_lone = len(whole) == 1 and len(body.fields) <= 3 and not words.is_measure(whole[0].name)
    if len(headed) != 1 and not (is_lone and not words.is_doubtful(whole[0].name)):
        return None
    machine = rules.MACHINE_TABLE.column(MACHINE)
    return {machine: (named[0], True), rules.COPIES: ((headed or whole)[0], bool(headed))}


def _changeovers(body: Body, names: Names) -> _Columns | None:
    sides = [field for field in _naming(body, names.families) if not field.unit]
    headed = [next((each for each in body.fields if _is_side(each, side)), None) for side in _SIDES]
    if not all(headed):
        # Running numbers are shared with anything.
        sides = [each for each in sides if not each.is_numeric or len(body.fields) <= 4]
    before, after = headed if all(headed) and sides else [*sides, None, None][:2]
    times = [field for field in body.fields if field.is_numeric and field not in (before, after)]
    timed = [
        each for each in times if words.is_setup(each.name) or words.is_time_heading(each.heading)
    ]
    if before is None or after is None or len(timed or times) != 1:
        return None
    return {
        rules.FROM_FAMILY: (before, all(headed)),
        rules.TO_FAMILY: (after, all(headed)),
        rules.CHANGEOVER_TIME: ((timed or times)[0], bool(timed)),
    }


def _is_side(field: Field, side: Column) -> bool:
    """Such as From, from_sku or “Previous product”."""
    return any(
        words.names_column(text, side) for text in (field.name, *words.tokens_of(field.name)[:1])
    )


def _crews(body: Body, names: Names) -> _Columns | None:
    found = {
        column: (field, True)
        for column in rules.CREW_TABLE.columns
        for field in body.fields
        if words.key(field.name) == words.key(column.name)
    }
    return found if len(found) == len(rules.CREW_TABLE.columns) else None


_SIDES = (rules.FROM_FAMILY, rules.TO_FAMILY)
_FINDERS: dict[str, Callable[[Body, Names], _Columns | None]] = {
    rules.MACHINE_TABLE.name: _machine_counts,
    rules.CHANGEOVER_TABLE.name: _changeovers,
    rules.CREW_TABLE.name: _crews,
}
