"""Asks what time it is and what has happened, and offers three ways to go on."""

import math
from collections.abc import Callable
from fractions import Fraction

from PySide6.QtCore import QSize, QTimer
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QVBoxLayout, QWidget

from core.answers.new_order import OrderForm
from core.errors import InputError
from core.model.translation import phrase, tr
from core.replan.interruptions import interruptions
from core.replan.recording import with_breakdown
from core.replan.replanning import Keep, Replanning, Wishes
from core.replan.situation import Situation, situation_at, with_pins_giving_way, with_way_on
from core.search.search import Settings
from schedgui.answers.background import Background, searches_for
from schedgui.answers.dialog import QuestionDialog
from schedgui.controls import Banner, Sentence, shortened
from schedgui.document import Document
from schedgui.gantt.times import when
from schedgui.moments import LengthField, moment_field
from schedgui.replanning.happenings import BreakdownBox, RushBox
from schedgui.replanning.outcome_card import Outcome, OutcomeCard
from schedgui.solver_panel.naming import run_name

_SIZE = QSize(900, 600)
_TYPING_PAUSE_MS = 350
_MOST_WARNINGS = 3
_WAYS = {
    Keep.TIMES: phrase("fewest moves"),
    Keep.ORDER: phrase("same order"),
    Keep.NOTHING: phrase("best for the goal"),
}


class ReplanDialog(QuestionDialog):
    """The shown schedule is what the floor has, even if the plan has been edited since.

    `now` is in that schedule's ticks, and `reason` says what has just been recorded, if anything.
    """

    def __init__(
        self,
        document: Document,
        background: Background,
        settings: Settings,
        now: int,
        reason: str,
        parent: QWidget,
    ) -> None:
        super().__init__(tr("Replan from now"), _SIZE, document, background, parent)
        assert document.run is not None
        assert document.plan is not None
        self._run, self._draft = document.run, document.draft
        self._settings, self._reason = settings, reason
        self._form, clock = OrderForm(document.draft, document.plan), self._run.plan.clock
        self._found: tuple[Situation, Wishes] | None = None
        self.now, self.frozen = moment_field(clock, now), LengthField(clock, in_hours=True)
        self.frozen.setToolTip(tr("Jobs that are to start within this time stay, if they can."))
        self.breakdown = BreakdownBox(self._run.plan, now, self._run.schedule.makespan)
        self._suggested_start = self.breakdown.start.ticks()
        self.rush = RushBox(self._form, document.plan)
        self.begun, self.warning = Sentence(), Banner()
        self.cards = {keep: OutcomeCard(keep, self._choose) for keep in Keep}
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._lay_out()

        self._pause.timeout.connect(self._work_out)
        self.now.changed.connect(self._follow_now)
        for each in (self.now, self.frozen, self.breakdown, self.rush):
            each.changed.connect(self._forget)
        self._work_out()

    def done(self, outcome: int) -> None:
        self._pause.stop()
        super().done(outcome)

    def _lay_out(self) -> None:
        times = QFormLayout()
        times.addRow(tr("It is &now:"), self.now)
        times.addRow(tr("Fro&zen for:"), self.frozen)
        left, top, cards = QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        left.addLayout(times)
        left.addWidget(self.begun)
        left.addWidget(self.breakdown)
        left.addStretch()
        top.addLayout(left, 2)
        top.addSpacing(10)
        top.addWidget(self.rush, 3)
        for card in self.cards.values():
            cards.addWidget(card, 1)
        self.body.addLayout(top, 1)
        self.body.addWidget(self.warning)
        self.body.addLayout(cards)

    def _follow_now(self) -> None:
        """A breakdown begins now, unless another time has been typed for it."""
        start = self.breakdown.start
        if start.ticks() == self._suggested_start:
            start.set_ticks(math.ceil(self.now.ticks()))
            self._suggested_start = start.ticks()

    def _forget(self) -> None:
        self._background.drop()
        self._found = None
        for card in self.cards.values():
            card.clear()
        self._pause.start()

    def _work_out(self) -> None:
        """The two results that need no search come first, and can be used while it runs."""
        run, form, draft = self._run, self._form, self._draft
        now, frozen = math.ceil(self.now.ticks()), self.frozen.ticks()
        breakdown, rush = self.breakdown.breakdown(), self.rush.wish()
        typed = self.rush.fields.typed() if self.rush.is_new else None

        def prepare(stop: Callable[[], bool]) -> tuple[Situation, Wishes, Replanning]:
            if now < run.plan.now:
                time = when(run.plan.clock, run.plan.now)
                raise InputError(tr("Now is before the last replanning, at {time}.", time=time))
            changed = draft if typed is None else form.with_order(*typed)[0]
            changed = changed if breakdown is None else with_breakdown(changed, run.plan, breakdown)
            found = situation_at(changed, run.plan, run.schedule, now)
            found = with_pins_giving_way(with_way_on(found))
            plan, scale = found.plan, Fraction(1, run.plan.clock.ticks_per_unit)
            wishes = Wishes(
                plan.now + math.ceil(frozen * scale * plan.clock.ticks_per_unit),
                {at: rush[it.name] for at, it in enumerate(plan.deliveries) if it.name in rush},
            )
            return found, wishes, Replanning(plan, found.old, wishes)

        def begin(prepared: tuple[Situation, Wishes, Replanning]) -> None:
            self._found = prepared[:2]
            self._seek(*prepared, list(Keep))

        self._doing = tr("Replanning…")
        self.warning.say(None)
        self._background.start(prepare, begin)

    def _seek(
        self, found: Situation, wishes: Wishes, replanning: Replanning, ways: list[Keep]
    ) -> None:
        keep, settings = ways[0], self._settings

        def work(stop: Callable[[], bool]) -> Outcome:
            result = replanning.result(keep, settings, stop=stop)
            return Outcome(result, found.moved(result.schedule), list(wishes.unmet(result)))

        def show(outcome: Outcome) -> None:
            self.cards[keep].show_outcome(outcome)
            if keep is Keep.TIMES:
                self._describe(found, outcome)
            if ways[1:]:
                self._seek(found, wishes, replanning, ways[1:])

        searches = keep is Keep.NOTHING
        self._doing = tr("Seeking the goal…") if searches else tr("Replanning…")
        self._background.start(work, show, searches_for(found.plan) if searches else ())

    def _describe(self, found: Situation, outcome: Outcome) -> None:
        plan, schedule = found.plan, outcome.result.schedule
        count = sum(map(plan.is_released, range(len(plan.jobs))))
        self.begun.say(
            tr("Jobs begun by then: {count:,} of {all:,}.", count=count, all=len(plan.jobs))
        )
        lines = [each.warning(plan, when) for each in interruptions(plan, schedule)]
        if more := len(lines[_MOST_WARNINGS:]):
            lines[_MOST_WARNINGS:] = [tr("… and {count:,} more.", count=more)]
        self.warning.say(shortened([*lines, *found.remarks]))

    def _choose(self, keep: Keep, outcome: Outcome) -> None:
        assert self._found is not None
        found, wishes = self._found
        changes = filter(None, (self._reason, self.breakdown.summary(), self.rush.summary()))
        time = when(found.plan.clock, found.plan.now)
        name = ", ".join(changes) or tr("Replanned at {time}", time=time)
        frozen_until = wishes.frozen_until if wishes.frozen_until > found.plan.now else 0
        title = run_name(name, tr(_WAYS[keep]))
        self._commit(title, found.draft, outcome.result, frozen_until, self._run)
