"""`schedgui check FILE SCHEDULE`: judge a schedule against its plan."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from core.model.checker import accepted_facts, check
from core.model.translation import tr
from core.report import figures
from core.solve import assess
from schedgui.cli import answers, console
from schedgui.cli.inputs import load_schedule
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


def run(arguments: Namespace) -> int:
    imported = load_schedule(arguments.schedule or arguments.file, load_draft(arguments))
    violations = check(imported.plan, imported.schedule)
    if violations:
        heading = tr("The schedule cannot be run. Violations: {count:,}.", count=len(violations))
        console.say("\n".join([heading, *map(str, violations)]))
        return Status.INFEASIBLE
    result = assess(imported.plan, imported.schedule, "imported")
    for remark in figures.remarks(result.plan, result.schedule):
        console.warn(remark)
    verdict = tr("The schedule keeps every rule.")
    if accepted_facts(result.plan, result.schedule):
        verdict = tr("The jobs that are not yet released keep every rule.")
    console.say("\n".join([verdict, figures.summary(result), *answers.lateness(result)]))
    return Status.DONE
