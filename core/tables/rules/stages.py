"""The line's machines, twins included, and the names by which the tables refer to them."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from itertools import compress

from core.model.limits import MAX_MACHINES
from core.model.plan import Stage
from core.model.translation import tr
from core.tables.questions import nearest, suggesting
from core.tables.rules.columns import ANY_MACHINE, COPIES, PINNED_MACHINES, PINNED_START
from core.tables.spec import MACHINE
from core.tables.values import TableValues

_EVERY_MACHINE = frozenset({"", "*", "all", "all machines", "any", "全部", "所有", "alle"})


def folded(name: str) -> str:
    """A name as it is compared across tables, where a change of case must not lose a rule."""
    return unicodedata.normalize("NFKC", name).strip().casefold()


def machine_names(stages: Sequence[str], copies: Sequence[int]) -> tuple[str, ...]:
    return tuple(
        name if count == 1 else f"{name}#{number + 1}"
        for name, count in zip(stages, copies, strict=True)
        for number in range(count)
    )


class Stages:
    """A stage is one column of times in the job table, and has one machine or several twins."""

    def __init__(self, names: Sequence[str], table: TableValues) -> None:
        self._names = names
        self.copies = self._read_copies(table)
        self.machines = machine_names(names, self.copies)
        self._stage_of = [stage for stage, count in enumerate(self.copies) for _ in range(count)]
        self._named = {name: [machine] for machine, name in enumerate(self.machines)}
        for stage, name in enumerate(names):
            self._named[name] = [at for at, its in enumerate(self._stage_of) if its == stage]
        self.stages = tuple(Stage(name, tuple(self._named[name])) for name in names)

    def meant_by(self, table: TableValues) -> list[list[int]]:
        """The machines that each row is about; none if its Machine cell is faulty."""
        texts = table.texts(ANY_MACHINE)
        meant = {text: self.find(text) for text in set(texts)}
        for row, text in enumerate(texts):
            if text and not meant[text]:
                table.fault(row, ANY_MACHINE, _unknown(text, self._named))
        return [meant[text] for text in texts]

    def is_named(self, table: TableValues) -> list[bool]:
        """Whether each row names its machines, rather than holding for all."""
        texts = table.texts(ANY_MACHINE)
        named = {text for text in set(texts) if text and self._find(text)}
        return [text in named for text in texts]

    def find(self, text: str) -> list[int]:
        """The machines that a rule's Machine cell means."""
        everything = range(len(self.machines)) if folded(text) in _EVERY_MACHINE else ()
        return (self._find(text) if text else []) or list(everything)

    def names(self, machines: Collection[int]) -> list[str]:
        """The fewest names that mean just these machines."""
        names = []
        for stage in self._names:
            twins = [machine for machine in self._named[stage] if machine in machines]
            names += [stage] if twins == self._named[stage] else [self.machines[at] for at in twins]
        return names

    def visitors(self, times: Sequence[Sequence[int]], labels: Sequence[str]) -> list[set[str]]:
        """For each machine, the labels of the jobs that have a time on it."""
        by_stage = [set(compress(labels, column)) for column in zip(*times, strict=True)]
        return [by_stage[stage] for stage in self._stage_of]

    def question_unused(self, table: TableValues, times: Sequence[Sequence[int]]) -> None:
        """Ask about the rows of a machine that every job skips, unless no job has a time yet."""
        texts = table.texts(MACHINE)
        if not any(map(any, times)):
            return
        for text in filter(None, dict.fromkeys(texts)):
            stages = [self._stage_of[machine] for machine in self._find(text)]
            if stages and not any(row[stages[0]] for row in times):
                cause = tr("No job has a time on {name}, so its rows have no effect.", name=text)
                table.ask(texts.index(text), MACHINE, cause)

    def pinned_machines(self, jobs: TableValues) -> tuple[tuple[int, ...], ...]:
        texts = jobs.texts(PINNED_MACHINES)
        if not any(texts):
            return ()
        for row, (text, pin) in enumerate(zip(texts, jobs.numbers(PINNED_START), strict=True)):
            if text and pin is None and not jobs.is_faulty(row):
                cause = tr("Only a job with a Pinned start can have pinned machines.")
                jobs.fault(row, PINNED_MACHINES, cause)
        return tuple(self._listed(jobs, row, text) for row, text in enumerate(texts))

    def _listed(self, jobs: TableValues, row: int, text: str) -> tuple[int, ...]:
        chosen: dict[int, int] = {}
        # A machine's own name may hold a comma, so only one behind a twin's number divides.
        for name in filter(None, re.split(r"(?<=\d)\s*[,;、，]\s*", text)):
            machines = self._find(name)
            if not machines:
                jobs.fault(row, PINNED_MACHINES, _unknown(name, self._named))
            elif len(machines) > 1 or self._stage_of[machines[0]] in chosen:
                stage = self._names[self._stage_of[machines[0]]]
                cause = tr("Name exactly one twin of {name}, such as {name}#1.", name=stage)
                jobs.fault(row, PINNED_MACHINES, cause)
            else:
                chosen[self._stage_of[machines[0]]] = machines[0]
        return tuple(sorted(chosen.values()))

    def _find(self, text: str) -> list[int]:
        name = _matching(text, list(self._named))
        return [] if name is None else self._named[name]

    def _read_copies(self, table: TableValues) -> tuple[int, ...]:
        copies: dict[str, int] = {}
        rows = zip(table.texts(MACHINE), table.numbers(COPIES), strict=True)
        for row, (text, number) in enumerate(rows):
            name, count = _matching(text, self._names), int(number or 1)
            total = len(self._names) + sum(copies.values()) - len(copies) + count - 1
            if name is None:
                table.fault(row, MACHINE, _unknown(text, self._names))
            elif name in copies:
                table.fault(row, MACHINE, tr("“{name}” is already in an earlier row.", name=text))
            elif count > 1 and total > MAX_MACHINES:
                cause = tr("A line can have at most {limit} machines in all.", limit=MAX_MACHINES)
                table.fault(row, COPIES, cause)
            elif count > 1 and (taken := set(machine_names([name], [count])) & set(self._names)):
                table.fault(
                    row, COPIES, tr("There is already a machine “{name}”.", name=min(taken))
                )
            else:
                copies[name] = count
        if set(copies.values()) == {1}:
            if list(copies) != [name for name in self._names if name in copies]:
                cause = tr("This order has no effect. The columns of Jobs give the line's order.")
                table.ask(0, MACHINE, cause)
            elif not any(table.texts(COPIES)):
                table.ask(0, COPIES, tr("This table has no effect until you fill in Copies."))
        return tuple(copies.get(name, 1) for name in self._names)


def _matching(text: str, names: Sequence[str]) -> str | None:
    if text in names:
        return text
    alike = [name for name in names if folded(name) == folded(text)]
    return alike[0] if len(alike) == 1 else None


def _unknown(name: str, known: Collection[str]) -> str:
    cause = tr("The line has no machine “{name}”.", name=name)
    return suggesting(cause, nearest(name, tuple(known)))
