"""Which ways of improving a schedule suit a plan. A plan waits only for the kernels of those."""

import numpy as np

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.search.lazy import Lazy

# In the order of compiling. The beam needs placing last, by when another process has compiled that.
IMPROVERS = (
    _BEAM := Lazy("core.engine.beam_search:BeamSearch"),
    _RELEASE_ORDER := Lazy("core.engine.release_order:ReleaseOrder"),
    _RUN_ORDER := Lazy("core.engine.run_order:RunOrder"),
    _TABU := Lazy("core.engine.tabu_search:TabuSearch"),
    _GREEDY := Lazy("core.engine.iterated_greedy:IteratedGreedy"),
    _INSERTION := Lazy("core.engine.job_insertion:JobInsertion"),
    _SQUEEZING := Lazy("core.engine.squeezing:Squeezing"),
)
# Where jobs may wait more often than this, placing each as a whole gives away too much.
_MOST_RUNS_A_JOB = 1.5
# Beyond these, even the narrowest beam takes seconds, and one insertion a whole slice.
_MOST_JOBS_IN_BEAM = 2500
_MOST_STEPS_FOR_INSERTION = 3000
# Squeezing suits few jobs, or else a sparse plan. It has a table of all pairs on each machine.
_FEW_JOBS, _MOST_JOBS_SQUEEZED, _MOST_PAIRS = 30, 1000, 1_000_000


def improvers_for(plan: Plan) -> tuple[Lazy, ...]:
    routes, jobs = plan.routes, len(plan.jobs)
    beam = (_BEAM,) * (jobs <= _MOST_JOBS_IN_BEAM)
    if _is_flow_shop(plan):
        return _GREEDY, *beam * bool(routes.is_tied.any())
    if _is_classic(plan) and not routes.is_tied.any():
        return (_TABU,)
    if _has_fixed_machines(plan):
        squeezing = (_SQUEEZING,) * (_never_waits(plan) and (jobs <= _FEW_JOBS or is_sparse(plan)))
        insertion = (_INSERTION,) * (len(routes.follows) <= _MOST_STEPS_FOR_INSERTION)
        if squeezing or insertion:
            return *squeezing, *insertion, *beam
    if np.count_nonzero(~routes.is_tied) <= _MOST_RUNS_A_JOB * jobs:
        return _RELEASE_ORDER, _RUN_ORDER, *beam
    return _RUN_ORDER, *beam


def is_reversible(plan: Plan) -> bool:
    """Whether jobs never wait, and a schedule is as good when it is run backwards."""
    return _is_plain_makespan(plan) and _never_waits(plan)


def is_sparse(plan: Plan) -> bool:
    """Whether jobs use so few of the machines that squeezing beats any search for an order.

    The share that they may use was measured: it falls with the fifth root of the plan's size.
    """
    jobs, visits = len(plan.jobs), np.bincount(plan.routes.machine)
    if jobs > _MOST_JOBS_SQUEEZED or visits @ visits > _MOST_PAIRS:
        return False
    machines = int(np.count_nonzero(visits))
    share = visits.sum() / (jobs * machines)
    return bool(share < min(0.5, 1.65 / (jobs * min(machines, 25)) ** 0.2))


def _never_waits(plan: Plan) -> bool:
    return not (plan.routes.max_wait.any() or plan.routes.max_stay.any())


def _is_classic(plan: Plan) -> bool:
    """Whether the order on each machine decides all times, and only the worst job counts."""
    routes = plan.routes
    rules = *plan.calendars, *plan.after, *plan.transports, plan.pinned_jobs, plan.facts
    if OBJECTIVES[plan.objective].weighted or any(rules) or plan.longest_changeover:
        return False
    has_one_wait = routes.least(routes.min_wait) == routes.greatest(routes.min_wait)
    return routes.in_order and bool(has_one_wait.all()) and not routes.need.any()


def _is_plain_makespan(plan: Plan) -> bool:
    return _is_classic(plan) and not (OBJECTIVES[plan.objective].needs_due_dates or plan.settled)


def _has_fixed_machines(plan: Plan) -> bool:
    """Whether it is classic, with no choice of machines, and no job that returns to one."""
    routes = plan.routes
    if not _is_classic(plan) or len(routes.machine) > len(routes.follows):
        return False
    visits = routes.job_of_step * len(plan.machines) + routes.machine
    return len(np.unique(visits)) == len(visits)


def _is_flow_shop(plan: Plan) -> bool:
    """Whether all jobs take one route, and wait freely or else on their machines."""
    routes = plan.routes
    if not _is_plain_makespan(plan) or not _has_fixed_machines(plan):
        return False
    if np.ptp(np.diff(routes.first_step)) or routes.min_wait.any():
        return False
    route = routes.machine.reshape(len(plan.jobs), -1)
    holds = (routes.max_stay[np.roll(routes.follows, -1)] == UNLIMITED).all()
    blocks = holds and not routes.max_wait[routes.follows].any()
    return bool((route == route[0]).all() and (blocks or not routes.is_tied.any()))
