"""Tells a job table's machines from its totals, quantities and notes."""

import re
from collections import Counter
from dataclasses import replace
from string import ascii_uppercase

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, TIMES
from core.sheets.findings import listed
from core.sheets.layout.body import DWARFS, Body, Field
from core.sheets.layout.chosen import undecided, warn_if_meant_as_rule
from core.sheets.layout.machine_names import machines_in
from core.sheets.layout.quantities import find_quantity
from core.sheets.layout.series import common_shape, is_counter, shape
from core.sheets.layout.totals import column_is_sum
from core.sheets.timing import Timing, split_amount
from core.sheets.words import Content
from core.tables.cells import fold
from core.tables.spec import JOB, TableSpec

_SAMPLE = 200
_AFTER_NUMBER = re.compile(r"\d[\W_]+([^\W\d_]{2,}\D*)$")


def cut_off_second_table(body: Body) -> None:
    """A second job heading after an empty column begins another table."""
    fields = body.fields
    firsts = [field for field in fields if words.is_job_heading(field.name)]
    for start in firsts[1:]:
        if _follows_gap(body, start) and not start.is_chosen:
            for field in fields[start.index :]:
                field.is_chosen = True
            body.warn(start, tr("Another table seems to begin here. It was not read."))
            return


def assign_machines(body: Body, spec: TableSpec, is_labelled: bool) -> None:
    """`is_labelled` if the table itself says that its headings are machines."""
    find_quantity(body, undecided(body), undecided(body))
    fields = undecided(body)
    names = [field.name for field in fields if field.is_numeric]
    series = common_shape([name for name in names if not words.mentions_measure(name)])
    for field in fields:
        field.role = _role(body, field, spec, series)
    _find_unnamed_total(body)
    machines = body.having(TIMES)
    are_all_vouched_for = _are_alike([each.name for each in machines], series, is_labelled) or any(
        column_is_sum(total, machines) for total in body.fields if total.is_total
    )
    for field in fields:
        inside = bool(machines) and machines[0].index < field.index < machines[-1].index
        if field.role == TIMES:
            _note_leftover(field, series)
            is_vouched_for = are_all_vouched_for or _has_evidence(body, field, series)
            _question_machine(body, field, machines, is_vouched_for)
        elif field.role == NOTE and inside and field.others and not words.is_remark(field.name):
            body.warn(field, tr("“{name}” holds words, so it is not a machine.", name=field.name))
        elif field.role == NOTE and field.others:
            _question_route(body, field, [each.name for each in machines])


def _note_leftover(field: Field, series: str | None) -> None:
    """The word that follows every machine's number, as in “M1 uur”, may be a unit."""
    match = _AFTER_NUMBER.search(field.name)
    if match and shape(field.name) == series and field.timing == Timing():
        known = (words.is_process, words.is_time_heading, words.mentions_machines)
        if not any(test(match[1]) for test in known):
            field.timing = replace(field.timing, unclear=match[1])


def _question_route(body: Body, field: Field, machines: list[str]) -> None:
    """A note that is just a machine, or that lists machines against the line's order."""
    for row, text in zip(body.rows[:_SAMPLE], field.texts, strict=False):
        named = machines_in(text, machines)
        if named != sorted(named, key=machines.index) or named == [text.strip()]:
            note = tr(
                "“{text}” names machines, but was kept as a note. Every job passes the machines "
                "in the order of the columns.",
                text=listed([text]),
            )
            body.warn_cell(row, field.index, note)
            return


def question_unproven(body: Body, unit: str) -> None:
    """One question for all the columns that are machines only for want of a better idea."""
    fields = [field for field in body.having(TIMES) if field.is_unproven]
    if len(fields) == 1:
        text = tr("“{name}” was read as a machine. Check that it is one.", name=fields[0].name)
    elif fields:
        text = tr(
            "These headings are not known, and were read as machines: {names}. Check that none is "
            "something else, such as a quantity or a price.",
            names=", ".join(listed([f"“{field.name}”"]) for field in fields),
        )
    else:
        return
    if not any(field.unit for field in body.having(TIMES)) or fields[0].timing.unclear:
        text += " " + tr("No unit was understood, so the numbers are {unit}.", unit=tr(unit))
    body.warn(fields[0], text)


