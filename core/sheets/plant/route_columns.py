"""Gives the columns of a routing their roles: by heading, then by what the cells show."""

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import (
    IGNORE,
    MACHINE,
    MAX_STAY,
    MAX_WAIT,
    MIN_WAIT,
    NOTE,
    PER_PIECE,
    PIECE_TIMES,
    PRODUCT,
    RATE,
    RATES,
    SETUP,
    STEP,
    TIME,
    TIMES,
)
from core.sheets.findings import listed
from core.sheets.layout.arrivals import find_arrival
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.layout.long_table import machine_by_heading
from core.sheets.layout.priorities import find_priority
from core.sheets.layout.routes import find_machine_columns
from core.sheets.layout.units import apply_unit_column
from core.sheets.plant import roles, structure
from core.sheets.plant.columns import (
    apply_headings,
    assume,
    first,
    keep_as_notes,
    refuse_repeated_roles,
    title,
)
from core.sheets.plant.roles import REPEATED, STATIONS, STEP_NAME, STEP_ROLES, WORK
from core.tables.rules.columns import FAMILY
from core.tables.spec import JOB

LIMITS = (MIN_WAIT, MAX_WAIT, MAX_STAY)


def offered(is_alone: bool) -> list[str]:
    """Without an order list, a routing may hold the orders' own data too."""
    own = [JOB.name, *STEP_ROLES, *REPEATED[1:]] if is_alone else STEP_ROLES
    return [*own, *STATIONS, NOTE, IGNORE]


def assign_route_roles(body: Body, is_alone: bool) -> None:
    """What the planner chose, and the key shared with an order list, are there already."""
    if not body.having(MACHINE, *STATIONS):
        _find_pairs(body)
    if not body.having(MACHINE, *STATIONS) and (machine := _headed_machine(body)):
        machine.role = MACHINE
    if is_alone:
        apply_headings(body, roles.order_role, (JOB.name, PRODUCT))
    _find_key(body, is_alone)
    key = first(body, JOB.name, PRODUCT)
    if key and not body.having(MACHINE, STEP) and (body.having(*STATIONS) or is_matrix(body, key)):
        _find_stations(body)
    if body.having(*STATIONS):
        apply_headings(body, roles.route_role, (FAMILY.name,))
    else:
        apply_headings(body, roles.route_role, [each for each in STEP_ROLES if each != PRODUCT])
    if is_alone:
        apply_headings(body, roles.order_role, REPEATED)
        find_arrival(body)
        find_priority(body)
    suspects = _apply_shapes(body, key) if key and not body.having(*STATIONS) else []
    in_pairs = (MACHINE, TIME) if len(body.having(MACHINE)) == len(body.having(TIME)) else ()
    refuse_repeated_roles(body, [each for each in (*STEP_ROLES, *REPEATED) if each not in in_pairs])
    keep_as_notes(body, offered(is_alone), suspects)
    apply_unit_column(body, (SETUP, TIME, PER_PIECE, TIMES, PIECE_TIMES))


def missing_roles(body: Body) -> list[str]:
    """What a routing cannot do without."""
    missing = [] if body.having(JOB.name, PRODUCT) else [PRODUCT]
    if not body.having(*STATIONS):
        missing += [] if body.having(MACHINE) else [MACHINE]
        is_unsure = any(each.is_numeric and not each.is_chosen for each in body.having(NOTE))
        has_work = body.having(*WORK) or (body.having(SETUP) and not is_unsure)
        missing += [] if has_work else [TIME]
    return missing


def is_matrix(body: Body, key: Field) -> bool:
    """Whether it has a row for each product, and a column for each machine."""
    others = [field for field in body.fields if field is not key and field.filled]
    if not body.rows or (not key.is_distinct and structure.machines_by_shape(others, key)):
        return False
    if any(words.is_step_heading(field.name) for field in others):
        return False
    numeric = sum(field.is_numeric for field in others)
    return any(map(roles.names_station, others)) or (
        key.is_distinct and 1 < numeric >= len(others) - 1
    )


