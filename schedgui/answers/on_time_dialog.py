"""Make it on time: what that would cost the other orders."""

from PySide6.QtCore import QSize, QTimer
from PySide6.QtWidgets import QCheckBox, QWidget

from core.answers.offers import SEARCH, Delay, Offer, make_on_time
from core.model.translation import tr
from core.report.figures import elapsed_text
from core.solve import assess
from schedgui.answers import sentences
from schedgui.answers.background import Background, searches_for
from schedgui.answers.begun import BegunField
from schedgui.answers.dialog import QuestionDialog
from schedgui.controls import Sentence
from schedgui.document import Document
from schedgui.results.table import Field, ResultTable
from schedgui.widgets import label

_SIZE = QSize(720, 400)
_TYPING_MS = 500


class OnTimeDialog(QuestionDialog):
    def __init__(
        self, document: Document, delivery: int, background: Background, parent: QWidget
    ) -> None:
        super().__init__(tr("Make it on time"), _SIZE, document, background, parent)
        assert document.run is not None
        self._run, self._delivery = document.run, delivery
        self._order = self._run.plan.deliveries[delivery]
        self._offer: Offer | None = None
        self._doing = tr("Looking for the least harmful way…")
        self.headline, self.cost = label(scale=1.15, bold=True), Sentence()
        self.begun = BegunField(self._run)
        self.moves_few = QCheckBox(tr("Move only a &few jobs, even if they finish much later"))
        self.moves_few.setChecked(True)
        self.moves_few.toggled.connect(self._ask)
        self.table = ResultTable(tr("Orders that would be late"))
        self.accept_button = self._add_button(tr("&Accept this schedule"), self._accept)
        for widget in (self.headline, self.cost, self.table, self.moves_few, self.begun):
            self.body.addWidget(widget)

        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._typing.timeout.connect(self._ask)
        self.begun.changed.connect(self._forget)
        self.begun.changed.connect(self._typing.start)
        self.finished.connect(self._typing.stop)
        self._ask()

    def _forget(self) -> None:
        self._background.drop()
        self._offer = None
        self.headline.setText(tr("Can {order} finish sooner?", order=self._order.name))
        self.cost.say(None)
        self.table.if_empty = ""
        self.table.fill(self._fields(), [])
        self.accept_button.setEnabled(False)

    def _ask(self) -> None:
        self._forget()
        plan, schedule, delivery = self._run.plan, self._run.schedule, self._delivery
        now, few = self.begun.ticks_in(plan), self.moves_few.isChecked()
        self._background.start(
            lambda stop: [
                make_on_time(
                    plan, schedule, delivery, now=now, settings=SEARCH, stop=stop, moves_few=few
                )
            ],
            lambda offers: self._show(*offers),
            searches_for(plan),
        )

    def _show(self, offer: Offer | None) -> None:
        plan, name, due = self._run.plan, self._order.name, self._order.due or 0
        is_held = self.begun.ticks_in(plan) > plan.now and not (offer and offer.finish <= due)
        held = tr("What starts before the time below is left alone.") if is_held else ""
        if offer is None:
            self.headline.setText(tr("No way was found to finish {order} sooner.", order=name))
            self.cost.say(held)
            return
        values = {"order": name, "finish": sentences.moment(plan, offer.finish)}
        if offer.finish <= due:
            said = tr("{order} can be on time, finishing at {finish}.", **values)
        else:
            values["amount"] = elapsed_text(plan.clock, offer.finish - due)
            said = tr("{order} can finish at {finish}, which is still {amount} late.", **values)
        self._offer = offer
        self.headline.setText(said)
        self.cost.say(f"{sentences.cost(plan, offer)} {held}".strip())
        self.table.if_empty = tr("No other order's date suffers.")
        self.table.fill(self._fields(), sorted(offer.delays, key=lambda each: each.was_late))
        self.accept_button.setEnabled(True)

    def _fields(self) -> list[Field[Delay]]:
        plan = self._run.plan

        def due(delay: Delay) -> int:
            return plan.deliveries[delay.delivery].due or 0

        def late(ticks: int) -> str:
            if ticks <= 0:
                return tr("on time")
            return tr("{amount} late", amount=elapsed_text(plan.clock, ticks))

        return [
            Field(tr(plan.delivery_noun), lambda it: plan.deliveries[it.delivery].name),
            Field(tr("Due"), due, lambda ticks: sentences.due(plan, ticks)),
            Field(tr("As planned"), lambda it: it.before - due(it), late),
            Field(
                tr("Would be"),
                lambda it: it.after - due(it),
                late,
                alarming=lambda it: not it.was_late,
            ),
            Field(tr("Would finish"), lambda it: it.after, lambda at: sentences.moment(plan, at)),
        ]

    def _accept(self) -> None:
        assert self._offer is not None
        assert self._run.result is not None
        plan, name = self._run.plan, self._order.name
        result = assess(plan, self._offer.schedule, self._run.result.method)
        is_on_time = self._offer.finish <= (self._order.due or 0)
        title = (
            tr("{order} on time", order=name) if is_on_time else tr("{order} sooner", order=name)
        )
        self._commit(title, self._document.draft, result, self.begun.frozen_in(plan))
