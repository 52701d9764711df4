"""Matches a schedule's names to the plan's: exactly, or by a rule that leaves no doubt."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence

from core.model.plan import Plan
from core.sheets.words import is_job_heading, is_machine_heading
from core.tables.cells import fold
from core.tables.rules.progress import jobs_named

_DIGITS = re.compile(r"[0-9]{1,30}")


def match_names(found: Collection[str], planned: Sequence[str]) -> dict[str, int]:
    """The position in the plan of each name that has one. No two get the same."""
    positions = {name: position for position, name in enumerate(planned)}
    matched = {name: name for name in found if name in positions}
    if len(matched) < len(found):
        for candidates in (_by_spelling(found, planned), _by_number(found, planned)):
            taken = set(matched.values())
            matched = {name: own for name, own in candidates if own not in taken} | matched
    matched = matched or _by_position(found, planned)
    return {name: positions[own] for name, own in matched.items()}


def match_jobs(found: Collection[str], plan: Plan) -> dict[str, int]:
    """Likewise, though another order may since have taken a job's name, or given it up."""
    matched = match_names(found, plan.jobs)
    if len(matched) == len(found):
        return matched
    scheduled = set(matched.values())
    for order in plan.deliveries:
        for job in set(order.jobs) - scheduled:
            if (name := f"{order.name}/{plan.jobs[job]}") in found:
                matched.setdefault(name, job)
    # The order that took the name is new, so the schedule has nothing of it.
    known = {job for it in plan.deliveries if scheduled.intersection(it.jobs) for job in it.jobs}
    for name in set(found).difference(matched):
        fitting = (known - scheduled).intersection(map(plan.jobs.index, jobs_named(plan, name)))
        if len(fitting) == 1:
            matched[name] = fitting.pop()
    return matched


def _by_spelling(found: Iterable[str], planned: Iterable[str]) -> list[tuple[str, str]]:
    """“oven 1” is Oven1."""
    return _sharing(lambda name: fold(name).replace(" ", ""), found, planned)


def _by_number(found: Iterable[str], planned: Iterable[str]) -> list[tuple[str, str]]:
    """7 is J7 or 007, and Machine1 is M1; but Oven1 is not Saw1."""
    pairs = _sharing(_numbers, found, planned)
    return [(name, own) for name, own in pairs if _may_be_one_word(_word(name), _word(own))]


def _by_position(found: Collection[str], planned: Sequence[str]) -> dict[str, str]:
    """Machine1 to Machine3 are Saw, Drill and Oven, if those are all, and have no numbers."""
    numbered = {_numbers(name): name for name in found if _is_generic(_word(name))}
    expected = [(number + 1,) for number in range(len(planned))]
    if len(found) != len(planned) or set(numbered) != set(expected) or any(map(_numbers, planned)):
        return {}
    return {numbered[number]: own for number, own in zip(expected, planned, strict=True)}


def _sharing(
    feature: Callable[[str], Hashable], found: Iterable[str], planned: Iterable[str]
) -> list[tuple[str, str]]:
    """Pairs that share a feature which no other name on either side has."""
    groups: defaultdict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for side, names in enumerate((found, planned)):
        for name in names:
            groups[feature(name)][side].append(name)
    return [
        (names[0], own[0])
        for shared, (names, own) in groups.items()
        if shared and len(names) == len(own) == 1
    ]


def _numbers(name: str) -> tuple[int, ...]:
    return tuple(map(int, _DIGITS.findall(fold(name))))


def _word(name: str) -> str:
    return re.sub(r"[\W\d_]", "", fold(name))


def _is_generic(word: str) -> bool:
    """Whether it says no more than “job” or “machine”."""
    return word in ("", "j", "m") or is_job_heading(word) or is_machine_heading(word)


def _may_be_one_word(first: str, second: str) -> bool:
    return (
        first.startswith(second)
        or second.startswith(first)
        or (_is_generic(first) and _is_generic(second))
    )
