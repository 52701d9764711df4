"""A Gantt chart made of filled cells. A long schedule wraps into bands, like lines of text."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import timedelta
from math import ceil
from statistics import median

import numpy as np

from core.model.clock import SECONDS_PER_UNIT, Clock, number_text, plain_number
from core.model.plan import Plan
from core.model.result import Result
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.model.translation import tr
from core.report import colours, stretches
from core.report.labels import crew_title
from core.sheets.export import gantt_bars as bars
from core.sheets.export.cells import Times
from core.sheets.export.gantt_bars import SMALL, Bar, Doing
from core.sheets.export.gantt_scale import BAND_PIXELS, Scale, choose_scale
from core.sheets.writing import MAX_ROWS, Cell, Line, Sheet, Style, Workbook, text_width

NAME = "Gantt"

# Heights are in points.
_BAR_HEIGHT, _AXIS_HEIGHT, _GAP_HEIGHT, _TITLE_HEIGHT = 18, 14, 10, 20
_PAGE_HEIGHT = 600
_MACHINES_UNDER_AN_AXIS = 30
_MOST_KEY_LINES = 3
_USUAL_COLUMN_PIXELS = 8
_COLUMNS_PER_BAR = range(4, 11)
_NAME_PIXELS = range(70, 200)

_NO_LINES = Style(edges="")
_GUIDE = Style(edges="l", edge_colour="#B0B0B0", line=Line.HAIR)
_AXIS = SMALL.but(align="left", edges="lb", edge_colour="#8A94A3", fill="#E4E9F0")
_MACHINE = Style(bold=True, size=9, edges="")

# The bars of each machine, and then of each crew, in each band.
Bands = defaultdict[int, defaultdict[int, list[Bar]]]


def add(workbook: Workbook, result: Result, times: Times, colouring: colours.Colouring) -> None:
    machines = [*result.plan.machines, *map(crew_title, result.plan.crews)]
    scale = _scale(result, times)
    bands = _bands(result, scale, bars.operation_bars(result, colouring))
    sheet = workbook.add_sheet(NAME)
    sheet.set_column(0, pixels=_within(_NAME_PIXELS, 7 * max(map(text_width, machines)) + 14))
    for column in range(scale.width):
        guide = None if column % scale.between_marks else _GUIDE
        sheet.set_column(column + 1, guide, scale.pixels)
    sheet.append_sparse(dict(_key(bands, scale, times)), _TITLE_HEIGHT, _NO_LINES)
    for line in _colour_key(colouring, scale):
        sheet.append_sparse(line, _AXIS_HEIGHT, _NO_LINES)
    titles = sheet.rows

    room = 0
    for band, shown in _blocks(bands, len(machines)):
        height = _GAP_HEIGHT + _AXIS_HEIGHT + _BAR_HEIGHT * len(shown)
        if height > room:
            if sheet.rows > titles:
                sheet.new_page()
            room = _PAGE_HEIGHT - _AXIS_HEIGHT * (titles - 1)
        room -= height
        _add_axis(sheet, band, scale, times)
        for machine in shown:
            cells = dict(bars.cells(bands[band][machine], scale))
            sheet.append_sparse({0: Cell(machines[machine], _MACHINE), **cells}, _BAR_HEIGHT)
    sheet.finish(titles, gridlines=False)


def _blocks(bands: Bands, machines: int) -> Iterator[tuple[int, range]]:
    """A band's machines in groups that fit on a page. Groups with nothing to show are left out."""
    for band in sorted(bands):
        for top in range(0, machines, _MACHINES_UNDER_AN_AXIS):
            shown = range(top, min(top + _MACHINES_UNDER_AN_AXIS, machines))
            if any(bands[band][machine] for machine in shown):
                yield band, shown