def _role(body: Body, field: Field, spec: TableSpec, series: str | None) -> str:
    name = field.name
    if not name:
        return _role_without_heading(body, field)
    if words.is_total(name):
        field.is_total = True
        return IGNORE
    if words.is_machine_label(name) or shape(name) == series:
        return TIMES
    if words.is_remark(name) and not field.is_numeric:
        return NOTE
    if words.is_identifier(name) and is_counter(field.texts):
        return NOTE
    is_label = words.is_item_heading(name) or words.is_job_heading(name)
    if is_label and not field.is_numeric:
        return NOTE
    is_known = is_label or words.is_time_heading(name) or words.is_process(name)
    is_known = is_known and not words.is_due_date(name)
    if not is_known and warn_if_meant_as_rule(body, field, spec):
        return NOTE
    if is_label or words.is_measure(name) or words.is_remark(name):
        if field.numbers:
            body.warn(field, tr("“{name}” was kept as a note, not as a machine.", name=name))
        elif field.others and words.is_priority(name):
            text = tr("“{name}” was kept as a note, and has no effect on the schedule.", name=name)
            body.warn(field, text)
        return NOTE
    if field.is_numeric or _holds_only_placeholders(field):
        return TIMES
    if not field.others:
        return TIMES if field.filled or not series else NOTE
    _question_note(body, field)
    return NOTE


def _holds_only_placeholders(field: Field) -> bool:
    texts = [text for text in set(field.texts) if words.content_of(text) is Content.WORD]
    return bool(texts) and all(map(words.is_placeholder, texts))


def _role_without_heading(body: Body, field: Field) -> str:
    if not body.header_size:
        return TIMES if field.numbers or not field.others else IGNORE
    if not field.numbers:
        return IGNORE
    before_names = any(field.index < each.index for each in body.having(JOB.name))
    if before_names or _follows_gap(body, field) or not field.is_numeric:
        body.warn(field, tr("This column has numbers but no heading, and was left out."))
        return IGNORE
    # The plan's own check then asks for the machine's name.
    return TIMES


def _question_note(body: Body, field: Field) -> None:
    if field.counts[Content.DATE] > field.counts[Content.WORD]:
        body.warn(field, tr("The dates in “{name}” were kept as a note.", name=field.name))
    elif (
        field.numbers
        or words.is_process(field.name)
        or any(map(words.is_placeholder, set(field.texts)))
        or sum(text.strip()[:1].isdigit() for text in field.texts) > field.filled / 2
    ):
        body.warn(field, tr("“{name}” holds words, so it is not a machine.", name=field.name))


def _are_alike(names: list[str], series: str | None, is_labelled: bool) -> bool:
    """Whether the headings as a whole are machines: numbered, lettered, or said to be."""
    if is_labelled and sum(map(words.is_process, names)) < len(names) / 2:
        return True
    return (
        all(shape(name) == series for name in names)
        or all(map(words.mentions_time, names))
        or (len(names) > 1 and names == list(ascii_uppercase[: len(names)]))
    )


def _has_evidence(body: Body, field: Field, series: str | None) -> bool:
    """Whether its heading, its cells or a heading above it shows that it holds times."""
    name = field.name
    if field.timing.unclear or words.mentions_measure(name):
        return False
    is_station = words.mentions_machines(name) and not words.is_machine_heading(name)
    if words.is_process(name) or is_station or (shape(name) == series and len(series) <= 3):
        return True
    if field.timing.is_stated and "(m)" not in field.heading:
        return True
    filled = [fold(text) for text in set(field.texts) if words.content_of(text) is Content.NUMBER]
    if filled and all(map(_shows_time, filled)):
        return True
    return _is_under_times(body, field)


def _shows_time(plain: str) -> bool:
    """“5 m” may be metres."""
    return ":" in plain or bool(split_amount(plain)[1] and not plain.endswith("m"))


