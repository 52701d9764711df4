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
    _RIGID_ORDER := Lazy("core.engine.rigid_order:RigidOrder"),
)
# Where jobs may wait more often than this, placing each as a whole gives away too much.
_MOST_RUNS_A_JOB = 1.5
# Beyond these, even the narrowest beam takes seconds, and one insertion a whole slice.
_MOST_JOBS_IN_BEAM = 2500
_MOST_STEPS_FOR_INSERTION = 3000
_FEW_JOBS = 20


def improvers_for(plan: Plan) -> tuple[Lazy, ...]:
    routes, jobs = plan.routes, len(plan.jobs)
    beam = (_BEAM,) * (jobs <= _MOST_JOBS_IN_BEAM)
    if _is_flow_shop(plan):
        return _GREEDY, *beam * bool(routes.is_tied.any())
    if _is_classic(plan) and not routes.is_tied.any():
        return (_TABU,)
    if _has_fixed_machines(plan) and len(routes.follows) <= _MOST_STEPS_FOR_INSERTION:
        return _INSERTION, *beam, *(_RIGID_ORDER,) * (jobs <= _FEW_JOBS and is_reversible(plan))
    if np.count_nonzero(~routes.is_tied) <= _MOST_RUNS_A_JOB * jobs:
        return _RELEASE_ORDER, _RUN_ORDER, *beam
    return _RUN_ORDER, *beam


def is_reversible(plan: Plan) -> bool:
    """Whether jobs never wait, and a schedule is as good when it is run backwards."""
    routes = plan.routes
    return _is_plain_makespan(plan) and not (routes.max_wait.any() or routes.max_stay.any())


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
