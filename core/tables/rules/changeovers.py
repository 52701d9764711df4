"""Turns the rows of Changeovers, with their `*`, into a time for each pair of families."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from core.model.changeovers import Changeover
from core.model.clock import Clock
from core.model.translation import tr
from core.tables.rules import columns
from core.tables.rules.families import ANY_FAMILY, SIDES, job_families, question_names
from core.tables.rules.stages import Stages, folded
from core.tables.spec import JOB
from core.tables.values import TableValues

# Stands for all families that have one job and no row of their own, once they are many.
_THE_REST = ""
_MOST_KEPT_APART = 20
_MOST_PAIRS = 2_000_000


class _Rule(NamedTuple):
    """Of two rules for one pair and machine, the greater holds."""

    names: int  # how many of its two families are not *
    narrowness: tuple[bool, int]
    time: int
    before: str
    after: str
    machines: list[int]
    row: int


def read_changeovers(
    table: TableValues, jobs: TableValues, stages: Stages, clock: Clock
) -> tuple[tuple[str, ...], tuple[Changeover, ...]]:
    """Each job's family and the changeovers between them. Both are empty if no time applies."""
    rules = _rules(table, stages, clock)
    if not rules or not len(jobs):
        return (), ()
    families = job_families(jobs.texts(JOB), jobs.texts(columns.FAMILY))
    question_names(table, jobs, families)
    named = {name for rule in rules for name in (rule.before, rule.after)}
    families = _merged(families, named, rules)
    visitors = stages.visitors(jobs.machine_ticks(clock), families)
    _question_strangers(table, rules, set(families), visitors)

    starred = (rule for rule in rules if rule.names < 2)
    if sum(_size(rule, visitors[at]) for rule in starred for at in rule.machines) > _MOST_PAIRS:
        cause = tr(
            "The changeovers cover more than {limit:,} pairs of families on their machines. "
            "Merge similar families, or name the machines that need the changeover.",
            limit=_MOST_PAIRS,
        )
        table.fault(None, None, cause)
        return (), ()
    times: list[dict[tuple[str, str], int]] = [{} for _ in stages.machines]
    for rule in sorted(rules):
        for machine in rule.machines:
            times[machine].update(dict.fromkeys(_pairs(rule, visitors[machine]), rule.time))
    changeovers = tuple(
        Changeover(machine, before, after, time)
        for machine, own in enumerate(times)
        for (before, after), time in sorted(own.items())
        if time
    )
    return tuple(families) if changeovers else (), changeovers


def _rules(table: TableValues, stages: Stages, clock: Clock) -> list[_Rule]:
    befores, afters = (map(folded, table.texts(column)) for column in SIDES)
    times = table.ticks(columns.CHANGEOVER_TIME, clock)
    rows = zip(stages.meant_by(table), stages.is_named(table), befores, afters, times, strict=True)
    rules, seen = [], set()
    for row, (machines, is_named, before, after, time) in enumerate(rows):
        key = (is_named, *machines, before, after)
        if key in seen and not table.is_faulty(row):
            table.fault(row, columns.FROM_FAMILY, tr("An earlier row gives the same changeover."))
        seen.add(key)
        if before and after:
            names = 2 - (before, after).count(ANY_FAMILY)
            narrowness = (is_named, -len(machines))
            rules.append(_Rule(names, narrowness, time or 0, before, after, machines, row))
    return rules


def _merged(families: list[str], named: Collection[str], rules: Sequence[_Rule]) -> list[str]:
    """Families that no row tells apart become one, lest thousands of them make millions of pairs.

    A row from * to * does tell apart those that have several jobs: it spares a family's own.
    """
    parts_all = any(rule.time and not rule.names for rule in rules)
    alike = {
        family
        for family, count in Counter(families).items()
        if family not in named and (count == 1 or not parts_all)
    }
    if len(alike) <= _MOST_KEPT_APART:
        return families
    return [_THE_REST if family in alike else family for family in families]


def _side(name: str, present: Collection[str]) -> Collection[str]:
    if name == ANY_FAMILY:
        return present
    return [name] if name in present else []


def _size(rule: _Rule, present: Collection[str]) -> int:
    return len(_side(rule.before, present)) * len(_side(rule.after, present))


def _pairs(rule: _Rule, present: Collection[str]) -> Iterator[tuple[str, str]]:
    """In order, which leaves little to sort afterwards."""
    sides = (sorted(_side(name, present)) for name in (rule.before, rule.after))
    for before, after in product(*sides):
        if before != after or rule.names == 2 or before == _THE_REST:
            yield before, after


def _question_strangers(
    table: TableValues, rules: Sequence[_Rule], families: set[str], visitors: Sequence[set[str]]
) -> None:
    """Ask about rows whose families exist, but never meet on the row's machines."""
    for rule in rules:
        pair = {rule.before, rule.after} - {ANY_FAMILY}
        has_met = any(visitors[at] and pair <= visitors[at] for at in rule.machines)
        if rule.time and rule.machines and pair <= families and not has_met:
            cause = tr("This row has no effect: jobs of these families never share the machine.")
            table.ask(rule.row, columns.FROM_FAMILY, cause)
