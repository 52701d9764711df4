"""The products of the table Routes, and the machines that it names."""

import re

from core.model.limits import MAX_MACHINES
from core.model.translation import tr
from core.shops.job_shop import columns
from core.tables.rules.columns import COPIES
from core.tables.rules.stages import NameIndex, folded
from core.tables.spec import MACHINE
from core.tables.values import TableValues

_TWIN = re.compile(r"(.+)#\d+")
_NUMBERED = re.compile(r"(\D*)(\d{1,9})")
_EMPTY_DECIMALS = re.compile(r"^(\d+)\.0$")


class Products:
    """`rows` has each product's rows in Routes."""

    def __init__(self, routes: TableValues) -> None:
        texts = routes.texts(columns.PRODUCT)
        groups: dict[str, list[int]] = {}
        keys = {text: _EMPTY_DECIMALS.sub(r"\1", folded(text)) for text in set(texts)}
        for row, text in enumerate(texts):
            if text:
                groups.setdefault(keys[text], []).append(row)
        self.rows = list(groups.values())
        self.names = [texts[own[0]] for own in self.rows]
        self.find = NameIndex(self.names).find


def stage_names(routes: TableValues, machines: TableValues) -> list[str]:
    """The machines of Routes and of Machines, in the order in which the chart lists them."""
    listed = _distinct(machines.texts(MACHINE))
    copies = zip(machines.texts(MACHINE), machines.numbers(COPIES), strict=True)
    copied = {folded(name) for name, count in copies if (count or 1) > 1}

    def stage(name: str) -> str:
        twin = _TWIN.fullmatch(name)
        return twin[1] if twin and folded(twin[1]) in copied else name

    used = _distinct(list(map(stage, dict.fromkeys(routes.texts(MACHINE)))))
    if len(used | listed) > MAX_MACHINES:
        cause = tr(
            "The plan has {count:,} {things}; the limit is {limit:,}.",
            count=len(used | listed),
            things=tr("machines"),
            limit=MAX_MACHINES,
        )
        (routes if len(used) > MAX_MACHINES else machines).fault(None, MACHINE, cause)
        return []
    if used.keys() <= listed.keys():
        return list(listed.values())
    names = list((used | listed).values())
    numbered = [match for name in names if (match := _NUMBERED.fullmatch(name))]
    if len(numbered) == len(names) and len({match[1] for match in numbered}) == 1:
        return [match[0] for match in sorted(numbered, key=lambda match: int(match[2]))]
    return names


def _distinct(texts: list[str]) -> dict[str, str]:
    """The first spelling of each name."""
    spelt: dict[str, str] = {}
    for text in filter(None, dict.fromkeys(texts)):
        spelt.setdefault(folded(text), text)
    return spelt
