"""Tells jobs from the totals and notes among them. In doubt, a row stays a job."""

import re
from bisect import bisect

from core.model.translation import tr
from core.sheets import words
from core.sheets.layout.body import DWARFS, Body, Field, amount
from core.sheets.layout.series import common_shape, shape
from core.sheets.layout.totals import row_is_sum
from core.sheets.words import Content

_PROSE = re.compile(
    r"^\s*(?:[*※]|# |(?:notes?|註|注|備註|备注)\b)|(?:[:：]|\w{4}\.|。)\s*$|: |：", re.I
)

_NEAR_EDGE = 2
_SAMPLE = 200


def looks_like_prose(text: str) -> bool:
    return bool(_PROSE.search(text))


def select_job_rows(body: Body, names: Field | None, repeats: bool = False) -> list[int]:
    """Keeps the jobs in the body, and returns the rows of totals. A long table `repeats` names."""
    judge = _Judge(body, names)
    totals = [row for row in body.rows if judge.is_total(row)]
    if not totals and not repeats and (unnamed := judge.unnamed_total()) is not None:
        totals = [unnamed]
    skipped = set(totals)
    body.keep([row for row in body.rows if row not in skipped and judge.is_job(row, totals)])
    return totals


class _Judge:
    def __init__(self, body: Body, names: Field | None) -> None:
        self._body, self._frame = body, body.frame
        self._column = names.index if names else 0
        self._has_names = names is not None
        self._numeric = [
            each.index for each in body.fields if each.is_numeric and each is not names
        ]
        self._timed = [row for row in body.rows if self._has_times(row)]
        labels = [self._name(row) for row in self._timed] if names else []
        self._series = common_shape([each for each in labels if not words.is_total(each)])
        self._longest = max(map(len, labels), default=0)
        self._members = [row for row in self._timed if self._in_series(row)]
        self._footer = self._footer_start()

    def is_total(self, row: int) -> bool:
        label = self._label(row)
        if not words.mentions_total(label) or label in self._body.known_names:
            return False
        if words.is_total(label):
            return True
        if self._in_series(row):
            return False
        if row_is_sum(self._frame, row, self._timed[: bisect(self._timed, row - 1)], self._numeric):
            return True
        self._warn(row, tr("“{name}” was read as a job, not as a total.", name=label))
        return False

    def unnamed_total(self) -> int | None:
        """A last row that adds up the others, under a label that we don't know or under none."""
        if len(self._timed) < 3 or len(self._numeric) < 2:
            return None
        *above, last = self._timed
        if self._name(last) in self._body.known_names:
            return None
        if self._in_series(last) or not row_is_sum(self._frame, last, above, self._numeric):
            return None
        if self._has_names and (self._series or not self._name(last)):
            self._warn(last, tr("This row adds up those above it, so it was left out."))
            return last
        self._warn(last, tr("This row adds up those above it, but was read as a job."))
        return None

    def is_job(self, row: int, totals: list[int]) -> bool:
        if self._in_series(row) or self._name(row) in self._body.known_names:
            return True
        if {*self._frame.contents[row]} <= {Content.EMPTY, Content.SKIP} and not self._name(row):
            return False
        if not self._has_times(row):
            return self._is_job_without_times(row)
        name = self._label(row)
        after_total = bool(totals) and self._timed[0] < totals[-1] < row
        apart = after_total or row >= self._footer
        sparse = len(self._frame.filled(row)) <= 2 < len(self._numeric) + 1
        is_detail = looks_like_prose(name) or words.is_job_heading(name) or (apart and self._series)
        if words.is_statistic(name) or (sparse and is_detail and self._is_at_edge(row)):
            self._warn(row, tr("“{name}” does not look like a job, and was left out.", name=name))
            return False
        is_odd = len(self._members) > 2 and self._is_at_edge(row) and "0" not in shape(name)
        is_odd = is_odd or (self._is_at_edge(row) and self._describes_machines(row))
        if self._name(row) and (is_odd or (apart and (self._series or sparse or after_total))):
            self._warn(row, tr("“{name}” stands out, but was read as a job.", name=name))
        return True

    def _describes_machines(self, row: int) -> bool:
        """Such as each machine's operators, or its 480 minutes a day."""
        if row not in self._timed[:_NEAR_EDGE] + self._timed[-_NEAR_EDGE:]:
            return False
        if words.is_machine_fact(self._name(row)):
            return True
        others = [each for each in self._timed[:_SAMPLE] if each != row]
        least = min(self._amounts([row]), default=0)
        return len(others) > 2 and least > DWARFS * max(self._amounts(others), default=0)

    def _amounts(self, rows: list[int]) -> list[float]:
        cells = (self._frame.cells[row][at] for row in rows for at in self._numeric)
        return [each for each in map(amount, cells) if each > 0]

    def _is_job_without_times(self, row: int) -> bool:
        if not self._timed:
            return True
        name, filled = self._name(row), self._frame.filled(row)
        below = row > (self._members or self._timed)[-1]
        if not name:
            return not below and len(filled) > 1 and not set(filled).isdisjoint(self._numeric)
        apart = below and row >= self._footer
        is_long = len(name) > self._longest + 10 or (len(name.split()) > 2 and bool(self._series))
        is_dated = below and len(filled) == 2 and self._holds(row, Content.DATE)
        is_prose = looks_like_prose(name) or is_dated
        if not (is_prose or is_long or apart):
            return True
        if not (below and (is_prose or (apart and (is_long or self._series)))):
            self._warn(row, tr("“{name}” has no times, and was taken as a note.", name=name))
        return False

    def _footer_start(self) -> int:
        """What follows a gap near the end may be a footer, such as “Shift length, 480”."""
        gaps = [row for row in self._body.rows[1:] if self._frame.follows_gap(row)]
        last_job = (self._members or self._timed or [0])[-1]
        before = [] if self._members else [row for row in gaps if row <= last_job][-1:]
        return min([*before, *(row for row in gaps if row > last_job), len(self._frame.cells)])

    def _is_at_edge(self, row: int) -> bool:
        return not self._members or not self._members[0] < row < self._members[-1]

    def _has_times(self, row: int) -> bool:
        return self._holds(row, Content.NUMBER, Content.ERROR, Content.SKIP)

    def _holds(self, row: int, *wanted: Content) -> bool:
        return any(self._frame.contents[row][at] in wanted for at in self._numeric)

    def _in_series(self, row: int) -> bool:
        return self._series is not None and shape(self._name(row)) == self._series

    def _name(self, row: int) -> str:
        return self._frame.cells[row][self._column].strip()

    def _label(self, row: int) -> str:
        """A total's label need not stand among the names."""
        return self._name(row) or self._frame.first_text(row).strip()

    def _warn(self, row: int, text: str) -> None:
        self._body.warn_cell(row, self._column, text)
