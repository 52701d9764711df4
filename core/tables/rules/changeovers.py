"""Turns the rows of Changeovers, with their `*`, into a time for each pair of families."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from core.model.changeovers import Changeover
from core.model.clock import Clock
from core.model.routes import Ints, Routes
from core.model.translation import tr
from core.tables.rules import columns
from core.tables.rules.families import ANY_FAMILY, SIDES, Member, question_names
from core.tables.rules.stages import Stages, folded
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


class ChangeoverRules:
    """The rows of Changeovers. Making it marks the faulty ones."""

    def __init__(
        self, table: TableValues, members: Sequence[Member], stages: Stages, clock: Clock
    ) -> None:
        self._table, self._machines = table, len(stages.machines)
        self._rules = _rules(table, stages, clock)
        self._families = [member.family for member in members]
        if self._rules and members:
            question_names(table, members)

    def on(
        self, routes: Routes, member_of_option: Ints | None
    ) -> tuple[Routes, tuple[Changeover, ...]]:
        """The routes with their families, and the changeovers; neither if no time applies."""
        rules = self._rules
        if not rules:
            return routes, ()
        if member_of_option is None:
            member_of_option = routes.job_of_step[routes.step_of_option]
        labelled = _labelled(routes, self._families, member_of_option)
        visitors = _visitors(labelled, self._machines)
        if alike := _alike(visitors, rules):
            merged = [_THE_REST if each in alike else each for each in self._families]
            labelled = _labelled(routes, merged, member_of_option)
            visitors = _visitors(labelled, self._machines)
        _question_strangers(self._table, rules, set(self._families), visitors)

        starred = (rule for rule in rules if rule.names < 2)
        if sum(_size(rule, visitors[at]) for rule in starred for at in rule.machines) > _MOST_PAIRS:
            cause = tr(
                "The changeovers cover more than {limit:,} pairs of families on their machines. "
                "Merge similar families, or name the machines that need the changeover.",
                limit=_MOST_PAIRS,
            )
            self._table.fault(None, None, cause)
            return routes, ()
        times: list[dict[tuple[str, str], int]] = [{} for _ in visitors]
        for rule in sorted(rules):
            for machine in rule.machines:
                times[machine].update(dict.fromkeys(_pairs(rule, visitors[machine]), rule.time))
        changeovers = tuple(
            Changeover(machine, before, after, time)
            for machine, own in enumerate(times)
            for (before, after), time in sorted(own.items())
            if time
        )
        return labelled if changeovers else routes, changeovers


def _labelled(routes: Routes, families: Sequence[str], member_of_option: Ints) -> Routes:
    numbers = {name: at for at, name in enumerate(dict.fromkeys(("", *families)))}
    of_member = np.array([numbers[name] for name in families], np.int64)
    return replace(routes, family=of_member[member_of_option], families=tuple(numbers))


def _visitors(routes: Routes, machines: int) -> list[dict[str, int]]:
    """For each machine, how many steps of each family it may do."""
    visitors: list[dict[str, int]] = [{} for _ in range(machines)]
    pairs, counts = np.unique(routes.family * machines + routes.machine, return_counts=True)
    for pair, count in zip(pairs.tolist(), counts.tolist(), strict=True):
        visitors[pair % machines][routes.families[pair // machines]] = count
    return visitors


def _rules(table: TableValues, stages: Stages, clock: Clock) -> list[_Rule]:
    befores, afters = (map(folded, table.texts(column)) for column in SIDES)
    times = table.ticks(columns.CHANGEOVER_TIME, clock)
    meant = stages.meant_by(table, with_crews=False)
    rows = zip(meant, stages.is_named(table), befores, afters, times, strict=True)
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


def _alike(visitors: Sequence[Mapping[str, int]], rules: Sequence[_Rule]) -> set[str]:
    """Families that no row tells apart, if they are many: thousands would make millions of pairs.

    A row from * to * does tell apart those that a machine sees twice: it spares a family's own.
    """
    apart = {name for rule in rules for name in (rule.before, rule.after)}
    if any(rule.time and not rule.names for rule in rules):
        apart.update(family for own in visitors for family, count in own.items() if count > 1)
    alike = {family for own in visitors for family in own} - apart
    return alike if len(alike) > _MOST_KEPT_APART else set()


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
    table: TableValues,
    rules: Sequence[_Rule],
    families: set[str],
    visitors: Sequence[Mapping[str, int]],
) -> None:
    """Ask about rows whose families exist, but never meet on the row's machines."""
    for rule in rules:
        pair = {rule.before, rule.after} - {ANY_FAMILY}
        has_met = any(visitors[at] and pair <= visitors[at].keys() for at in rule.machines)
        if rule.time and rule.machines and pair <= families and not has_met:
            cause = tr("This row has no effect: jobs of these families never share the machine.")
            table.ask(rule.row, columns.FROM_FAMILY, cause)
