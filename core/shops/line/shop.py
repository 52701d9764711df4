"""The no-wait line's declaration."""

from dataclasses import replace

import numpy as np

from core.engine.improvers import is_sparse
from core.model.objective import MAKESPAN, MAX_LATENESS, TARDINESS, TOTAL_COMPLETION
from core.model.plan import Flow, Plan
from core.model.translation import phrase, tr
from core.search.lazy import Lazy
from core.shops.declaration import (
    ENGINE_METHODS,
    Example,
    Method,
    Objection,
    Shop,
    searching,
    unless_free_of_rules,
)
from core.shops.line.bounds import lower_bound
from core.shops.line.instance import NAME
from core.shops.line.makespan.tuning import BLOCKS, PROOFS
from core.shops.line.tables import TABLES, build_line


def _not_plain(plan: Plan) -> str | None:
    if plan.flow is not Flow.NO_WAIT:
        return tr("It chooses only release times, so it needs jobs that never wait.")
    if len(plan.routes.machine) > len(plan.routes.follows):
        return tr("It cannot use several copies of a machine.")
    return unless_free_of_rules(plan)


def _unless_makespan(plan: Plan) -> str | None:
    return None if plan.objective == MAKESPAN else tr("It minimises only the makespan.")


def _has_no_skips(plan: Plan) -> bool:
    machines = np.count_nonzero(np.bincount(plan.routes.machine))
    return bool(len(plan.routes.follows) == len(plan.jobs) * machines)


def _unless_dense_makespan(plan: Plan) -> str | None:
    """Where many jobs are on the line at once, the order of release says little."""
    if len(plan.jobs) > PROOFS.most_enumerated_by_auto and is_sparse(plan):
        return tr("It suits lines whose jobs use most machines.")
    return _unless_makespan(plan)


def _unless_two_machine_completion(plan: Plan) -> str | None:
    if plan.objective != TOTAL_COMPLETION:
        return tr("It minimises only the total completion time.")
    if len(plan.machines) != 2 or len(plan.routes.follows) != 2 * len(plan.jobs):
        return tr("It needs a line of two machines, both used by every job.")
    if len({each.weight for each in plan.deliveries}) > 1:
        return tr("It needs all jobs to have the same weight.")
    return None


def _makespan_parts(plan: Plan | None) -> tuple[Lazy, ...]:
    parts = [Lazy("core.shops.line.makespan.portfolio:Portfolio")]
    if plan is None or len(plan.jobs) <= PROOFS.most_enumerated:
        parts.append(Lazy("core.shops.line.makespan.enumeration:enumerate_schedules"))
    # A long line is solved in blocks, of which some may have no skips.
    if plan is None or _has_no_skips(plan) or len(plan.jobs) > BLOCKS.least_jobs:
        parts.append(Lazy("core.shops.line.makespan.evolution:Evolution"))
    return tuple(parts)


def _for_makespan(name: str, target: str, unfit: Objection) -> Method:
    return replace(searching(name, Lazy(target), unfit), parts=_makespan_parts)


def _tabu(name: str, title: str, target: str) -> Method:
    settings = ("epoch", "tabu_size", "iterations", "seed")
    return Method(name, title, Lazy(target), _unless_makespan, settings=settings, continues=True)


_BRANCH_AND_BOUND = Lazy("core.shops.line.two_machines.search:branch_and_bound")
_METHODS = (
    _for_makespan("auto", "core.shops.line.makespan.search:auto", _unless_dense_makespan),
    searching("auto", _BRANCH_AND_BOUND, _unless_two_machine_completion),
    _for_makespan("exact", "core.shops.line.makespan.search:exact", _unless_makespan),
    searching("exact", _BRANCH_AND_BOUND, _unless_two_machine_completion),
    *ENGINE_METHODS,
    _tabu("its", phrase("Improved tabu search (ITS)"), "core.shops.line.tabu.search:its"),
    _tabu(
        "exts1",
        phrase("Tabu search from Bertolissi's order (EXTS1)"),
        "core.shops.line.tabu.search:exts1",
    ),
    _tabu(
        "exts2",
        phrase("Tabu search from Rajendran's order (EXTS2)"),
        "core.shops.line.tabu.search:exts2",
    ),
    _tabu("ts2", phrase("Lee's tabu search (TS2)"), "core.shops.line.tabu.search:ts2"),
    searching(
        "branch-and-bound",
        _BRANCH_AND_BOUND,
        _unless_two_machine_completion,
        title=phrase("Branch and bound (two machines, total completion)"),
    ),
)

NO_WAIT_LINE = Shop(
    name=NAME,
    title=phrase("No-wait line"),
    description=phrase(
        "Jobs pass the machines in one order and may skip some. Once released, a job never waits."
    ),
    has_waiting=True,
    title_with_waits=phrase("Flow line"),
    tables=TABLES,
    objectives=(MAKESPAN, TOTAL_COMPLETION, TARDINESS, MAX_LATENESS),
    methods=_METHODS,
    build=build_line,
    timetable=Lazy("core.shops.line.timing:timetable"),
    lower_bound=lower_bound,
    not_plain=_not_plain,
    examples=(
        Example("thesis_table_5_1.csv", phrase("Seven jobs (Tsai's thesis, Table 5.1)")),
        Example("sixty_jobs.csv", phrase("Sixty jobs on eight machines, to watch the search")),
        Example("plating_week.xlsx", phrase("A week on a plating line, with shifts and due dates")),
    ),
    most_jobs_in_baseline=4000,
    experiments={
        "thesis": Lazy("core.shops.line.tabu.experiment:experiment"),
        "two-machines": Lazy("core.shops.line.two_machines.experiment:experiment"),
    },
    generate=Lazy("core.shops.line.generate:random_draft"),
)