def _is_under_times(body: Body, field: Field) -> bool:
    """Whether another row of the header says Machine or Time, merged over it or at its left."""
    frame = body.frame
    for row in range(body.header_size):
        at = next((at for at in range(field.index, 0, -1) if frame.cells[row][at].strip()), 0)
        text, corner = frame.cells[row][at], frame.position(row, at)
        merged = next((area for area in frame.sheet.merged if area.holds(*corner)), None)
        reaches = merged.holds(*frame.position(row, field.index)) if merged else at == field.index
        is_other = at > 0 and corner != body.heading_position(field)
        if is_other and reaches and (words.is_machine_heading(text) or words.is_time_heading(text)):
            return True
    return False


def _question_machine(
    body: Body, field: Field, machines: list[Field], is_vouched_for: bool
) -> None:
    name = field.name
    if not name or words.is_machine_label(name):
        return
    if not field.numbers:
        field.is_unproven = field.filled > 0 and not is_vouched_for
        return
    if (
        (not words.is_process(name) and _stands_out(body, field, machines))
        or (len(machines) > 1 and words.is_time_heading(name))
        or (not words.is_process(name) and _may_accompany(field, machines))
        or words.mentions_total(name)
        or words.is_doubtful(name)
    ):
        body.warn(field, tr("“{name}” was read as a machine. Check that it is one.", name=name))
    else:
        field.is_unproven = not is_vouched_for


def _may_accompany(field: Field, machines: list[Field]) -> bool:
    """Whether it looks like a setup, a total or a second figure for a machine, in any language."""
    others = [each for each in machines if each is not field]
    if not others or any(shape(each.name) == shape(field.name) for each in others):
        return False
    work = {word for word in fold(field.name).split() if words.is_process(word)}
    if any(work.intersection(fold(each.name).split()) for each in others):
        return True
    if any(machines_in(field.name, [each.name]) for each in others):
        return True
    if words.ends_in_time(field.name):
        return not any(words.ends_in_time(each.name) for each in others)
    is_constant = len(field.texts) > 2 and len(set(field.texts)) == 1
    return is_constant and all(words.is_process(each.name) for each in others)


def _stands_out(body: Body, field: Field, machines: list[Field]) -> bool:
    """Whether its name, unit, place or numbers set it apart from the other machines."""
    others = [each for each in machines if each is not field]
    if not others:
        return bool(body.having(NOTE))
    shapes = Counter(shape(each.name) for each in machines)
    if shapes[shape(field.name)] > 1:
        return False
    is_aside = field is not machines[0] and _follows_gap(body, field)
    return (
        (max(shapes.values()) > 1 and "0" not in shape(field.name))
        or (not field.unit and sum(bool(each.unit) for each in others) > len(others) / 2)
        or (is_aside and field.filled <= len(field.texts) / 2)
        or _is_cut_off(field, machines)
        or _is_out_of_scale(field, others)
    )


def _is_cut_off(field: Field, machines: list[Field]) -> bool:
    """Whether other columns, such as Customer or Total, part it from most of the machines."""
    # Neighbours have as many other columns before them.
    others_before = [each.index - at for at, each in enumerate(machines)]
    return others_before.count(others_before[machines.index(field)]) < len(machines) / 2


def _is_out_of_scale(field: Field, others: list[Field]) -> bool:
    """Such as a temperature or a drawing's number, which dwarfs every time."""
    return len(others) > 1 and field.extremes[0] > DWARFS * max(each.extremes[1] for each in others)


def _find_unnamed_total(body: Body) -> None:
    """A first or last column that adds up the others, under a heading that we don't know."""
    machines = body.having(TIMES)
    if len(machines) < 3 or len(body.rows) < 2:
        return
    for field, others in ((machines[-1], machines[:-1]), (machines[0], machines[1:])):
        if field.is_chosen or words.is_machine_label(field.name):
            continue
        if column_is_sum(field, others):
            field.role, field.is_total = IGNORE, True
            body.warn(field, tr("This column adds up the others, so it is not a machine."))
            return


def _follows_gap(body: Body, field: Field) -> bool:
    places = body.frame.fields
    return field.index > 0 and places[field.index] > places[field.index - 1] + 1
