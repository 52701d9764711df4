"""Each machine's work in order, on printed pages of its own."""

from collections.abc import Iterator, Sequence

from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Operation
from core.report.figures import machine_lists
from core.sheets.export import parts
from core.sheets.export.times import Times
from core.sheets.writing import HEADING, MAX_ROWS, PLAIN, Cell, Workbook

NAME = "Machine lists"

_CHANGEOVER = PLAIN.but(fill="#FFF4D6")


def add(workbook: Workbook, result: Result, times: Times) -> None:
    plan = result.plan
    lists = [each for each in machine_lists(plan, result.schedule) if each]
    table = _Table(result, times, any(any(changeovers(plan, each)) for each in lists))
    for number, share in enumerate(_sheetfuls(lists), 1):
        sheet = workbook.add_sheet(NAME if number == 1 else f"{NAME} ({number})")
        sheet.append(table.headings(), HEADING)
        for operations in share:
            if operations is not share[0]:
                sheet.new_page()
            for row in table.rows(operations):
                sheet.append(row)
        sheet.add_filter()
        sheet.finish(label_columns=2)


def changeovers(plan: Plan, operations: Sequence[Operation]) -> list[int]:
    """The changeover before each of one machine's operations."""
    return [
        plan.changeover(after.machine, operations[index - 1].job, after.job) if index else 0
        for index, after in enumerate(operations)
    ]


def _sheetfuls(lists: list[list[Operation]]) -> list[list[list[Operation]]]:
    shares: list[list[list[Operation]]] = [[]]
    for operations in lists:
        if sum(map(len, shares[-1])) + len(operations) >= MAX_ROWS:
            shares.append([])
        shares[-1].append(operations)
    return shares


class _Table:
    def __init__(self, result: Result, times: Times, with_changeovers: bool) -> None:
        self._plan = plan = result.plan
        self._times, self._with_changeovers = times, with_changeovers
        self._orders = parts.has_orders(plan)
        self._names: dict[int, parts.Row] = {}
        self._notes: dict[int, parts.Row] = {}
        for job, done in parts.completion_by_job(result).items():
            name = Cell(plan.jobs[job], parts.LATE if done.late else PLAIN)
            self._names[job] = [name, *[done.delivery.name] * self._orders]
            self._notes[job] = parts.notes(plan, job)

    def headings(self) -> parts.Row:
        with_unit = self._times.with_unit
        changeover = ("Begin changeover by", with_unit("Changeover")) * self._with_changeovers
        return [
            "Machine",
            "Job",
            *[self._plan.delivery_noun] * self._orders,
            *parts.number_headings(*changeover, "Start", "Finish", with_unit("Time")),
            *parts.note_headings(self._plan),
        ]

    def rows(self, operations: list[Operation]) -> Iterator[parts.Row]:
        times, style = self._times, self._times.style()
        before = changeovers(self._plan, operations)
        for (job, machine, start, end), changeover in zip(operations, before, strict=True):
            yield [
                self._plan.machines[machine],
                *self._names[job],
                *self._changeover(start, changeover),
                Cell(times.moment(start), style),
                Cell(times.moment(end), style),
                times.clock.number(end - start),
                *self._notes[job],
            ]

    def _changeover(self, start: int, ticks: int) -> parts.Row:
        if not ticks:
            return [None, None] if self._with_changeovers else []
        return [
            self._times.cell(start - ticks, _CHANGEOVER),
            Cell(self._times.clock.number(ticks), _CHANGEOVER),
        ]
