"""The few figures that a planner wants first. Each is a button that leads to its detail."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.replan.interruptions import interruptions
from core.report import figures
from core.report.figures import KeyFigures, elapsed_text, share_text
from schedgui.controls import Banner, shortened
from schedgui.document import Document
from schedgui.gantt.times import when
from schedgui.solver_panel.status import better_run
from schedgui.window.tile import Tile

_SCALE = 1.4
_MOST_REMARKS = 2


class FigureStrip(QWidget):
    """A figure that the plan has no use for is left out. All are grey while out of date."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.result: Result | None = None
        self.figures: KeyFigures | None = None
        self._remarks: list[str] = []
        self.tiles = [Tile(_SCALE) for _ in range(7)]
        self.finish, self.late, self.on_time, self.changeover, *rest = self.tiles
        self.bottleneck, self.changed, self.gain = rest
        self.changed.hide()
        self.remarks = Banner()
        self._row = QHBoxLayout()
        self._row.setContentsMargins(6, 4, 8, 4)
        self._row.setSpacing(5)
        for tile in self.tiles:
            self._row.addWidget(tile)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(self._row)
        layout.addWidget(self.remarks)
        document.runs_changed.connect(self._refresh)
        document.draft_changed.connect(self._refresh)

    def count_changes(self, count: int) -> None:
        self.changed.setVisible(count > 0)
        detail = tr("Jobs that are new, moved or taken out. Click for the change list.")
        self.changed.say(f"{count:,}", tr("Changes"), detail)
        self._share_width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _refresh(self) -> None:
        document = self._document
        result = None if document.run is None else document.run.result
        if result is not self.result:
            self.result, self.figures = result, None
            if result is not None:
                self.figures = figures.key_figures(result.plan, result.schedule)
                self._show(result, self.figures)
        is_current = document.result is not None
        for tile in self.tiles:
            tile.setEnabled(is_current)
        # Whoever has moved a job or replanned has put something else before the goal.
        is_plain = is_current and document.run is not None and document.run.before is None
        advice = better_run(document, result) if result and is_plain else None
        hint = self._goal_hint() if is_plain else None
        lines = [*filter(None, [advice, *self._remarks, hint])] if is_current else []
        more = tr("{remark} There is more under Solver.", remark=lines[0]) if lines else ""
        self.remarks.say(more if len(lines) > _MOST_REMARKS else shortened(lines))

    def _goal_hint(self) -> str | None:
        if self.result is None or self.figures is None or not self.figures.late:
            return None
        goals = [OBJECTIVES[name] for name in self._document.shop.objectives]
        for_dates = [goal for goal in goals if goal.needs_due_dates]
        if not for_dates or OBJECTIVES[self.result.plan.objective].needs_due_dates:
            return None
        return tr(
            "This goal ignores due dates. To keep them, choose “{goal}” and press Solve.",
            goal=tr(for_dates[0].goal),
        )

    def _show(self, result: Result, found: KeyFigures) -> None:
        plan = result.plan
        # The chart has its own warning of these.
        warned = {each.warning(plan) for each in interruptions(plan, result.schedule)}
        self._remarks = [it for it in figures.remarks(plan, result.schedule) if it not in warned]
        self._show_finish(plan, found)
        self._show_lateness(plan.clock, found)
        self.changeover.setVisible(bool(plan.longest_changeover))
        self.changeover.say(
            _hours_text(plan.clock, found.changeover_time),
            tr("Changeovers"),
            tr("Changeovers in all: {count:,}. Click to list them.", count=found.changeovers),
        )
        self.bottleneck.say(
            found.bottleneck.name,
            tr("Bottleneck, {share} busy", share=share_text(found.bottleneck.occupied)),
            tr(
                "Of all machines and crews, it is in use for the largest share of its working "
                "time, changeovers included. Click to compare them."
            ),
        )
        self.gain.say(figures.gain(result), figures.proof(result), figures.summary(result))
        self._share_width()

    def _show_finish(self, plan: Plan, found: KeyFigures) -> None:
        is_dated = plan.clock.start is not None
        self.finish.say(
            (when if is_dated else elapsed_text)(plan.clock, found.finish),
            tr("Finish") if is_dated else tr("Total time"),
            tr("{job} finishes last. Click to see it.", job=plan.jobs[found.last_job]),
        )

    def _show_lateness(self, clock: Clock, found: KeyFigures) -> None:
        for tile in (self.late, self.on_time):
            tile.setVisible(found.on_time is not None)
        if found.on_time is None:
            return
        worst = elapsed_text(clock, found.worst_delay)
        self.late.say(
            tr("{late:,} of {count:,}", late=len(found.late), count=found.with_due_date)
            if found.late
            else tr("None"),
            tr("Late orders"),
            tr("The worst is {amount} late. Click to see which are late.", amount=worst)
            if found.late
            else tr("Click to see how much time each order has to spare."),
            alarming=bool(found.late),
        )
        self.on_time.say(
            share_text(found.on_time),
            tr("On time, {count:,} in doubt", count=found.in_doubt)
            if found.in_doubt
            else tr("On time"),
            tr(
                "The share of the orders with a due date that keep it. One that a breakdown hits "
                "is in doubt until you say what became of it. Click to list them."
            ),
        )

    def _share_width(self) -> None:
        """Each gets what its texts need, and an equal part of the rest. The widest shrink first."""
        shown = [tile for tile in self.tiles if not tile.isHidden()]
        margins = self._row.contentsMargins()
        room = self.width() - margins.left() - margins.right()
        room -= self._row.spacing() * (len(shown) - 1)
        widths = {tile: tile.sizeHint().width() for tile in shown}
        for tile in sorted(shown, key=widths.__getitem__, reverse=True):
            if sum(widths.values()) > room:
                widths[tile] = tile.least_whole_width
        # What is still lacking comes out of the widest, so that the short facts stay whole.
        widest = max(shown, key=widths.__getitem__)
        lacking = max(0, sum(widths.values()) - room)
        widths[widest] = max(widths[widest] - lacking, widths[widest] // 2)
        spare = max(0, room - sum(widths.values())) // len(shown)
        for tile, width in widths.items():
            self._row.setStretchFactor(tile, width + spare)


def _hours_text(clock: Clock, ticks: int) -> str:
    """Less than an hour is given in the plan's unit."""
    hours = clock.units(ticks) * SECONDS_PER_UNIT[clock.unit] / 3600
    if hours < 1:
        return elapsed_text(clock, ticks)
    return f"{f'{float(hours):,.1f}'.removesuffix('.0')} {tr('h')}"
