"""What the cells of a list show in any language: shared keys, step numbers and machines."""

import re
from collections.abc import Iterable
from itertools import pairwise

from core.sheets import words
from core.sheets.layout.body import Field
from core.sheets.layout.long_table import carried_names, counts_steps, holds_machines
from core.sheets.words import Content
from core.tables.cells import fold

_WHOLE_NUMBER = re.compile(r"0*(\d+)(?:[.,]0+)?")


def part_key(text: str) -> str:
    """The same for the text 00123 and the number 123, and whatever the case."""
    plain = fold(text)
    return match[1] if (match := _WHOLE_NUMBER.fullmatch(plain)) else plain


def part_keys(texts: Iterable[str]) -> set[str]:
    return set(map(part_key, set(texts))) - {""}


def respelt(texts: list[str], names: Iterable[str]) -> list[str]:
    """Each text as `names` spell it, if exactly one of them can be meant."""
    spellings: dict[str, set[str]] = {}
    for name in set(names):
        spellings.setdefault(part_key(name), set()).add(name)
    found = {text: spellings.get(part_key(text), ()) for text in set(texts)}
    meant = {text: min(names) for text, names in found.items() if text and len(names) == 1}
    return [meant.get(text, text) for text in texts]


def recurs(field: Field) -> bool:
    names = carried_names(field)
    return len(set(names)) < len(names)


def names_each_row(field: Field) -> bool:
    """As order numbers do, and amounts or dates only by chance."""
    if field.filled < len(field.texts) or not field.is_distinct or field.counts[Content.DATE]:
        return False
    return not (field.unit or words.is_remark(field.name) or words.is_quantity(field.name))


def step_by_shape(fields: list[Field], key: Field) -> Field | None:
    """Numbers that begin anew for each product, and rise within it."""
    names = carried_names(key)
    return next((each for each in fields if counts_steps(each, names) or _rises(each, names)), None)


def machines_by_shape(fields: list[Field], key: Field) -> list[Field]:
    """Names that change within a route, the likeliest first."""
    names = carried_names(key)
    changes = {
        field: len(set(zip(names, field.texts, strict=False)))
        for field in fields
        if 2 * field.counts[Content.WORD] > len(field.texts)
        and not (words.is_remark(field.name) or words.is_unit_heading(field.name))
    }
    found = [field for field, pairs in changes.items() if pairs > len(set(names))]
    # A step's name comes before its machine, and is the same for each machine of a choice.
    found.sort(key=lambda each: (not each.is_distinct, changes[each], _is_coded(each), each.index))
    return found[::-1]


def _is_coded(field: Field) -> bool:
    return holds_machines(field) or all(re.search(r"\d", text) for text in set(field.texts))


def _rises(field: Field, names: list[str]) -> bool:
    """Routings leave gaps where a step was dropped, as in 10, 20, 40."""
    numbers: dict[str, list[int]] = {}
    for name, text in zip(names, field.texts, strict=False):
        if not re.fullmatch(r"[0-9]{1,6}", text.strip()):
            return False
        numbers.setdefault(name, []).append(int(text))
    routes = list(numbers.values())
    return (
        len(routes) > 1
        and not field.unit
        and {route[0] for route in routes} in ({1}, {10}, {100})
        and all(a <= b for route in routes for a, b in pairwise(route))
        and any(route[0] < route[-1] for route in routes)
    )
