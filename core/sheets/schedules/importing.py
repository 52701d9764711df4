"""A schedule's table as a Schedule of a given plan. Only the checker says if it is feasible."""

import warnings
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from core.errors import InputError
from core.model.clock import common_denominator
from core.model.limits import MAX_TICKS
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import phrase, tr
from core.sheets.export import summary
from core.sheets.grid import Book, Position
from core.sheets.schedules.entries import Entries
from core.sheets.schedules.layout import Layout, find_layout
from core.sheets.schedules.moments import read_ticks
from core.sheets.schedules.names import match_jobs, match_names
from core.sheets.schedules.steps import step_positions, with_needed_stays
from core.shops.catalog import build_plan
from core.tables.draft import Draft
from core.tables.rules.progress import jobs_named

_NO_SUCH_JOB = phrase("The plan has no job “{name}”. Its jobs are {names}.")
_NO_SUCH_MACHINE = phrase("The plan has no machine “{name}”. Its machines are {names}.")
_JOBS_MATCHED = phrase("The schedule names jobs differently. They were taken as: {pairs}.")
_MACHINES_MATCHED = phrase("The schedule names machines differently. They were taken as: {pairs}.")
_MOST_NAMES_SHOWN = 8


@dataclass(frozen=True, eq=False)
class ImportedSchedule:
    """`plan` is the draft's own, on a finer clock if the schedule's times need one.

    An export of a replanned schedule says, as a cell's text, when it was `replanned_from`.
    """

    plan: Plan
    schedule: Schedule
    warnings: tuple[str, ...]
    replanned_from: str = ""


def import_schedule(
    book: Book, draft: Draft, *, skip_unknown_jobs: bool = False
) -> ImportedSchedule:
    """Raises an InputError that lists every cell which cannot be read or matched.

    With `skip_unknown_jobs`, the rows of jobs that the plan lacks only give a warning.
    """
    plan = build_plan(draft)
    table = _ScheduleTable(find_layout(book), plan, skip_unknown_jobs)
    if table.fineness == 1:
        return ImportedSchedule(plan, table.schedule(plan), table.warnings, _now_in(book))
    with suppress(InputError):
        finer = build_plan(draft, table.fineness)
        # On too fine a clock, the plan would be rounded, and no longer be the same.
        if finer.clock == plan.clock.subdivided(table.fineness):
            return ImportedSchedule(finer, table.schedule(finer), table.warnings, _now_in(book))
    raise table.too_fine(phrase("“{text}” has too many decimals to be judged exactly."))


def read_schedule(book: Book, plan: Plan) -> Schedule:
    """Like `import_schedule`, but on the plan's own clock, and warning through `warnings`."""
    table = _ScheduleTable(find_layout(book), plan)
    if table.fineness > 1:
        raise table.too_fine(phrase("“{text}” is finer than any time of the plan."))
    for warning in table.warnings:
        warnings.warn(warning, stacklevel=2)
    return table.schedule(plan)


def _now_in(book: Book) -> str:
    sheet = book.sheet(summary.NAME)
    rows = (row for row in (sheet.rows if sheet else ()) if len(row) > 1)
    return next((row[1] for row in rows if row[0].startswith(summary.REPLANNED_FROM)), "")


class _ScheduleTable:
    """All its times are whole numbers once the plan's tick is cut into `fineness` parts."""

    def __init__(self, layout: Layout, plan: Plan, skip_unknown_jobs: bool = False) -> None:
        self._entries = entries = Entries(layout, plan.jobs)
        if skip_unknown_jobs:
            self._skip_unknown(plan)
        jobs = match_jobs(entries.jobs, plan)
        machines = match_names(entries.machines, plan.machines)
        self._jobs = self._told(jobs, entries.jobs, plan.jobs, _NO_SUCH_JOB, _JOBS_MATCHED)
        self._machines = self._told(
            machines, entries.machines, plan.machines, _NO_SUCH_MACHINE, _MACHINES_MATCHED
        )
        self._times = read_ticks(entries, plan.clock)
        entries.raise_faults()
        self.fineness = common_denominator(time for times in self._times for time in times)
        self.warnings = tuple(entries.warnings)

    def schedule(self, plan: Plan) -> Schedule:
        """For the same plan, on a clock that is as much finer as these times need."""
        parts = self.fineness
        if any(abs(int(time * parts)) > MAX_TICKS for times in self._times for time in times):
            raise InputError(tr("The schedule's times are too large."))
        rows = [
            (
                self._jobs[job],
                self._machines[machine],
                *(int(times[at] * parts) for at in (0, 1, -1)),
            )
            for (job, machine, _, _), times in zip(
                self._entries.operations, self._times, strict=True
            )
        ]
        job, machine, start, end, leaves = np.array(rows, np.int64).T
        entries, column = self._entries, self._entries.layout.step_column
        schedule = Schedule(job, machine, start, end, leaves=leaves)
        if column is not None:
            texts = [entries.sheet.text(each.row, column) for each in entries.operations]
            step = step_positions(plan, job, start, texts)
            schedule = Schedule(job, machine, start, end, step, leaves)
        return with_needed_stays(plan, schedule)

    def too_fine(self, template: str) -> InputError:
        """An error that names each cell between two ticks. The template takes its {text}."""
        entries = self._entries
        for (_, _, row, columns), times in zip(entries.operations, self._times, strict=True):
            for column, time in zip(columns, times, strict=True):
                if time.denominator > 1:
                    entries.fault((row, column), tr(template, text=entries.sheet.text(row, column)))
        return InputError(entries.faults)

    def _skip_unknown(self, plan: Plan) -> None:
        """A schedule that has none of the plan's jobs is of another plan, and stays a fault."""
        entries = self._entries
        known = match_jobs(entries.jobs, plan)
        # A name that several orders now use is not gone, and its work may have begun.
        unknown = [it for it in entries.jobs if it not in known and not jobs_named(plan, it)]
        if known and unknown:
            entries.leave_out(unknown)
            text = tr("The plan no longer has these jobs: {names}.", names=_some(unknown))
            entries.warnings.append(text)

    def _told(
        self, matched: dict[str, int], found: Mapping[str, Position], planned: Sequence[str],
        unknown: str, assumed: str,
    ) -> dict[str, int]:  # fmt: skip
        for name, position in found.items():
            if name not in matched:
                self._entries.fault(position, tr(unknown, name=name, names=_some(planned)))
        pairs = [f"{name} = {planned[at]}" for name, at in matched.items() if name != planned[at]]
        if pairs:
            self._entries.warnings.append(tr(assumed, pairs=_some(pairs)))
        return matched


def _some(texts: Sequence[str]) -> str:
    more = ["…"] if len(texts) > _MOST_NAMES_SHOWN else []
    return ", ".join([*texts[:_MOST_NAMES_SHOWN], *more])
