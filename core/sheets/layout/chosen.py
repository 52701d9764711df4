"""Gives columns the roles that need no guessing: the planner's, and the shop's declared ones."""

from collections.abc import Mapping, Sequence

from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, Recorded
from core.sheets.findings import listed
from core.sheets.layout.body import Body, Field
from core.shops import SHOPS
from core.tables.cells import fold
from core.tables.spec import Column, TableSpec
from core.text import tr


def apply_chosen_roles(body: Body, roles: Mapping[str, str], offered: Sequence[str]) -> None:
    known = {fold(role): role for role in offered}
    for name, role in roles.items():
        field = _field_named(body, name)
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
                field.name, field.unit = heading.strip(), None
                break


def apply_declared_roles(body: Body, spec: TableSpec) -> None:
    """A column's own name goes before its aliases: of “Job” and “Job no”, the second is a note."""
    for column in spec.columns:
        found = [field for field in undecided(body) if words.names_column(field.name, column)]
        found.sort(key=lambda field: fold(field.name) != fold(column.name))
        for field in found:
            field.role = _role_beside_others(body, field, column)
            field.is_chosen = True
    for column in spec.columns:
        for field in body.having(column.name)[1:]:
            body.stop(field, tr("There is already a column for {name}.", name=column.name))


def undecided(body: Body) -> list[Field]:
    return [field for field in body.fields if field.role == IGNORE and not field.is_chosen]


def declared_elsewhere(heading: str, spec: TableSpec) -> list[str]:
    """The shops that would take this heading as a rule in their table of the same name."""
    return [
        shop.name
        for shop in SHOPS.values()
        for table in shop.tables
        if table.name == spec.name
        and any(words.names_column(heading, column) for column in table.columns)
    ]


def warn_if_meant_as_rule(body: Body, field: Field, spec: TableSpec) -> bool:
    """A rule that is misspelt, or that this shop lacks, must not pass for something else."""
    if shops := declared_elsewhere(field.name, spec):
        text = tr(
            "“{name}” has no effect here. It is a column of another shop: {shops}.",
            name=field.name,
            shops=listed(shops),
        )
    elif meant := words.near_miss(field.name, (column.name for column in spec.columns)):
        text = tr("“{name}” has no effect. Did you mean {meant}?", name=field.name, meant=meant)
    else:
        return False
    body.warn(field, text)
    return True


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


def _field_named(body: Body, name: str) -> Field | None:
    by_heading = (
        each for each in body.fields if fold(name) in (fold(each.heading), fold(each.name))
    )
    label = name.strip().removeprefix("$").upper()
    by_label = (each for each in body.fields if body.frame.label(each.index) == label)
    return next(by_heading, None) or next(by_label, None)
