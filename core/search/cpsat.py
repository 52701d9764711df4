"""Runs CP-SAT models under a search's stop rules.

Each model is built and solved in a child process. CP-SAT is native code that can abort or hang, and
then costs only its proof. This process never imports ortools.
"""

import atexit
import logging
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Generic, NamedTuple, TypeVar

from core.search.search import Candidate, Search

_Solution = TypeVar("_Solution")

_POLL_SECONDS = 0.02
# How long a stopped solver gets to report its bound, before it is killed.
_GRACE_SECONDS = 0.25
_START_SECONDS = 30
# CP-SAT counts work in "deterministic seconds"; this is what one iteration of a limit buys.
_WORK_PER_ITERATION = 0.01
# A solver that needs more real seconds than this for one of its own is taken to hang.
_SECONDS_PER_WORK = 100

# OR-Tools 9.15's presolve calls some feasible models infeasible, and aborts on others. Its large
# neighbourhood search presolves whatever the main setting says, and may pass that verdict on.
_TRUSTED = {"cp_model_presolve": False, "use_lns": False, "absolute_gap_limit": 0}


@dataclass(frozen=True)
class Model(Generic[_Solution]):
    """`builder` names, as "module:function", what fills in the model in the child process.

    That function takes the model and the `arguments`. It returns a function that reads a solution
    from the variables' values, or None if the model would be too large. `candidate` takes that
    solution in this process. `parameters` are CP-SAT's own.
    """

    builder: str
    arguments: tuple[object, ...]
    candidate: Callable[[_Solution], Candidate]
    parameters: Mapping[str, object] = field(default_factory=dict)


class Request(NamedTuple):
    builder: str
    arguments: tuple[object, ...]
    parameters: Mapping[str, object]


@dataclass(frozen=True)
class Outcome:
    """`complete` means that the model was solved to optimality or shown to be infeasible.

    `bound` holds for the model's objective; it is None if the model is infeasible or was not tried.
    """

    complete: bool = False
    bound: int | None = None

    @property
    def infeasible(self) -> bool:
        return self.complete and self.bound is None


def prove_best(
    model: Model[_Solution],
    search: Search,
    threads: int,
    work: float | None = None,
    until: Callable[[], bool] | None = None,
) -> None:
    """Ask for a better solution than the search's best, and raise its bound by the answer.

    The builder gets the least and the greatest value to look for, ahead of its other arguments.
    """
    assert search.best is not None, "a proof starts from an offered solution"
    known, bound = search.best.value, search.lower_bound
    if known <= bound:
        return
    arguments = (bound, known - 1, *model.arguments)
    better = Model(model.builder, arguments, model.candidate, model.parameters)
    outcome = run_model(better, search, threads, work, until)
    if outcome.infeasible:
        search.raise_bound(known)
    elif outcome.bound is not None:
        search.raise_bound(min(known, outcome.bound))


def run_model(
    model: Model[_Solution],
    search: Search,
    threads: int,
    work: float | None = None,
    until: Callable[[], bool] | None = None,
) -> Outcome:
    """Solve the model, and offer the search each solution.

    Ends once `until` holds (by default, when the search is finished) or after `work` deterministic
    seconds. The caller raises the search's bound, as only it knows if the model is exact.
    """
    until = until or (lambda: search.finished)
    if until():
        return Outcome()
    if search.settings.iterations is not None:
        allowed = (search.settings.iterations - search.iteration) * _WORK_PER_ITERATION
        work = allowed if work is None else min(work, allowed)
    parameters = {"num_workers": threads, "random_seed": search.settings.seed % 2**31}
    limit = {} if work is None else {"max_deterministic_time": work}
    request = Request(
        model.builder, model.arguments, {**parameters, **limit, **model.parameters, **_TRUSTED}
    )
    hangs_at = monotonic() + _START_SECONDS + _SECONDS_PER_WORK * (work or float("inf"))
    solver = _idle_solver()
    if solver is None:
        return Outcome()
    return solver.solve(
        request,
        lambda solution: search.offer(model.candidate(solution)),
        lambda: until() or monotonic() > hangs_at,
    )


def prepare() -> Callable[[], object]:
    """Start a solver ahead of its use. Returns a function that waits until it is ready."""
    solver = _idle_solver()
    if solver is None:
        return lambda: None
    _idle.append(solver)
    return lambda: solver.started.wait(_START_SECONDS)


def solver_processes() -> list[subprocess.Popen[bytes]]:
    """The child processes that are alive."""
    return [solver.process for solver in list(_solvers) if solver.process.poll() is None]


class _Solver:
    """One child process. Two threads serve its pipes, so that a hung child never blocks us."""

    def __init__(self) -> None:
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NO_WINDOW
        self.process = subprocess.Popen(
            [sys.executable, "-m", "core.search.cpsat_worker"],
            cwd=Path(__file__).resolve().parents[2],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=flags,
        )
        self.started = threading.Event()
        self._outbox: SimpleQueue[bytes] = SimpleQueue()
        self._inbox: SimpleQueue[object] = SimpleQueue()
        _solvers.add(self)
        for serve in (self._send, self._receive):
            threading.Thread(target=serve, daemon=True).start()

    def solve(
        self, request: Request, take: Callable[..., object], until: Callable[[], bool]
    ) -> Outcome:
        outcome = None
        try:
            outcome = self._follow(request, take, until)
        finally:
            if outcome is None:
                self.process.kill()
            else:
                _idle.append(self)
        return outcome or Outcome()

    def _follow(
        self, request: Request, take: Callable[..., object], until: Callable[[], bool]
    ) -> Outcome | None:
        self._outbox.put(pickle.dumps(request))
        give_up_at = None
        while give_up_at is None or monotonic() < give_up_at:
            if give_up_at is None and until():
                self._outbox.put(pickle.dumps(None))
                give_up_at = monotonic() + _GRACE_SECONDS
            try:
                message = self._inbox.get(timeout=_POLL_SECONDS)
            except Empty:
                continue
            if isinstance(message, Outcome):
                return message
            if isinstance(message, Exception):
                logging.getLogger(__name__).info("The proof was abandoned: %s", message)
                return None
            take(message)
        return None

    def _send(self) -> None:
        assert self.process.stdin is not None
        with suppress(OSError, ValueError), self.process.stdin as pipe:
            for message in iter(self._outbox.get, b""):
                pipe.write(message)
                pipe.flush()

    def _receive(self) -> None:
        assert self.process.stdout is not None
        # A dying child can leave half a message, which may raise anything.
        with suppress(Exception), self.process.stdout as pipe:
            pickle.load(pipe)
            self.started.set()
            while True:
                self._inbox.put(pickle.load(pipe))
        self.process.kill()
        self._inbox.put(ChildProcessError(f"CP-SAT ended with status {self.process.wait()}"))
        self._outbox.put(b"")
        self.started.set()
        _solvers.discard(self)


_solvers: set[_Solver] = set()
_idle: list[_Solver] = []


def _idle_solver() -> _Solver | None:
    with suppress(IndexError):
        while (solver := _idle.pop()).process.poll() is not None:
            pass
        return solver
    try:
        return _Solver()
    except OSError as error:
        logging.getLogger(__name__).info("CP-SAT could not be started: %s", error)
        return None


def _forget_solvers() -> None:
    _solvers.clear()
    _idle.clear()


@atexit.register
def _end_solvers() -> None:
    for process in solver_processes():
        process.kill()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_solvers)
