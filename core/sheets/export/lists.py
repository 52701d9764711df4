"""The sheets for the floor: what to release and when, and each machine's and crew's work."""

from collections.abc import Iterator
from dataclasses import replace

from core.model.result import Result
from core.report import listings
from core.report.columns import Listing, ValueKind
from core.report.figures import machine_rows
from core.sheets.export.cells import Times, headings, rows
from core.sheets.writing import MAX_ROWS, Cell, Workbook, text_width

RELEASES, MACHINES, CREWS = "Release order", "Machine lists", "Crew lists"

_MOST_ROOMY_COLUMNS = 10
_TWO_LINES = 32
_PIXELS_PER_DIGIT = 7
_WIDEST, _DECIMALS = 40, 5


def add(workbook: Workbook, result: Result, times: Times) -> None:
    releases = listings.releases(result.plan, result.schedule)
    sheet = workbook.add_sheet(RELEASES)
    sheet.append(headings(releases, times))
    for row in rows(releases, times):
        sheet.append(row)
    sheet.finish(label_columns=2)

    work = listings.work(result.plan, result.schedule)
    _add_work(workbook, MACHINES, work, machine_rows(result.plan, result.schedule), times)
    if result.plan.crews:
        _add_work(workbook, CREWS, *listings.crew_work(result.plan, result.schedule), times)


def _add_work(
    workbook: Workbook, name: str, work: Listing, parts: list[range], times: Times
) -> None:
    """Each part begins a page. A list with many columns is set tightly, to fit across one."""
    is_wide = len(work.columns) > _MOST_ROOMY_COLUMNS
    if is_wide and times.date_format:
        times = replace(times, date_format=times.date_format.replace("yyyy-mm-dd", "d mmm"))
    shares: list[list[range]] = [[]]
    for own in filter(None, parts):
        if sum(map(len, shares[-1])) + len(own) >= MAX_ROWS:
            shares.append([])
        shares[-1].append(own)
    for number, share in enumerate(shares, 1):
        sheet = workbook.add_sheet(name if number == 1 else f"{name} ({number})")
        titles = headings(work, times)
        if is_wide:
            wrapped = [title._replace(style=title.style.but(wrap=True)) for title in titles]
            sheet.append(wrapped, fit=False, height=_TWO_LINES)
            for column, pixels in enumerate(_widths(work, titles, times)):
                sheet.set_column(column, pixels=pixels)
        else:
            sheet.append(titles)
        for own in share:
            if own is not share[0]:
                sheet.new_page()
            for row in rows(work, times, own):
                sheet.append(row)
        sheet.add_filter()
        sheet.finish(label_columns=2)


def _widths(work: Listing, titles: list[Cell], times: Times) -> Iterator[int]:
    """In pixels, for headings on two lines."""
    for column, title in zip(work.columns, titles, strict=True):
        words = str(title.value).split()
        splits = ((" ".join(words[:at]), " ".join(words[at:])) for at in range(len(words) + 1))
        heading = min(max(map(text_width, lines)) for lines in splits)
        values = [value for value in set(column.values) if value is not None]
        if column.kind is ValueKind.MOMENT and times.date_format:
            widest: float = len(times.date_format) + 1
        elif column.kind in (ValueKind.MOMENT, ValueKind.DURATION):
            longest = max((value for value in values if isinstance(value, int)), default=0)
            decimals = _DECIMALS * (times.clock.ticks_per_unit > 1)
            widest = len(str(longest // times.clock.ticks_per_unit)) + decimals
        else:
            widest = max(map(text_width, map(column.text, values)), default=0)
        yield round(_PIXELS_PER_DIGIT * (min(max(1.1 * heading + 1, widest), _WIDEST) + 2))
