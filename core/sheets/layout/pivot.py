"""Turns a long table into a job table, if its jobs agree on one order of the machines."""

import re
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from unicodedata import normalize

from core.model.limits import MAX_JOBS, MAX_MACHINES
from core.model.translation import tr
from core.sheets.choices import MACHINE, NOTE, PRIORITY, PRODUCT, QUANTITY, STEP, TIME, Choices
from core.sheets.findings import listed
from core.sheets.grid import Position
from core.sheets.layout.body import Body, Field
from core.sheets.layout.found import FoundTable
from core.sheets.layout.long_table import carried_down
from core.sheets.layout.machine_names import line_order, question_slips, unified
from core.sheets.layout.routes import find_choices, refuse_choices
from core.tables.cells import fold
from core.tables.draft import Header, Role, Table
from core.tables.numbers import parse_number
from core.tables.spec import JOB, WEIGHT, TableSpec

# A job's machines in the order of its steps, each with its place among the body's rows.
Route = dict[str, int]

_LABEL = re.compile(r"^[^\W\d]\D*|[^\W\d]+$")  # around the number in OP10


def pivot(
    body: Body, texts: dict[Field, list[str]], spec: TableSpec, choices: Choices
) -> FoundTable:
    job, machine, time = (body.having(role)[0] for role in (JOB.name, MACHINE, TIME))
    stations = unified(texts[machine])
    names = _job_names(body, texts[job], stations)
    if alternatives := find_choices(body, names, stations):
        refuse_choices(body, alternatives)
        routes: dict[str, Route] = {name: {} for name in names}
        for at, (name, station) in enumerate(zip(names, stations, strict=True)):
            routes[name][station] = at
        machines = list(dict.fromkeys(stations))
    else:
        question_slips(body, machine, names, stations)
        routes = _routes(body, texts, names, stations)
        machines = _line_order(body, routes)
    if len(routes) > MAX_JOBS or len(machines) > MAX_MACHINES:
        cause = tr(
            "The table has more than the limit of {jobs:,} jobs or {machines} machines.",
            jobs=MAX_JOBS,
            machines=MAX_MACHINES,
        )
        body.stop(job, cause)
        routes, machines = {}, []
    if not body.having(STEP):
        machines = [machines[at] for at in line_order(body, machine, machines, choices)]
    extras = [field for field in texts if field.role not in (JOB.name, MACHINE, TIME, STEP)]
    headers = (
        Header(JOB.name),
        *(Header(name, Role.MACHINE) for name in machines),
        *map(_header, extras),
    )
    rows = tuple(
        (
            name,
            *(texts[time][route[each]] if each in route else "" for each in machines),
            *(_for_whole_job(body, field, texts[field], route) for field in extras),
        )
        for name, route in routes.items()
    )

    def origin(row: int | None, column: int | None) -> Position | None:
        if row is None:
            return body.heading_position(machine)
        route = routes[rows[row][0]]
        field = [job, *[time] * len(machines), *extras][column or 0]
        if field is time:
            at = route.get(headers[column or 0].name, min(route.values()))
        else:
            at = next((at for at in route.values() if texts[field][at]), min(route.values()))
        return body.frame.position(body.rows[at], field.index)

    return FoundTable(body.frame.sheet, Table(spec.name, headers, rows), origin)


def fits_line(body: Body) -> bool:
    """Whether there is one machine for each step, and one order of them for all jobs."""
    jobs = carried_down(map(str.strip, body.having(JOB.name)[0].texts))
    stations = unified([text.strip() for text in body.having(MACHINE)[0].texts])
    if find_choices(body, jobs, stations):
        return False
    steps = next((each.texts for each in body.having(STEP)), [""] * len(jobs))
    numbers = {text: _step_number(text) or 0 for text in set(steps)}
    routes: dict[str, list[str]] = {}
    for at in sorted(range(len(jobs)), key=lambda at: numbers[steps[at]]):
        routes.setdefault(jobs[at], []).extend(filter(None, stations[at : at + 1]))
    sorter: TopologicalSorter[str] = TopologicalSorter()
    for before, after in {pair for route in routes.values() for pair in pairwise(route)}:
        sorter.add(after, before)
    try:
        sorter.prepare()
    except CycleError:
        return False
    return True


