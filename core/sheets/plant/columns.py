"""Steps that order lists and routings share while their columns get roles."""

from collections.abc import Callable, Collection

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import NOTE
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.plant import roles
from core.sheets.words import Content


def title(body: Body, field: Field) -> str:
    return field.heading.strip() or body.frame.label(field.index)


def first(body: Body, *wanted: str) -> Field | None:
    """The column of the first of these roles that there is."""
    return next((field for role in wanted for field in body.having(role)), None)


def assume(body: Body, field: Field, role: str) -> None:
    """Gives a role that the heading does not show, and says so."""
    field.role = role
    body.warn(field, tr("“{name}” was read as {role}.", name=title(body, field), role=tr(role)))


def apply_headings(
    body: Body, role_of: Callable[[Field], str | None], offered: Collection[str]
) -> None:
    """Of several columns for one role, that with the role's own name wins, or else the first."""
    found = [
        (field, role) for field in undecided(body) if (role := role_of(field) or "") in offered
    ]
    found.sort(key=lambda pair: (not pair[0].filled, not roles.is_own_name(*pair)))
    for field, role in found:
        if not body.having(role):
            field.role = role


def refuse_repeated_roles(body: Body, single: Collection[str]) -> None:
    for role in single:
        for field in body.having(role)[1:]:
            body.stop(field, tr("There is already a column for {name}.", name=tr(role)))


def keep_as_notes(body: Body, offered: Collection[str], suspects: Collection[Field] = ()) -> None:
    """Asks about each column left that may be a rule. `suspects` may name the machines."""
    missing = [role for role in offered if role in roles.KINDS and not body.having(role)]
    for field in undecided(body):
        if not field.filled:
            field.role = NOTE if field.name else field.role
            continue
        name = field.name
        if not name:
            body.warn(field, tr("This column has no heading, and was left out."))
            continue
        field.role = NOTE
        if words.is_unit_heading(name.split(" ")[-1]):
            continue
        if meant := words.near_miss(name, missing):
            text = tr("“{name}” has no effect. Did you mean {meant}?", name=name, meant=tr(meant))
        elif field in suspects:
            text = tr(
                "“{name}” was kept as a note. Check that it does not name the machines.", name=name
            )
        elif _may_be_a_rule(field):
            text = tr("“{name}” was kept as a note, and has no effect on the schedule.", name=name)
        else:
            continue
        body.warn(field, text)


def _may_be_a_rule(field: Field) -> bool:
    name = field.name
    if words.is_priority(name) or words.is_doubtful(name) or field.counts[Content.DATE]:
        return True
    is_label = (
        words.is_remark(name) or words.is_identifier(name) or words.has_other_unit(field.heading)
    )
    return field.is_numeric and not is_label
