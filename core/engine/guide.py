"""How the beam search compares partial schedules that hold different jobs.

The shop is taken as one machine, of which each job needs so much time. That time has a *rent*,
which is high while much is late. A partial schedule scores its own lateness, the rent of the time
that it has taken up, and the *prospect* of each job that is left: the least that this will yet cost
in lateness and rent. The rents are the dual prices of that one machine.

How well a job fits behind others is a matter of luck. So the least is a soft one: a job with many
chances left has a better prospect, and grows urgent well before it is late.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.engine.batch import batches_of
from core.engine.goal import NEVER
from core.engine.timetable import Problem
from core.model.routes import Floats, Ints
from core.search.kernel_references import by_reference
from core.search.search import Candidate


class Tuning(NamedTuple):
    most_periods: int = 200
    balancing_rounds: int = 60
    softest: float = 0.001
    # Beyond so many steps in all periods together, a job is thought to fit whenever it is ready.
    most_steps_fitted: int = 2_000_000


TUNING = Tuning()


class Taste(NamedTuple):
    """What differs from plan to plan, and is found by trial."""

    # In typical times between two releases.
    span: float = 0.5
    # The shares of a job's need that grow with its work on busy machines, and with its length.
    own_share: float = 0.5
    length_share: float = 0.33
    # How much a lucky fit saves, in typical times between two releases.
    luck: float = 0.2
    # How much more a busy machine counts, and how soon a new job is thought to reach it.
    bottleneck_power: float = 0.6
    lead_quantile: float = 0.15
    # The least rent, as a share of the highest.
    least_rent: float = 0.09
    rent_scale: float = 1.2
    # How many of the most urgent jobs are tried behind the worst partial schedule that is kept.
    branches: float = 40

    def varied(self, random: np.random.Generator) -> "Taste":
        changes = random.normal(0, _SPREAD) * (random.random(len(self)) < 0.4)
        return Taste(*np.clip(self * np.exp(changes), _LEAST, _MOST))


_SPREAD = Taste(0.3, 0.4, 0.5, 0.5, 0.7, 1.0, 1.0, 0.25, 0.5)
_LEAST = Taste(0.3, 0.2, 0.02, 0.02, 0.1, 0.005, 0.005, 0.3, 3)
_MOST = Taste(1.5, 1.5, 1, 1, 4, 0.7, 3, 3, 70)


@by_reference
class Guide(NamedTuple):
    """Spans begin at their `edges`, at which `clocks` has the working time so far.

    Each span lies in a `period`, by which `rents`, `prospects` and `ranked` go. The last has the
    segments, most urgent first. A segment waits for its `elder`, which is identical to it.
    By machine, `shares` is what it counts for, and `leads` how soon a new job can reach it.
    """

    edges: Ints
    clocks: Ints
    period: Ints
    rents: Floats
    prospects: Floats
    ranked: Ints
    due: Ints
    weights: Floats
    keys: Ints
    elder: Ints
    shares: Floats
    leads: Ints
    least_rent: float
    branches: float


class Pilot:
    """Makes guides. A good schedule tells it how fast the shop gets through its work."""

    def __init__(self, problem: Problem, model: Candidate, random: np.random.Generator) -> None:
        self._problem, rows, arrays = problem, problem.segments.rows, problem.arrays
        placed, count = problem.placement(model), len(rows)
        self._releases = releases = placed["start"][rows["first_step"]]
        placed = placed[~problem.is_anchor]
        self._segment = np.arange(count).repeat(rows["end_step"] - rows["first_step"])
        machine = arrays.options["machine"][placed["option"]]
        loads = np.bincount(machine, placed["leaves"] - placed["start"], len(arrays.machines))
        begin, last = int(rows["ready"].min()), int(placed["end"].max())
        horizon = last + (last - begin) // 2
        self.batches = batches_of(problem, horizon)
        self._open = _open_periods(problem, int(loads.argmax()), begin, horizon)
        length = max(self._clock(releases.max()), loads.max() * 0.9, 1.0)
        self._gap, self._strain = length / count, loads / np.maximum(length - loads, length / 10)
        offsets = placed["start"] - releases[self._segment]
        self._offsets = [np.sort(offsets[machine == each]) for each in range(len(loads))]
        self._due, self._weights = _dates(problem, releases)
        self._keys = random.integers(2**62, size=count)
        self._elder = _elders(problem, self._due, self._weights)

        edges, clocks = self._grid(max(self._gap, length / TUNING.most_periods))
        every = 1 + len(edges) // (2 * TUNING.most_periods)
        self._periods, self._clocks = edges[::every], clocks[::every]
        self._rooms = np.diff(self._clocks, append=self._clock(FAR)).clip(min=1)
        ends = self._periods + self._rooms
        self._is_early = rows["ready"] > ends[:, None]
        self._usual_lateness = self._lateness_from((ends - self._rooms // 2)[:, None])
        self._rents, self._fair_places = self._balance(1)
        # The next job follows the present one, so late in the period.
        chances = self._chances(ends - self._rooms // 10)
        self._lateness = self._lateness_from(chances)
        self._waits = (chances - ends[:, None]).clip(min=0)
        self._waits[-1] = 0

    def guide(self, taste: Taste, awkwardness: Floats, slowness: float = 1) -> Guide:
        """A job's `awkwardness` adds to its need, in typical times between two releases.

        The shop is expected to take `slowness` times as long for its work as in the model.
        """
        rents = self._rents if slowness == 1 else self._balance(slowness)[0]
        rents, spare = rents * taste.rent_scale, len(self._keys) + 2
        least_rent = max(taste.least_rent * rents.max(), self._weights.mean() / 10, 1e-3)
        rents = rents + least_rent
        needs = slowness * self._needs(taste) + self._gap * awkwardness
        costs = self._lateness + rents[:, None] * needs
        prospects = self._prospects(costs, taste.luck * self._gap * rents)
        urgency = costs - prospects + rents[:, None] * (self._waits + 1e-9 * self._releases)
        edges, clocks = self._grid(taste.span * self._gap)
        edges = np.concatenate(([-1], edges, np.full(spare, FAR)))
        clocks = np.concatenate(([0], clocks, np.full(spare, self._clock(FAR))))
        period = (np.searchsorted(self._periods, edges, "right") - 1).clip(min=0)
        leads = [
            own[int(taste.lead_quantile * len(own))] if len(own) else 0 for own in self._offsets
        ]
        return Guide(
            edges, clocks, period, rents, prospects, np.argsort(urgency),
            self._due, self._weights, self._keys, self._elder, self._shares(taste), np.array(leads),
            least_rent, float(taste.branches),
        )  # fmt: skip

    def spans_in(self, guide: Guide) -> int:
        """How many a search is expected to go through."""
        return int(np.searchsorted(guide.edges, self._releases.max())) + 1

    def delays(self, order: Ints) -> Floats:
        """How much later in this order each segment is than the rents call for, from -1 to 1."""
        places = (np.argsort(order) + 0.5) / len(order)
        # Identical jobs go in a fixed order, so only their mean says anything.
        eldest = np.arange(len(order))
        for segment in np.flatnonzero(self._elder >= 0):
            eldest[segment] = eldest[self._elder[segment]]
        delays = np.bincount(eldest, places - self._fair_places)[eldest]
        return delays / np.bincount(eldest)[eldest]

    def _chances(self, times: Ints) -> Ints:
        """When each segment could be released from each time on, if it had the shop to itself."""
        problem = self._problem
        ready = np.maximum(times[:, None], problem.segments.rows["ready"])
        is_affordable = len(times) * len(problem.arrays.steps) <= TUNING.most_steps_fitted
        if not (problem.has_obstacles and is_affordable):
            return ready
        releases = problem.releases_alone(times)
        return np.where(releases < FAR, releases, ready)

    def _lateness_from(self, releases: Ints) -> Floats:
        lateness = releases + self._problem.segments.rows["length"] - self._due
        return lateness.clip(min=0) * self._weights

    def _prospects(self, costs: Floats, luck: Floats) -> Floats:
        """The soft least of each job's costs from each period on. `luck` is by period."""
        costs = np.where(self._waits > 0, np.inf, costs)
        soft = costs - (luck * np.log(self._rooms / self._gap))[:, None]
        soft[-1] = costs[-1]
        for period, scale in reversed(list(enumerate(-luck[:-1]))):
            soft[period] = scale * np.logaddexp(soft[period] / scale, soft[period + 1] / scale)
        # The needs come from a schedule that has had its luck already.
        own = (np.searchsorted(self._periods, self._releases, "right") - 1).clip(min=0)
        saved = (np.minimum.accumulate(costs[::-1])[::-1] - soft)[own, np.arange(len(own))]
        return soft + (luck * (saved / luck[own]).mean())[:, None]

    def _shares(self, taste: Taste) -> Floats:
        shares = self._strain**taste.bottleneck_power
        return shares / shares.sum()

    def _needs(self, taste: Taste) -> Floats:
        options, steps = self._problem.arrays.options, self._problem.arrays.steps
        work = self._shares(taste)[options["machine"]] * options["time"]
        work = np.add.reduceat(work, steps["first_option"])
        work /= steps["end_option"] - steps["first_option"]
        work = np.bincount(self._segment, work[~self._problem.is_anchor])
        lengths = self._problem.segments.rows["length"]
        more = taste.own_share * (work / work.mean() - 1)
        more += taste.length_share * (lengths / lengths.mean() - 1)
        return self._gap * (1 + more).clip(min=0.01)

    def _clock(self, time: int) -> int:
        since, until = self._open.T
        return int((np.minimum(until, time) - since).clip(min=0).sum())

    def _grid(self, width: float) -> tuple[Ints, Ints]:
        """Times about so far apart that include each opening, and the working time up to each."""
        since, until = self._open.T
        lengths = until - since
        parts = np.maximum(1, np.round(lengths / max(width, 1))).astype(np.int64)
        own = np.arange(len(parts)).repeat(parts)
        within = (np.arange(len(own)) - (parts.cumsum() - parts)[own]) * (lengths / parts)[own]
        within = within.astype(np.int64)
        return since[own] + within, (lengths.cumsum() - lengths)[own] + within

    def _balance(self, slowness: float) -> tuple[Floats, Floats]:
        """Sinkhorn's scaling: raise each period's rent until the jobs that choose it just fit.

        Returns the rents, and the share of the order at which each job then belongs.
        """
        rents, scale = np.zeros(len(self._rooms)), float(self._weights.sum())
        needs = slowness * self._needs(Taste())
        if not scale:
            return rents, np.full(len(needs), 0.5)
        costs = (self._usual_lateness / needs).astype(np.float32)
        costs[:-1][self._is_early[:-1]] = np.inf
        rooms = np.append(self._rooms[:-1], needs.sum())
        for softness in scale * np.geomspace(0.2, TUNING.softest, TUNING.balancing_rounds):
            logs = (costs + rents[:, None].astype(np.float32)) / np.float32(-softness)
            choices = np.exp(np.maximum(logs - logs.max(axis=0), -30))
            choices /= choices.sum(axis=0)
            demand = (choices * needs.astype(np.float32)).sum(axis=1)
            rents = (rents + softness * np.log(demand / rooms).clip(min=-3)).clip(min=0)
        jobs = choices.sum(axis=1)
        return rents, ((jobs.cumsum() - jobs / 2)[:, None] * choices).sum(axis=0) / len(needs)


