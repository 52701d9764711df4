"""`schedgui check FILE SCHEDULE`: judge a schedule against its plan."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.model.checker import accepted_facts, check
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.situation import Situation, situation_at, with_pins_giving_way, with_way_on
from core.report import figures
from core.solve import assess
from core.tables.rows import rows_of
from core.tables.rules.columns import PROGRESS_TABLE
from schedgui.cli import answers, console
from schedgui.cli.inputs import load_floor_schedule, read_time
from schedgui.cli.reading import add_reading_options, load_draft
from schedgui.cli.status import Status


def add_options(parser: ArgumentParser) -> None:
    add_reading_options(parser)
    parser.add_argument(
        "schedule",
        nargs="?",
        type=Path,
        metavar="SCHEDULE",
        help=tr("an export or a typed table; without it, the schedule that FILE itself holds"),
    )
    parser.add_argument(
        "--now",
        metavar="TIME",
        help=tr("what began before this time stands; by default, the time of the last replanning"),
    )


def run(arguments: Namespace) -> int:
    plan, schedule = _load(arguments)
    violations = check(plan, schedule)
    if violations:
        heading = tr("The schedule cannot be run. Violations: {count:,}.", count=len(violations))
        console.say("\n".join([heading, *map(str, violations)]))
        if not plan.now and any(each.downtime for each in plan.calendars):
            console.tell(tr("If some of this work had begun before a breakdown, give --now."))
        return Status.INFEASIBLE
    result = assess(plan, schedule, "imported")
    for remark in figures.remarks(result.plan, result.schedule):
        console.warn(remark)
    verdict = tr("The schedule keeps every rule.")
    if accepted_facts(result.plan, result.schedule):
        verdict = tr("The jobs that are not yet released keep every rule.")
    console.say("\n".join([verdict, figures.summary(result), *answers.lateness(result)]))
    return Status.DONE


def _load(arguments: Namespace) -> tuple[Plan, Schedule]:
    """If the schedule is newer than FILE's last replanning, it says itself what has begun."""
    draft = load_draft(arguments, solves=False)
    found = load_floor_schedule(arguments.schedule or arguments.file, draft)
    plan, schedule, now = found.plan, found.schedule, 0
    if arguments.now is not None:
        now = read_time("--now", arguments.now, plan.clock)
    elif found.replanned_from:
        now = read_time(tr("Replanned from"), found.replanned_from, plan.clock)
    if now > plan.now:
        if arguments.now is None:
            text = tr(
                "The schedule was replanned at {time}, so what began before then stands.",
                time=plan.clock.moment_text(now),
            )
            console.warn(text)
        situation = with_pins_giving_way(with_way_on(situation_at(draft, plan, schedule, now)))
        for remark in situation.remarks:
            console.warn(remark)
    elif plan.progress or rows_of(draft, PROGRESS_TABLE.name):
        situation = with_way_on(Situation(draft, plan, plan, schedule).edited(draft))
    else:
        return plan, schedule
    return situation.plan, situation.old
