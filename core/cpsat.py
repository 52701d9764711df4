"""Runs a CP-SAT model under a search's stop rules."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any

from ortools.sat.python import cp_model

from core.errors import SolverError
from core.search import Candidate, Search
from core.text import tr

_POLL_SECONDS = 0.02
# CP-SAT counts work in "deterministic seconds"; this is what one iteration of a limit buys.
_WORK_PER_ITERATION = 0.01

ValueOf = Callable[[Any], int]


@dataclass(frozen=True)
class Outcome:
    """`complete` means that the model was solved to optimality or shown to be infeasible.

    `bound` holds for the model's objective; it is None if the model is infeasible or was not tried.
    """

    complete: bool
    bound: int | None

    @property
    def infeasible(self) -> bool:
        return self.complete and self.bound is None


def run_model(
    model: cp_model.CpModel,
    search: Search,
    read: Callable[[ValueOf], Candidate],
    *,
    threads: int | None = None,
    work: float | None = None,
    until: Callable[[], bool] | None = None,
    **parameters: object,
) -> Outcome:
    """Minimise, and offer the search each solution, as `read` makes it from variables' values.

    Ends once `until` holds (by default, when the search is finished) or after `work` deterministic
    seconds. The caller raises the search's bound, as only it knows if the model is exact.
    """
    until = until or (lambda: search.finished)
    if until():
        return Outcome(False, None)
    solver = _solver(search, threads or search.threads, work, parameters)
    collector = _Collector(read)
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(solver.solve, model, collector)
        try:
            while not (wait([running], _POLL_SECONDS).done or until()):
                collector.hand_over(search)
        finally:
            # A request that arrives before the solver has started is lost, so repeat it.
            while not running.done():
                solver.stop_search()
                wait([running], _POLL_SECONDS)
    collector.hand_over(search)

    status = running.result()
    if status == cp_model.MODEL_INVALID:
        raise SolverError(tr("The proof could not be set up: {cause}", cause=model.validate()))
    if status in (cp_model.INFEASIBLE, cp_model.UNKNOWN):
        # Without a solution, the reported bound may be a mere default.
        return Outcome(status == cp_model.INFEASIBLE, None)
    # The public bound is a float, which is not exact for large values.
    offset = round(model.proto.objective.offset)
    bound = solver.response_proto.inner_objective_lower_bound + offset
    return Outcome(status == cp_model.OPTIMAL, bound)


def _solver(
    search: Search, threads: int, work: float | None, parameters: dict[str, object]
) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = threads
    solver.parameters.random_seed = search.settings.seed % 2**31
    solver.parameters.catch_sigint_signal = False
    solver.parameters.absolute_gap_limit = 0
    if search.settings.iterations is not None:
        allowed = (search.settings.iterations - search.iteration) * _WORK_PER_ITERATION
        work = allowed if work is None else min(work, allowed)
    if work is not None:
        solver.parameters.max_deterministic_time = work
    for name, value in parameters.items():
        setattr(solver.parameters, name, value)
    return solver


class _Collector(cp_model.CpSolverSolutionCallback):
    """Queues solutions, so that progress is never reported from one of CP-SAT's own threads."""

    def __init__(self, read: Callable[[ValueOf], Candidate]) -> None:
        super().__init__()
        self._read = read
        self._found: SimpleQueue[Candidate] = SimpleQueue()

    def on_solution_callback(self) -> None:
        self._found.put(self._read(self.value))

    def hand_over(self, search: Search) -> None:
        while not self._found.empty():
            search.offer(self._found.get())
