"""The jobs' families, and the names by which the Changeovers table refers to them."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial

from core.model.translation import tr
from core.tables.draft import Table
from core.tables.questions import MOST_QUESTIONS, Remedy, nearest, suggesting
from core.tables.rules.columns import FAMILY, FROM_FAMILY, TO_FAMILY
from core.tables.rules.stages import folded
from core.tables.spec import JOB, Column
from core.tables.values import TableValues

ANY_FAMILY = "*"
SIDES = (FROM_FAMILY, TO_FAMILY)

_MEANT_AS_ANY = re.compile("any|all|alle|others?|else|default|rest|任何|任意|全部|所有|其他|其它")
_SURELY_ALIKE = 0.8
# Comparing each family with each name is too slow for the editor beyond this.
_MOST_COMPARISONS = 20_000


def job_families(jobs: Sequence[str], families: Sequence[str]) -> list[str]:
    """Folded. A job without a family is one of its own, under the job's name if that is free."""
    given, names = list(map(folded, families)), list(map(folded, jobs))
    taken, uses = set(given), Counter(names)
    return [
        family or (name if name not in taken and uses[name] == 1 else f" {row}")
        for row, (family, name) in enumerate(zip(given, names, strict=True))
    ]


def question_names(table: TableValues, jobs: TableValues, families: Sequence[str]) -> None:
    """Ask about names that only the Changeovers have, and those that only the jobs have."""
    texts = [own or job for own, job in zip(jobs.texts(FAMILY), jobs.texts(JOB), strict=True)]
    spelt = dict(zip(families, texts, strict=True))
    mentions: dict[str, tuple[int, Column, str]] = {}
    for row, pair in enumerate(zip(*map(table.texts, SIDES), strict=True)):
        for column, text in zip(SIDES, pair, strict=True):
            mentions.setdefault(folded(text), (row, column, text))
    mentions.pop("", None)
    has_wildcard = mentions.pop(ANY_FAMILY, None) is not None

    family_of = dict(zip(map(folded, jobs.texts(JOB)), jobs.texts(FAMILY), strict=True))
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
        _question_unnamed(jobs, set(unnamed), named)
    if has_wildcard and has_families and "" in jobs.texts(FAMILY):
        cause = tr("A job without a Family gets the changeovers of *, like any other family.")
        jobs.ask(jobs.texts(FAMILY).index(""), FAMILY, cause)


def _question_unnamed(jobs: TableValues, unnamed: set[str], named: tuple[str, ...]) -> None:
    for row, text in enumerate(jobs.texts(FAMILY)):
        if folded(text) in unnamed:
            unnamed.remove(folded(text))
            meant = nearest(text, named, _SURELY_ALIKE)
            # Codes such as RAL 9010 and RAL 9016 are alike, yet no slip.
            if meant and re.findall(r"\d", meant) == re.findall(r"\d", text):
                cause = tr("No changeover names the family “{name}”.", name=text)
                jobs.ask(row, FAMILY, suggesting(cause, meant))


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
