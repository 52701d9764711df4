"""What to put on the line, and when."""

from core.model.result import Result
from core.report.figures import release_order
from core.sheets.export import parts
from core.sheets.export.times import Times
from core.sheets.writing import Cell, Workbook

NAME = "Release order"


def add(workbook: Workbook, result: Result, times: Times) -> None:
    plan = result.plan
    orders, due_dates = parts.has_orders(plan), parts.has_due_dates(plan)
    sheet = workbook.add_sheet(NAME)
    sheet.append(
        [
            *parts.number_headings("No."),
            *parts.label_headings("Job", *[plan.delivery_noun] * orders),
            *parts.number_headings("Release"),
            *parts.label_headings("First machine"),
            *parts.number_headings("Finish"),
            *(parts.lateness_headings(times) if due_dates and not orders else ()),
            *parts.label_headings(*[f"{plan.delivery_noun} status"] * (due_dates and orders)),
            *parts.note_headings(plan),
        ]
    )
    done = parts.completion_by_job(result)
    for number, release in enumerate(release_order(plan, result.schedule), 1):
        job = release.job
        lateness = parts.lateness(done[job], times) if due_dates else []
        sheet.append(
            [
                number,
                Cell(plan.jobs[job], parts.LATE.but(indent=1) if done[job].late else parts.LABEL),
                *parts.labels([done[job].delivery.name] * orders),
                times.cell(release.start),
                Cell(plan.machines[release.machine], parts.LABEL),
                times.cell(release.end),
                # An order's own figures are in the summary: here they would pass for the job's.
                *(lateness[-1:] if orders else lateness),
                *parts.notes(plan, job),
            ]
        )
    sheet.finish(label_columns=2)
