"""`schedgui update FILE ORDERS --out NEW`: take the jobs from a new list, and keep the rules."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from datetime import datetime
from functools import partial
from pathlib import Path

from core.model.translation import tr
from core.replan.runs import floor_run, following
from core.replan.updating.update import Fate, next_start, updated
from core.sheets.order_list import read_order_list
from core.sheets.reading import read_draft
from core.sheets.reopening import Reopened, saved_schedules
from core.sheets.saving import save_with_schedules, would_lose_content
from core.sheets.writing import WriteError, require_suffix, require_writable
from core.shops.catalog import build_plan, shop_named, with_waiting
from core.tables.dates import date_text
from core.tables.draft import Draft
from schedgui.cli import console
from schedgui.cli.inputs import naming, require_other_file
from schedgui.cli.reading import add_reading_options, load_draft
from schedgui.cli.status import Status


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("plan", type=Path, metavar="FILE", help=tr("the plan: an Excel workbook or a CSV file"))
    add_reading_options(parser, "ORDERS", tr("the new order list"))
    add("--out", type=Path, required=True, metavar="NEW", help=tr("a new .xlsx"))
    add(
        "--skip-over",
        action="store_true",
        help=tr("leave out listed jobs that should be over by the new --plan-start"),
    )


def run(arguments: Namespace) -> int:
    out = arguments.out
    require_suffix(out, ".xlsx")
    require_other_file(out, (arguments.plan, arguments.file, *arguments.routes))
    require_writable(out)
    if would_lose_content(out):
        raise WriteError(out, tr("It already exists. Choose another name."))
    with naming(arguments.plan):
        draft, (shown, issues, _) = _old_plan(arguments.plan)
    with naming(arguments.file):
        listed = load_draft(arguments, partial(read_order_list, draft))
    start, is_advised = next_start(draft, listed, datetime.now())
    is_given = listed.start != draft.start and (is_advised or arguments.plan_start)
    update = updated(
        draft,
        listed,
        start if is_given else None,
        floor_run(shown, issues),
        repeat=not arguments.skip_over,
    )
    new = _with_options(update.draft, arguments)
    plan = build_plan(new)
    save_with_schedules(out, new, shown and (following(shown, new, plan) or shown), issues)
    for remark in update.remarks:
        console.warn(remark)
    if start and is_advised and not is_given:
        text = tr(
            "The Start was kept. For the new week, give --plan-start '{start}'.",
            start=date_text(start),
        )
        console.warn(text)
    entries = (each for each in update.entries if each.fate is not Fate.SAME)
    lines = (f"{each.job}\t{tr(each.fate)}\t{each.details}".rstrip() for each in entries)
    console.say("\n".join([update.summary, *lines]))
    return Status.DONE


def _old_plan(path: Path) -> tuple[Draft, Reopened]:
    """A faulty cell stops nothing yet, since the new list may replace it."""
    imported = read_draft(path)
    draft = imported.draft if imported.can_open else imported.checked_draft()
    reopened = saved_schedules(imported.book, draft) if imported.is_saved else Reopened()
    for warning in (*imported.warnings, *reopened.remarks):
        console.warn(f"{path.name}: {warning}")
    return draft, reopened


def _with_options(draft: Draft, arguments: Namespace) -> Draft:
    if arguments.objective is not None:
        shop_named(draft.shop).require_objective(arguments.objective)
        draft = replace(draft, objective=arguments.objective)
    return draft if arguments.waiting is None else with_waiting(draft, arguments.waiting)
