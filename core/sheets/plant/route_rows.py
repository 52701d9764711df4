"""Turns a routing into the rows of Routes: one for each product, step and machine."""

from itertools import pairwise

from core.model.translation import tr
from core.sheets.choices import (
    MACHINE,
    PER_PIECE,
    PIECE_TIMES,
    PRODUCT,
    RATE,
    RATES,
    STEP,
    TIME,
    TIMES,
)
from core.sheets.layout.body import Body, Field
from core.sheets.layout.long_table import carried_down, is_numbered
from core.sheets.layout.machine_names import question_slips, unified
from core.sheets.layout.routes import alternatives
from core.sheets.plant import amounts
from core.sheets.plant.roles import STATIONS, STEP_NAME, WORK
from core.sheets.plant.rows import Cells, Rows, Texts
from core.sheets.plant.structure import part_key
from core.tables.cells import fold
from core.tables.spec import JOB

_AMOUNTS = {TIMES: TIME, PIECE_TIMES: PER_PIECE, RATES: RATE}


def route_rows(body: Body, texts: Texts, unit: str, is_saved: bool) -> Rows:
    """They still have the columns that a flat export repeats. If it `is_saved`, names stay."""
    amounts.convert(body, texts)
    key = JOB.name if body.having(JOB.name) else PRODUCT
    if body.having(*STATIONS) or len(body.having(MACHINE)) > 1:
        pairs = list(zip(body.having(MACHINE), body.having(TIME), strict=False))
        return from_columns(body, texts, [(each, each) for each in body.having(*STATIONS)] or pairs)
    rows = Rows.of(body, texts)
    if is_saved:
        amounts.add_setups(rows, unit)
        return rows
    rows = _with_keys(rows, key)
    amounts.split_windows(rows)
    amounts.add_setups(rows, unit)
    _number_steps(rows, key)
    rows = _with_alternatives(rows)
    rows.put(MACHINE, unified(rows.texts(MACHINE)))
    if len(rows.lines) == len(body.rows):
        question_slips(body, body.having(MACHINE)[0], rows.texts(key), rows.texts(MACHINE))
    return rows


def from_columns(body: Body, texts: Texts, steps: list[tuple[Field, Field]]) -> Rows:
    """For a row that holds a whole route, with a machine and a time for each step.

    If those are one column, its heading names the machine.
    """
    key = PRODUCT if body.having(PRODUCT) and not body.having(JOB.name) else JOB.name
    stations = all(machine is time for machine, time in steps)
    used = {field for step in steps for field in step}
    whole = Rows.of(body, {field: own for field, own in texts.items() if field not in used})
    if key not in whole.columns:
        whole.put(key, [f"J{number + 1}" for number in range(len(body.rows))])
    seen: set[str] = set()
    for at, name in enumerate(whole.texts(key)):
        if name in seen:
            whole.stop(key, at, tr("“{name}” is already in an earlier row.", name=name))
        seen.add(name)
    visits = [
        (at, number, machine, time)
        for at in range(len(body.rows))
        for number, (machine, time) in enumerate(steps, 1)
        if not amounts.is_skip(texts[time][at])
        or (not stations and not texts[time][at] and texts[machine][at])
    ]
    if key == JOB.name:
        for at in set(range(len(body.rows))) - {visit[0] for visit in visits}:
            whole.stop(key, at, tr("This job has no time on any machine."))
    rows = whole.picked([visit[0] for visit in visits])
    rows.put(STEP, [str(visit[1]) for visit in visits])
    names = [machine.name if stations else texts[machine][at] for at, _, machine, _ in visits]
    times = [visit[3] for visit in visits]
    rows.columns[MACHINE] = Cells(unified(names), [visit[2] for visit in visits])
    for role in {_AMOUNTS.get(time.role, TIME) for _, time in steps}:
        own = [
            texts[time][at] * (_AMOUNTS.get(time.role, TIME) == role) for at, _, _, time in visits
        ]
        rows.columns[role] = Cells(own, times)
    return rows


def _with_keys(rows: Rows, key: str) -> Rows:
    """A name may stand in its first row only, or in a row of its own above its steps."""
    given = rows.texts(key)
    names = carried_down(given)
    if names != given:
        at = next(at for at, name in enumerate(names) if name != given[at])
        rows.warn(key, at, tr("Rows without a name here were given the name above them."))
    rows.put(key, _in_one_spelling(names, rows.texts(STEP)))
    filled = zip(*(rows.texts(role) for role in (STEP, STEP_NAME, MACHINE, *WORK)), strict=True)
    heads = {
        at for at, cells in enumerate(filled) if not any(cells) and given[at + 1 : at + 2] == [""]
    }
    if not heads:
        return rows
    for cells in [*rows.columns.values(), *(cells for _, cells in rows.notes)]:
        for at in heads:
            cells.texts[at + 1] = cells.texts[at + 1] or cells.texts[at]
    return rows.picked([at for at in range(len(names)) if at not in heads])


def _in_one_spelling(names: list[str], steps: list[str]) -> list[str]:
    """Such as 0012 and 12, unless both have a step of the same number, and so are two."""
    numbers: dict[str, set[str]] = {}
    for name, step in zip(names, steps, strict=True):
        numbers.setdefault(name, set()).add(step)
    spellings: dict[str, str] = {}
    meant = {}
    for name, own in numbers.items():
        spelt = spellings.setdefault(part_key(name), name)
        if numbers[spelt].isdisjoint(own):
            meant[name] = spelt
    return [meant.get(name, name) for name in names]


def _number_steps(rows: Rows, key: str) -> None:
    """Without numbers, the rows give the order, and neighbours of one name are one step."""
    for step in rows.body.having(STEP):
        if step.numbers or is_numbered(step) or not step.filled:
            return
        rows.columns.setdefault(STEP_NAME, rows.columns[STEP])
    names = rows.texts(STEP if STEP in rows.columns else STEP_NAME)
    machines = rows.texts(MACHINE)
    routes: dict[str, list[tuple[str, str]]] = {}
    numbers = []
    for product, name, machine in zip(rows.texts(key), map(fold, names), machines, strict=True):
        route = routes.setdefault(product, [])
        if not (name and route and route[-1][0] == name and route[-1][1] != machine):
            route.append((name, machine))
        numbers.append(str(len(route)))
    rows.put(STEP, numbers)
    _question_order(rows, key, routes)


def _question_order(rows: Rows, key: str, routes: dict[str, list[tuple[str, str]]]) -> None:
    for product, route in routes.items():
        named = [name for name, _ in route if name]
        is_doubled = any(
            one[1] == other[1] and one[0] == other[0] for one, other in pairwise(route)
        )
        if is_doubled or len(set(named)) < len(named) or (RATE in rows.columns and not named):
            text = tr(
                "No column numbers the steps, so {name} passes its machines one after another. "
                "If some are a choice, give their rows one step number.",
                name=product,
            )
            rows.warn(MACHINE, rows.texts(key).index(product), text)
            return


def _with_alternatives(rows: Rows) -> Rows:
    """A cell such as “Mill 1 / Mill 2” becomes a row for each machine."""
    choices = alternatives(rows.texts(MACHINE))
    if not choices:
        return rows
    machines = [choices.get(name, [name]) for name in rows.texts(MACHINE)]
    spread = rows.picked([at for at, names in enumerate(machines) for _ in names])
    spread.put(MACHINE, [name for names in machines for name in names])
    return spread
