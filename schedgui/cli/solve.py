"""`schedgui solve FILE`: find a schedule without a display."""

import csv
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from pathlib import Path

from core.errors import InputError
from core.model.checker import check
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.situation import solvable
from core.report.figures import remarks
from core.search.search import Settings
from core.sheets.export import export, require_exportable
from core.shops.catalog import SHOPS, shop_named
from core.shops.declaration import DEFAULT_TIME_LIMIT, Method
from core.solve import solve, time_sequence
from core.tables.draft import Draft
from schedgui.cli import answers, console
from schedgui.cli.inputs import load_schedule, require_other_file
from schedgui.cli.reading import add_reading_options, load_draft
from schedgui.cli.status import Status
from schedgui.cli.watching import (
    compile_notice,
    compile_side_by_side,
    progress_line,
    stop_on_interrupt,
)


def add_options(parser: ArgumentParser) -> None:
    add_reading_options(parser)
    option = add_search_options(parser)
    option("--start", type=Path, metavar="SCHEDULE", help=tr("continue from this schedule"))
    option("--sequence", metavar="J2,J5,...", help=tr("time this priority order, with no search"))


def add_search_options(parser: ArgumentParser) -> Callable[..., object]:
    """With those of the output. Returns the function that adds a further one for searching."""
    option = parser.add_argument_group(tr("searching")).add_argument
    methods = "; ".join(f"{shop.name}: {', '.join(shop.method_names)}" for shop in SHOPS.values())
    option(
        "--method",
        default="auto",
        type=str.lower,
        metavar="NAME",
        help=tr("auto by default. {methods}", methods=methods),
    )
    option(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help=tr("{seconds:g} by default for auto and exact", seconds=DEFAULT_TIME_LIMIT),
    )
    option("--iterations", type=int, metavar="N", help=tr("stop after this many iterations"))
    option("--epoch", type=int, metavar="N", help=tr("stop a tabu search after N without a gain"))
    option("--seed", type=int, default=0, metavar="N", help=tr("of the random numbers"))
    option("--threads", type=int, metavar="N", help=tr("all cores by default"))

    output = parser.add_argument_group(tr("output")).add_argument
    output("--out", type=Path, metavar="FILE", help=tr("export the schedule as .xlsx or .csv"))
    output("--json", action="store_true", help=tr("print only the result, as JSON"))
    return option


def settings_of(arguments: Namespace) -> Settings:
    return Settings(
        time_limit=arguments.time_limit,
        iterations=arguments.iterations,
        epoch=arguments.epoch,
        seed=arguments.seed,
        threads=arguments.threads,
    )


def run(arguments: Namespace) -> int:
    settings = settings_of(arguments)
    if arguments.sequence is not None and (arguments.method != "auto" or arguments.start):
        raise InputError(tr("--sequence makes no search, so it takes no --method or --start."))
    if arguments.out is not None:
        require_other_file(arguments.out, [arguments.file, arguments.start])
        require_exportable(arguments.out)
    draft, plan = solvable(load_draft(arguments))

    with stop_on_interrupt() as interrupted, compile_notice():
        if arguments.sequence is not None:
            result = time_sequence(plan, _names(arguments.sequence))
        else:
            result = _search(draft, plan, arguments, settings, interrupted)
        if interrupted():
            console.tell(tr("Stopped early. This is the best schedule so far."))
        deliver(result, arguments)
    return Status.DONE


def _names(sequence: str) -> list[str]:
    """Separated by commas. A name with a comma in it goes in double quotes."""
    rows = csv.reader(sequence.splitlines(), skipinitialspace=True)
    return [name.strip() for row in rows for name in row if name.strip()]


def _search(
    draft: Draft, plan: Plan, arguments: Namespace, settings: Settings, stop: Callable[[], bool]
) -> Result:
    imported = load_schedule(arguments.start, draft) if arguments.start else None
    plan, start = (imported.plan, imported.schedule) if imported else (plan, None)
    method = shop_named(plan.shop).method_for(arguments.method, plan)
    if settings.epoch is not None and "epoch" not in method.settings:
        console.warn(tr("The method {name} does not use --epoch.", name=method.name))
    if start is not None:
        _vet_start(plan, start, method)
    compile_side_by_side(plan, method.name, stop)
    with progress_line(plan) as on_progress:
        return solve(plan, method.name, settings, start=start, stop=stop, on_progress=on_progress)


def _vet_start(plan: Plan, start: Schedule, method: Method) -> None:
    if not method.continues:
        raise InputError(tr("The method {name} cannot continue from --start.", name=method.name))
    if missing := set(range(len(plan.jobs))).difference(start.job.tolist()):
        job = plan.jobs[min(missing)]
        console.warn(tr("--start is not used, as its schedule lacks the job {job}.", job=job))
    elif violations := check(plan, start):
        message = tr(
            "The schedule of --start breaks rules, so it only guides the search. {first}",
            first=violations[0],
        )
        console.warn(message)


def deliver(result: Result, arguments: Namespace, moved: Sequence[str] | None = None) -> None:
    """Either of the two outputs is still made if the other one fails."""
    for remark in remarks(result.plan, result.schedule):
        console.warn(remark)
    try:
        console.say((answers.as_json if arguments.json else answers.as_summary)(result, moved))
    finally:
        if arguments.out is not None:
            export(result, arguments.out)
    if arguments.out is not None and not arguments.json:
        console.say("\n" + tr("Written to {path}", path=arguments.out))
