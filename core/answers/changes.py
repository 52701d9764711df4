"""The changes to a plan that are worth a try, each as an edit of its draft."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count

import numpy as np

from core.answers.extra_hours import extra_hours
from core.model.clock import SECONDS_PER_UNIT
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.report.figures import crew_loads, machine_loads, span_text
from core.shops.catalog import shop_named, spec_with
from core.tables.cells import exact_text, parse_cell
from core.tables.draft import Draft
from core.tables.rows import Row, cell, rows_of, with_cells, with_more_rows, with_rows
from core.tables.rules import columns
from core.tables.rules.stages import NameIndex, folded
from core.tables.settings import parse_waiting
from core.tables.spec import JOB, JOBS, MACHINE, Column, Kind

_MOST_RESOURCES = 8
# What is used less than this, as a share of the busiest's use, is not busy.
_BUSY = 0.25
_ALLOWED = Column(phrase("Allowed machines"), Kind.TEXT, "")
_ROUND_SECONDS = (1, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 28800)


@dataclass(frozen=True)
class Change:
    """`detail` says what the `draft` has that is new. An added machine is `like` an old one."""

    title: str
    detail: str
    draft: Draft
    like: int | None = None


def changes_to_try(draft: Draft, plan: Plan, schedule: Schedule) -> list[Change]:
    """More of what the schedule keeps busy, the busiest first, and then the looser rules."""
    used = [load.occupied for load in machine_loads(plan, schedule)]
    resources = [
        (max(used[machine] for machine in machines), _one_more_machine(draft, plan, machines))
        for machines in _alike_machines(draft, plan)
    ]
    for crew, load in enumerate(crew_loads(plan, schedule)):
        resources.append((load.occupied, _one_more_in_crew(draft, plan, crew)))
    resources.sort(key=lambda pair: -pair[0])
    busy = [change for share, change in resources if share >= _BUSY * resources[0][0]]
    hours = (Change(*each) for each in extra_hours(draft))
    looser = (*_shorter_changeovers(draft, plan), *_more_waiting(draft, plan))
    return [*busy[:_MOST_RESOURCES], *hours, *looser]


def _has_copies(draft: Draft) -> bool:
    return spec_with(draft, columns.COPIES) is not None


def _alike_machines(draft: Draft, plan: Plan) -> list[Sequence[int]]:
    """Twins, or machines that do the same steps in the same times and hours."""
    if _has_copies(draft):
        return [stage.machines for stage in plan.stages]
    routes, groups = plan.routes, defaultdict(list)
    for machine in range(len(plan.machines)):
        own = routes.machine == machine
        work = routes.step_of_option[own].tobytes(), routes.time[own].tobytes()
        groups[*work, plan.calendar(machine)].append(machine)
    return list(groups.values())


def _one_more_machine(draft: Draft, plan: Plan, machines: Sequence[int]) -> Change:
    model = plan.machines[machines[-1]]
    if _has_copies(draft):
        name = next(stage.name for stage in plan.stages if stage.machines == machines)
        draft, new = _with_twin(draft, name, len(machines)), f"{name}#{len(machines) + 1}"
        detail = tr("{name}: {count} instead of {old}", **_counts(name, len(machines)))
    else:
        taken = set(map(folded, plan.machines))
        name = model = plan.machines[machines[0]]
        new = next(it for at in count(2) if folded(it := f"{model}#{at}") not in taken)
        draft = _with_listed_copy(draft, plan, machines[0], new)
        detail = tr("A new machine {new}, like {name}", new=new, name=name)
    # A rule that names the twins' stage holds for the new one already.
    if model != name or not _has_copies(draft):
        for table in (columns.SHIFT_TABLE, columns.CHANGEOVER_TABLE):
            rows = _naming(rows_of(draft, table.name), model)
            copies = [with_cells(row, (MACHINE, new)) for row in rows]
            draft = with_more_rows(draft, table.name, copies)
    return Change(tr("One more {name}", name=name), detail, draft, plan.machines.index(model))


def _counts(name: str, old: int) -> dict[str, object]:
    return {"name": name, "count": old + 1, "old": old}


def _naming(rows: Sequence[Row], name: str, column: Column = MACHINE) -> list[Row]:
    index = NameIndex([name])
    return [row for row in rows if index.find(cell(row, column)) is not None]


def _with_twin(draft: Draft, name: str, twins: int) -> Draft:
    rows, copies = rows_of(draft, columns.MACHINE_TABLE.name), (columns.COPIES, str(twins + 1))
    own = _naming(rows, name)
    rows = [with_cells(row, copies) if row in own else row for row in rows]
    rows += [] if own else [with_cells({}, (MACHINE, name), copies)]
    draft = with_rows(draft, columns.MACHINE_TABLE.name, rows)
    if twins > 1:
        return draft
    # The new machine does not share the old one's breakdowns.
    rows = rows_of(draft, columns.DOWNTIME_TABLE.name)
    own = _naming(rows, name)
    rows = [with_cells(row, (MACHINE, f"{name}#1")) if row in own else row for row in rows]
    return with_rows(draft, columns.DOWNTIME_TABLE.name, rows)


def _with_listed_copy(draft: Draft, plan: Plan, model: int, new: str) -> Draft:
    """A job that lists its machines may also use the new one, if it may use its model."""
    table, routes = columns.MACHINE_TABLE.name, plan.routes
    own = next(row for row in rows_of(draft, table) if cell(row, MACHINE) == plan.machines[model])
    draft = with_more_rows(draft, table, [with_cells(own, (MACHINE, new))])
    steps = routes.step_of_option[routes.machine == model]
    users = {plan.jobs[job] for job in routes.job_of_step[steps]}
    rows = [
        with_cells(row, (_ALLOWED, f"{listed}, {new}"))
        if (listed := cell(row, _ALLOWED)) and cell(row, JOB) in users
        else row
        for row in rows_of(draft, JOBS)
    ]
    return with_rows(draft, JOBS, rows)


def _one_more_in_crew(draft: Draft, plan: Plan, crew: int) -> Change:
    name, size, _ = plan.crews[crew]
    rows = rows_of(draft, columns.CREW_TABLE.name)
    own, more = _naming(rows, name, columns.CREW), (columns.CREW_COUNT, str(size + 1))
    rows = [with_cells(row, more) if row in own else row for row in rows]
    return Change(
        tr("One more {name}", name=name),
        tr("{name}: {count} instead of {old}", **_counts(name, size)),
        with_rows(draft, columns.CREW_TABLE.name, rows),
    )


def _shorter_changeovers(draft: Draft, plan: Plan) -> Iterator[Change]:
    def halved(row: Row) -> Row:
        time = parse_cell(cell(row, columns.CHANGEOVER_TIME), Kind.DURATION, draft.unit, None)
        return with_cells(row, (columns.CHANGEOVER_TIME, exact_text(Fraction(time or 0, 2))))

    if plan.longest_changeover:
        table = columns.CHANGEOVER_TABLE.name
        yield Change(
            tr("Changeovers half as long"),
            tr("Every time in Changeovers is halved"),
            with_rows(draft, table, map(halved, rows_of(draft, table))),
        )


def _more_waiting(draft: Draft, plan: Plan) -> Iterator[Change]:
    """About half a usual step, or twice what is allowed now."""
    if not shop_named(draft.shop).has_waiting or not plan.routes.is_tied.any():
        return
    waiting, unit = parse_waiting(draft.waiting, draft.unit), SECONDS_PER_UNIT[draft.unit]
    if waiting.on_machine or waiting.longest >= UNLIMITED:
        return
    half = plan.clock.units(int(np.median(plan.routes.time))) * unit / 2
    round_times = (Fraction(each, unit) for each in _ROUND_SECONDS if each == 1 or each <= half)
    exact = [each for each in round_times if Fraction(exact_text(each)) == each]
    time = max(*exact, 2 * waiting.longest, plan.clock.units(1))
    yield Change(
        tr("Waiting up to {time}", time=span_text(plan.clock, time)),
        tr("Jobs may wait between steps. Apply it only if the product can bear that"),
        replace(draft, waiting=exact_text(time)),
    )
