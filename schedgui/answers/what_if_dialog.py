"""What would help? The changes, ranked by what they gain. Any of them can be applied."""

from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QWidget

from core.answers import ranking_table
from core.answers.ranking_table import Line
from core.answers.what_if import DEFAULT_SECONDS, Ranking, what_would_help
from core.model.translation import tr
from core.replan.runs import Run
from core.search.search import Settings
from schedgui.answers import sentences
from schedgui.answers.background import Background, searches_for
from schedgui.answers.dialog import QuestionDialog, push_button
from schedgui.controls import Sentence
from schedgui.document import Document
from schedgui.results.table import Field, ResultTable
from schedgui.widgets import label

_SIZE = QSize(820, 520)
_MOST_SECONDS = 3600
_STEPS = 1000


class WhatIfDialog(QuestionDialog):
    def __init__(self, document: Document, background: Background, parent: QWidget) -> None:
        super().__init__(tr("What would help?"), _SIZE, document, background, parent)
        self._before = document.run if document.result else None
        self._chosen: Line | None = None
        self._ranking: Ranking | None = None
        self._news = _News()
        self.headline, self.detail = label(scale=1.15, bold=True), Sentence()
        self.table = ResultTable(tr("Changes, the best first"))
        self.table.if_empty = ""
        self.table.setSortingEnabled(False)
        self.table.setSelectionMode(ResultTable.SelectionMode.SingleSelection)
        self.seconds = QSpinBox(minimum=1, maximum=_MOST_SECONDS, suffix=f" {tr('s')}")
        self.seconds.setValue(round(DEFAULT_SECONDS))
        self.again_button = push_button(tr("Try a&gain"), self.ask)
        self.apply_button = self._add_button(tr("&Apply this change"), self._apply)
        self.progress.setMaximum(_STEPS)
        self._lay_out()
        self.table.chosen.connect(self._choose)
        self._choose(None)

    def ask(self) -> None:
        draft, plan = self._document.draft, self._document.plan
        assert plan is not None
        start = self._ranking.present if self._ranking else self._document.result
        settings = Settings(time_limit=self.seconds.value())
        news = self._news = _News()
        self.headline.setText(tr("Trying changes to the shop…"))
        self._background.start(
            lambda stop: what_would_help(
                draft, start, settings, stop=stop, on_progress=news.note, on_ranking=news.rank
            ),
            self._conclude,
            searches_for(plan),
        )

    def _lay_out(self) -> None:
        self._again = QWidget()
        caption, row = QLabel(tr("Time for all &searches:")), QHBoxLayout(self._again)
        caption.setBuddy(self.seconds)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (caption, self.seconds, self.again_button):
            row.addWidget(widget)
        row.addStretch()
        fairness = tr("Each change is tried alone. The present plan gets at least the same effort.")
        for widget in (self.headline, label(fairness), self.table, self.detail, self._again):
            self.body.addWidget(widget)

    def _show_state(self) -> None:
        super()._show_state()
        self._again.setEnabled(not self._background.is_busy)
        if not self._background.is_busy and self._news.ranking is None:
            self.headline.setText(tr("No change was tried."))

    def _show_activity(self) -> None:
        share, self._doing = self._news.progress
        self.progress.setValue(round(share * _STEPS))
        super()._show_activity()
        if self._news.ranking not in (None, self._ranking):
            self._show(self._news.ranking)

    def _conclude(self, ranking: Ranking) -> None:
        self._news.rank(ranking)
        self._show(ranking)
        self.headline.setText(ranking_table.verdict(ranking))
        if self._chosen is None and ranking.trials and ranking.trials[0].is_clear:
            self.table.selectRow(1)

    def _show(self, ranking: Ranking) -> None:
        self._ranking, title = ranking, self._chosen and self._chosen.texts[0]
        lines = ranking_table.lines(ranking, sentences.moment)
        fields = [
            Field[Line](heading, partial(_text, at), str if at else None)
            for at, heading in enumerate(ranking_table.headings(ranking.present.plan))
        ]
        self.table.fill(fields, lines)
        self.table.mark(lambda line: line.texts[0] == title)
        self._choose(next((line for line in lines if line.texts[0] == title), None))

    def _choose(self, line: Line | None) -> None:
        self._chosen, ranking, before = line, self._ranking, self._document.result
        is_present = line is not None and line.trial is None
        can_apply = line is not None
        self.apply_button.setText(
            tr("&Use this schedule") if is_present else tr("&Apply this change")
        )
        if line is None or ranking is None:
            self.detail.say(tr("Choose a change to see what it does to the plan."))
        elif line.trial is not None:
            self.detail.say(line.trial.change.detail)
        else:
            can_apply = before is None or ranking.present.value < before.value
            better = tr("Searching on has found a better schedule, without any change.")
            self.detail.say(better if can_apply and before else tr("Nothing is changed."))
        self.apply_button.setEnabled(can_apply)

    def _apply(self) -> None:
        assert self._chosen is not None
        assert self._ranking is not None
        trial, before = self._chosen.trial, self._before
        draft = trial.change.draft if trial else self._document.draft
        result = trial.result if trial else self._ranking.present
        self._commit(
            draft,
            self._chosen.texts[0],
            lambda title: Run(title, draft, result.plan, result.schedule, result, before=before),
        )


class _News:
    """The search's thread leaves the latest here, and the window's thread looks now and then."""

    def __init__(self) -> None:
        self.progress = (0.0, "")
        self.ranking: Ranking | None = None

    def note(self, share: float, title: str) -> None:
        self.progress = (share, title)

    def rank(self, ranking: Ranking) -> None:
        self.ranking = ranking


def _text(column: int, line: Line) -> str:
    return line.texts[column]
