"""The two-stage line as a CP-SAT model."""

from collections.abc import Callable

import numpy as np
from ortools.sat.python.cp_model import CpModel, IntVar

from core.model.routes import Ints
from core.search.cpsat_worker import ValueOf
from core.shops.two_stage.instance import FIRST, JOB, SECOND, STAGES, TwoStageInstance


def two_stage_model(
    model: CpModel, least: int, most: int, instance: TwoStageInstance
) -> Callable[[ValueOf], Ints]:
    """Its solutions are routings."""
    makespan = model.new_int_var(least, most, "")
    model.minimize(makespan)
    return _Model(instance, model, makespan).read


class _Model:
    def __init__(self, instance: TwoStageInstance, model: CpModel, makespan: IntVar) -> None:
        self.instance, self.model, self.makespan = instance, model, makespan
        self.most = most = makespan.domain.max()
        # When a job leaves the first stage, and how long before the end it enters the second.
        # Counted like this, each stage is the other's mirror image.
        self.reach = [
            [self.model.new_int_var(0, most, "") for _ in instance.plan.jobs] for _ in STAGES
        ]
        self.uses = [self._add_stage(each) for each in STAGES]
        for head, tail in zip(*self.reach, strict=True):
            self.model.add(head + tail <= self.makespan)

    def read(self, value_of: ValueOf) -> Ints:
        routing = np.zeros((len(self.instance.plan.jobs), 3), np.int64)
        routing[:, JOB] = np.arange(len(routing))
        for stage in STAGES:
            for (job, machine), used in self.uses[stage].items():
                if value_of(used):
                    routing[job, stage] = machine
        return routing[np.argsort([*map(value_of, self.reach[FIRST])])]

    def _add_stage(self, stage: int) -> dict[tuple[int, int], IntVar]:
        times, speeds = self.instance.durations[stage], self.instance.speeds_of(stage)
        jobs, machines = np.flatnonzero(times[:, 0]).tolist(), range(len(speeds))
        uses = {(job, each): self.model.new_bool_var("") for job in jobs for each in machines}
        for job in jobs:
            self.model.add_exactly_one(uses[job, each] for each in machines)
        loads = [
            self._add_machine(
                stage, [(job, int(times[job, each]), uses[job, each]) for job in jobs]
            )
            for each in machines
        ]
        for each in machines:
            if speeds[each] in speeds[each + 1 :]:
                self.model.add(loads[each] >= loads[speeds.index(speeds[each], each + 1)])
        return uses

    def _add_machine(self, stage: int, offers: list[tuple[int, int, IntVar]]) -> IntVar:
        """Takes each job with its time here and whether it comes here. Returns the load."""
        model, reach = self.model, self.reach[stage]
        model.add_no_overlap(
            model.new_optional_fixed_size_interval_var(reach[job] - time, time, used, "")
            for job, time, used in offers
        )
        load = model.new_int_var(0, self.most, "")
        model.add(load == sum(time * used for _, time, used in offers))
        # A machine never idles, so one of its jobs ends at its load and still has the other stage.
        other_times = self.instance.durations[SECOND - stage].min(axis=1).tolist()
        unused, lasts = model.new_bool_var(""), [model.new_bool_var("") for _ in offers]
        model.add_exactly_one([unused, *lasts])
        model.add(load == 0).only_enforce_if(unused)
        margin = 0
        for (job, time, used), last in zip(offers, lasts, strict=True):
            model.add_implication(last, used)
            model.add_linear_constraint(reach[job], time, self.most).only_enforce_if(used)
            model.add(reach[job] <= load).only_enforce_if(used)
            model.add(reach[job] >= load).only_enforce_if(last)
            margin += other_times[job] * last
        model.add(load + margin <= self.makespan)
        return load
