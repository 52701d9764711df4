"""`schedgui replan FILE SCHEDULE --now TIME`: plan again, around what has begun."""

from argparse import ArgumentParser, Namespace
from contextlib import nullcontext
from pathlib import Path

from core.errors import InputError
from core.model.plan import Plan
from core.model.translation import tr
from core.replan.replanning import Keep, Replanning, Rush, Wishes
from core.replan.situation import situation_at, with_pins_giving_way, with_way_on
from core.sheets.export import require_exportable
from core.tables.questions import nearest, suggesting
from core.tables.spec import Kind
from schedgui.cli import console
from schedgui.cli.inputs import load_floor_schedule, read_time, require_other_file
from schedgui.cli.reading import add_reading_options, load_draft
from schedgui.cli.solve import add_search_options, deliver, settings_of
from schedgui.cli.status import Status
from schedgui.cli.watching import (
    compile_notice,
    compile_side_by_side,
    progress_line,
    stop_on_interrupt,
)


def add_options(parser: ArgumentParser) -> None:
    add_reading_options(parser)
    parser.add_argument(
        "schedule", type=Path, metavar="SCHEDULE", help=tr("the schedule that the floor was given")
    )
    option = parser.add_argument_group(tr("replanning")).add_argument
    option("--now", required=True, metavar="TIME", help=tr("what began before this time stands"))
    option(
        "--keep",
        default=Keep.TIMES.value,
        type=str.lower,
        choices=[each.value for each in Keep],
        help=tr(
            "times (the default) moves as few jobs as it can, order keeps the order of release, "
            "and nothing only seeks the goal"
        ),
    )
    option("--frozen", metavar="TIME", help=tr("leave so long after --now untouched, such as 2h"))
    for flag, explanation in (
        ("--first", tr("let this job or order go first; may be repeated")),
        ("--on-time", tr("let this job or order meet its due date; may be repeated")),
    ):
        option(flag, action="append", default=[], metavar="NAME", help=explanation)
    add_search_options(parser)


def run(arguments: Namespace) -> int:
    settings, keep = settings_of(arguments), Keep(arguments.keep)
    if arguments.out is not None:
        require_other_file(arguments.out, [arguments.file, arguments.schedule])
        require_exportable(arguments.out)
    if keep is not Keep.NOTHING and arguments.method != "auto":
        console.warn(tr("Only --keep nothing searches, so --method is not used."))
    draft = load_draft(arguments, solves=False)
    old = load_floor_schedule(arguments.schedule, draft, skip_unknown_jobs=True)
    now = read_time("--now", arguments.now, old.plan.clock)
    if 0 <= now < old.plan.now:
        time = old.plan.clock.moment_text(old.plan.now)
        raise InputError(tr("--now is before the plan's last replanning, at {time}.", time=time))

    notice = compile_notice() if keep is Keep.NOTHING else nullcontext()
    with stop_on_interrupt() as interrupted, notice:
        situation = with_way_on(situation_at(draft, old.plan, old.schedule, now))
        situation = with_pins_giving_way(situation)
        plan, wishes = situation.plan, _wishes(situation.plan, arguments)
        replanning = Replanning(plan, situation.old, wishes)
        if keep is Keep.NOTHING:
            compile_side_by_side(plan, arguments.method, interrupted)
        with progress_line(plan) as on_progress:
            result = replanning.result(keep, settings, arguments.method, interrupted, on_progress)
        if interrupted():
            console.tell(tr("Stopped early. This is the best schedule so far."))
        for sentence in (*situation.remarks, *wishes.unmet(result)):
            console.warn(sentence)
        deliver(result, arguments, situation.moved(result.schedule))
    return Status.DONE


def _wishes(plan: Plan, arguments: Namespace) -> Wishes:
    frozen = 0
    if arguments.frozen is not None:
        frozen = read_time("--frozen", arguments.frozen, plan.clock, Kind.DURATION)
    names, rush = [each.name for each in plan.deliveries], {}
    for kind, wanted in ((Rush.ON_TIME, arguments.on_time), (Rush.FIRST, arguments.first)):
        for name in wanted:
            if name not in names:
                cause = tr("There is no job or order “{name}”.", name=name)
                raise InputError(suggesting(cause, nearest(name, tuple(names))))
            rush[names.index(name)] = kind
    return Wishes(plan.now + frozen, rush)
