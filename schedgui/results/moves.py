"""Which releases differ from those of the schedule that a run started from."""

from fractions import Fraction
from functools import partial

from core.model.clock import Clock
from core.model.translation import tr
from core.replan.changes import MovedRelease, moved_releases
from core.report.colours import job_colours
from core.report.figures import span_text
from schedgui.document import Run
from schedgui.results.listings import Listing, timed_heading
from schedgui.results.table import Field


def moves(run: Run) -> Listing[MovedRelease] | None:
    if run.before is None:
        return None
    plan, colours = run.plan, job_colours(run.plan)
    position = {name: job for job, name in enumerate(plan.jobs)}
    fields: list[Field[MovedRelease]] = [
        Field(tr("Job"), lambda row: row.job, colour=lambda row: colours[position[row.job]]),
        Field(
            timed_heading(plan, tr("Old release")),
            lambda row: row.before,
            partial(_moment_text, run.before.plan.clock),
        ),
        Field(
            timed_heading(plan, tr("New release")),
            lambda row: row.after,
            partial(_moment_text, plan.clock),
        ),
        Field(tr("Moved"), lambda row: row.shift, partial(_shift_text, plan.clock)),
    ]
    rows = moved_releases(run.before.plan, run.before.schedule, plan, run.schedule)
    if any(row.before is None for row in rows):
        fields.append(
            Field(tr("Remark"), lambda row: tr("New job") if row.before is None else None)
        )
    return Listing(fields, rows, lambda row: (position[row.job],), len(rows))


def _moment_text(clock: Clock, time: Fraction) -> str:
    return clock.moment_text(clock.ticks(time))


def _shift_text(clock: Clock, shift: Fraction) -> str:
    amount = span_text(clock, abs(shift))
    if shift > 0:
        return tr("{amount} later", amount=amount)
    return tr("{amount} earlier", amount=amount)
