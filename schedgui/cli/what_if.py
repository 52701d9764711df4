"""`schedgui what-if FILE`: rank the changes to the shop by what they gain."""

import json
import shutil
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from core.answers import ranking_table
from core.answers.what_if import DEFAULT_SECONDS, Ranking, what_would_help
from core.model.clock import plain_number
from core.model.translation import tr
from core.replan.situation import solvable
from core.report.figures import share_text
from core.search.search import Settings
from schedgui.cli import answers, console
from schedgui.cli.reading import add_reading_options, load_draft
from schedgui.cli.status import Status
from schedgui.cli.watching import compile_notice, compile_side_by_side, stop_on_interrupt


def add_options(parser: ArgumentParser) -> None:
    add_reading_options(parser)
    option = parser.add_argument_group(tr("searching")).add_argument
    option(
        "--time-limit",
        type=float,
        metavar="SECONDS",
        help=tr("for all searches together; {seconds:g} by default", seconds=DEFAULT_SECONDS),
    )
    option("--iterations", type=int, metavar="N", help=tr("about so many for each change"))
    option("--seed", type=int, default=0, metavar="N", help=tr("of the random numbers"))
    option("--threads", type=int, metavar="N", help=tr("all cores by default"))
    option = parser.add_argument_group(tr("output")).add_argument
    option("--json", action="store_true", help=tr("print only the result, as JSON"))


def run(arguments: Namespace) -> int:
    settings = Settings(
        time_limit=arguments.time_limit,
        iterations=arguments.iterations,
        seed=arguments.seed,
        threads=arguments.threads,
    )
    draft, plan = solvable(load_draft(arguments))
    with stop_on_interrupt() as interrupted, compile_notice(), _progress_line() as on_progress:
        compile_side_by_side(plan, "auto", interrupted)
        ranking = what_would_help(draft, None, settings, stop=interrupted, on_progress=on_progress)
    if interrupted():
        console.tell(tr("Stopped early. These are the changes that were tried."))
    console.say(_as_json(ranking) if arguments.json else _as_table(ranking))
    return Status.DONE


@contextmanager
def _progress_line() -> Iterator[Callable[[float, str], None]]:
    width = shutil.get_terminal_size().columns - 1

    def show(text: str) -> None:
        if sys.stderr.isatty():
            console.rewrite_line("".join(filter(str.isprintable, text)), width)

    try:
        yield lambda share, title: show(f"{share_text(share)}  {title}")
    finally:
        show("")


def _as_json(ranking: Ranking) -> str:
    changes = [
        {"change": it.change.title, "value": plain_number(it.value), "clear": it.is_clear}
        for it in ranking.trials
    ]
    return json.dumps({"value": plain_number(ranking.value), "changes": changes})


def _as_table(ranking: Ranking) -> str:
    lines = ranking_table.lines(ranking, lambda plan, ticks: plan.clock.moment_text(ticks))
    rows = [ranking_table.headings(ranking.present.plan), *(line.texts for line in lines)]
    columns = [
        answers.aligned(texts, to_the_left=not at)
        for at, texts in enumerate(zip(*rows, strict=True))
    ]
    table = ("  ".join(row).rstrip() for row in zip(*columns, strict=True))
    return "\n".join([ranking_table.verdict(ranking), "", *table])
