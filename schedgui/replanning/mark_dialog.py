"""Says what became of a job, or of one of its steps."""

import math

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from core.model.calendar import Calendar
from core.model.progress import Status
from core.model.result import Result
from core.model.translation import phrase, tr
from core.replan.interruptions import interruptions
from core.replan.recording import Mark, not_yet_started, with_mark
from core.replan.situation import after_marking
from core.report.figures import elapsed_text
from core.tables.draft import Draft
from core.tables.rules.progress import step_label
from schedgui.answers.background import Background
from schedgui.answers.dialog import QuestionDialog
from schedgui.controls import Banner, Sentence
from schedgui.document import Document
from schedgui.gantt.times import when
from schedgui.moments import moment_field

_SIZE = QSize(520, 250)
_MOST_NAMES = 4
_CHOICES = {
    Status.STARTED: phrase("It started"),
    Status.DONE: phrase("It finished, or will finish"),
    Status.SCRAPPED: phrase("It was scrapped"),
    Status.NOT_STARTED: phrase("It has not started, or starts over"),
}
_TITLES = {
    Status.STARTED: phrase("{job} started at {time}"),
    Status.DONE: phrase("{job} finished at {time}"),
    Status.SCRAPPED: phrase("{job} scrapped"),
    Status.NOT_STARTED: phrase("{job} not started"),
}


class MarkDialog(QuestionDialog):
    """If other jobs have to move, the mark is recorded and `replan_wanted` follows."""

    replan_wanted = Signal(object, str)  # Now in the shown run's ticks, and what was recorded

    def __init__(
        self,
        document: Document,
        background: Background,
        mark: Mark,
        parent: QWidget,
    ) -> None:
        assert document.run is not None
        self._run = run = document.run
        plan, self._job = run.plan, mark.job
        title = tr("What became of {job}?", job=plan.jobs[mark.job])
        super().__init__(title, _SIZE, document, background, parent)
        self._operations = list(run.schedule[run.schedule.job == mark.job])
        self._hits = [each for each in interruptions(plan, run.schedule) if each.job == mark.job]
        self.step, self.status = QComboBox(), QComboBox()
        for each in self._operations:
            number = step_label(plan, plan.routes.steps_of(mark.job)[each.step or 0])
            name = tr(
                "{machine} (step {number})", machine=plan.machines[each.machine], number=number
            )
            self.step.addItem(name, each.step)
        self.step.setCurrentIndex(max(0, self.step.findData(mark.step)))
        self.status.addItems([*map(tr, _CHOICES.values())])
        self.status.setCurrentIndex(list(_CHOICES).index(mark.status))
        self.time, self.now = moment_field(plan.clock, 0), moment_field(plan.clock, plan.now)
        self._suggested_now = self.now.ticks()
        self.difference, self.others = Sentence(), QCheckBox()
        self.others.setChecked(True)
        self.record_button = self._add_button(tr("&Record"), self._record)
        self.record_button.setDefault(True)
        self._lay_out()

        for choice in (self.step, self.status):
            choice.currentIndexChanged.connect(self._suggest_time)
        self.time.changed.connect(self._follow_time)
        self.now.changed.connect(self._list_others)
        self._suggest_time()
        self.time.focus_minutes()

    @property
    def _status(self) -> Status:
        return list(_CHOICES)[self.status.currentIndex()]

    @property
    def _planned(self) -> int:
        operation = self._operations[self.step.currentIndex()]
        return operation.start if self._status is Status.STARTED else operation.end

    def _lay_out(self) -> None:
        hit = Banner(alarming=True)
        hit.say(self._hits[0].warning(self._run.plan, when) if self._hits else None)
        self._fields = form = QFormLayout()
        form.addRow(tr("&What happened:"), self.status)
        form.addRow(tr("&Step:"), self.step)
        form.addRow(tr("&At:"), self.time)
        form.addRow("", self.difference)
        form.addRow(tr("It is &now:"), self.now)
        for each in (self.step, self.status):
            each.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
        self.body.addWidget(hit)
        self.body.addLayout(form)
        self.body.addWidget(self.others)
        self.body.addStretch()

    def _suggest_time(self) -> None:
        has_time = self._status is not Status.NOT_STARTED
        self._fields.setRowVisible(self.time, has_time)
        self._fields.setRowVisible(self.step, self._status in (Status.STARTED, Status.DONE))
        plan, it = self._run.plan, self._operations[self.step.currentIndex()]
        time = self._planned
        if self._hits and self._status is Status.SCRAPPED:
            time = plan.now
        elif self._status is Status.DONE and any(hit.step == it.step for hit in self._hits):
            # The work goes on after the repair.
            repairs = Calendar(downtime=plan.calendar(it.machine).downtime)
            time = repairs.after_work(it.start, it.end - it.start)
        self.time.set_ticks(time)
        self._follow_time()

    def _follow_time(self) -> None:
        """Now follows the time until it is typed. A job that is held up may finish later still."""
        plan, time = self._run.plan, math.ceil(self.time.ticks())
        has_time = self._status is not Status.NOT_STARTED
        if self.now.ticks() == self._suggested_now:
            self.now.set_ticks(max(plan.now, time) if has_time and not self._hits else plan.now)
            self._suggested_now = self.now.ticks()
        amount = elapsed_text(plan.clock, abs(time - self._planned))
        text = tr("{amount} later than planned", amount=amount)
        if time <= self._planned:
            text = tr("{amount} earlier than planned", amount=amount)
        text = tr("As planned") if time == self._planned else text
        self.difference.say(text if self._status in (Status.STARTED, Status.DONE) else None)
        self._list_others()

    def _mark(self) -> Mark:
        if self._status is Status.NOT_STARTED:
            return Mark(self._job, None, self._status)
        step = None if self._status is Status.SCRAPPED else self.step.currentData()
        return Mark(self._job, step, self._status, math.ceil(self.time.ticks()))

    def _held_up(self) -> list[int]:
        run = self._run
        return not_yet_started(run.plan, run.schedule, self._mark(), math.ceil(self.now.ticks()))

    def _list_others(self) -> None:
        names = [self._run.plan.jobs[job] for job in self._held_up()]
        shown = ", ".join([*names[:_MOST_NAMES], *["…"] * (len(names) > _MOST_NAMES)])
        text = tr("The jobs behind it have not started yet: {jobs}", jobs=shown)
        self.others.setText(text.replace("&", "&&"))
        self.others.setVisible(bool(names))

    def _record(self) -> None:
        run, mark, draft = self._run, self._mark(), self._document.draft
        now = max(run.plan.now, math.ceil(self.now.ticks()))
        waiting = self._held_up() if self.others.isChecked() else []
        name, time = run.plan.jobs[mark.job], when(run.plan.clock, mark.time or 0)
        title = tr(_TITLES[mark.status], job=name, time=time)

        def work(_: object) -> tuple[Draft, tuple[Draft, Result] | None]:
            marked = draft
            for each in (mark, *(Mark(job, None, Status.NOT_STARTED) for job in waiting)):
                marked = with_mark(marked, run.plan, each)
            return marked, after_marking(marked, run, now, name)

        def take(found: tuple[Draft, tuple[Draft, Result] | None]) -> None:
            marked, followed = found
            if followed is not None:
                self._commit(title, *followed, before=run)
                return
            self.accept()
            self._document.edit(marked, title)
            self.replan_wanted.emit(now, title)

        self._doing = tr("Checking…")
        self._background.start(work, take)
