"""Reads the rules that every shop has, and lays them on the plan that the shop's tables give."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from core.model.calendar import AtBreaks
from core.model.clock import Clock
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.translation import tr
from core.tables.rules import columns
from core.tables.rules.changeovers import ChangeoverRules
from core.tables.rules.closures import read_at_breaks, read_calendars
from core.tables.rules.families import Member, job_members
from core.tables.rules.pins import read_pins, read_ready
from core.tables.rules.progress import with_what_happened
from core.tables.rules.shifts import read_shifts
from core.tables.rules.stages import Stages
from core.tables.spec import JOB
from core.tables.values import TableValues, Values


class Floor:
    """The machines, and their shifts, whose `times` the plan's clock must hold."""

    def __init__(self, values: Values, stages: Stages) -> None:
        self.values, self.stages = values, stages
        self.shifts = read_shifts(values, stages)

    @property
    def times(self) -> list[Fraction]:
        return [time for shift in self.shifts for time in (shift.start, shift.end)]


class FloorRules:
    """Making it marks the faulty cells, so that comes before `Values.raise_faults`.

    `rows` has each job's rows in the table `jobs`; by default, a job is a row. `members` are what
    has a family; by default, the jobs.
    """

    def __init__(
        self,
        floor: Floor,
        clock: Clock,
        jobs: TableValues,
        rows: Sequence[Sequence[int]] | None = None,
        members: Sequence[Member] | None = None,
    ) -> None:
        self._values, self._stages = values, stages = floor.values, floor.stages
        rows = [(row,) for row in range(len(jobs))] if rows is None else rows
        self.ready, self.pins = read_ready(jobs, rows, clock), read_pins(jobs, rows, clock)
        self._at_breaks = read_at_breaks(values[columns.MACHINE_TABLE], stages)
        self._calendars = read_calendars(values, stages, floor.shifts, self._at_breaks, clock)
        table = values[columns.CHANGEOVER_TABLE]
        if members is None:
            names = jobs.texts(JOB)
            members = job_members(jobs, rows, [names[own[0]] for own in rows]) if len(table) else ()
        self._changeovers = ChangeoverRules(table, members, stages, clock)

    def applied_to(self, plan: Plan, member_of_option: Ints | None = None) -> Plan:
        """The plan with all these rules. By default, an option's member is its job."""
        values, count = self._values, len(plan.machines)
        for spec in (columns.MACHINE_TABLE, columns.SHIFT_TABLE, columns.DOWNTIME_TABLE):
            if len(values[spec]) and (spec is not columns.MACHINE_TABLE or self._stages.is_listed):
                self._stages.question_unused(values[spec], plan.routes)
        routes, changeovers = self._changeovers.on(plan.routes, member_of_option)
        values.raise_faults()
        calendars, of_crews = self._calendars[:count], self._calendars[count:]
        self._question_at_breaks(has_crew_breaks=any(of_crews))
        crews = zip(plan.crews, of_crews, strict=True)
        plan = replace(
            plan,
            routes=routes,
            ready=self.ready if any(self.ready) else (),
            pins=self.pins if any(pin is not None for pin in self.pins) else (),
            calendars=calendars if any(calendars) else (),
            at_breaks=self._at_breaks if set(self._at_breaks) != {AtBreaks.MUST_FIT} else (),
            crews=tuple(crew._replace(calendar=calendar) for crew, calendar in crews),
            changeovers=changeovers,
            changeovers_in_working_time=bool(changeovers) and values.changeovers_in_working_time,
        )
        return with_what_happened(plan, values, self._stages)

    def _question_at_breaks(self, has_crew_breaks: bool) -> None:
        table = self._values[columns.MACHINE_TABLE]
        names = table.texts(columns.ANY_MACHINE)
        for row, text in enumerate(table.texts(columns.AT_BREAKS)):
            machines = self._stages.find(names[row]) if text else []
            if not machines or any(self._calendars[at] for at in machines):
                continue
            choice = self._at_breaks[machines[0]]
            if choice is AtBreaks.RUN_ON or (choice is AtBreaks.PAUSE and not has_crew_breaks):
                cause = tr("This has no effect: {name} has no shifts or holidays.", name=names[row])
                table.ask(row, columns.AT_BREAKS, cause)
