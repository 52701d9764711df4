"""The unit of a table's times, where its headings, a column or a title give one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from core.model.clock import DEFAULT_UNIT
from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import IGNORE, NOTE, PRODUCT, TIME, TIMES, Choices
from core.sheets.findings import Findings, listed
from core.sheets.grid import Position
from core.sheets.layout.body import Body, Field
from core.sheets.layout.found import Layout
from core.sheets.timing import Timing, split_amount, timing_named
from core.tables.cells import fold
from core.tables.numbers import parse_number
from core.tables.spec import JOB


def unit_shown(
    layout: Layout, findings: Findings, roles: Sequence[str] = (TIMES, TIME)
) -> str | None:
    """The plan's unit, going by the headings or, failing that, by a title or note."""
    times = [field for field in layout.body.having(*roles) if field.filled]
    if times and all(field.unit for field in times):
        # Beside minutes, days are better counted in minutes than in hours.
        units = Counter(field.unit for field in times if field.unit == field.timing.plan_unit)
        return units.most_common(1)[0][0] if units else times[0].timing.plan_unit
    for (row, column), text in layout.remarks():
        beside = layout.sheet.text(row, column + 1) if words.is_unit_heading(text) else ""
        if (timing := timing_named(beside) or words.timing_mentioned(text)) and timing.unit:
            if timing.unit != DEFAULT_UNIT and not timing.is_rate:
                note = tr("Going by this cell, times were read as {unit}.", unit=tr(timing.unit))
                findings.warn_at(layout.sheet, (row, column), note)
            for field in times:
                if not field.unit:
                    field.timing = replace(timing, pieces=timing.pieces or field.timing.pieces)
            return timing.plan_unit
    name = layout.sheet.name
    if times and (unit := words.unit_mentioned(name)):
        if unit != DEFAULT_UNIT:
            note = tr("Going by the sheet's name, times were read as {unit}.", unit=tr(unit))
            findings.warn_at(layout.sheet, None, note)
        return unit
    titles: list[tuple[Position | None, str]] = [*layout.remarks(), (None, name)]
    for place, text in titles:
        if times and (words.may_name_unit(text) or (place is None and _is_unit_word(text))):
            note = tr(
                "No unit was understood in “{text}”. The times were read as {unit}.",
                text=listed([text]),
                unit=tr(DEFAULT_UNIT),
            )
            findings.warn_at(layout.sheet, place, note)
            break
    return None


def _is_unit_word(name: str) -> bool:
    """A sheet called Hours may be in hours, but one called S or Second is hardly in seconds."""
    return fold(name) == words.unit_named(name) != DEFAULT_UNIT


def pieces_in_title(layout: Layout) -> int:
    """For how many pieces the times are, going by a title such as “Minutes per piece”."""
    timings = (words.timing_mentioned(text) for _, text in layout.remarks())
    return next((each.pieces for each in timings if each and each.pieces and not each.in_bulk), 0)


def apply_unit_column(body: Body, roles: Sequence[str] = (TIMES, TIME)) -> None:
    """A column Unit that names a unit of time in every row holds for the times in that row.

    Of several such columns, each holds for the times just before it.
    """
    headed = [each for each in body.having(NOTE) if words.is_unit_heading(each.name.split(" ")[-1])]
    for units in body.having(NOTE):
        timed = body.having(*roles)
        if len(headed) > 1 and len(timed) > 1:
            timed = [each for each in timed if each.index == units.index - 1]
        named = {text: timing_named(text) for text in set(units.texts)}
        is_of_time = any(timing for text, timing in named.items() if text != "m")
        if units.is_chosen or not timed or not (words.is_unit_heading(units.name) or is_of_time):
            continue
        if body.having(TIMES) and not is_of_time:
            continue  # the products' own unit, such as kg or metres
        timings = set(named.values())
        if all(timing and timing == Timing(timing.unit) for timing in timings):
            for times in timed:
                pairs = zip(times.texts, units.texts, strict=True)
                times.texts = [_with_unit(time, named[unit]) for time, unit in pairs]
        elif len(timings) == 1 and (timing := timings.pop()):
            for times in timed:
                times.timing = timing
        else:
            if words.is_unit_heading(units.name) or all(named.values()):
                body.warn(units, tr("“{name}” was not used as the times' unit.", name=units.name))
            continue
        units.role = IGNORE


def question_units(body: Body, times: list[Field], choices: Choices, unit: str) -> None:
    """Asks about columns of times whose bare numbers may be in another unit than the plan's."""
    stated = {field.unit for field in times if field.unit and not field.timing.is_rate}
    is_mixed = choices.unit is None and bool(stated - {unit})
    bare = [field for field in times if not field.unit and _has_bare_numbers(field)]
    for field in bare:
        if field.timing.unclear and not field.is_unproven and choices.unit is None:
            text = tr(
                "“{remark}” in “{name}” was not understood. The numbers were read as {unit}.",
                remark=field.timing.unclear,
                name=field.name,
                unit=tr(unit),
            )
            body.warn(field, text)
    unread = [
        (field, suffix)
        for field in times
        for suffix in field.suffixes
        if timing_named(suffix) != field.timing
    ]
    for field, suffix in unread[:1]:
        text = tr(
            "The cells of “{name}” show “{word}”, which was not understood. "
            "The numbers were read as {unit}.",
            name=field.name,
            word=suffix,
            unit=tr(field.unit or unit),
        )
        body.warn(field, text)
    for field in [each for each in times if _may_be_rate(each)][:1]:
        text = tr(
            "“{name}” was read as times in {unit}. If these are rates, write a unit such as "
            "(pcs/h) in the heading.",
            name=field.heading.strip(),
            unit=tr(str(field.unit)),
        )
        body.warn(field, text)
    if is_mixed and bare and body.having(JOB.name, PRODUCT):
        text = tr(
            "These columns name no unit, unlike others, and were read as {unit}: {names}",
            unit=tr(unit),
            names=listed([field.name for field in bare]),
        )
        body.warn(bare[0], text)


def _may_be_rate(field: Field) -> bool:
    """“Time/h” is in hours, but “Cut/h” may be cuts an hour."""
    is_ratio = "/" in field.heading.removeprefix(field.name).lstrip()[:1]
    is_plain = bool(field.unit) and not field.timing.needs_quantity
    return is_ratio and is_plain and not words.mentions_time(field.name)


def _with_unit(time: str, timing: Timing | None) -> str:
    is_bare = time[-1:].isdigit() and ":" not in time
    return f"{time} {timing.unit}" if timing and is_bare else time


def _has_bare_numbers(field: Field) -> bool:
    amounts = (split_amount(fold(text)) for text in set(field.texts))
    return any(unit is None and parse_number(amount) for amount, unit in amounts)