def _header(field: Field) -> Header:
    if field.role in (NOTE, QUANTITY, PRODUCT):
        return Header(field.name, Role.NOTE)
    return Header(WEIGHT.name if field.role == PRIORITY else field.role)


def _step_number(text: str) -> Fraction | None:
    return parse_number(_LABEL.sub("", fold(text)))


def _routes(
    body: Body, texts: dict[Field, list[str]], names: list[str], stations: list[str]
) -> dict[str, Route]:
    machine, time = body.having(MACHINE)[0], body.having(TIME)[0]
    routes: dict[str, Route] = {}
    for at, (row, name, station) in enumerate(zip(body.rows, names, stations, strict=True)):
        if not station:
            body.stop_cell(row, machine.index, tr("{name} must be filled in.", name=MACHINE))
        elif station in routes.setdefault(name, {}):
            cause = tr(
                "{job} already has a time on {machine}. On a line, a job passes each machine once.",
                job=name,
                machine=station,
            )
            body.stop_cell(row, machine.index, cause)
        else:
            routes[name][station] = at
            if not texts[time][at]:
                cause = tr("The time is missing. Write 0 if the job skips this machine.")
                body.stop_cell(row, time.index, cause)
    for step in body.having(STEP)[:1]:
        numbers = list(map(_step_number, texts[step]))
        for row, number in zip(body.rows, numbers, strict=True):
            if number is None:
                body.stop_cell(row, step.index, tr("The step needs a number."))
        for name, route in routes.items():
            routes[name] = dict(sorted(route.items(), key=lambda visit: numbers[visit[1]] or 0))
    return routes


def _job_names(body: Body, texts: list[str], stations: list[str]) -> list[str]:
    """A job for every row. Names that differ only in case are one, unless they share a machine."""
    column = body.having(JOB.name)[0].index
    names = list(texts)
    for at in range(1, len(names)):
        names[at] = names[at] or names[at - 1]
    for row in [
        row for row, text, name in zip(body.rows, texts, names, strict=True) if name != text
    ][:1]:
        body.warn_cell(row, column, tr("Rows without a job were given the job above them."))
    visits: dict[str, set[str]] = {}
    for name, station in zip(names, stations, strict=True):
        visits.setdefault(name, set()).add(station)
    spellings: dict[str, str] = {}
    meant = {}
    for name in visits:
        first = spellings.setdefault(normalize("NFC", fold(name)), name)
        if first != name and visits[first].isdisjoint(visits[name]):
            meant[name] = first
            text = tr("“{name}” was read as the job “{meant}”.", name=name, meant=first)
            body.warn_cell(body.rows[names.index(name)], column, text)
    return [meant.get(name, name) for name in names]


def _line_order(body: Body, routes: dict[str, Route]) -> list[str]:
    machines = list(dict.fromkeys(name for route in routes.values() for name in route))
    sorter: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(machines, ()))
    witnesses: dict[tuple[str, str], str] = {}
    for job, route in routes.items():
        for pair in pairwise(route):
            witnesses.setdefault(pair, job)
    for before, after in witnesses:
        sorter.add(after, before)
    try:
        return list(sorter.static_order())
    except CycleError as error:
        visits = [
            tr(
                "{job} goes from {before} to {after}",
                job=witnesses[pair],
                before=pair[0],
                after=pair[1],
            )
            for pair in pairwise(error.args[1])
        ]
        body.stop(
            body.having(MACHINE)[0],
            tr(
                "The jobs visit the machines in different orders, so this is not a line: {visits}.",
                visits="; ".join(visits),
            ),
        )
        return machines


def _for_whole_job(body: Body, field: Field, texts: list[str], route: Route) -> str:
    values = list(dict.fromkeys(filter(None, (texts[at] for at in route.values()))))
    if len(values) > 1 and field.role not in (NOTE, QUANTITY):
        cause = tr(
            "A job can have only one {name}, but this one has {values}.",
            name=field.role,
            values=listed(values),
        )
        body.stop_cell(body.rows[max(route.values())], field.index, cause)
        return values[0]
    return ", ".join(values)
