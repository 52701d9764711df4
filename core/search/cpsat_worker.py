"""The child process of `cpsat`. It reads pickled requests, and None to stop the present one.

It answers with each solution, and then with the outcome.
"""

import os
import pickle
import signal
import threading
import traceback
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from importlib import import_module
from queue import SimpleQueue
from typing import BinaryIO

from ortools.sat.python import cp_model

from core.search.cpsat import Outcome, Request

_POLL_SECONDS = 0.005

Send = Callable[[object], None]
ValueOf = Callable[[cp_model.LinearExprT], int]


def main() -> None:
    # Ctrl+C is for the parent, which then asks us to stop.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # Native code must not print into the pipe. On Windows, it also blocks on one being read.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for standard in (0, 1):
        os.dup2(nowhere, standard)

    def send(message: object) -> None:
        outgoing.write(pickle.dumps(message))
        outgoing.flush()

    requests: SimpleQueue[tuple[Request, threading.Event]] = SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, requests), daemon=True).start()
    send("ready")
    while True:
        request, stop = requests.get()
        try:
            send(_solve(request, stop, send))
        except Exception:
            send(ChildProcessError(traceback.format_exc()))


def _listen(pipe: BinaryIO, requests: SimpleQueue[tuple[Request, threading.Event]]) -> None:
    stop = threading.Event()
    try:
        while True:
            if (request := pickle.load(pipe)) is None:
                stop.set()
            else:
                requests.put((request, stop := threading.Event()))
    finally:
        # The parent has gone, perhaps by being killed.
        os._exit(0)


def _solve(request: Request, stop: threading.Event, send: Send) -> Outcome:
    module, function = request.builder.split(":")
    model = cp_model.CpModel()
    read = getattr(import_module(module), function)(model, *request.arguments)
    # With times near the limit of what a plan may hold, CP-SAT's sums would overflow.
    if read is None or stop.is_set() or model.validate():
        return Outcome()
    solver = cp_model.CpSolver()
    solver.parameters.catch_sigint_signal = False
    for name, value in request.parameters.items():
        setattr(solver.parameters, name, value)
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(solver.solve, model, _Reporter(read, send))
        while not wait([running], _POLL_SECONDS).done:
            # A request that arrives before the solver has started is lost, so repeat it.
            if stop.is_set():
                solver.stop_search()
    status = running.result()
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        # Without a solution, the reported bound may be a mere default.
        return Outcome(status == cp_model.INFEASIBLE)
    # The public bound is a float, which is not exact for large values.
    offset = round(model.proto.objective.offset)
    bound = solver.response_proto.inner_objective_lower_bound + offset
    return Outcome(status == cp_model.OPTIMAL, bound)


class _Reporter(cp_model.CpSolverSolutionCallback):
    def __init__(self, read: Callable[[ValueOf], object], send: Send) -> None:
        super().__init__()
        self._read, self._send = read, send

    def on_solution_callback(self) -> None:
        self._send(self._read(self.value))


if __name__ == "__main__":
    main()
