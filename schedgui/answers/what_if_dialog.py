"""What would help? The changes, ranked by what they gain. Any of them can be applied."""

from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QWidget

from core.answers import ranking_table
from core.answers.ranking_table import Line
from core.answers.what_if import DEFAULT_SECONDS, Ranking, what_would_help
from core.model.translation import tr
from core.search.search import Settings
from schedgui.answers import sentences
from schedgui.answers.background import Background, searches_for
from schedgui.answers.begun import held_until
from schedgui.answers.dialog import QuestionDialog, push_button
from schedgui.controls import Banner, Sentence
from schedgui.document import Document
from schedgui.results.table import Field, ResultTable
from schedgui.widgets import label

_SIZE = QSize(820, 520)
_MOST_SECONDS = 3600
_STEPS = 1000


class _Findings(NamedTuple):
    ranking: Ranking
    lines: list[Line]


class WhatIfDialog(QuestionDialog):
    def __init__(self, document: Document, background: Background, parent: QWidget) -> None:
        super().__init__(tr("What would help?"), _SIZE, document, background, parent)
        before = document.run if document.result else None
        self._chosen: Line | None = None
        self._shown: _Findings | None = None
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
        self.begun = Banner()
        if before is not None and held_until(before) > before.plan.now:
            self.begun.say(
                tr(
                    "All work from {time} on is planned anew. "
                    "If some of it has begun, close this and use Replan first.",
                    time=sentences.moment(before.plan, before.plan.now),
                )
            )
        self._lay_out()
        self.table.chosen.connect(self._choose)
        self._choose(None)

    def ask(self) -> None:
        draft, plan = self._document.draft, self._document.plan
        assert plan is not None
        start = self._shown.ranking.present if self._shown else self._document.result
        settings = Settings(time_limit=self.seconds.value())
        news = self._news = _News()
        self.headline.setText(tr("Trying changes to the shop…"))
        self._background.start(
            lambda stop: news.rank(
                what_would_help(
                    draft, start, settings, stop=stop, on_progress=news.note, on_ranking=news.rank
                )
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
        above = self.headline, label(fairness), self.begun
        for part in (*above, self.table, self.detail, self._again):
            self.body.addWidget(part)

    def _show_state(self) -> None:
        super()._show_state()
        self._again.setEnabled(not self._background.is_busy)
        if not self._background.is_busy and self._news.findings is None:
            self.headline.setText(tr("No change was tried."))

    def _show_activity(self) -> None:
        share, self._doing = self._news.progress
        self.progress.setValue(round(share * _STEPS))
        super()._show_activity()
        if (found := self._news.findings) is not None and found is not self._shown:
            self._show(found)

    def _conclude(self, found: _Findings) -> None:
        self._show(found)
        self.headline.setText(ranking_table.verdict(found.ranking))
        if self._chosen is None and any(each.is_clear for each in found.ranking.trials):
            self._choose(found.lines[1])

    def _show(self, found: _Findings) -> None:
        self._shown, title = found, self._chosen and self._chosen.texts[0]
        fields = [
            Field[Line](heading, partial(_text, at), str if at else None)
            for at, heading in enumerate(ranking_table.headings(found.ranking.present.plan))
        ]
        self.table.fill(fields, found.lines)
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, header.ResizeMode.Stretch)
        self._choose(next((line for line in found.lines if line.texts[0] == title), None))

    def _choose(self, line: Line | None) -> None:
        self._chosen, before = line, self._document.result
        ranking = None if self._shown is None else self._shown.ranking
        self.table.mark(lambda each: each is line)
        is_present = line is not None and line.trial is None
        can_apply = line is not None
        self.apply_button.setText(
            tr("&Use this schedule") if is_present else tr("&Apply this change")
        )
        if line is None or ranking is None:
            self.detail.say(tr("Choose a change to see what it does to the plan."))
        elif line.trial is not None:
            can_apply = line.trial.result is not None
            unused = tr("No schedule that was found with it is as good as the present one.")
            self.detail.say(line.trial.change.detail + ("" if can_apply else f"\n{unused}"))
        else:
            can_apply = before is None or ranking.present.value < before.value
            better = tr("Searching on has found a better schedule, without any change.")
            self.detail.say(better if can_apply and before else tr("Nothing is changed."))
        self.apply_button.setEnabled(can_apply)

    def _apply(self) -> None:
        assert self._chosen is not None
        assert self._shown is not None
        trial = self._chosen.trial
        draft = trial.change.draft if trial else self._document.draft
        result = trial.result if trial else self._shown.ranking.present
        assert result is not None
        self._commit(self._chosen.texts[0], draft, result)


class _News:
    """The search's thread leaves the latest here, and the window's thread looks now and then."""

    def __init__(self) -> None:
        self.progress = (0.0, "")
        self.findings: _Findings | None = None

    def note(self, share: float, title: str) -> None:
        self.progress = (share, title)

    def rank(self, ranking: Ranking) -> _Findings:
        self.findings = _Findings(ranking, ranking_table.lines(ranking, sentences.moment))
        return self.findings


def _text(column: int, line: Line) -> str:
    return line.texts[column]
