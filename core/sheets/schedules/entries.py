"""A schedule's table as operations, still under the names and texts that the sheet gives them."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from core.errors import Fault, InputError
from core.model.translation import tr
from core.sheets.grid import Broken, Position
from core.sheets.schedules.layout import Layout, Pair, is_time_mark
from core.sheets.words import is_statistic, is_total
from core.sheets.writing import unprotect
from core.tables.cells import SKIP_MARKS, fold


class Entry(NamedTuple):
    """`columns` hold its start, its end and, if that is given, when it leaves the machine."""

    job: str
    machine: str
    row: int
    columns: tuple[int, ...]


class Entries:
    """`jobs` and `machines` say where each name first appears.

    A row such as Total is left out with a warning, unless it is among the `known_jobs`.
    """

    def __init__(self, layout: Layout, known_jobs: Collection[str] = ()) -> None:
        self.layout, self.sheet = layout, layout.sheet
        self.operations: list[Entry] = []
        self.jobs: dict[str, Position] = {}
        self.machines: dict[str, Position] = {}
        self.faults: list[Fault] = []
        self.warnings: list[str] = []
        self._is_skip = cache(lambda text: fold(text) in SKIP_MARKS)
        for pair in layout.pairs:
            if pair.heading is not None:
                self.machines.setdefault(self.name(pair.machine), pair.heading)
        self._warn_of_unpaired_columns()
        known = frozenset(known_jobs)
        for row in range(layout.header + 1, len(self.sheet.rows)):
            self._read_row(row, known)
        if not (self.operations or self.faults):
            self.fault((layout.header, layout.job_column), tr("The schedule has no times in it."))

    def name(self, text: str) -> str:
        return unprotect(text).strip() if self.sheet.separator else text.strip()

    def fault(self, position: Position, cause: str) -> None:
        self.faults.append(Fault(cause, self.sheet.place(*position)))

    def leave_out(self, jobs: Collection[str]) -> None:
        for name in jobs:
            del self.jobs[name]
        self.operations = [each for each in self.operations if each.job in self.jobs]

    def raise_faults(self) -> None:
        if self.faults:
            raise InputError(self.faults)

    def _read_row(self, row: int, known: Collection[str]) -> None:
        text, at = self.sheet.text, (row, self.layout.job_column)
        pairs = [pair for pair in self.layout.pairs if not self._is_unused(row, pair)]
        job = self.name(text(*at))
        if not pairs:
            # Dashes make it a job without operations; a remark below the table has none.
            if job and text(row, self.layout.pairs[0].start).strip():
                self.jobs.setdefault(job, at)
        elif job not in known and (is_total(job) or is_statistic(job)):
            message = tr(
                "{place}: the row “{name}” was left out, as it is not a job.",
                place=self.sheet.place(*at),
                name=job,
            )
            self.warnings.append(message)
        elif self._is_named(at, tr("This row has times, but no job.")):
            self.jobs.setdefault(job, at)
            for pair in pairs:
                self._read_pair(job, row, pair)

    def _read_pair(self, job: str, row: int, pair: Pair) -> None:
        machine = self.name(pair.machine)
        if self.layout.machine_column is not None:
            at = (row, self.layout.machine_column)
            if not self._is_named(at, tr("This row has times, but no machine.")):
                return
            machine = self.name(self.sheet.text(*at))
            self.machines.setdefault(machine, at)
        if self._is_skip(self.sheet.text(row, pair.start)):
            self.fault((row, pair.start), tr("There is a Finish, but no Start."))
        elif self._is_skip(self.sheet.text(row, pair.finish)):
            self.fault((row, pair.finish), tr("There is a Start, but no Finish."))
        else:
            stays = pair.leaves is not None and not self._is_skip(self.sheet.text(row, pair.leaves))
            self.operations.append(Entry(job, machine, row, pair.columns[: 2 + stays]))

    def _is_unused(self, row: int, pair: Pair) -> bool:
        start, finish = self.sheet.text(row, pair.start), self.sheet.text(row, pair.finish)
        return (self._is_skip(start) and self._is_skip(finish)) or start == finish == "0"

    def _is_named(self, position: Position, otherwise: str) -> bool:
        text = self.sheet.text(*position)
        if isinstance(text, Broken) or not text.strip():
            self.fault(position, text.cause if isinstance(text, Broken) else otherwise)
            return False
        return True

    def _warn_of_unpaired_columns(self) -> None:
        header, paired = self.layout.header, self.layout.time_columns
        for column, heading in enumerate(self.sheet.rows[header]):
            if column not in paired and is_time_mark(heading):
                message = tr(
                    "{place}: this column was left out, as it is not one of a Start and a Finish "
                    "under a machine's name.",
                    place=self.sheet.place(header, column),
                )
                self.warnings.append(message)
