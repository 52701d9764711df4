"""A result as text: JSON for scripts, and a summary for people."""

import json
import unicodedata
from collections.abc import Iterator, Sequence

from core.model.clock import plain_number
from core.model.result import Result
from core.model.translation import tr
from core.report import figures
from core.sheets.description import describe_plan

_MOST_RELEASES = 30


def as_json(result: Result) -> str:
    """Pure ASCII, so that no code page can spoil a name."""
    plan, number = result.plan, result.plan.clock.number
    operations = [
        {
            "job": plan.jobs[job],
            "machine": plan.machines[machine],
            "start": number(start),
            "end": number(end),
        }
        for job, machine, start, end in result.schedule
    ]
    return json.dumps(
        {
            "shop": plan.shop,
            "method": result.method,
            "objective": plan.objective,
            "value": plain_number(plan.value_in_units(result.value)),
            "lower_bound": plain_number(plan.value_in_units(result.lower_bound)),
            "optimal": bool(result.optimal),
            "seconds": round(result.seconds, 4),
            "operations": operations,
        }
    )


def as_summary(result: Result) -> str:
    plan = result.plan
    facts = tr(
        "Shop: {shop}. Jobs: {jobs:,}. Machines: {machines}. Method: {method}, {seconds:.2f} s.",
        shop=plan.shop,
        jobs=len(plan.jobs),
        machines=len(plan.machines),
        method=result.method,
        seconds=result.seconds,
    )
    lines = [figures.summary(result), *lateness(result), facts, "", *_releases(result)]
    return "\n".join([*lines, "", describe_plan(plan)])


def lateness(result: Result) -> Iterator[str]:
    """A line on late deliveries, if the plan has due dates."""
    done = figures.delivery_completions(result.plan, result.schedule)
    dated = [each for each in done if each.lateness is not None]
    if dated:
        late = sum(each.late for each in dated)
        yield tr("Due dates missed: {late:,} of {count:,}.", late=late, count=len(dated))


def _releases(result: Result) -> Iterator[str]:
    plan, when = result.plan, result.plan.clock.moment_text
    releases = figures.release_order(plan, result.schedule)
    rows = [
        (plan.jobs[each.job], plan.machines[each.machine], when(each.start), when(each.end))
        for each in releases[:_MOST_RELEASES]
    ]
    yield from _aligned([(tr("Job"), tr("First machine"), tr("Release"), tr("Finish")), *rows])
    if len(releases) > len(rows):
        more = len(releases) - len(rows)
        yield tr("… and {more:,} more. --out and --json give every job.", more=more)


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Two columns of names to the left, and the others to the right."""
    widths = [max(map(_columns_taken, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = []
        for index, (text, width) in enumerate(zip(row, widths, strict=True)):
            padding = " " * (width - _columns_taken(text))
            cells.append(text + padding if index < 2 else padding + text)
        yield "  ".join(cells)


def _columns_taken(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in text)
