"""Runs an experiment's trials on all cores and averages them by cell."""

import signal
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from multiprocessing import get_context
from statistics import fmean


@dataclass(frozen=True)
class Cell:
    """One row of a paper's table: its parameters, and what the paper printed for our measures."""

    parameters: Mapping[str, int | float | str]
    printed: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Experiment:
    """`trial(seed, **parameters)` solves one instance on one thread, and returns its measures.

    It runs in another process, so it must be a module's own function.
    """

    title: str
    source: str
    method: str
    cells: Sequence[Cell]
    trial: Callable[..., Mapping[str, float]]
    runs: int


@dataclass(frozen=True)
class Row:
    cell: Cell
    means: Mapping[str, float]


def run_experiment(
    experiment: Experiment,
    seed: int = 0,
    processes: int | None = None,
    on_trial: Callable[[], object] = lambda: None,
) -> list[Row]:
    """Every cell uses the same seeds, so cells that differ only in a setting share instances."""
    first_seed = seed * experiment.runs
    pool = ProcessPoolExecutor(processes, get_context("spawn"), _ignore_interrupts)
    try:
        trials = [
            [
                pool.submit(experiment.trial, first_seed + run, **cell.parameters)
                for run in range(experiment.runs)
            ]
            for cell in experiment.cells
        ]
        rows = []
        for cell, futures in zip(experiment.cells, trials, strict=True):
            measures: defaultdict[str, list[float]] = defaultdict(list)
            for future in futures:
                for name, value in future.result().items():
                    measures[name].append(value)
                on_trial()
            rows.append(Row(cell, {name: fmean(values) for name, values in measures.items()}))
        return rows
    finally:
        pool.shutdown(cancel_futures=True)


def _ignore_interrupts() -> None:
    """Ctrl+C reaches every process of a console, and only the main one should answer it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
