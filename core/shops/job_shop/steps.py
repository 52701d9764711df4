"""Reads the rows of Routes into each product's steps, and marks each fault at its cell."""

import re
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from core.model.clock import SECONDS_PER_UNIT, Exact, number_text
from core.model.limits import MAX_TICKS
from core.model.plan import Crew
from core.model.routes import UNLIMITED, Need
from core.model.translation import tr
from core.shops.job_shop import columns
from core.shops.job_shop.crews import parse_needs
from core.tables.cells import CellError, fold
from core.tables.rules.stages import Stages
from core.tables.values import TableValues

# 10, 0010, 1.5 or Op 10.
_STEP_NUMBER = re.compile(r"[^\d-]*?(?:(?<=\w)-)?(\d{1,15}(?:[.,]\d{1,9})?)\D*")
_TIME_COLUMNS = (columns.TIME, columns.TIME_PER_PIECE, columns.RATE)


class Way(NamedTuple):
    """One row of Routes. Times are in the plan's unit, and an empty limit is None."""

    row: int
    machines: list[int]
    fixed: Exact
    per_piece: Exact
    min_wait: Exact
    max_wait: Exact | None
    max_stay: Exact | None
    needs: tuple[Need, ...]

    @property
    def limits(self) -> list[Exact]:
        """What the plan's clock must hold beside the work."""
        limits = (self.min_wait, self.max_wait, self.max_stay)
        return [each for each in limits if each and each != UNLIMITED]

    def time(self, quantity: Exact) -> Exact:
        fixed, each = self.fixed, self.per_piece
        # Whole numbers are several times quicker than adding and multiplying fractions.
        below = each.denominator * quantity.denominator
        above = fixed.numerator * below + fixed.denominator * each.numerator * quantity.numerator
        below *= fixed.denominator
        return Fraction(above, below) if above % below else above // below


# A product's steps in order, each with its ways.
Route = list[list[Way]]


class RouteReader:
    """Reads one product at a time, so that those without an order cost nothing."""

    def __init__(
        self, table: TableValues, stages: Stages, crews: Sequence[Crew], unit: str
    ) -> None:
        self._table, self._stages, self._crews = table, stages, crews
        self._hour = Fraction(SECONDS_PER_UNIT["hours"], SECONDS_PER_UNIT[unit])
        self._steps = table.texts(columns.STEP)
        self._machines = table.texts(columns.MACHINE)
        self._needs = table.texts(columns.NEEDS)
        self._times = list(zip(*map(table.numbers, _TIME_COLUMNS), strict=True))
        limits = (columns.MIN_WAIT, columns.MAX_WAIT, columns.MAX_STAY)
        self._limits = list(zip(*map(table.numbers, limits), strict=True))
        self._parsed_needs: dict[str, tuple[Need, ...]] = {}

    def route(self, rows: Sequence[int]) -> Route:
        steps: dict[Fraction, list[Way]] = {}
        for row in rows:
            number, way = self._number(row), self._way(row)
            if number is not None and way is not None:
                steps.setdefault(number, []).append(way)
        route = [steps[number] for number in sorted(steps)]
        for step in route:
            self._mark_repeated_machines(step)
        if any(map(self._table.is_faulty, rows)):
            return route
        if not route:
            self._table.fault(rows[0], columns.PRODUCT, tr("No step of this product takes time."))
        for way in route[0] if route else ():
            if way.min_wait or way.max_wait not in (None, 0, UNLIMITED):
                cause = tr(
                    "This has no effect: a wait lies before its step, and this is the first."
                )
                column = columns.MIN_WAIT if way.min_wait else columns.MAX_WAIT
                self._table.ask(way.row, column, cause)
        return route

    def check_time(self, way: Way, time: Exact, job: str) -> None:
        """Marks the row if it cannot hold the time that it takes for this job."""
        if time > MAX_TICKS:
            given = zip(_TIME_COLUMNS, self._times[way.row], strict=True)
            column = [column for column, number in given if number][-1]
            cause = tr("For {job}, this time is too large to be scheduled.", job=job)
            self._table.fault(way.row, column, cause)
        elif way.max_stay is not None and way.max_stay < time:
            cause = tr(
                "Max stay includes the work, which takes {time} for {job}. It cannot be less.",
                time=number_text(time),
                job=job,
            )
            self._table.fault(way.row, columns.MAX_STAY, cause)

    def _number(self, row: int) -> Fraction | None:
        if match := _STEP_NUMBER.fullmatch(fold(self._steps[row])):
            return Fraction(match[1].replace(",", "."))
        cause = tr(
            "“{text}” is not a step's number, such as 10. Words go into Step name.",
            text=self._steps[row],
        )
        self._table.fault(row, columns.STEP, cause)
        return None

    def _way(self, row: int) -> Way | None:
        table, (fixed, per_piece, rate) = self._table, self._times[row]
        least, most, stay = self._limits[row]
        machines, needs = self._stages.named(self._machines[row]), self._needs_of(row)
        if not machines:
            table.fault(row, columns.MACHINE, self._stages.why_unknown(self._machines[row]))
        if most is not None and most < (least or 0):
            table.fault(row, columns.MAX_WAIT, tr("Max wait cannot be less than Min wait."))
        if fixed or per_piece or rate:
            each = (per_piece or 0) + (self._hour / rate if rate else 0)
            return Way(row, machines, fixed or 0, each, least or 0, most, stay, needs)
        column = next(filter(table.has, _TIME_COLUMNS), columns.PRODUCT)
        if table.is_faulty(row):
            return None
        if fixed is None and per_piece is None:
            table.fault(row, column, tr("The step needs a Time, a Time per piece or a Rate."))
        elif least or stay or most not in (None, UNLIMITED):
            table.fault(row, column, tr("A step with a wait or a stay needs a time above 0."))
        else:
            table.ask(row, column, tr("This row takes no time, so it is left out of the route."))
        return None

    def _needs_of(self, row: int) -> tuple[Need, ...]:
        text = self._needs[row]
        if text not in self._parsed_needs:
            try:
                self._parsed_needs[text] = parse_needs(text, self._crews)
            except CellError as error:
                self._table.fault(row, columns.NEEDS, str(error))
        return self._parsed_needs.get(text, ())

    def _mark_repeated_machines(self, step: Sequence[Way]) -> None:
        seen: set[int] = set()
        for way in step:
            if not seen.isdisjoint(way.machines):
                cause = tr(
                    "An earlier row has this step on the same machine. "
                    "For a second visit, give this row a Step of its own."
                )
                self._table.fault(way.row, columns.STEP, cause)
            seen.update(way.machines)
