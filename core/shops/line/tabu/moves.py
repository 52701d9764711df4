"""The five ways in which each tabu search draws a neighbour of its priority order."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from core.model.routes import Floats, Ints
from core.model.translation import phrase, tr

_SWAP = phrase("Swapped {first} and {last}.")
_ROTATION = phrase("Exchanged {jobs}: each took the place of the next.")
_INVERSION = phrase("Reversed the order from {first} to {last}.")
_BEFORE = phrase("Moved {first} before {other}.")
_INTO_GAP = phrase("Moved {first} into the gap behind {other}.")
_TO_END = phrase("Moved {first} behind {other}, which had finished last.")
_NOTHING = phrase("The move left the order as it was.")


class Neighbour(NamedTuple):
    """An order, the jobs that were `moved` to get it, and any `other` job that they went to."""

    order: Ints
    wording: str
    moved: Ints
    other: int = 0

    def report(self, names: Sequence[str]) -> tuple[str, tuple[int, ...]]:
        """The move as a sentence, and its jobs."""
        moved = tuple(self.moved.tolist())
        if not moved:
            return tr(self.wording), moved
        jobs = [names[job] for job in moved]
        fields = {"first": jobs[0], "last": jobs[-1], "other": names[self.other]}
        return tr(self.wording, jobs=", ".join(jobs), **fields), moved


Move = Callable[[], Neighbour]


class Neighbourhood:
    """The neighbours of one timed order. Each move draws a new order at random.

    A gap lies between two consecutive releases. Where a plan is too small for a move, the move
    takes as many jobs or gaps as there are.
    """

    def __init__(
        self, times: Ints, totals: Ints, order: Ints, releases: Ints, random: np.random.Generator
    ) -> None:
        self._times, self._totals, self._random = times, totals, random
        self._order, self._releases = order, releases
        self._position = np.argsort(order)

    def random_moves(self) -> list[Move]:
        """EXTS1 and EXTS2 (§3.5.2)."""
        return [
            lambda: self._rotated(self._any_positions(2)),
            lambda: self._rotated(self._any_positions(3)),
            lambda: self._rotated(self._any_positions(4)),
            self._later_before_earlier,
            lambda: self._inverted(self._any_positions(2)),
        ]

    def idle_gap_moves(self) -> list[Move]:
        """ITS (§4.3): gaps are drawn by the first machine's idle time, plus 1."""
        idle = np.diff(self._releases[self._queue]) - self._times[self._queue[:-1], 0]
        return self._gap_moves(np.maximum(idle, 0) + 1.0)

    def release_gap_moves(self) -> list[Move]:
        """TS2 (§2.1.2), reconstructed: as ITS, but gaps are drawn by their whole width."""
        return self._gap_moves(np.diff(self._releases[self._queue]) + 1.0)

    def _gap_moves(self, widths: Floats) -> list[Move]:
        before, after = self._queue[:-1], self._queue[1:]

        def exchange(count: int) -> Neighbour:
            return self._rotated(self._position[after[self._draw(widths, count)]])

        def invert_between() -> Neighbour:
            gaps = self._draw(widths, 2)
            return self._inverted(self._position[[after[gaps[0]], before[gaps[-1]]]])

        def insert_in_gap() -> Neighbour:
            gap = self._draw(widths, 1)[0]
            return self._insert_behind(before[gap], after[gap], _INTO_GAP)

        def insert_at_end() -> Neighbour:
            last = int((self._releases + self._totals).argmax())
            return self._insert_behind(last, last, _TO_END)

        return [
            lambda: exchange(2),
            lambda: exchange(3),
            invert_between,
            insert_in_gap,
            insert_at_end,
        ]

    @cached_property
    def _queue(self) -> Ints:
        return np.argsort(self._releases, kind="stable")

    def _any_positions(self, count: int) -> Ints:
        return self._draw(np.ones(len(self._order)), count)

    def _draw(self, weights: Floats, count: int) -> Ints:
        """Different indices, in rising order, each as likely as its weight."""
        # The first arrivals of exponential clocks are a weighted draw without replacement.
        arrivals = self._random.standard_exponential(len(weights)) / weights
        return np.sort(arrivals.argpartition(min(count, len(weights)) - 1)[:count])

    def _rotated(self, positions: Ints) -> Neighbour:
        """Each chosen job takes the place of the next, and the last that of the first."""
        order = self._order.copy()
        order[positions] = order[positions[np.arange(-1, len(positions) - 1)]]
        if len(positions) < 2:
            return self._unmoved()
        return Neighbour(order, _SWAP if len(positions) == 2 else _ROTATION, self._order[positions])

    def _inverted(self, ends: Ints) -> Neighbour:
        order = self._order.copy()
        stretch = slice(ends.min(), ends.max() + 1)
        moved = self._order[stretch]
        order[stretch] = moved[::-1]
        return Neighbour(order, _INVERSION, moved) if len(moved) > 1 else self._unmoved()

    def _later_before_earlier(self) -> Neighbour:
        earlier, later = self._any_positions(2)
        order = self._rotated(np.arange(earlier, later + 1)).order
        return Neighbour(order, _BEFORE, self._order[later : later + 1], self._order[earlier])

    def _insert_behind(self, leader: int, spared: int, wording: str) -> Neighbour:
        """Move a job behind the leader, the likelier the fewer machines the two share."""
        jobs = np.arange(len(self._order))
        others = jobs[(jobs != leader) & (jobs != spared)]
        if not len(others):
            return self._unmoved()
        job = others[self._draw(sharing_weights(self._times, leader)[others], 1)[0]]
        if self._position[job] == self._position[leader] + 1:
            return self._unmoved()
        rest = self._order[self._order != job]
        behind = self._position[leader] + (self._position[job] > self._position[leader])
        order = np.concatenate((rest[:behind], [job], rest[behind:]))
        return Neighbour(order, wording, jobs[job : job + 1], leader)

    def _unmoved(self) -> Neighbour:
        return Neighbour(self._order, _NOTHING, self._order[:0])


def sharing_weights(times: Ints, leader: int) -> Floats:
    """The thesis's W = m² - t(m - 1), for the t machines that each job shares with the leader."""
    machines = times.shape[1]
    shared = np.count_nonzero(times[:, times[leader] > 0], axis=1)
    return machines**2 - shared * (machines - 1.0)
