"""Tells from a table's labels which way round it is."""

from collections.abc import Callable, Sequence

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import Orientation
from core.sheets.layout.body import Body
from core.sheets.layout.long_table import is_long
from core.sheets.layout.series import is_counter

# How much each kind of label counts. A job may well be called M12, a column of times hardly J12.
_HEADINGS, _CORNER, _LABELS = 4, 3, 2
_SAMPLE = 200


def detect_orientation(body: Body) -> Orientation:
    if not body.fields:
        return Orientation.ROWS
    if is_long(body):
        return Orientation.LONG
    first, *rest = body.fields
    headings, labels = [field.name for field in rest], first.texts[:_SAMPLE]
    for_rows = (
        _HEADINGS * _mostly(words.is_machine_label, headings)
        + _CORNER * words.is_job_heading(first.name)
        + _LABELS * _mostly(words.is_job_label, labels)
        + _LABELS * _mostly(words.is_process, headings)
        + _LABELS * words.is_item_heading(first.name)
    )
    for_columns = (
        _HEADINGS * _mostly(words.is_job_label, headings)
        + _CORNER * words.is_machine_heading(first.name)
        + _LABELS * _mostly(words.is_machine_label, labels)
        + _LABELS * _mostly(words.is_process, labels)
        + _LABELS * words.is_step_heading(first.name)
        + _LABELS * _begins_a_line(labels)
        + _LABELS * (_begins_a_line(labels) and is_counter(headings))
    )
    if for_columns > for_rows:
        if for_columns - for_rows <= _LABELS:
            body.warn(first, tr("The labels leave a doubt. Each column was read as a job."))
        return Orientation.COLUMNS
    if for_columns and for_rows - for_columns < _LABELS:
        body.warn(first, tr("The labels disagree. Each row was read as a job."))
    return Orientation.ROWS


def _begins_a_line(labels: Sequence[str]) -> bool:
    """M1, M2, … are machines more surely than M40, M12, … are."""
    return len(labels) > 1 and all(
        words.is_machine_label(label) and words.key(label).rstrip(digit)[-1].isalpha()
        for label, digit in zip(labels, "12", strict=False)
    )


def _mostly(test: Callable[[str], bool], labels: Sequence[str]) -> bool:
    labels = [label for label in labels[:_SAMPLE] if label.strip() and not words.is_total(label)]
    return bool(labels) and sum(map(test, labels)) >= len(labels) / 2
