"""A shop's machines, twins and crews, and the names by which the tables refer to them."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence

import numpy as np

from core.model.limits import MAX_MACHINES
from core.model.plan import Stage
from core.model.routes import Routes
from core.model.translation import tr
from core.tables.questions import nearest, suggesting
from core.tables.rules.columns import ANY_MACHINE, COPIES, PINNED_MACHINES, PINNED_START
from core.tables.spec import MACHINE
from core.tables.values import TableValues

_WHOLE_NUMBER = re.compile(r"^0*(\d+?)(?:\.0)?$")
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


class NameIndex:
    """Finds a name as it is spelt or else, if only one fits, whatever its case.

    A spreadsheet may hold 01001 as text on one sheet and as 1001 on another, so these fit as well.
    """

    def __init__(self, names: Iterable[str]) -> None:
        self._found: list[dict[str, int | None]] = [{}, {}, {}]
        for at, name in enumerate(names):
            for found, key in zip(self._found, _spellings(name), strict=True):
                found[key] = None if key in found else at

    def find(self, text: str) -> int | None:
        """The name's position."""
        spellings = zip(self._found, _spellings(text), strict=True)
        return next((found[key] for found, key in spellings if key in found), None)


def _spellings(name: str) -> tuple[str, str, str]:
    plain = folded(name)
    return name, plain, _WHOLE_NUMBER.sub(r"\1", plain)


class Stages:
    """A stage has one machine or several twins. Crews are numbered on from the last machine.

    It `is_listed` if the table Machines only adds to machines that another table names.
    """

    def __init__(
        self, names: Sequence[str], copies: Sequence[int] = (), crews: Sequence[str] = ()
    ) -> None:
        self._names, self.is_listed = names, bool(copies)
        self.copies = tuple(copies) or (1,) * len(names)
        self.machines = machine_names(names, self.copies)
        self.crews = crews
        self._stage_of = [stage for stage, count in enumerate(self.copies) for _ in range(count)]
        members: list[list[int]] = [[] for _ in names]
        for machine, stage in enumerate(self._stage_of):
            members[stage].append(machine)
        self._named = {name: [machine] for machine, name in enumerate(self.machines)}
        self._named |= zip(names, members, strict=True)
        self._groups = list(self._named.values())
        self._index, self._crew_index = NameIndex(self._named), NameIndex(crews)
        self.stages = tuple(Stage(name, tuple(self._named[name])) for name in names)

    @classmethod
    def with_copies(
        cls, names: Sequence[str], table: TableValues, crews: Sequence[str] = ()
    ) -> "Stages":
        """These stages, with as many twins as the table Machines gives each."""
        return cls(names, _read_copies(names, table), crews)

    def meant_by(self, table: TableValues, *, with_crews: bool = True) -> list[list[int]]:
        """The machines or the crew that each row is about; none if its Machine cell is faulty."""
        texts = table.texts(ANY_MACHINE)
        meant = {text: self.find(text) for text in set(texts)}
        for row, text in enumerate(texts):
            if not with_crews and meant[text] and meant[text][0] >= len(self.machines):
                meant[text] = []
            # Without any machine, the table that should name them has the fault.
            if text and not meant[text] and self.machines:
                table.fault(row, ANY_MACHINE, self.why_unknown(text))
        return [meant[text] for text in texts]

    def is_named(self, table: TableValues) -> list[bool]:
        """Whether each row names its machines, rather than holding for all."""
        texts = table.texts(ANY_MACHINE)
        named = {text for text in set(texts) if self.named(text)}
        return [text in named for text in texts]

    def named(self, text: str) -> list[int]:
        """The machines of this name: a stage, or one twin."""
        at = self._index.find(text) if text else None
        return [] if at is None else self._groups[at]

    def find(self, text: str) -> list[int]:
        """What a rule's Machine cell means. A row for every machine does not hold for crews."""
        if machines := self.named(text):
            return machines
        if text and (crew := self._crew_index.find(text)) is not None:
            return [len(self.machines) + crew]
        return list(range(len(self.machines))) if folded(text) in _EVERY_MACHINE else []

    def why_unknown(self, text: str) -> str:
        if self._crew_index.find(text) is not None:
            return tr("{name} is a crew, and a machine is needed here.", name=text)
        return _unknown(text, [*self._named, *self.crews])

    def names(self, machines: Collection[int]) -> list[str]:
        """The fewest names that mean just these machines."""
        names = []
        for stage in self._names:
            twins = [machine for machine in self._named[stage] if machine in machines]
            names += [stage] if twins == self._named[stage] else [self.machines[at] for at in twins]
        return names

    def question_unused(self, table: TableValues, routes: Routes) -> None:
        """Ask about the rows of a machine that every job skips."""
        texts = table.texts(MACHINE)
        is_used = np.bincount(routes.machine, minlength=len(self.machines)) > 0
        for text in filter(None, dict.fromkeys(texts)):
            if (machines := self.named(text)) and not is_used[machines].any():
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
            machines = self.named(name)
            if not machines:
                jobs.fault(row, PINNED_MACHINES, _unknown(name, self._named))
            elif len(machines) > 1 or self._stage_of[machines[0]] in chosen:
                stage = self._names[self._stage_of[machines[0]]]
                cause = tr("Name exactly one twin of {name}, such as {name}#1.", name=stage)
                jobs.fault(row, PINNED_MACHINES, cause)
            else:
                chosen[self._stage_of[machines[0]]] = machines[0]
        return tuple(sorted(chosen.values()))


def _read_copies(names: Sequence[str], table: TableValues) -> tuple[int, ...]:
    copies: dict[int, int] = {}
    index, rows = NameIndex(names), zip(table.texts(MACHINE), table.numbers(COPIES), strict=True)
    for row, (text, number) in enumerate(rows):
        stage, count = index.find(text), int(number or 1)
        total = len(names) + sum(copies.values()) - len(copies) + count - 1
        if stage is None:
            table.fault(row, MACHINE, _unknown(text, names))
        elif stage in copies:
            table.fault(row, MACHINE, tr("“{name}” is already in an earlier row.", name=text))
        elif count > 1 and total > MAX_MACHINES:
            cause = tr("A plan can have at most {limit} machines in all.", limit=MAX_MACHINES)
            table.fault(row, COPIES, cause)
        elif count > 1 and (taken := set(machine_names([names[stage]], [count])) & set(names)):
            table.fault(row, COPIES, tr("There is already a machine “{name}”.", name=min(taken)))
        else:
            copies[stage] = count
    return tuple(copies.get(stage, 1) for stage in range(len(names)))


def _unknown(name: str, known: Collection[str]) -> str:
    cause = tr("There is no machine “{name}”.", name=name)
    return suggesting(cause, nearest(name, tuple(known)))
