"""A result as text: JSON for scripts, and a summary for people."""

import json
import unicodedata
from collections.abc import Iterator, Sequence

from core.model.clock import plain_number
from core.model.matching import numbered
from core.model.result import Result
from core.model.translation import tr
from core.report import figures, listings
from core.report.columns import Purpose, ValueKind
from core.sheets.description import describe_plan

_MOST_RELEASES = 30


def as_json(result: Result, moved: Sequence[str] | None = None) -> str:
    """Pure ASCII, so that no code page can spoil a name."""
    plan, number = result.plan, result.plan.clock.number
    schedule = numbered(plan, result.schedule)
    operations = [
        {
            "job": plan.jobs[each.job],
            "machine": plan.machines[each.machine],
            "start": number(each.start),
            "end": number(each.end),
            "step": step + 1 + (plan.steps_before[each.job] if plan.steps_before else 0),
            **({"leaves": number(each.leaves)} if each.leaves > each.end else {}),
        }
        for each, step in zip(schedule, schedule.step.tolist(), strict=True)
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
            **({} if moved is None else {"moved": list(moved)}),
        }
    )


def as_summary(result: Result, moved: Sequence[str] | None = None) -> str:
    plan = result.plan
    facts = tr(
        "Shop: {shop}. Jobs: {jobs:,}. Machines: {machines}. Method: {method}, {seconds:.2f} s.",
        shop=plan.shop,
        jobs=len(plan.jobs),
        machines=len(plan.machines),
        method=result.method,
        seconds=result.seconds,
    )
    lines = [
        figures.summary(result),
        *lateness(result),
        *_moves(moved),
        facts,
        "",
        *_releases(result),
    ]
    return "\n".join([*lines, "", describe_plan(plan)])


def lateness(result: Result) -> Iterator[str]:
    """A line on late deliveries, if the plan has due dates."""
    dated = [each for each in figures.lateness(result.plan, result.schedule) if each is not None]
    if dated:
        late = sum(each > 0 for each in dated)
        yield tr("Due dates missed: {late:,} of {count:,}.", late=late, count=len(dated))


def _moves(moved: Sequence[str] | None) -> Iterator[str]:
    if moved:
        names = ", ".join([*moved[:_MOST_RELEASES], *["…"] * (len(moved) > _MOST_RELEASES)])
        yield tr("Jobs moved: {count:,} ({names}).", count=len(moved), names=names)
    elif moved is not None:
        yield tr("No job was moved.")


def _releases(result: Result) -> Iterator[str]:
    """Without the planner's own columns, for which a console has no room."""
    listing = listings.releases(result.plan, result.schedule)
    columns = [
        aligned(
            [column.title, *map(column.text, column.values[:_MOST_RELEASES])],
            to_the_left=column.kind is ValueKind.TEXT,
        )
        for column in listing.text_columns
        if column.purpose is not Purpose.NOTE
    ]
    yield from ("  ".join(row).rstrip() for row in zip(*columns, strict=True))
    if more := len(listing.rows[_MOST_RELEASES:]):
        yield tr("… and {more:,} more. --out and --json give every job.", more=more)


def aligned(texts: Sequence[str], to_the_left: bool) -> list[str]:
    width = max(map(_columns_taken, texts))
    padded = ((text, " " * (width - _columns_taken(text))) for text in texts)
    return [text + padding if to_the_left else padding + text for text, padding in padded]


def _columns_taken(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1 for each in text)
