"""Machines' names: which spellings are one machine, and whether their order looks like a line's."""

import re
from collections import Counter
from collections.abc import Sequence
from difflib import get_close_matches
from unicodedata import normalize

from core.model.translation import tr
from core.sheets.choices import Choices
from core.sheets.findings import listed
from core.sheets.layout.body import Body, Doubt, Field
from core.sheets.vocabulary import without_accents
from core.tables.cells import fold

# Fewer names than this are often in the order of the alphabet by chance.
_SURELY_SORTED = 5
_MOST_COMPARED = 200


def identity(name: str) -> str:
    """The same for Mill 1, mill01, MILL-1 and “Mill 1.”."""
    plain = without_accents(normalize("NFC", fold(name))).rstrip(".")
    return re.sub(r"(?<!\d)[ _-]+|[ _-]+(?!\d)|(?<![\d.,])0+(?=\d)", "", plain) or name


def unified(names: Sequence[str]) -> list[str]:
    """Each name in the spelling that it has first."""
    spellings: dict[str, str] = {}
    first = {name: spellings.setdefault(identity(name), name) for name in dict.fromkeys(names)}
    return [first[name] for name in names]


def machines_in(text: str, machines: Sequence[str]) -> list[str]:
    """Those that a text names, in its order."""
    plain = fold(text)
    found = {
        match.start(): name
        for name in sorted(machines, key=len)
        if (word := fold(name))
        and word in plain
        and (match := re.search(rf"(?<![a-z\d]){re.escape(word)}(?![a-z\d])", plain))
    }
    return [found[at] for at in sorted(found)]


def question_slips(body: Body, field: Field, jobs: list[str], machines: list[str]) -> None:
    """A machine that is nearly another's name, and that never shares a job with it."""
    counts = Counter(machines)
    visitors: dict[str, set[str]] = {}
    for job, machine in zip(jobs, machines, strict=True):
        visitors.setdefault(machine, set()).add(job)
    ranked = [name for name, _ in counts.most_common(_MOST_COMPARED) if name]
    for rank, name in enumerate(ranked):
        others = {
            identity(other): other
            for other in ranked[:rank]
            if visitors[other].isdisjoint(visitors[name]) and _numbers(other) == _numbers(name)
        }
        swapped = [each for each in others if sorted(each) == sorted(identity(name))]
        for close in (get_close_matches(identity(name), others, cutoff=0.75) or swapped)[:1]:
            text = tr(
                "“{name}” was read as a machine of its own. Did you mean {meant}?",
                name=name,
                meant=others[close],
            )
            body.warn_cell(body.rows[machines.index(name)], field.index, text)


def line_order(body: Body, field: Field, names: list[str], choices: Choices) -> list[int]:
    """The places of the names, in the order of the line. A program may have sorted them as text."""
    places = list(range(len(names)))
    by_number = sorted(places, key=lambda at: _natural(names[at]))
    if choices.sort_machines is not None:
        body.doubts[Doubt.MACHINE_ORDER] = choices.sort_machines
        return by_number if choices.sort_machines else places
    series = [name for name in names if re.search(r"\d", name)]
    if _is_sorted(series) and series != sorted(series, key=_natural):
        body.doubts[Doubt.MACHINE_ORDER] = False
        body.warn(field, tr(Doubt.MACHINE_ORDER.value, names=listed(names)))
    elif (
        not series
        and _is_sorted(names)
        and len({fold(name)[:2] for name in names if len(name) > 2}) >= _SURELY_SORTED
    ):
        text = tr(
            "The machines stand in alphabetical order. Check that jobs pass them so: {names}",
            names=listed(names),
        )
        body.warn(field, text)
    return places


def _is_sorted(names: list[str]) -> bool:
    return names == sorted(names, key=fold)


def _natural(name: str) -> list[tuple[str, int]]:
    return [(text, int(digits or 0)) for text, digits in re.findall(r"(\D*)(\d{0,18})", fold(name))]


def _numbers(name: str) -> list[str]:
    """What tells Mill 1 from Mill 2, and Oven A from Oven B."""
    return [
        each.lstrip("0") for each in re.findall(r"\d+|(?<![a-z])[a-z]$|[\u3000-\uffff]", fold(name))
    ]
