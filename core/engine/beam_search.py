"""One thread's beam searches, each as wide as its time allows."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import records
from core.engine.batch import Batches
from core.engine.beam import CURSOR, HEAPS, NODE, Beam, advance, forget_dead_ends
from core.engine.guide import Guide, Pilot, Taste
from core.engine.portfolio import Improver, try_out
from core.engine.timetable import Problem
from core.search.budget import Budget
from core.search.search import Candidate


class Tuning(NamedTuple):
    steps_per_slice: int = 40_000
    most_bytes: int = 80_000_000
    # The nodes that there is room for, in widths. Far fewer than these are alive at any time.
    room: int = 16
    # This share of a round goes into up to so many narrow searches.
    trial_share: float = 0.3
    trials: int = 24
    # After a round without gain, this share of them tries another taste.
    varied: float = 0.6
    # For each job. A narrower search says little about a wide one.
    trial_nodes: int = 12
    # In typical times between two releases: how much more a job needs that was left until last.
    stride: float = 0.3
    memory: float = 0.9
    # Due dates say which jobs are urgent, so few need trying, and the beam can be wider.
    dated_branches: int = 15
    # A schedule that is so much better than the pilot's shows that the shop can work faster.
    outdating_gain: float = 0.2
    # The more jobs, the more a wide search outdoes the pilot's model. Every other thread is bolder.
    sizes: tuple[int, ...] = (100, 200, 400)
    slowness: tuple[float, ...] = (1.01, 0.95, 0.91)
    boldness: float = 0.045
    slowness_spread: float = 0.11
    # For each pair of jobs. Beyond these, a search with another guide gains more than a wider one.
    most_nodes: int = 20


TUNING = Tuning()


class BeamSearch(Improver):
    starts_afresh = True

    def __init__(self, problem: Problem) -> None:
        self._problem, self._floor = problem, problem.empty_floor()
        self.longest_round = len(problem.jobs) ** 2
        self._nodes_per_slice = TUNING.steps_per_slice / len(problem.arrays.steps)
        self._taste = Taste(branches=TUNING.dated_branches) if problem.goal.dated else Taste()
        self._awkwardness, self._is_stuck = np.zeros(len(problem.jobs)), False

    def improve(self, start: Candidate, budget: Budget) -> None:
        """Narrow searches find out what suits the plan, and wide ones then use it."""
        pilot = self._learn(start, budget)
        if pilot is not None and (found := self._search_widely(pilot, budget)):
            self._is_stuck = not found.beats(start)

    def _learn(self, model: Candidate, budget: Budget) -> Pilot | None:
        """None if a search finds nothing."""
        pilot, trials = Pilot(self._problem, model, budget.random), budget.share(TUNING.trial_share)
        least = TUNING.trial_nodes * len(self._awkwardness) / self._nodes_per_slice
        slices, best = max(least, trials.slices_left / TUNING.trials), None
        budget.worked()
        while trials.slices_left > slices and not trials.over:
            is_varied = self._is_stuck and best and budget.random.random() < TUNING.varied
            taste = self._taste.varied(budget.random) if is_varied else self._taste
            guide = pilot.guide(taste, self._awkwardness)
            found = self._search(pilot, guide, budget.slices(slices), budget)
            if found is None:
                return None
            if found.beats(best):
                best, self._taste = found, taste
            if found.value < (1 - TUNING.outdating_gain) * model.value:
                model, pilot = found, Pilot(self._problem, found, budget.random)
                budget.worked()
            elif not is_varied:
                delays = pilot.delays(self._problem.release_order(found))
                self._awkwardness = TUNING.memory * self._awkwardness + TUNING.stride * delays
        return pilot

    def _search_widely(self, pilot: Pilot, budget: Budget) -> Candidate | None:
        """For tardiness, much turns on the guide. So there may be time for several guides."""
        goal, random, best = self._problem.goal, budget.random, None
        slowness, count, jobs = 1.0, 1, len(self._awkwardness)
        if goal.dated and goal.summed:
            slowness = float(np.interp(jobs, TUNING.sizes, TUNING.slowness))
            slowness -= budget.thread % 2 * TUNING.boldness
            most_nodes = TUNING.most_nodes * jobs**2
            count = max(1, round(budget.slices_left * self._nodes_per_slice / most_nodes))
        taste, awkwardness, tried = self._taste, self._awkwardness, slowness
        for left in range(count, 0, -1):
            if budget.over:
                break
            guide = pilot.guide(taste, awkwardness, tried)
            found = self._search(pilot, guide, budget.share(1 / left), budget)
            if found is not None and found.beats(best):
                best, slowness = found, tried
            taste = self._taste.varied(random) if random.random() < 0.5 else self._taste
            awkwardness = self._awkwardness * random.uniform(0, 1.5)
            tried = slowness * random.lognormal(0, TUNING.slowness_spread)
        return best

    def _search(
        self, pilot: Pilot, guide: Guide, planned: Budget, budget: Budget
    ) -> Candidate | None:
        """Its width adapts to the `planned` time. It is cut short only if all search ends."""
        spans, slices, is_done = pilot.spans_in(guide), 0, False
        width = max(2, int(self._nodes_per_slice * planned.slices_left / spans))
        beam = self._empty_beam(guide, pilot.batches, width + width // 2)
        cursor = beam.cursor[0]
        while not is_done and not budget.search.finished:
            is_done = advance(self._floor, guide, beam, width, TUNING.steps_per_slice)
            budget.worked()
            slices += 1
            if cursor["nodes"] == len(beam.nodes):
                forget_dead_ends(beam, len(guide.keys))
                is_done |= cursor["nodes"] == len(beam.nodes)
            if slices > 2 and (share := planned.fraction) > 0.1:
                affordable = cursor["made"] / share * (0.95 - share)
                width = max(2, int(affordable / max(spans - cursor["span"], spans / 20, 4)))
        self._nodes_per_slice = cursor["made"] / max(slices - 0.5, 0.5)
        if not cursor["best"]:
            return None
        found = self._candidate(beam)
        budget.show(found)
        return found

    def _empty_beam(self, guide: Guide, batches: Batches, width: int) -> Beam:
        problem, spans, count = self._problem, len(guide.edges), len(guide.keys)
        rows, words = problem.segments.rows, (count + 63) // 64
        longest = int((rows["end_step"] - rows["first_step"]).max())
        node_bytes = NODE.itemsize + 8 * words + problem.anchors.itemsize * longest + 24
        most = max(TUNING.most_bytes // node_bytes, TUNING.room + 4 * count)
        width = min(width, (most - count) // TUNING.room)
        size, slots = min(spans * width + 1, most), 1 << (40 * width).bit_length()
        beam = Beam(
            records(CURSOR, 1, nodes=1, last_span=spans - 1),
            records(NODE, size),
            np.zeros(size),
            np.zeros((size, words), np.int64),
            np.empty((size, longest), problem.anchors.dtype),
            np.zeros((HEAPS, width)),
            np.zeros((HEAPS, width), np.int64),
            np.zeros(HEAPS, np.int64),
            np.zeros(slots, np.int64),
            np.zeros(slots),
            batches,
            problem.anchors.copy(),
            np.zeros(count + 1, np.int64),
            np.zeros(count + 1, np.int64),
            np.zeros(len(guide.shares), np.int64),
            np.zeros(len(guide.rents)),
            np.full(len(guide.rents), -1),
        )
        beam.counts[0] = 1
        return beam

    def _candidate(self, beam: Beam) -> Candidate:
        problem, rows, path = self._problem, self._problem.segments.rows, [beam.cursor["best"][0]]
        while parent := beam.nodes["parent"][path[-1]]:
            path.append(parent)
        order, placed = beam.nodes["segment"][path[::-1]], problem.anchors.copy()
        own, sizes = np.array(path[::-1])[np.argsort(order)], rows["end_step"] - rows["first_step"]
        steps = np.flatnonzero(~problem.is_anchor)
        placed[steps] = beam.shapes[own.repeat(sizes), steps - rows["first_step"].repeat(sizes)]
        return problem.candidate(placed, beam.nodes["release"][own], order)


def warm_up() -> None:
    try_out(BeamSearch)
