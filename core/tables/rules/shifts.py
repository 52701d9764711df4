"""Reads the Shifts table, and asks about hours that do not do what they seem to."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from functools import partial
from typing import NamedTuple, TypeVar

from core.model.calendar import Span, intersection, merged
from core.model.clock import SECONDS_PER_UNIT
from core.model.translation import tr
from core.tables.cells import CellError
from core.tables.draft import Table
from core.tables.questions import Remedy
from core.tables.rules import columns
from core.tables.rules.stages import Stages
from core.tables.rules.week import DAY_SECONDS, WEEK_SECONDS, parse_clock_time, parse_days
from core.tables.spec import Column
from core.tables.values import TableValues, Values

_Parsed = TypeVar("_Parsed")
_NOON = DAY_SECONDS // 2
_LONGEST_NIGHT = 16 * 3600


class Shift(NamedTuple):
    """One shift of one day, in the plan's unit since its start."""

    machines: list[int]
    start: Fraction
    end: Fraction


class _Row(NamedTuple):
    """`spans` are seconds since Monday began, one for each day."""

    row: int
    machines: frozenset[int]
    spans: list[Span]


def read_shifts(values: Values, stages: Stages) -> list[Shift]:
    """Every shift of one week."""
    table, start = values[columns.SHIFT_TABLE], values.draft.start
    rows = _rows(table, stages)
    if start is None:
        if len(table):
            cause = tr("Shifts need the plan to have a Start, so that it has days and hours.")
            table.fault(0, columns.SHIFT_FROM, cause)
        return []
    _question_rows(table, rows, stages)
    unit, offset = SECONDS_PER_UNIT[values.draft.unit], _seconds_into_week(start)
    return [
        Shift(sorted(machines), Fraction(begins - offset, unit), Fraction(ends - offset, unit))
        for _, machines, spans in rows
        for begins, ends in spans
    ]


def _rows(table: TableValues, stages: Stages) -> list[_Row]:
    cells = zip(
        stages.meant_by(table),
        _parsed(table, columns.DAYS, parse_days),
        _parsed(table, columns.SHIFT_FROM, parse_clock_time),
        _parsed(table, columns.SHIFT_TO, parse_clock_time),
        strict=True,
    )
    rows = []
    for row, (machines, days, begins, ends) in enumerate(cells):
        if days is None or begins is None or ends is None or not machines:
            continue
        length = (ends - begins) % DAY_SECONDS or DAY_SECONDS
        if 0 < ends < begins <= _NOON and length > _LONGEST_NIGHT:
            cause = tr("This shift ends on the next morning. For 5 in the afternoon, write 17:00.")
            table.ask(row, columns.SHIFT_TO, cause)
        if begins == ends == 0 and len(set(table.texts(columns.SHIFT_TO))) > 1:
            cause = tr(
                "This shift was read as 24 hours of work. If that is meant, write 24:00 here. "
                "For a day without work, delete the row."
            )
            table.ask(row, columns.SHIFT_TO, cause)
        firsts = (day * DAY_SECONDS + begins for day in days)
        rows.append(_Row(row, frozenset(machines), [(at, at + length) for at in firsts]))
    return rows


def _question_rows(table: TableValues, rows: Sequence[_Row], stages: Stages) -> None:
    groups: dict[frozenset[int], list[_Row]] = defaultdict(list)
    for row in rows:
        groups[row.machines].append(row)
    hours = {machines: _weekly(own) for machines, own in groups.items()}
    names = table.texts(columns.ANY_MACHINE)
    for machines, own in groups.items():
        wider = merged(span for others in groups if others > machines for span in hours[others])
        if intersection(wider, hours[machines]) not in ([], wider):
            name = names[own[0].row]
            cause = tr(
                "{name} also works in the shifts that it shares with other machines, "
                "so its own hours do not limit it.",
                name=name,
            )
            title = tr("Give {name} only its own hours", name=name)
            remedy = Remedy(title, partial(_set_apart, stages=stages, apart=machines))
            table.ask(own[0].row, columns.ANY_MACHINE, cause, remedy)
        else:
            _question_idle_rows(table, own, wider)


def _question_idle_rows(table: TableValues, rows: Sequence[_Row], covered: list[Span]) -> None:
    for row in sorted(rows, key=lambda row: sum(begins - ends for begins, ends in row.spans)):
        widened = merged([*covered, *_weekly([row])])
        if widened == covered:
            cause = tr(
                "This row has no effect: other shifts already cover its hours. "
                "For a break, end one shift before it and begin another after it."
            )
            table.ask(row.row, columns.SHIFT_FROM, cause)
        covered = widened


def _set_apart(table: Table, stages: Stages, apart: frozenset[int]) -> Table:
    """Each row that these machines share with others becomes a row for each of the others."""
    at = table.position(columns.ANY_MACHINE.name)
    if at is None:
        return table
    rows: list[tuple[str, ...]] = []
    for row in table.rows:
        machines = set(stages.find(row[at].strip()))
        if machines > apart and "".join(row).strip():
            rows += [(*row[:at], name, *row[at + 1 :]) for name in stages.names(machines - apart)]
        else:
            rows.append(row)
    return replace(table, rows=tuple(rows))


def _weekly(rows: Iterable[_Row]) -> list[Span]:
    """The rows' hours within one week: Sunday night runs on into Monday."""
    spans = [span for row in rows for span in row.spans]
    spans += [(begins - WEEK_SECONDS, ends - WEEK_SECONDS) for begins, ends in spans]
    return intersection(merged(spans), [(0, WEEK_SECONDS)])


def _parsed(
    table: TableValues, column: Column, parse: Callable[[str], _Parsed]
) -> list[_Parsed | None]:
    parsed: list[_Parsed | None] = []
    for row, text in enumerate(table.texts(column)):
        try:
            parsed.append(parse(text))
        except CellError as error:
            table.fault(row, column, str(error))
            parsed.append(None)
    return parsed


def _seconds_into_week(moment: datetime) -> int:
    return moment.weekday() * DAY_SECONDS + moment.hour * 3600 + moment.minute * 60 + moment.second
