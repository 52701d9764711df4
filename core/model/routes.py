"""Each job's steps, and each step's choice of machines. They are kept as columns of numbers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]

# A wait or stay without a limit: longer than any schedule, yet safe to add and subtract.
UNLIMITED = 2**56


class Need(NamedTuple):
    """So many of a crew, held from a step's start to its end."""

    crew: int
    number: int = 1


class Option(NamedTuple):
    """One way to do a step.

    The waits bound the time from leaving the previous machine to the start. `max_stay` is the
    longest time on the machine, work included; with 0, the job leaves when the work ends.
    `family` is the name by which changeovers know the step.
    """

    machine: int
    time: int
    min_wait: int = 0
    max_wait: int = 0
    max_stay: int = 0
    family: str = ""
    needs: tuple[Need, ...] = ()


class Step(dict[int, int]):
    """The ticks that the step takes on each machine that can do it. `options` has the rest."""

    def __init__(self, options: Iterable[Option]) -> None:
        self.options = {option.machine: option for option in options}
        super().__init__({machine: option.time for machine, option in self.options.items()})


@dataclass(frozen=True, eq=False)
class Routes:
    """Steps are numbered through all jobs, and options through all steps, by rising machine.

    A job's steps run from its `first_step` to the next job's, and likewise a step's options. The
    columns from `machine` to `need` are by option; the last two index `families` and `needs`.
    Unless they are `in_order`, a job's steps do not wait for one another.
    """

    first_step: Ints
    first_option: Ints
    machine: Ints
    time: Ints
    min_wait: Ints
    max_wait: Ints
    max_stay: Ints
    family: Ints
    need: Ints
    families: tuple[str, ...] = ("",)
    needs: tuple[tuple[Need, ...], ...] = ((),)
    in_order: bool = True

    @classmethod
    def of(cls, jobs: Sequence[Sequence[Iterable[Option]]], in_order: bool = True) -> "Routes":
        """From each job's steps, and each step's options."""
        steps = [sorted(step) for job in jobs for step in job]
        families: dict[str, int] = {"": 0}
        needs: dict[tuple[Need, ...], int] = {(): 0}
        rows = [
            (
                *each[:5],
                families.setdefault(each.family, len(families)),
                needs.setdefault(each.needs, len(needs)),
            )
            for step in steps
            for each in step
        ]
        machine, time, least, most, stay, family, need = np.array(rows, np.int64).reshape(-1, 7).T
        limits = _starts([*map(len, jobs)]), _starts([*map(len, steps)])
        columns = machine, time, least, most, stay, family, need
        return cls(*limits, *columns, tuple(families), tuple(needs), in_order)

    @classmethod
    def on_groups(
        cls,
        jobs: ArrayLike,
        groups: ArrayLike,
        times: ArrayLike,
        members: Sequence[Iterable[int]],
        *,
        max_wait: int = 0,
        max_stay: int = 0,
        families: Sequence[str] = (),
        in_order: bool = True,
    ) -> "Routes":
        """From the job, group and time of each step, which can run on any of its group's `members`.

        The steps come job by job. `families` has one for each job. This is quick at any size.
        """
        jobs, groups = np.asarray(jobs, np.int64), np.asarray(groups, np.int64)
        listed = [sorted(group) for group in members]
        first_member = _starts([*map(len, listed)])
        sizes = np.diff(first_member)[groups]
        first_option = _starts(sizes)
        places = np.arange(first_option[-1]) + (first_member[groups] - first_option[:-1]).repeat(
            sizes
        )
        names = {name: at for at, name in enumerate(dict.fromkeys(("", *families)))}

        def everywhere(value: int) -> Ints:
            return np.broadcast_to(np.int64(value), len(places))

        family = np.array([names[name] for name in families], np.int64)
        return cls(
            _starts(np.bincount(jobs)),
            first_option,
            np.array([machine for group in listed for machine in group], np.int64)[places],
            np.asarray(times, np.int64).repeat(sizes),
            everywhere(0),
            everywhere(max_wait),
            everywhere(max_stay),
            family[jobs].repeat(sizes) if len(family) else everywhere(0),
            everywhere(0),
            tuple(names),
            in_order=in_order,
        )

    def __eq__(self, other: object) -> bool:
        pairs = ((getattr(self, at.name), getattr(other, at.name, ())) for at in fields(self))
        return all(np.array_equal(a, b) if isinstance(a, np.ndarray) else a == b for a, b in pairs)

    def __hash__(self) -> int:
        return hash(self.first_step.tobytes())

    def steps_of(self, job: int) -> range:
        return range(self.first_step[job], self.first_step[job + 1])

    def options_of(self, step: int) -> range:
        return range(self.first_option[step], self.first_option[step + 1])

    def option(self, at: int) -> Option:
        times = (self.time[at], self.min_wait[at], self.max_wait[at], self.max_stay[at])
        time, least, most, stay = map(int, times)
        family, needs = self.families[self.family[at]], self.needs[self.need[at]]
        return Option(int(self.machine[at]), time, least, most, stay, family, needs)

    def least(self, column: Ints) -> Ints:
        """Each step's least value of a column that is by option."""
        return np.minimum.reduceat(column, self.first_option[:-1])

    def greatest(self, column: Ints) -> Ints:
        return np.maximum.reduceat(column, self.first_option[:-1])

    @cached_property
    def job_of_step(self) -> Ints:
        return np.arange(len(self.first_step) - 1).repeat(np.diff(self.first_step))

    @cached_property
    def step_of_option(self) -> Ints:
        return np.arange(len(self.first_option) - 1).repeat(np.diff(self.first_option))

    @cached_property
    def follows(self) -> Flags:
        """By step: whether it comes after another of its job. Only then do its waits count."""
        return np.append(False, np.diff(self.job_of_step) == 0) & self.in_order

    @cached_property
    def is_tied(self) -> Flags:
        """By step: whether a longest wait ties it to the one before. Tied steps form a run."""
        return self.follows & (self.least(self.max_wait) < UNLIMITED)


def _starts(sizes: ArrayLike) -> Ints:
    return np.append(0, np.cumsum(sizes)).astype(np.int64)
