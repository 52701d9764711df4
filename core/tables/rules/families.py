"""The jobs' families, and the names by which the Changeovers table refers to them."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from core.model.translation import tr
from core.tables.draft import Table
from core.tables.questions import MOST_QUESTIONS, Remedy, nearest, suggesting
from core.tables.rules.columns import FAMILY, FROM_FAMILY, TO_FAMILY
from core.tables.rules.stages import folded
from core.tables.spec import Column
from core.tables.values import TableValues

ANY_FAMILY = "*"
SIDES = (FROM_FAMILY, TO_FAMILY)

_MEANT_AS_ANY = re.compile("any|all|alle|others?|else|default|rest|任何|任意|全部|所有|其他|其它")
_SURELY_ALIKE = 0.8
# Comparing each family with each name is too slow for the editor beyond this.
_MOST_COMPARISONS = 20_000


class Member(NamedTuple):
    """A job or a step, which belongs to the folded `family`.

    That is the one `given` in its row of the table or else, as a rule, its `name`.
    """

    family: str
    given: str
    name: str
    table: TableValues
    row: int


def job_members(
    jobs: TableValues, rows: Sequence[Sequence[int]], names: Sequence[str]
) -> list[Member]:
    """For each job, from its rows, which must agree on the Family."""
    texts = jobs.texts(FAMILY)
    firsts = [next((row for row in own if texts[row]), own[0]) for own in rows]
    for own, first in zip(rows, firsts, strict=True):
        for row in own:
            if row != first and folded(texts[row]) not in ("", folded(texts[first])):
                jobs.fault(row, FAMILY, tr("Another row gives this job a different family."))
    families = job_families(names, [texts[row] for row in firsts])
    return [
        Member(family, texts[row], name, jobs, row)
        for family, row, name in zip(families, firsts, names, strict=True)
    ]


def job_families(jobs: Sequence[str], families: Sequence[str]) -> list[str]:
    """Folded. A job without a family is one of its own, under the job's name if that is free."""
    given, names = list(map(folded, families)), list(map(folded, jobs))
    taken, uses = set(given), Counter(names)
    return [
        family or (name if name not in taken and uses[name] == 1 else f" {row}")
        for row, (family, name) in enumerate(zip(given, names, strict=True))
    ]


def question_names(table: TableValues, members: Sequence[Member]) -> None:
    """Ask about names that only the Changeovers have, and those that only the jobs have."""
    texts = [each.given or each.name for each in members]
    spelt = {each.family for each in members}
    mentions: dict[str, tuple[int, Column, str]] = {}
    for row, pair in enumerate(zip(*map(table.texts, SIDES), strict=True)):
        for column, text in zip(SIDES, pair, strict=True):
            mentions.setdefault(folded(text), (row, column, text))
    mentions.pop("", None)
    has_wildcard = mentions.pop(ANY_FAMILY, None) is not None

    family_of = {folded(each.name): each.given for each in members}
    known, has_families = tuple(dict.fromkeys(texts)), any(family_of.values())
    unknown = [name for name in mentions if name not in spelt]
    suggested = set()
    for count, name in enumerate(unknown):
        row, column, text = mentions[name]
        meant = ANY_FAMILY if _MEANT_AS_ANY.fullmatch(name) else family_of.get(name) or None
        if meant is None and count < MOST_QUESTIONS:
            meant = nearest(text, known) or nearest(text.strip("()"), (*known, ANY_FAMILY))
        suggested.add(folded(meant or ""))
        cause = (
            tr("No job has the family “{name}”, so its changeovers have no effect.", name=text)
            if has_families
            else tr(
                "No job has a Family, and none is named “{name}”, "
                "so its changeovers have no effect.",
                name=text,
            )
        )
        table.ask(row, column, suggesting(cause, meant), _renaming(text, meant) if meant else None)

    unnamed = [name for name in spelt if name not in mentions and name not in suggested]
    if len(unnamed) * len(mentions) <= _MOST_COMPARISONS:
        named = tuple(text for _, _, text in mentions.values())
        _question_unnamed(members, set(unnamed), named)
    without = [each for each in members if not each.given]
    if has_wildcard and without and any(it.given for it in members if it.table is without[0].table):
        cause = tr("A job without a Family gets the changeovers of *, like any other family.")
        without[0].table.ask(without[0].row, FAMILY, cause)


def _question_unnamed(members: Sequence[Member], unnamed: set[str], named: tuple[str, ...]) -> None:
    for _, text, _, table, row in members:
        if folded(text) in unnamed:
            unnamed.remove(folded(text))
            meant = nearest(text, named, _SURELY_ALIKE)
            # Codes such as RAL 9010 and RAL 9016 are alike, yet no slip.
            if meant and re.findall(r"\d", meant) == re.findall(r"\d", text):
                cause = tr("No changeover names the family “{name}”.", name=text)
                table.ask(row, FAMILY, suggesting(cause, meant))


def _renaming(old: str, new: str) -> Remedy:
    title = tr("Change “{old}” to “{new}”", old=old, new=new)
    return Remedy(title, partial(renamed, columns=SIDES, names={folded(old): new}))


def renamed(table: Table, columns: Sequence[Column], names: dict[str, str]) -> Table:
    """The table with new names in these columns. The keys of `names` are folded."""
    for column in columns:
        texts = set(table.cells(column.name))
        changes = {text: names[folded(text)] for text in texts if folded(text) in names}
        table = table.with_replaced(column.name, changes)
    return table
