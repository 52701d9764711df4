"""The strip under the chart that says why the selected order is late."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from core.answers.lateness import Explanation, why_late
from core.model.checker import completions
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.report.figures import delivery_of_jobs, doubt, lateness
from schedgui.answers import sentences
from schedgui.answers.background import Background
from schedgui.controls import Button, Sentence
from schedgui.document import Document
from schedgui.widgets import action, label


class ExplanationStrip(QFrame):
    """Once opened, it follows the selected job and the shown schedule until it is closed."""

    highlighted = Signal(tuple)  # names of jobs
    machine_highlighted = Signal(object)  # name of a machine or crew, or None
    on_time_wanted = Signal(int)  # delivery

    def __init__(self, document: Document, background: Background, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._background = document, background
        self._subject: tuple[Result, int] | None = None
        self.headline, self.reasons = label(bold=True), Sentence()
        self.headline.setMinimumWidth(1)
        self.make_on_time = action(self, tr("Make it on time…"), self._want_on_time)
        self.make_on_time.setToolTip(tr("See what it would cost the other orders."))
        self.next_late = action(self, tr("Next late order"), self._go_on)
        self.dismiss = action(self, tr("Close"), self.put_away)
        self._lay_out()
        self.hide()
        for signal in (document.selection_changed, document.runs_changed, document.draft_changed):
            signal.connect(self._follow)
        document.replaced.connect(self.put_away)
        background.failed.connect(lambda error: self.reasons.say(str(error)))

    def explain(self) -> None:
        """The selected job's order or, if none is selected, the one that is latest."""
        self.show()
        if self._selected() is None:
            self._go_on()
        self._follow()

    def put_away(self) -> None:
        if not self.isHidden():
            self.hide()
            self._forget()

    def _lay_out(self) -> None:
        self.setFrameShape(QFrame.Shape.StyledPanel)
        texts = QVBoxLayout()
        texts.setSpacing(2)
        texts.addWidget(self.headline)
        texts.addWidget(self.reasons)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 6, 8, 6)
        row.addLayout(texts, 1)
        for each in (self.make_on_time, self.next_late, self.dismiss):
            row.addWidget(Button(each), 0, Qt.AlignmentFlag.AlignVCenter)

    def _selected(self) -> int | None:
        result, name = self._document.result, self._document.selected_job
        if result is None or name is None or name not in result.plan.jobs:
            return None
        return int(delivery_of_jobs(result.plan)[result.plan.jobs.index(name)])

    def _late(self) -> list[int]:
        """The latest first."""
        result = self._document.result
        delays = [] if result is None else lateness(result.plan, result.schedule)
        ranked = sorted((-delay, at) for at, delay in enumerate(delays) if delay and delay > 0)
        return [at for _, at in ranked]

    def _go_on(self) -> None:
        late, selected, result = self._late(), self._selected(), self._document.result
        if late and result is not None:
            following = (late.index(selected) + 1) % len(late) if selected in late else 0
            schedule, jobs = result.schedule, result.plan.deliveries[late[following]].jobs
            last = max(jobs, key=lambda job: schedule.end[schedule.job == job].max())
            self._document.select_job(result.plan.jobs[last])

    def _follow(self) -> None:
        if self.isHidden():
            return
        result, delivery = self._document.result, self._selected()
        if result is None:
            self.put_away()
            return
        if (result, delivery) == self._subject:
            return
        self._forget()
        late = self._late()
        self.next_late.setEnabled(any(each != delivery for each in late))
        if delivery is None:
            all_well = doubt(result.plan, result.schedule) or tr("Nothing is late.")
            said = tr("Click a late job to see why it is late.") if late else all_well
            self.headline.setText(said)
            return
        plan, schedule, self._subject = result.plan, result.schedule, (result, delivery)
        finish = completions(plan, schedule)[delivery]
        self.headline.setText(sentences.standing(plan, delivery, finish))
        if delivery in late:
            self.reasons.say(tr("Looking for the reason…"))
            self._background.start(
                lambda stop: why_late(plan, schedule, delivery),
                lambda found: self._show(plan, found),
            )

    def _forget(self) -> None:
        self._subject = None
        self._background.drop()
        # A blank keeps the strip's height, so that the chart does not jump from click to click.
        self.reasons.say(" ")
        self.make_on_time.setEnabled(False)
        self.highlighted.emit(())
        self.machine_highlighted.emit(None)

    def _show(self, plan: Plan, found: Explanation | None) -> None:
        assert found is not None
        self.reasons.say(sentences.reasons(plan, found))
        self.make_on_time.setText(
            tr("Make it on time…") if found.obstacle is None else tr("Make it less late…")
        )
        self.make_on_time.setIconText(self.make_on_time.text())
        self.make_on_time.setEnabled(found.alone < found.finish)
        jobs = dict.fromkeys((*plan.deliveries[found.delivery].jobs, *found.jobs))
        self.highlighted.emit(tuple(plan.jobs[job] for job in jobs))
        if found.queues:
            resource, ahead = found.queues[0]
            name = plan.machines[ahead[-1].machine] if resource.machines else resource.name
            self.machine_highlighted.emit(name)

    def _want_on_time(self) -> None:
        assert self._subject is not None
        self.on_time_wanted.emit(self._subject[1])
