"""When can we promise this order? Asking changes nothing, and accepting adds it."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QCheckBox, QGroupBox, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from core.answers.new_order import Enquiry, OrderForm, promised_due
from core.answers.offers import SEARCH, Offer, Promise, promise
from core.model.translation import tr
from core.replan.changes import rescaled
from core.report.figures import elapsed_text
from core.solve import assess
from core.tables.draft import Header
from core.tables.spec import DUE
from schedgui.answers import sentences
from schedgui.answers.background import Background, searches_for
from schedgui.answers.begun import BegunField
from schedgui.answers.dialog import QuestionDialog, push_button
from schedgui.answers.order_fields import OrderFields
from schedgui.controls import Banner, Sentence
from schedgui.document import Document
from schedgui.widgets import label

_SIZE = QSize(860, 590)
_DUE = Header(DUE.name)


class OfferBox(QGroupBox):
    def __init__(self, title: str, accept: Callable[[Offer], object]) -> None:
        super().__init__(title)
        self._offer: Offer | None = None
        self.finish, self.details = label(scale=1.5, bold=True), Sentence()
        self.button = push_button(tr("Add the order"), lambda: self._offer and accept(self._offer))
        row = QHBoxLayout()
        row.addWidget(self.finish, 1)
        row.addWidget(self.button)
        layout = QVBoxLayout(self)
        layout.addLayout(row)
        layout.addWidget(self.details)
        layout.addStretch()
        self.clear()

    def clear(self) -> None:
        self._offer = None
        self.finish.setText("–")
        self.details.say(None)
        self.button.setEnabled(False)

    def show_offer(self, asked: Enquiry, offer: Offer) -> None:
        plan, said = asked.plan, []
        if (due := plan.deliveries[asked.delivery].due) is not None:
            late = elapsed_text(plan.clock, abs(offer.finish - due))
            is_kept = offer.finish <= due
            said = [tr("That keeps its date.") if is_kept else tr("{amount} late.", amount=late)]
        said.append(sentences.cost(plan, offer))
        if offer.is_soonest:
            said.append(tr("It could not be sooner, even alone."))
        self._offer = offer
        self.finish.setText(sentences.moment(plan, offer.finish))
        self.details.say(" ".join(said))
        self.button.setEnabled(True)


class PromiseDialog(QuestionDialog):
    def __init__(self, document: Document, background: Background, parent: QWidget) -> None:
        super().__init__(tr("When can we promise this order?"), _SIZE, document, background, parent)
        assert document.run is not None
        self._run = document.run
        self._form = OrderForm(document.draft, self._run.plan)
        self._asked: Enquiry | None = None
        self._doing = tr("Looking for an earlier finish…")
        self.fields = OrderFields(self._form, self._run.plan.clock)
        self.begun = BegunField(self._run)
        self.ask_button = push_button(tr("&Find the earliest finish"), self._ask)
        self.unmoved = OfferBox(tr("With nothing else moved"), self._accept)
        self.harmless = OfferBox(tr("With nothing else made late"), self._accept)
        self.keep_date = QCheckBox(tr("Enter the promised date as its &Due"))
        self.keep_date.setChecked(True)
        self.remark = Banner()
        self._lay_out()
        self.fields.changed.connect(self._forget)
        self.begun.changed.connect(self._forget)
        self._forget()

    def _lay_out(self) -> None:
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(self.fields)
        question, answer, row = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        question.addWidget(scroll, 1)
        question.addWidget(self.ask_button)
        answer.addWidget(self.begun)
        answer.addWidget(self.unmoved, 1)
        answer.addWidget(self.harmless, 1)
        answer.addWidget(self.remark)
        answer.addWidget(self.keep_date)
        row.addLayout(question, 1)
        row.addSpacing(10)
        row.addLayout(answer, 1)
        self.body.addWidget(label(tr("Describe the order. Nothing changes until you add it.")))
        self.body.addLayout(row, 1)
        self.ask_button.setDefault(True)
        self.fields.like.setFocus()

    def _forget(self) -> None:
        self._background.drop()
        self._asked = None
        self.unmoved.clear()
        self.harmless.clear()
        self.remark.say(None)
        self.keep_date.setVisible(self.fields.typed()[0].get(_DUE) == "")

    def _ask(self) -> None:
        self._forget()
        form, schedule, typed = self._form, self._run.schedule, self.fields.typed()
        self._background.start(lambda stop: form.enquiry(schedule, *typed), self._find_room)

    def _find_room(self, asked: Enquiry) -> None:
        """What needs no search is shown first, and can be accepted while the search runs."""
        self._asked, now = asked, self.begun.ticks_in(asked.plan)
        about = asked.plan, asked.schedule, asked.delivery

        def show_and_search(found: Promise) -> None:
            self._show(found)
            if not found.harmless.is_soonest:
                kernels = searches_for(asked.plan)
                self._background.start(
                    lambda stop: promise(*about, now=now, settings=SEARCH, stop=stop, known=found),
                    self._show,
                    kernels,
                )

        self._background.start(
            lambda stop: promise(*about, now=now, settings=None, stop=stop), show_and_search
        )

    def _show(self, found: Promise) -> None:
        assert self._asked is not None
        self.unmoved.show_offer(self._asked, found.unmoved)
        self.harmless.show_offer(self._asked, found.harmless)
        if self._asked.is_retimed:
            self.remark.say(
                tr("With this order, all times are rounded anew, which moves some jobs a little.")
            )

    def _accept(self, offer: Offer) -> None:
        assert self._asked is not None
        assert self._run.result is not None
        asked = self._asked
        shared, rows = self.fields.typed()
        if shared.get(_DUE) == "" and self.keep_date.isChecked():
            shared[_DUE] = promised_due(asked.plan, offer.finish)
            asked = self._form.enquiry(self._run.schedule, shared, rows)
        schedule = rescaled(offer.schedule, self._asked.plan, asked.plan)
        result = assess(asked.plan, schedule, self._run.result.method)
        order = asked.plan.deliveries[asked.delivery]
        title = tr("{job} added", job=order.name)
        self._commit(title, asked.draft, result, self.begun.frozen_in(asked.plan))
        self._document.select_job(asked.plan.jobs[order.jobs[0]])
