"""The draft of the default shop that a schedule implies, for when there is no job table."""

from collections import Counter, defaultdict
from dataclasses import replace
from datetime import datetime
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise, takewhile

from core.errors import InputError
from core.model.clock import DEFAULT_UNIT, SECONDS_PER_UNIT, Clock, Exact
from core.model.translation import tr
from core.sheets.export import summary
from core.sheets.grid import Book
from core.sheets.plan_sheet import SHOP, START, UNIT
from core.sheets.schedules.entries import Entries
from core.sheets.schedules.layout import find_layout
from core.sheets.schedules.moments import read_ticks
from core.sheets.words import Content, content_of
from core.shops.catalog import DEFAULT_SHOP, SHOPS, empty_draft
from core.tables.cells import exact_text, fold
from core.tables.dates import parse_date
from core.tables.draft import Draft, Header, Role, Table
from core.tables.rules.columns import COPIES, MACHINE_TABLE
from core.tables.spec import JOB, JOBS, MACHINE

# For each job, its start and end at each stage, in the plan's unit.
Stays = dict[str, dict[str, tuple[Exact, Exact]]]


def derive_draft(book: Book) -> Draft:
    """Each time is Finish minus Start. The unit and Start come from an export's summary."""
    facts = _summary_facts(book)
    shop = facts.get(SHOP, "")
    if shop in SHOPS and shop != DEFAULT_SHOP.name:
        raise InputError(
            tr("This is a schedule of the shop “{shop}”, and needs its plan.", shop=shop)
        )
    entries = Entries(find_layout(book))
    unit = facts.get(UNIT, "")
    unit = unit if unit in SECONDS_PER_UNIT else DEFAULT_UNIT
    start = parse_date(facts.get(START, "")) or _first_date(entries)
    times = read_ticks(entries, Clock(unit, 1, start))
    entries.raise_faults()

    stage_of = _stages(list(entries.machines))
    stays: Stays = {job: {} for job in entries.jobs}
    for (job, machine, row, columns), (begin, end, *_) in zip(
        entries.operations, times, strict=True
    ):
        if end < begin:
            entries.fault((row, columns[1]), tr("The Finish is before the Start."))
        stays[job].setdefault(stage_of[machine], (begin, end))
    entries.raise_faults()

    copies = Counter(stage_of.values())
    is_list = entries.layout.machine_column is not None
    jobs = _job_table(entries, stays, _line_order(stays) if is_list else list(copies))
    twins = tuple((stage, str(count)) for stage, count in copies.items() if count > 1)
    draft = replace(empty_draft(DEFAULT_SHOP), unit=unit, start=start).with_table(jobs)
    headers = (Header(MACHINE.name), Header(COPIES.name))
    return draft.with_table(Table(MACHINE_TABLE.name, headers, twins))


def _summary_facts(book: Book) -> dict[str, str]:
    sheet = book.sheet(summary.NAME)
    # The tables further down may have a job or machine of any name.
    rows = takewhile(any, sheet.rows) if sheet else ()
    return {row[0]: row[1] for row in rows if len(row) > 1}


def _first_date(entries: Entries) -> datetime | None:
    texts = {entries.sheet.text(row, columns[0]) for _, _, row, columns in entries.operations}
    dates = (parse_date(fold(text)) for text in texts if content_of(text) is Content.DATE)
    return min(filter(None, dates), default=None)


def _stages(machines: list[str]) -> dict[str, str]:
    """M3#1 and M3#2 are copies of M3. Any other machine is a stage by itself."""
    groups = defaultdict(list)
    for name in machines:
        groups[name.rpartition("#")[0]].append(name)
    stage_of = {name: name for name in machines}
    for stage, names in groups.items():
        copies = {f"{stage}#{number + 1}" for number in range(len(names))}
        if stage and stage not in stage_of and len(names) > 1 and set(names) == copies:
            stage_of.update(dict.fromkeys(names, stage))
    return stage_of


def _line_order(stays: Stays) -> list[str]:
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for visits in stays.values():
        route = sorted(visits, key=visits.__getitem__)
        for stage in route:
            sorter.add(stage)
        for before, after in pairwise(route):
            sorter.add(after, before)
    try:
        return list(sorter.static_order())
    except CycleError:
        cause = tr("The jobs visit the machines in different orders, so this is not a line.")
        raise InputError(cause) from None


def _job_table(entries: Entries, stays: Stays, stages: list[str]) -> Table:
    layout, text = entries.layout, entries.sheet.text
    headings = layout.sheet.rows[layout.header]
    after_times = range(max(layout.time_columns) + 1, len(headings))
    notes = [at for at in after_times if headings[at].strip() and layout.machine_column is None]
    headers = (
        Header(JOB.name),
        *(Header(stage, Role.MACHINE) for stage in stages),
        *(Header(entries.name(headings[at]), Role.NOTE) for at in notes),
    )
    rows = tuple(
        (
            job,
            *(_duration_text(visits.get(stage)) for stage in stages),
            *(entries.name(text(entries.jobs[job][0], at)) for at in notes),
        )
        for job, visits in stays.items()
    )
    return Table(JOBS, headers, rows)


def _duration_text(stay: tuple[Exact, Exact] | None) -> str:
    if stay is None:
        return "-"
    duration = stay[1] - stay[0]
    text = exact_text(duration)
    return text if Fraction(text) == duration else str(duration)
