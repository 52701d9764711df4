"""The sheets for the floor: what to release and when, and each machine's work on its own pages."""

from core.model.result import Result
from core.report import listings
from core.report.figures import machine_rows
from core.sheets.export.cells import Times, headings, rows
from core.sheets.writing import MAX_ROWS, Workbook

RELEASES, MACHINES = "Release order", "Machine lists"


def add(workbook: Workbook, result: Result, times: Times) -> None:
    releases = listings.releases(result.plan, result.schedule)
    sheet = workbook.add_sheet(RELEASES)
    sheet.append(headings(releases, times))
    for row in rows(releases, times):
        sheet.append(row)
    sheet.finish(label_columns=2)

    work = listings.work(result.plan, result.schedule)
    shares: list[list[range]] = [[]]
    for own in filter(None, machine_rows(result.plan, result.schedule)):
        if sum(map(len, shares[-1])) + len(own) >= MAX_ROWS:
            shares.append([])
        shares[-1].append(own)
    for number, share in enumerate(shares, 1):
        sheet = workbook.add_sheet(MACHINES if number == 1 else f"{MACHINES} ({number})")
        sheet.append(headings(work, times))
        for own in share:
            if own is not share[0]:
                sheet.new_page()
            for row in rows(work, times, own):
                sheet.append(row)
        sheet.add_filter()
        sheet.finish(label_columns=2)
