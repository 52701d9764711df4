"""The sheets for the floor: what to release and when, and each machine's and crew's work."""

from core.model.result import Result
from core.report import listings
from core.report.columns import Listing
from core.report.figures import machine_rows
from core.sheets.export.cells import Times, headings, rows
from core.sheets.writing import MAX_ROWS, Workbook

RELEASES, MACHINES, CREWS = "Release order", "Machine lists", "Crew lists"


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
    """Each part begins a page."""
    shares: list[list[range]] = [[]]
    for own in filter(None, parts):
        if sum(map(len, shares[-1])) + len(own) >= MAX_ROWS:
            shares.append([])
        shares[-1].append(own)
    for number, share in enumerate(shares, 1):
        sheet = workbook.add_sheet(name if number == 1 else f"{name} ({number})")
        sheet.append(headings(work, times))
        for own in share:
            if own is not share[0]:
                sheet.new_page()
            for row in rows(work, times, own):
                sheet.append(row)
        sheet.add_filter()
        sheet.finish(label_columns=2)