def _open_periods(problem: Problem, machine: int, begin: int, end: int) -> Ints:
    closed = np.array([*problem.plan.closed_periods(machine, end)], np.int64).reshape(-1, 2)
    periods = np.concatenate(([begin], closed.ravel(), [end])).clip(begin, end).reshape(-1, 2)
    periods = periods[periods[:, 1] > periods[:, 0]]
    return periods if len(periods) else np.array([[begin, end + 1]])


def _dates(problem: Problem, releases: Ints) -> tuple[Ints, Floats]:
    """Each segment's due date and weight, such that any objective is a weighted sum of delays."""
    goal, lengths = problem.goal, problem.segments.rows["length"]
    delivery = goal.delivery[problem.jobs]
    due, weights = goal.due[delivery], goal.weights[delivery] / np.bincount(delivery)[delivery]
    if goal.summed:
        return due, weights
    if not goal.dated:
        return due, 0 * weights
    target = (releases + lengths - due).max() - lengths.mean()
    return np.where(due == NEVER, NEVER, due + int(target)), np.ones(len(due))


def _elders(problem: Problem, due: Ints, weights: Floats) -> Ints:
    arrays, rows = problem.arrays, problem.segments.rows
    options, latest, elders = arrays.options.copy(), dict[tuple[object, ...], int](), []
    options["source"] = 0
    first, end = arrays.steps["first_option"], arrays.steps["end_option"]
    for segment, row in enumerate(rows if not len(problem.segments.before) else ()):
        ways = options[first[row["first_step"]] : end[row["end_step"] - 1]].tobytes()
        key = (
            ways,
            row["end_step"] - row["first_step"],
            row["ready"],
            due[segment],
            weights[segment],
        )
        elders.append(latest.get(key, -1))
        latest[key] = segment
    return np.array(elders or [-1] * len(rows), np.int64)
