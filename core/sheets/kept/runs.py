"""The shown run and the floor's, as plain values. Nothing in them is trusted when they return."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

from core.errors import InputError
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.runs import SAVED, Issue, Run, judged_run
from core.sheets.kept.drafts import draft_fields, draft_from
from core.shops.catalog import build_plan
from core.tables.draft import Draft


class Figures(NamedTuple):
    """What a search found out about a schedule. It holds only for the very same draft."""

    value: int
    lower_bound: int
    baseline: int | None


@dataclass(frozen=True)
class KeptRun:
    """Without `ticks_per_unit`, the schedule is on the draft's own clock."""

    draft: Draft
    schedule: Schedule
    ticks_per_unit: int | None = None
    figures: Figures | None = None
    frozen_until: int = 0

    @classmethod
    def of(cls, run: Run) -> "KeptRun":
        result = run.result
        figures = Figures(result.value, result.lower_bound, result.baseline) if result else None
        ticks = run.plan.clock.ticks_per_unit
        return cls(run.draft, run.schedule, ticks, figures, int(run.frozen_end))

    def restored(self, title: str) -> Run:
        """Checked against its own plan. Raises an InputError if it is not a schedule of that."""
        run = judged_run(title, SAVED, self.draft, self._plan(), self.schedule)
        run = replace(run, frozen_until=self.frozen_until)
        result, found = run.result, self.figures
        if result is None or found is None or not found.lower_bound <= found.value == result.value:
            return run
        bound = max(result.lower_bound, found.lower_bound)
        return replace(run, result=replace(result, lower_bound=bound, baseline=found.baseline))

    def _plan(self) -> Plan:
        plan, schedule = build_plan(self.draft), self.schedule
        parts, rest = divmod(self.ticks_per_unit or 0, plan.clock.ticks_per_unit)
        limits = ((schedule.job, len(plan.jobs)), (schedule.machine, len(plan.machines)))
        if rest or any(((each < 0) | (each >= count)).any() for each, count in limits):
            raise InputError(tr("The schedule does not belong to its plan."))
        return build_plan(self.draft, parts) if parts > 1 else plan


@dataclass(frozen=True)
class Kept:
    """`issues` are the runs that the floor was given, each with its time, the newest last."""

    shown: KeptRun | None = None
    issues: tuple[tuple[KeptRun, datetime], ...] = ()

    @classmethod
    def of(cls, shown: Run | None, issues: Sequence[Issue] = ()) -> "Kept":
        given = tuple((replace(KeptRun.of(each.run), figures=None), each.time) for each in issues)
        return cls(KeptRun.of(shown) if shown else None, given)

    def restored_issues(self) -> tuple[Issue, ...]:
        """Raises an InputError, as `KeptRun.restored` does."""
        title = tr("What the floor got")
        return tuple(Issue(run.restored(title), time) for run, time in self.issues)

    def fields(self, known: Sequence[Draft] = ()) -> dict[str, object]:
        """Each draft and schedule is written once, and a `known` draft not at all."""
        drafts, schedules = list(known), list[Schedule]()

        def entry(run: KeptRun) -> list[object]:
            drafts.extend([run.draft] * (run.draft not in drafts))
            schedules.extend([run.schedule] * (run.schedule not in schedules))
            places = drafts.index(run.draft), schedules.index(run.schedule)
            figures = run.figures and [None if at is None else int(at) for at in run.figures]
            return [*places, run.ticks_per_unit, figures, run.frozen_until]

        return {
            "shown": self.shown and entry(self.shown),
            "issues": [(entry(run), time.isoformat()) for run, time in self.issues],
            "drafts": list(map(draft_fields, drafts[len(known) :])),
            "schedules": list(map(_differences, schedules)),
        }

    @classmethod
    def from_fields(cls, fields: Mapping[str, Any], known: Sequence[Draft] = ()) -> "Kept":
        """Raises ValueError if they are damaged, or from a newer release."""

        def run(
            draft: int, schedule: int, ticks: int | None, figures: list | None, frozen: int = 0
        ) -> KeptRun:
            found = Figures(int(figures[0]), int(figures[1]), figures[2]) if figures else None
            return KeptRun(
                drafts[draft], schedules[schedule], ticks and int(ticks), found, int(frozen)
            )

        try:
            drafts = [*known, *map(draft_from, fields["drafts"])]
            schedules = list(map(_summed, fields["schedules"]))
            issues = ((run(*at), datetime.fromisoformat(time)) for at, time in fields["issues"])
            return cls(fields["shown"] and run(*fields["shown"]), tuple(issues))
        except (LookupError, TypeError, OverflowError, InputError) as error:
            raise ValueError("damaged schedules") from error


def _differences(schedule: Schedule) -> list[list[int]]:
    """Most of these are small or alike, so they pack well."""
    gaps = schedule.start - np.append(0, schedule.leaves[:-1])
    lengths = schedule.end - schedule.start, schedule.leaves - schedule.end
    columns = (np.diff(schedule.job, prepend=0), schedule.machine, schedule.step, gaps, *lengths)
    return [column.tolist() for column in columns]


def _summed(columns: list[list[int]]) -> Schedule:
    jobs, machine, step, gap, work, stay = np.array(columns, np.int64)
    leaves = np.cumsum(gap + work + stay)
    return Schedule(np.cumsum(jobs), machine, leaves - stay - work, leaves - stay, step, leaves)
