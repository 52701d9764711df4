"""The rows of Jobs: from an order list, or from what a flat export repeats for each operation."""

from collections import Counter

from core.model.translation import tr
from core.sheets.choices import PRODUCT
from core.sheets.findings import listed
from core.sheets.plant.roles import REPEATED, ROUTE_TABLE
from core.sheets.plant.rows import Cells, Rows
from core.sheets.plant.structure import respelt
from core.tables.rules.columns import FAMILY
from core.tables.spec import JOB

# The rows of each job.
Groups = dict[str, list[int]]


def link_orders(orders: Rows, products: list[str]) -> None:
    """Spells the products as the routes do, and names every order."""
    made = orders.texts(PRODUCT)
    jobs = orders.texts(JOB.name)
    wanted = respelt([product or job for product, job in zip(made, jobs, strict=True)], products)
    if JOB.name not in orders.columns:
        orders.columns[JOB.name] = orders.columns[PRODUCT]._replace(texts=_numbered(wanted))
    else:
        _tell_lines_apart(orders)
    cells = zip(made, jobs, wanted, strict=True)
    texts = [name if product or name != job else "" for product, job, name in cells]
    orders.put(PRODUCT, texts)


def split_flat(rows: Rows) -> tuple[Rows | None, Rows]:
    """The orders and the routes. Products alone, without any data of orders, need no Jobs."""
    if JOB.name not in rows.columns:
        if not any(role in rows.columns for role in REPEATED):
            return None, rows
        rows.columns[JOB.name] = rows.columns.pop(PRODUCT)
    groups: Groups = {}
    for at, name in enumerate(rows.texts(JOB.name)):
        groups.setdefault(name, []).append(at)
    orders = Rows(rows.body, [rows.lines[own[0]] for own in groups.values()])
    for role in (*REPEATED, PRODUCT):
        if role in rows.columns:
            orders.columns[role] = _agreed(rows, role, groups)
    for note in list(rows.notes):
        values = [{note[1].texts[at] for at in own} - {""} for own in groups.values()]
        if all(len(each) < 2 for each in values):
            rows.notes.remove(note)
            texts = [min(each, default="") for each in values]
            orders.notes.append((note[0], Cells(texts, note[1].fields[: len(texts)])))
    return orders, _routes(rows, orders, groups)


def _routes(rows: Rows, orders: Rows, groups: Groups) -> Rows:
    """One route for each product if all its orders agree on it, and otherwise one for each."""
    products = [made or job for made, job in zip(orders.texts(PRODUCT), groups, strict=True)]
    names = [column.name for column in ROUTE_TABLE.columns if column.name != PRODUCT]
    cells = list(zip(*map(rows.texts, names), *(own.texts for _, own in rows.notes), strict=True))
    shared: dict[str, list[int]] = {}
    for product, own in zip(products, groups.values(), strict=True):
        model = shared.setdefault(product, own)
        if sorted(cells[at] for at in model) != sorted(cells[at] for at in own):
            made = orders.columns.pop(PRODUCT)
            orders.notes.insert(0, (made.fields[0].heading.strip(), made))
            # Changeovers between products still hold.
            orders.columns[FAMILY.name] = made
            shared = groups
            break
    routes = rows.picked([at for own in shared.values() for at in own])
    routes.columns[PRODUCT] = routes.columns[JOB.name]._replace(
        texts=[name for name, own in shared.items() for _ in own]
    )
    return routes


def _agreed(rows: Rows, role: str, groups: Groups) -> Cells:
    """Each job's one value. It may stand in any of its rows."""
    texts, fields = rows.columns[role]
    agreed = []
    late = [own for own in groups.values() if not texts[own[0]] and any(texts[at] for at in own)]
    for own in late[:1]:
        text = tr(
            "This stands beside one step, but was read as the whole job's {name}.", name=tr(role)
        )
        rows.warn(role, next(at for at in own if texts[at]), text)
    for job, own in groups.items():
        filled = [at for at in own if texts[at]]
        agreed.append(texts[filled[0]] if filled else "")
        for at in [at for at in filled if texts[at] != agreed[-1]][:1]:
            cause = tr(
                "{job} can have only one {name}, but its rows say {values}.",
                job=job,
                name=tr(role),
                values=listed(list(dict.fromkeys(texts[each] for each in filled))),
            )
            rows.stop(role, at, cause)
    return Cells(agreed, fields[: len(agreed)])


def _numbered(names: list[str]) -> list[str]:
    """A name that recurs gets (1), (2) and so on."""
    counts, seen = Counter(names), Counter[str]()
    numbered = []
    for name in names:
        seen[name] += 1
        numbered.append(f"{name} ({seen[name]})" if name and counts[name] > 1 else name)
    return numbered


def _tell_lines_apart(orders: Rows) -> None:
    """An order for several products has a row for each. One repeated in full stays a fault."""
    pairs = list(zip(orders.texts(JOB.name), orders.texts(PRODUCT), strict=True))
    counts = Counter(job for job, _ in set(pairs))
    names = [
        f"{job} {product}".strip() if job and counts[job] > 1 else job for job, product in pairs
    ]
    for at in [at for at, name in enumerate(names) if name != pairs[at][0]][:1]:
        text = tr("Where an order has several products, each is a job named after both.")
        orders.body.warn(orders.columns[JOB.name].fields[at], text)
        orders.put(JOB.name, names)
