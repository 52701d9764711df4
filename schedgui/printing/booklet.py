"""The pages of one printout. Only those that are shown or printed are worked out in full."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QRectF, QSizeF
from PySide6.QtGui import QColor, QPainter, QPen

from core.model.result import Result
from core.model.translation import tr
from core.replan.interruptions import interruptions
from core.report import listings
from core.report.colours import LATE
from core.report.columns import Listing
from core.report.figures import by_machine, elapsed_text, key_figures, machine_rows
from schedgui.gantt.choices import chosen_basis
from schedgui.gantt.facts import PlanFacts
from schedgui.gantt.scene import Scene
from schedgui.gantt.times import period_text, when
from schedgui.printing import lists
from schedgui.printing.chart import Chart
from schedgui.printing.lettering import INK, RIGHT, Face
from schedgui.printing.table import lines_in, paint_table
from schedgui.printing.tiling import Period

HEADER, FOOTER = 52, 20


@dataclass(frozen=True)
class Contents:
    """`span` is the time on a page of the chart, or None for the longest that is legible."""

    period: Period
    chart: bool = True
    by_job: bool = False
    span: int | None = None
    releases: bool = True
    machines: tuple[int, ...] = ()
    crews: tuple[int, ...] = ()
    changes: bool = False

    @property
    def is_empty(self) -> bool:
        return not (self.chart or self.releases or self.machines or self.crews or self.changes)


class Changes(NamedTuple):
    """What differs from the schedule that the floor got at the time `since`."""

    listing: Listing
    since: datetime


@dataclass(frozen=True)
class Page:
    title: str
    period: Period
    paint: Callable[[QPainter], None]
    remark: str = ""


class Subject:
    """The result that is printed, with what all its pages share."""

    def __init__(
        self, name: str, result: Result, changes: Changes | None = None, frozen_until: int = 0
    ) -> None:
        self.name, self.result, self.plan, self.changes = name, result, result.plan, changes
        scene = partial(Scene, PlanFacts(result.plan), result.schedule, colour_by=chosen_basis())
        self.scenes = {
            each: scene(by_job=each, frozen_until=frozen_until) for each in (False, True)
        }
        self.whole = Period(0, result.schedule.makespan)
        self._printed = datetime.now().isoformat(" ", "minutes")

    @cached_property
    def work(self) -> Listing:
        """All machines' work, without the column Machine: a page's title names it."""
        work = listings.work(self.plan, self.result.schedule)
        return work._replace(columns=work.columns[1:])

    @cached_property
    def crew_work(self) -> tuple[Listing, list[range]]:
        """Likewise for all crews, with the rows of each."""
        work, rows = listings.crew_work(self.plan, self.result.schedule)
        return work._replace(columns=work.columns[1:]), rows

    @cached_property
    def _figures(self) -> str:
        clock, found = self.plan.clock, key_figures(self.plan, self.result.schedule)
        if clock.start is None:
            texts = [tr("Total time: {time}.", time=elapsed_text(clock, found.finish))]
        else:
            texts = [tr("Finish: {time}.", time=when(clock, found.finish))]
        if found.with_due_date:
            late, count = len(found.late), found.with_due_date
            texts.append(tr("Late orders: {late:,} of {count:,}.", late=late, count=count))
        return " ".join(texts)

    @cached_property
    def _warning(self) -> str:
        """Every page says it, since each goes to someone else."""
        jobs = dict.fromkeys(each.job for each in interruptions(self.plan, self.result.schedule))
        names = ", ".join(self.plan.jobs[job] for job in jobs)
        return names and tr("Hit by a breakdown: {jobs}", jobs=names)

    def paint(self, painter: QPainter, page: Page, size: QSizeF, number: str = "") -> None:
        """The page between its header and footer."""
        width, small = size.width(), Face(10)
        period = page.remark or period_text(self.plan.clock, *page.period)
        beside = width - Face(13).width(period) - 20
        Face(18, bold=True).write(painter, QRectF(0, 0, beside, 24), page.title)
        Face(13).write(painter, QRectF(0, 0, width, 24), period, RIGHT)
        bold = Face(12, bold=True)
        warned = min(bold.width(self._warning), 0.7 * width)
        Face(12).write(painter, QRectF(0, 25, width - warned - 20, 16), self.name)
        if self._warning:
            place = QRectF(width - warned, 25, warned, 16)
            bold.write(painter, place, self._warning, RIGHT, QColor(LATE))
        painter.setPen(QPen(INK.tint(0.5), 0.7))
        painter.drawLine(QLineF(0, HEADER - 8, width, HEADER - 8))
        foot = QRectF(0, size.height() - 14, width, 14)
        stamp = tr("Printed {time}. {outcome}", time=self._printed, outcome=self._figures)
        small.write(painter, foot.adjusted(0, 0, -small.width(number) - 20, 0), stamp)
        small.write(painter, foot, number, RIGHT)
        painter.save()
        painter.translate(0, HEADER)
        page.paint(painter)
        painter.restore()


class Booklet:
    """`size` is that of a page inside its margins."""

    def __init__(self, subject: Subject, contents: Contents, size: QSizeF) -> None:
        self.subject, self.contents, self.size = subject, contents, size
        self._body = QSizeF(size.width(), size.height() - HEADER - FOOTER)
        parts = (self._changes, self._chart, self._releases, self._machines, self._crews)
        self.pages = [page for part in parts for page in part()]

    def paint(self, painter: QPainter, index: int) -> None:
        number = tr("Page {number:,} of {count:,}", number=index + 1, count=len(self.pages))
        self.subject.paint(painter, self.pages[index], self.size, number)

    def _changes(self) -> Iterator[Page]:
        """All of them, whatever the period: a job that has left it must be struck out as well."""
        if self.contents.changes and (changes := self.subject.changes):
            listing, time = lists.wrapped(changes.listing), changes.since.isoformat(" ", "minutes")
            remark = tr("Compared with the schedule given out at {time}", time=time)
            for page in self._list(tr("Change list"), listing, listing.rows):
                yield replace(page, remark=remark)

    def _chart(self) -> Iterator[Page]:
        contents, period = self.contents, self.contents.period
        if contents.chart:
            chart = Chart(self.subject.scenes[contents.by_job], self._body)
            for tile in chart.tiles(period, contents.span or chart.readable_span(period)):
                yield Page(tr("Gantt chart"), tile.period, partial(chart.paint, tile))

    def _releases(self) -> Iterator[Page]:
        result, period = self.subject.result, self.contents.period
        if self.contents.releases:
            releases = listings.releases(result.plan, result.schedule)
            yield from self._list(tr("Release list"), releases, lists.released_in(releases, period))

    def _machines(self) -> Iterator[Page]:
        if not self.contents.machines:
            return
        plan, schedule = self.subject.result.plan, self.subject.result.schedule
        work, order, period = self.subject.work, by_machine(schedule), self.contents.period
        shown = ((schedule.leaves > period.begin) & (schedule.start < period.end))[order]
        rows = machine_rows(plan, schedule)
        for machine in self.contents.machines:
            title, own = tr("Work list: {machine}", machine=plan.machines[machine]), rows[machine]
            in_period = own.start + np.flatnonzero(shown[own.start : own.stop])
            yield from self._list(title, work, in_period.tolist())

    def _crews(self) -> Iterator[Page]:
        plan, schedule, period = (
            self.subject.plan,
            self.subject.result.schedule,
            self.contents.period,
        )
        shown = (schedule.end > period.begin) & (schedule.start < period.end)
        for crew in self.contents.crews:
            work, rows = self.subject.crew_work
            use = self.subject.scenes[False].crew_uses[len(plan.machines) + crew]
            in_period = rows[crew].start + np.flatnonzero(shown[use.operations])
            title = tr("Work list: {machine}", machine=plan.crews[crew].name)
            yield from self._list(title, work, in_period.tolist())

    def _list(self, title: str, listing: Listing, rows: Sequence[int]) -> Iterator[Page]:
        lines = lines_in(self._body.height())

        def paint(line: int, painter: QPainter) -> None:
            own = rows[line : line + lines]
            columns, breaks = lists.page_columns(listing, own), lists.new_days(listing, own)
            paint_table(painter, columns, self._body.width(), breaks)

        firsts = range(0, len(rows), lines)
        for number, line in enumerate(firsts, 1):
            part = tr(
                "{title} ({number} of {count})", title=title, number=number, count=len(firsts)
            )
            yield Page(part if firsts[1:] else title, self.contents.period, partial(paint, line))
