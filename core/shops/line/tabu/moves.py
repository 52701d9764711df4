"""The five ways in which each tabu search draws a neighbour of its priority order."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from core.model.routes import Floats, Ints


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

    def random_moves(self) -> list[Callable[[], Ints]]:
        """EXTS1 and EXTS2 (§3.5.2)."""
        return [
            lambda: self._rotated(self._any_positions(2)),
            lambda: self._rotated(self._any_positions(3)),
            lambda: self._rotated(self._any_positions(4)),
            self._later_before_earlier,
            lambda: self._inverted(self._any_positions(2)),
        ]

    def idle_gap_moves(self) -> list[Callable[[], Ints]]:
        """ITS (§4.3): gaps are drawn by the first machine's idle time, plus 1."""
        idle = np.diff(self._releases[self._queue]) - self._times[self._queue[:-1], 0]
        return self._gap_moves(np.maximum(idle, 0) + 1.0)

    def release_gap_moves(self) -> list[Callable[[], Ints]]:
        """TS2 (§2.1.2), reconstructed: as ITS, but gaps are drawn by their whole width."""
        return self._gap_moves(np.diff(self._releases[self._queue]) + 1.0)

    def _gap_moves(self, widths: Floats) -> list[Callable[[], Ints]]:
        before, after = self._queue[:-1], self._queue[1:]

        def exchange(count: int) -> Ints:
            return self._rotated(self._position[after[self._draw(widths, count)]])

        def invert_between() -> Ints:
            gaps = self._draw(widths, 2)
            return self._inverted(self._position[[after[gaps[0]], before[gaps[-1]]]])

        def insert_in_gap() -> Ints:
            gap = self._draw(widths, 1)[0]
            return self._insert_behind(before[gap], spared=after[gap])

        def insert_at_end() -> Ints:
            last = int((self._releases + self._totals).argmax())
            return self._insert_behind(last, spared=last)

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

    def _rotated(self, positions: Ints) -> Ints:
        """Each chosen job takes the place of the next, and the last that of the first."""
        order = self._order.copy()
        order[positions] = order[positions[np.arange(-1, len(positions) - 1)]]
        return order

    def _inverted(self, ends: Ints) -> Ints:
        order = self._order.copy()
        stretch = slice(ends.min(), ends.max() + 1)
        order[stretch] = self._order[stretch][::-1]
        return order

    def _later_before_earlier(self) -> Ints:
        earlier, later = self._any_positions(2)
        return self._rotated(np.arange(earlier, later + 1))

    def _insert_behind(self, leader: int, spared: int) -> Ints:
        """Move a job behind the leader, the likelier the fewer machines the two share."""
        jobs = np.arange(len(self._order))
        others = jobs[(jobs != leader) & (jobs != spared)]
        if not len(others):
            return self._order
        job = others[self._draw(sharing_weights(self._times, leader)[others], 1)[0]]
        rest = self._order[self._order != job]
        behind = self._position[leader] + (self._position[job] > self._position[leader])
        return np.concatenate((rest[:behind], [job], rest[behind:]))


def sharing_weights(times: Ints, leader: int) -> Floats:
    """The thesis's W = m² - t(m - 1), for the t machines that each job shares with the leader."""
    machines = times.shape[1]
    shared = np.count_nonzero(times[:, times[leader] > 0], axis=1)
    return machines**2 - shared * (machines - 1.0)
