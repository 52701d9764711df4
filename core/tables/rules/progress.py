"""Reads what has happened from the tables Begun and Progress, and marks each fault at its cell."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from core.booking.consequences import with_consequences
from core.model.plan import Plan
from core.model.progress import Report, Status, Work, with_progress
from core.model.routes import UNLIMITED
from core.model.translation import phrase, tr
from core.tables.cells import fold
from core.tables.questions import nearest, suggesting
from core.tables.rules import columns
from core.tables.rules.pins import read_now
from core.tables.rules.stages import NameIndex, Stages
from core.tables.spec import JOB, MACHINE, Column, names
from core.tables.values import TableValues, Values

USE_REPLAN = phrase(
    "This is later than the last replanning, so Solve may put other jobs into the past. Use Replan."
)
_OTHER_WORDS = {
    Status.STARTED: names("running, in progress, begun, 進行中, 进行中, 已開始, 已开始"),
    Status.DONE: names("finished, complete, completed, 完成, 已完成, 完工, 已完工"),
    Status.SCRAPPED: names("scrap, 報廢, 报废, 已報廢, 已报废"),
    Status.NOT_STARTED: names("not begun, 未開始, 未开始"),
}


def status_named(text: str) -> Status | None:
    word = fold(text).replace("-", " ").replace("_", " ").strip()
    known = (each for each in Status if word in (each, fold(tr(each)), *_OTHER_WORDS[each]))
    return next(known, None)


def step_label(plan: Plan, step: int) -> str:
    """What the column Step calls a step of the routes: its own number, or else its place."""
    for note in plan.step_notes:
        if note.heading == columns.REPORTED_STEP.name and note.texts[step]:
            return note.texts[step]
    job = plan.routes.job_of_step[step]
    before = plan.steps_before[job] if plan.steps_before else 0
    return str(step - plan.routes.first_step[job] + before + 1)


def jobs_named(plan: Plan, name: str) -> list[str]:
    """The jobs that have their order in front of this name, as several orders use it."""
    qualified = {f"{order.name}/{name}" for order in plan.deliveries}
    return [] if name in plan.jobs else [job for job in plan.jobs if job in qualified]


def with_what_happened(plan: Plan, values: Values, stages: Stages) -> Plan:
    """The plan with its Now and its facts. It raises the faults."""
    begun, progress = values[columns.BEGUN_TABLE], values[columns.PROGRESS_TABLE]
    if now := read_now(values[columns.REPLANNING_TABLE], plan.clock):
        plan = replace(plan, now=now)
    if not len(begun) and not len(progress):
        values.raise_faults()
        return plan
    finder = _StepFinder(plan, stages)
    planned, reader = _read_begun(begun, finder), _ProgressReader(progress, finder)
    reader.question_machines(planned)
    values.raise_faults()
    return with_consequences(with_progress(plan, planned, reader.reports, reader.scrapped))


class _NotFoundError(Exception):
    def __init__(self, column: Column, cause: str) -> None:
        self.column, self.cause = column, cause


class _StepFinder:
    def __init__(self, plan: Plan, stages: Stages) -> None:
        self.plan, self._stages, self._jobs = plan, stages, NameIndex(plan.jobs)
        machines, limits = plan.routes.machine.tolist(), plan.routes.first_option.tolist()
        self.machines_of = [machines[first:end] for first, end in pairwise(limits)]

    def job(self, name: str) -> int:
        plan = self.plan
        if (job := self._jobs.find(name)) is not None:
            return job
        # A job's name has its order in front only while another order uses the name too.
        own, _, rest = name.partition("/")
        for each in plan.deliveries if rest else ():
            if each.name == own and (job := self._jobs.find(rest)) in each.jobs:
                return each.jobs[each.jobs.index(job)]
        if namesakes := jobs_named(plan, name):
            names = ", ".join(namesakes)
            cause = tr(
                "Several orders have a job “{name}”. Write one of {names}.", name=name, names=names
            )
        elif order := next((each for each in plan.deliveries if each.name == name), None):
            cause = tr(
                "“{name}” is an order. Name one of its jobs, such as {job}.",
                name=name,
                job=plan.jobs[order.jobs[0]],
            )
        else:
            cause = suggesting(tr("There is no job “{name}”.", name=name), nearest(name, plan.jobs))
        raise _NotFoundError(JOB, cause)

    def likeliest(self, jobs: Sequence[str], machine: str, length: int) -> str:
        """The first of those whose time on the machine is nearest to this length."""
        routes, named = self.plan.routes, self._named(machine)

        def misfit(name: str) -> int:
            steps = routes.steps_of(self.job(name))
            ways = (routes.option(at) for step in steps for at in routes.options_of(step))
            gaps = (abs(way.time - length) for way in ways if way.machine in named)
            return min(gaps, default=UNLIMITED)

        return min(jobs, key=misfit)

    def step(self, job: int, label: str, machine: str) -> tuple[int, tuple[int, ...]]:
        """The step, and those of its machines that are named."""
        plan, name, column = self.plan, self.plan.jobs[job], MACHINE
        steps: Sequence[int] = plan.routes.steps_of(job)
        labels = [step_label(plan, step) for step in steps] if label else []
        if label and (at := NameIndex(labels).find(label)) is not None:
            steps = [steps[at]]
        elif label and not machine and self._named(label):
            machine, column = label, columns.REPORTED_STEP
        elif label:
            cause = tr(
                "{job} has no step “{step}”. Its steps are {steps}.",
                job=name,
                step=label,
                steps=", ".join(labels),
            )
            raise _NotFoundError(columns.REPORTED_STEP, cause)
        if not machine:
            return steps[0], ()
        if not (named := set(self._named(machine))):
            raise _NotFoundError(column, self._stages.why_unknown(machine))
        fitting = [step for step in steps if not named.isdisjoint(self.machines_of[step])]
        if len(fitting) == 1:
            return fitting[0], tuple(at for at in self.machines_of[fitting[0]] if at in named)
        if fitting:
            cause = tr(
                "{job} can be on {machine} in more than one step. Fill in Step: {steps}.",
                job=name,
                machine=machine,
                steps=", ".join(step_label(plan, step) for step in fitting),
            )
        elif label and column is MACHINE:
            cause = tr(
                "Step {step} of {job} is not done on {machine}.",
                step=label,
                job=name,
                machine=machine,
            )
        else:
            cause = tr("{job} has no step on {machine}.", job=name, machine=machine)
        raise _NotFoundError(column, cause)

    def _named(self, text: str) -> Sequence[int]:
        groups = (each.machines for each in self.plan.stages if each.name == text)
        return self._stages.named(text) or next(groups, ())


def _read_begun(table: TableValues, finder: _StepFinder) -> dict[int, Work]:
    """The planner did not write these rows, so one that no longer fits stops nothing."""
    clock, jobs, planned = finder.plan.clock, set(finder.plan.jobs), {}
    texts = map(table.texts, (JOB, columns.REPORTED_STEP, MACHINE))
    times = (table.ticks(column, clock) for column in (columns.BEGUN_START, columns.BEGUN_FINISH))
    for row, (job, label, machine, start, end) in enumerate(zip(*texts, *times, strict=True)):
        if job not in jobs and (namesakes := jobs_named(finder.plan, job)):
            job = finder.likeliest(namesakes, machine, (end or 0) - (start or 0))
            cause = tr("Several orders now have this job. It was taken as {job}.", job=job)
            table.ask(row, JOB, cause)
        try:
            step, machines = finder.step(finder.job(job), label, machine)
        except _NotFoundError as error:
            table.ask(row, error.column, tr("{cause} This row has no effect.", cause=error.cause))
            continue
        if start is not None and end is not None and machines:
            if end <= start:
                table.fault(row, columns.BEGUN_FINISH, tr("The finish must be after the start."))
            planned[step] = Work(start, end, machines)
    return planned


class _ProgressReader:
    """`reports` is by step, and `scrapped` has the time, if any, by job."""

    def __init__(self, table: TableValues, finder: _StepFinder) -> None:
        self._table, self._finder, self._plan = table, finder, finder.plan
        self.reports: dict[int, Report] = {}
        self.scrapped: dict[int, int | None] = {}
        self._rows: dict[int, int] = {}
        texts = map(table.texts, (JOB, columns.REPORTED_STEP, MACHINE, columns.STATUS))
        moments = (columns.ACTUAL_START, columns.ACTUAL_FINISH)
        times = (table.ticks(column, self._plan.clock) for column in moments)
        for row, cells in enumerate(zip(*texts, *times, strict=True)):
            try:
                if not table.is_faulty(row):
                    self._read(row, *cells)
            except _NotFoundError as error:
                table.fault(row, error.column, error.cause)
        self._check_order()
        self._question_now()

    def question_machines(self, planned: dict[int, Work]) -> None:
        routes = self._plan.routes
        for step, report in self.reports.items():
            is_open = not (report.machines or step in planned or report.start is None)
            if is_open and len(set(routes.time[routes.options_of(step)].tolist())) > 1:
                cause = tr("The step's time depends on its machine. Fill in the one that it is on.")
                self._table.ask(self._rows[step], MACHINE, cause)

    def _read(
        self, row: int, name: str, label: str, machine: str, word: str,
        start: int | None, end: int | None,
    ) -> None:  # fmt: skip
        table, routes, job = self._table, self._plan.routes, self._finder.job(name)
        step, machines = self._finder.step(job, label, machine)
        status = status_named(word) if word else Status.STARTED
        is_of_job, has_times = not (label or machine), (start, end) != (None, None)
        if status is None:
            cause = tr(
                "{key} cannot be “{text}”. Choose from {names}.",
                key=tr(columns.STATUS.name),
                text=word,
                names=", ".join(map(tr, Status)),
            )
            table.fault(row, columns.STATUS, cause)
        elif not word and not has_times:
            table.ask(row, JOB, tr("This row has no effect until you give a time or a Status."))
        elif start is not None and end is not None and end <= start:
            table.fault(row, columns.ACTUAL_FINISH, tr("The finish must be after the start."))
        elif status is Status.NOT_STARTED and has_times:
            table.fault(row, columns.STATUS, tr("A step that has not started has no times."))
        elif is_of_job and status is Status.SCRAPPED and None in (start, end):
            self.scrapped[job] = end
            if start is not None:
                self._add(row, step, Report(start))
        elif is_of_job and status in (Status.DONE, Status.NOT_STARTED) and not has_times:
            steps = routes.steps_of(job)
            for each in steps[-1:] if routes.in_order and status is Status.DONE else steps:
                self._add(row, each, Report(status=status))
        else:
            self._add(row, step, Report(start, end, machines, status))

    def _add(self, row: int, step: int, report: Report) -> None:
        """One row may give the start, and another the finish."""
        known = self.reports.get(step, report)
        for column, old, new in (
            (columns.ACTUAL_START, known.start, report.start),
            (columns.ACTUAL_FINISH, known.end, report.end),
            (MACHINE, known.machines or None, report.machines or None),
            (columns.STATUS, known.has_begun, report.has_begun),
        ):
            if old is not None and new is not None and old != new:
                self._table.fault(row, column, tr("An earlier row says otherwise of this step."))
        start = known.start if report.start is None else report.start
        end = known.end if report.end is None else report.end
        if start is not None and end is not None and end <= start:
            self._table.fault(row, columns.ACTUAL_FINISH, tr("The finish must be after the start."))
        status = max(known.status, report.status, key=list(Status).index)
        self.reports[step] = Report(start, end, report.machines or known.machines, status)
        self._rows[step] = row

    def _check_order(self) -> None:
        routes = self._plan.routes
        latest: dict[int, int] = {}
        stopped: dict[int, Status] = {}
        for step, report in sorted(self.reports.items()) if routes.in_order else ():
            job, row = int(routes.job_of_step[step]), self._rows[step]
            if job in stopped and report.status is not Status.NOT_STARTED:
                cause = tr(
                    "An earlier step of this job is marked as {status}.", status=tr(stopped[job])
                )
                self._table.fault(row, JOB, cause)
            if report.status in (Status.SCRAPPED, Status.NOT_STARTED):
                stopped.setdefault(job, report.status)
            first = report.end if report.start is None else report.start
            if first is not None and first < latest.get(job, first):
                column = columns.ACTUAL_FINISH if report.start is None else columns.ACTUAL_START
                self._table.fault(row, column, tr("This is before an earlier step of this job."))
            elif first is not None:
                latest[job] = first

    def _question_now(self) -> None:
        starts = [(it.start, step) for step, it in self.reports.items() if it.start is not None]
        if starts and max(starts)[0] > self._plan.now:
            self._table.ask(self._rows[max(starts)[1]], columns.ACTUAL_START, tr(USE_REPLAN))
