"""Gives columns the roles that need no guessing: the planner's, and the shop's declared ones."""

from collections.abc import Mapping, Sequence

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, PRODUCT, QUANTITY, Recorded
from core.sheets.findings import listed
from core.sheets.layout.body import Body, Field
from core.sheets.timing import Timing
from core.shops.catalog import SHOPS
from core.tables.cells import fold
from core.tables.spec import DUE, JOB, WEIGHT, Column, Kind, TableSpec


def apply_chosen_roles(body: Body, roles: Mapping[str, str], offered: Sequence[str]) -> None:
    known = {fold(role): role for role in offered}
    for name, role in roles.items():
        field = field_named(body, name)
        if field is None:
            cause = tr("The table has no column “{name}”.", name=name)
        elif fold(role) not in known:
            cause = tr(
                "There is no role “{role}”. Choose from {roles}.",
                role=role,
                roles=", ".join(offered),
            )
        else:
            field.role, field.is_chosen = known[fold(role)], True
            continue
        body.findings.stop(body.frame.sheet, None, cause)


def apply_recorded(body: Body, recorded: Recorded) -> None:
    """A workbook that we saved lists its headings and roles, so Qty can stay a machine."""
    body.known_names = recorded.names
    for heading, role in recorded.roles:
        for field in undecided(body):
            if field.heading.strip() == heading.strip():
                field.role, field.is_chosen = role, True
                field.name, field.timing = heading.strip(), Timing()
                break


def apply_declared_roles(body: Body, spec: TableSpec) -> None:
    """A column's own name goes before its aliases: of “Job” and “Job no”, the second is a note."""
    for column in spec.columns:
        found = [field for field in undecided(body) if _heads(field, column)]
        found.sort(key=lambda field: fold(field.name) != fold(column.name))
        for field in found:
            field.role = _role_beside_others(body, field, column)
            field.is_chosen = True
    _find_lone_time(body, spec)
    _find_due_dates(body, spec)
    for column in spec.columns:
        for field in body.having(column.name)[1:]:
            body.stop(field, tr("There is already a column for {name}.", name=column.name))


def undecided(body: Body) -> list[Field]:
    return [field for field in body.fields if field.role == IGNORE and not field.is_chosen]


def declared_elsewhere(heading: str, spec: TableSpec) -> list[str]:
    """The shops that would take this heading as a rule in their table of the same name."""
    labels = (JOB.name, PRODUCT, QUANTITY)  # any shop may have these as notes
    return [
        shop.name
        for shop in SHOPS.values()
        for table in shop.tables
        if table.name == spec.name
        and any(
            words.names_column(heading, each) for each in table.columns if each.name not in labels
        )
    ]


def warn_if_meant_as_rule(body: Body, field: Field, spec: TableSpec) -> bool:
    """A rule that is misspelt, or that this shop lacks, must not pass for something else."""
    if words.has_other_unit(field.heading):
        return False
    if shops := declared_elsewhere(field.name, spec):
        text = tr(
            "“{name}” has no effect here. It is a column of another shop: {shops}.",
            name=field.name,
            shops=listed(shops),
        )
    elif meant := _column_meant(body, field, spec):
        text = tr("“{name}” has no effect. Did you mean {meant}?", name=field.name, meant=meant)
    else:
        return False
    body.warn(field, text)
    return True


def _heads(field: Field, column: Column) -> bool:
    """A job's “Weight (kg)” does not say how much its delay counts."""
    if column == WEIGHT and words.has_other_unit(field.heading):
        return False
    return words.names_column(field.name, column) or words.names_column(field.heading, column)


def _find_lone_time(body: Body, spec: TableSpec) -> None:
    """In a table that has one column of times, a heading such as Hours can only be that one."""
    columns = [column for column in spec.columns if column.kind is Kind.DURATION]
    found = [field for field in undecided(body) if words.is_time_heading(field.heading)]
    if len(columns) == len(found) == 1 and not body.having(columns[0].name):
        found[0].role, found[0].is_chosen = columns[0].name, True


def _find_due_dates(body: Body, spec: TableSpec) -> None:
    """The one column of dates under a heading such as Liefertermin."""
    found = [
        field
        for field in undecided(body)
        if words.is_due_date(field.name) and 2 * field.counts[words.Content.DATE] > field.filled
    ]
    if len(found) == 1 and DUE in spec.columns and not body.having(DUE.name):
        found[0].role, found[0].is_chosen = DUE.name, True
        body.warn(found[0], tr("“{name}” was read as {role}.", name=found[0].name, role=DUE.name))


def _column_meant(body: Body, field: Field, spec: TableSpec) -> str | None:
    names = {
        each: column.name for column in spec.columns for each in (*column.aliases, column.name)
    }
    missing = {each: name for each, name in names.items() if not body.having(name)}
    if close := words.near_miss(field.name, missing) or words.near_miss(field.name, names.values()):
        return names[close]
    return DUE.name if DUE.name in missing and words.is_due_date(field.name) else None


def _role_beside_others(body: Body, field: Field, column: Column) -> str:
    if not body.having(column.name):
        return column.name
    body.warn(
        field,
        tr(
            "“{name}” was kept as a note, as another column gives {column}.",
            name=field.name,
            column=column.name,
        ),
    )
    return NOTE


def field_named(body: Body, name: str) -> Field | None:
    by_heading = (
        each for each in body.fields if fold(name) in (fold(each.heading), fold(each.name))
    )
    label = name.strip().removeprefix("$").upper()
    by_label = (each for each in body.fields if body.frame.label(each.index) == label)
    return next(by_heading, None) or next(by_label, None)