def _scale(result: Result, times: Times) -> Scale:
    plan = result.plan
    label = median(map(text_width, plan.jobs)) * bars.PIXELS_PER_DIGIT / _USUAL_COLUMN_PIXELS
    rows = len(plan.machines) + len(plan.crews)
    rows_in_band = rows + 2 * ceil(rows / _MACHINES_UNDER_AN_AXIS)
    most_bands = min((MAX_ROWS - _MOST_KEY_LINES) // rows_in_band - 1, 2 + len(plan.jobs) // 4)
    return choose_scale(result, times, _within(_COLUMNS_PER_BAR, label + 1), most_bands)


def _within(limits: range, value: float) -> int:
    return min(max(ceil(value), limits[0]), limits[-1])


def _bands(result: Result, scale: Scale, looks: list[Bar]) -> Bands:
    """Only bands in which some machine works."""
    plan = result.plan
    bands: Bands = defaultdict(lambda: defaultdict(list))
    last_band = (scale.column(result.schedule.makespan) - 1) // scale.width
    rows = [bars.work(own.tolist(), looks, scale) for own in _doings(plan, result.schedule)]
    calendars = stretches.crew_calendars(plan)
    uses = zip(stretches.crew_uses(plan, result.schedule), plan.crews, calendars, strict=True)
    rows += [bars.load(use, crew.size, calendar, scale) for use, crew, calendar in uses]
    for row, own in enumerate(rows):
        for band, piece in _pieces(own, scale.width):
            if band in bands or piece.style is not bars.PAUSE:
                bands[band][row].append(piece)
    until = ceil(scale.ticks((last_band + 1) * scale.width))
    calendars[:0] = map(plan.calendar, range(len(plan.machines)))
    for row, calendar in enumerate(calendars):
        for band, piece in _pieces(bars.background(calendar, until, scale), scale.width):
            if band in bands:
                bands[band][row].insert(0, piece)
    return bands


def _doings(plan: Plan, schedule: Schedule) -> list[Ints]:
    """For each machine, rows of what it does, for which operation, from and until when."""
    pauses, (_, begin) = stretches.pauses(plan, schedule), stretches.changeovers(plan, schedule)
    staying = np.flatnonzero(schedule.leaves > schedule.end)
    parts = {
        Doing.CHANGEOVER: stretches.changing_over(plan, schedule, begin),
        Doing.WORK: stretches.work(schedule, pauses),
        Doing.PAUSE: pauses,
        Doing.STAY: (staying, schedule.end[staying], schedule.leaves[staying]),
    }
    doing, owner, start, end = np.hstack(
        [[np.full(len(part[0]), kind), *part] for kind, part in parts.items()]
    )
    machine = schedule.machine[owner]
    rows = np.column_stack((doing, owner, start, end))[np.lexsort((start, machine))]
    return np.split(rows, np.bincount(machine, minlength=len(plan.machines)).cumsum()[:-1])


def _pieces(whole: Iterable[Bar], width: int) -> Iterator[tuple[int, Bar]]:
    """Cut bars where a band ends, and count their columns from the band's beginning."""
    for bar in whole:
        first, end = bar.first, bar.end
        while first < end:
            band, column = divmod(first, width)
            length = min(end - first, width - column)
            yield band, bar._replace(first=column, end=column + length)
            first += length


def _add_axis(sheet: Sheet, band: int, scale: Scale, times: Times) -> None:
    clock = times.clock
    marks = {}
    for column in range(0, scale.width, scale.between_marks):
        units = scale.ticks(band * scale.width + column) / clock.ticks_per_unit
        mark = Cell(plain_number(units), _AXIS, scale.between_marks)
        if times.date_format and clock.start is not None:
            moment = clock.start + timedelta(seconds=float(units * SECONDS_PER_UNIT[clock.unit]))
            shown = "hh:mm:ss" if moment.second else "ddd d mmm hh:mm"
            mark = Cell(moment, _AXIS.but(number_format=shown), scale.between_marks)
        marks[column + 1] = mark
    sheet.append_sparse({}, _GAP_HEIGHT, _NO_LINES)
    heading = Cell(None if times.date_format else tr(clock.unit), _AXIS.but(edges="b"))
    sheet.append_sparse({0: heading, **marks}, _AXIS_HEIGHT)


def _key(bands: Bands, scale: Scale, times: Times) -> Iterator[tuple[int, Cell]]:
    """What a column is worth, and the meaning of each special look that the chart uses."""
    yield 0, Cell(_column_length(scale, times), Style(size=9, edges=""))
    drawn = [bar for band in bands.values() for row in band.values() for bar in row]
    entries = []
    if any(bar.mark == bars.LATE_MARK for bar in drawn):
        entries.append((tr("{mark} Late", mark=bars.LATE_MARK), bars.job_style("#FFFFFF", True)))
    if any(bar.name is bars.STAY_MARK for bar in drawn):
        text = tr("{mark} Stays on", mark=bars.STAY_MARK)
        entries.append((text, bars.stay_style(colours.PALETTE[0])))
    for text, style in (
        (tr("{mark} Hit by a breakdown", mark=bars.HIT_MARK), bars.HIT),
        (tr("Changeover"), bars.CHANGEOVER),
        (tr("Paused"), bars.PAUSE),
        (tr("Not working"), bars.CLOSED),
        (tr("All in use"), bars.FULL_CREW),
    ):
        if any(bar.style is style for bar in drawn):
            entries.append((text, style))
    # The entries share the part of the row that the sentence leaves.
    first = scale.width // (2 if len(entries) < 4 else 3)
    room = (scale.width - first) // max(3, len(entries))
    pitch = max(1, min(room, BAND_PIXELS // 8 // scale.pixels))
    for place, (text, style) in enumerate(entries):
        column = first + place * pitch + 1
        swatch = max(1, pitch // 5)
        if pitch > swatch:
            yield column, Cell(None, style.but(edges=style.edges and "lrtb"), swatch)
            yield column + swatch, Cell(text, Style(size=9, edges="", indent=1))
        else:
            yield column, Cell(text, style)


def _colour_key(colouring: colours.Colouring, scale: Scale) -> list[dict[int, Cell]]:
    """A few rows in which each value stands on its colour."""
    lines: list[dict[int, Cell]] = []
    column = scale.width
    for text, colour in colouring.key:
        pixels = min(text_width(text) * 7 + 14, _NAME_PIXELS[-1])
        span = min(ceil(pixels / scale.pixels), scale.width)
        if column + span > scale.width:
            if len(lines) == _MOST_KEY_LINES:
                lines[-1][0] = Cell(tr("and more"), _MACHINE)
                break
            lines.append({} if lines else {0: Cell(colouring.title, _MACHINE)})
            column = 0
        style = bars.job_style(colour, False).but(edges="lrtb", align="center")
        lines[-1][column + 1] = Cell(text, style, span)
        column += span + 1
    return lines


def _column_length(scale: Scale, times: Times) -> str:
    length, unit = scale.step / times.clock.ticks_per_unit, times.clock.unit
    if times.date_format:
        seconds = length * SECONDS_PER_UNIT[unit]
        unit = [name for name, each in SECONDS_PER_UNIT.items() if seconds % each == 0][-1]
        length = seconds / SECONDS_PER_UNIT[unit]
    return tr(
        "Drawn to the nearest {length} {unit}. The other sheets have the exact times.",
        length=number_text(length),
        unit=Clock(unit).symbol,
    )