def settle_times(body: Body, has_quantities: bool) -> None:
    """Beside a quantity, a time whose heading does not say may be for one piece or for all."""
    for field in body.having(TIME, TIMES):
        if field.timing.needs_quantity and not field.is_chosen:
            by_piece, by_rate = (PER_PIECE, RATE) if field.role == TIME else (PIECE_TIMES, RATES)
            field.role = by_rate if field.timing.is_rate else by_piece
    unsure = [
        field
        for field in body.having(TIME, TIMES)
        if field.filled and not (field.is_chosen or field.timing.is_for_whole_job)
    ]
    if not (unsure and has_quantities) or body.having(PER_PIECE, RATE):
        return
    field = unsure[0]
    is_run = roles.is_running(field.name) or body.having(SETUP)
    if field.role == TIME and len(unsure) == 1 and is_run:
        field.role = PER_PIECE
        text = tr(
            "“{name}” was read as the time for one piece. If it is the time for the whole order, "
            "give it the role Time.",
            name=title(body, field),
        )
    else:
        text = tr(
            "The times in {names} were read as those of a whole order, whatever its quantity. "
            "If they are for one piece, give them that role.",
            names=listed([title(body, each) for each in unsure]),
        )
    body.warn(field, text)


def _headed_machine(body: Body) -> Field | None:
    """A stage is the machine only if nothing else is, which `_apply_shapes` settles."""
    free = [field for field in undecided(body) if not words.is_stage(field.name)]
    declared = [field for field in free if roles.route_role(field) == MACHINE]
    declared.sort(key=lambda field: not roles.is_own_name(field, MACHINE))
    mentioned = (
        field
        for field in free
        if words.mentions_machines(field.name)
        and field.others
        and not words.is_doubtful(field.name)
    )
    return next(iter(declared), None) or machine_by_heading(free) or next(mentioned, None)


def _find_pairs(body: Body) -> None:
    """As in “Machine 1, Time 1, Machine 2, Time 2”."""
    for machine in find_machine_columns(body):
        machine.role, body.fields[machine.index + 1].role = MACHINE, TIME


def _find_key(body: Body, is_alone: bool) -> None:
    if body.having(JOB.name, PRODUCT):
        return
    apply_headings(body, roles.route_role, (PRODUCT,))
    free = [each for each in undecided(body) if each.filled and not roles.route_role(each)]
    varied = [each for each in free if len(set(each.texts)) > 1 and not roles.has_dates(each)]
    named = [each for each in varied if not each.is_numeric or each.index == 0]
    found = [each for each in named if structure.recurs(each)] or named
    if found and not body.having(PRODUCT):
        assume(body, found[0], JOB.name if is_alone else PRODUCT)


def _find_stations(body: Body) -> None:
    is_pointed_at = bool(body.having(*STATIONS))
    unproven = []
    for field in undecided(body):
        is_other = words.is_measure(field.name) or words.is_doubtful(field.name)
        is_named = roles.names_station(field)
        if words.is_total(field.name) or not (is_named or (field.is_numeric and not is_other)):
            continue
        if field.name:
            field.role = TIMES
            unproven += [] if is_named else [field]
    # Whoever says that one column holds rates means its neighbours too.
    for field in body.having(TIMES) if is_pointed_at else ():
        chosen = [each.role for each in body.having(*STATIONS) if each.is_chosen]
        if not field.is_chosen and not field.timing.is_stated:
            field.role = chosen[0]
    if unproven:
        text = tr(
            "These headings are not known, and were read as machines: {names}. Check that none is "
            "something else, such as a quantity or a price.",
            names=", ".join(listed([f"“{field.name}”"]) for field in unproven),
        )
        body.warn(unproven[0], text)


def _apply_shapes(body: Body, key: Field) -> list[Field]:
    """Fills the roles that no heading gave. Returns the other columns that may be the machine."""
    if not body.having(STEP) and (step := structure.step_by_shape(undecided(body), key)):
        assume(body, step, STEP)
    suspects: list[Field] = []
    if not body.having(MACHINE):
        suspects = structure.machines_by_shape(undecided(body), key)
        names = first(body, STEP_NAME)
        if names and not names.is_chosen and (words.is_stage(names.name) or not suspects):
            names.role = MACHINE
        elif suspects:
            assume(body, suspects.pop(0), MACHINE)
            if suspects and not body.having(STEP, STEP_NAME):
                assume(body, suspects.pop(0), STEP_NAME)
    if not body.having(*WORK):
        found = [each for each in undecided(body) if each.is_numeric and _may_be_time(each)]
        found = [each for each in found if each.unit] or found
        if len(found) == 1:
            assume(body, found[0], TIME)
    return suspects


def _may_be_time(field: Field) -> bool:
    name = field.name
    return not (words.is_measure(name) or words.is_doubtful(name) or words.is_step_heading(name))
