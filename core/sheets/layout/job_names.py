"""Finds the column that names the jobs."""

from core.model.translation import tr
from core.sheets import words
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.layout.series import common_shape, is_counter, shape
from core.tables.spec import JOB


def find_job_names(body: Body) -> Field | None:
    if declared := body.having(JOB.name):
        return declared[0]
    fields = [field for field in undecided(body) if field.filled]
    found = _by_heading(fields) or _by_words(fields) or _by_numbers(body, fields)
    if found is not None:
        found.role = JOB.name
    return found


def _by_heading(fields: list[Field]) -> Field | None:
    for test in (words.is_job_heading, words.is_item_heading):
        if found := [field for field in fields if test(field.name)]:
            return max(found, key=lambda field: (field.is_distinct, not field.is_numeric))
    return None


def _by_words(fields: list[Field]) -> Field | None:
    """Names stand before the times. A counter such as No. may stand before them."""
    leading = []
    for field in fields:
        if words.is_machine_label(field.name):
            break
        if not field.is_numeric or (field is fields[0] and _begins_with_zeros(field)):
            leading.append(field)
        elif not (words.is_measure(field.name) or is_counter(field.texts)):
            break
    return max(
        leading,
        key=lambda field: (len(set(field.texts)), not words.is_remark(field.name)),
        default=None,
    )


def _begins_with_zeros(field: Field) -> bool:
    return any(len(text) > 2 and text.isdigit() and text[0] == "0" for text in field.texts)


def _by_numbers(body: Body, fields: list[Field]) -> Field | None:
    if len(fields) < 2 or fields[0] is not body.fields[0]:
        return None
    first, *rest = fields
    if words.is_machine_label(first.name):
        return None
    if words.is_identifier(first.name) or words.is_machine_heading(first.name):
        return first
    series = common_shape([field.name for field in rest])
    numbers = [text for text in first.texts if not words.is_total(text)]
    if (
        is_counter(numbers)
        or (body.header_size and not first.name)
        or (series and shape(first.name) != series and _are_codes(numbers))
        or (first.others > 0 and not first.name and first.is_distinct)
    ):
        body.warn(first, tr("The first column was taken as job numbers, not as times."))
        return first
    return None


def _are_codes(texts: list[str]) -> bool:
    return len(set(texts)) == len(texts) and all(text.strip().isalnum() for text in texts)
