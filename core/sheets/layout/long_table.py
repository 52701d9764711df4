"""Recognises a long table, which has a row for each operation, and the roles of its columns.

Headings count where we know them. Otherwise the shape decides, which is the same in any language:
jobs recur, each with several machines, and no column names every row as in a table of jobs.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import MACHINE, NOTE, STEP, TIME
from core.sheets.layout.arrivals import find_arrival
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided, warn_if_meant_as_rule
from core.sheets.layout.priorities import find_priority
from core.sheets.layout.quantities import find_quantity
from core.sheets.layout.routes import refuse_setups_with_quantities
from core.sheets.layout.series import shape
from core.tables.cells import fold
from core.tables.spec import JOB, TableSpec

_SAMPLE = 2000
_MOST_COLUMNS = 40
# Among more columns of numbers than this, picking the times would be mere luck.
_MOST_CANDIDATES = 4


@dataclass(frozen=True)
class _Columns:
    """`is_guessed` unless the headings say what each of them is."""

    job: Field
    machine: Field
    time: Field
    is_guessed: bool


def is_long(body: Body) -> bool:
    return _find_columns(body.fields) is not None


def assign_long_keys(body: Body) -> None:
    """Gives the roles Job, Machine and Time, where the planner has not."""
    given = {role: found[0] for role in (JOB.name, MACHINE, TIME) if (found := body.having(role))}
    free = undecided(body)
    columns = _find_columns(
        [each for each in body.fields if each in [*free, *given.values()]], given
    )
    guesses = [columns.job, columns.machine, columns.time] if columns else []
    for at, role in enumerate((JOB.name, MACHINE, TIME)):
        if role not in given and (guesses or undecided(body)):
            (guesses[at] if guesses else undecided(body)[0]).role = role
    if columns and columns.is_guessed:
        job, machine, time = (
            each.heading.strip() or body.frame.label(each.index) for each in guesses
        )
        text = tr(
            "The columns “{job}”, “{machine}” and “{time}” were read as job, machine and time.",
            job=job,
            machine=machine,
            time=time,
        )
        body.warn(columns.job, text)


def assign_other_roles(body: Body, spec: TableSpec) -> None:
    """For the columns beside job, machine and time, once the rows are settled."""
    jobs = carried_names(job[0]) if (job := body.having(JOB.name)) else []
    if jobs and not body.having(STEP):
        _find_step(body, jobs)
    find_quantity(body, body.having(TIME), undecided(body))
    find_arrival(body)
    find_priority(body)
    refuse_setups_with_quantities(body, undecided(body))
    is_refused = bool(body.findings.faults)
    for field in undecided(body):
        if field.name:
            field.role = NOTE
            if not (is_refused or warn_if_meant_as_rule(body, field, spec)):
                _question_note(body, field, jobs)
        elif field.numbers:
            body.warn(field, tr("This column has numbers but no heading, and was left out."))


def _find_columns(fields: list[Field], given: dict[str, Field] | None = None) -> _Columns | None:
    given = given or {}
    fields = [field for field in fields if field.filled or field.heading]
    if len(fields) < 3 or (not given and _head_machines(fields)):
        return None
    free = [field for field in fields if field not in given.values()]
    job = given.get(JOB.name) or _first(free, words.is_job_heading, words.is_item_heading)
    free = [field for field in free if field is not job]
    machine = given.get(MACHINE) or machine_by_heading(free)
    free = [field for field in free if field is not machine]
    time = given.get(TIME) or _time_by_heading(free)
    if job and machine and time:
        return _Columns(job, machine, time, is_guessed=False)
    free = [field for field in free if field is not time]
    if len(fields) > _MOST_COLUMNS or not (given or _may_list_operations(fields, job, machine)):
        return _with_steps_as_machines(job, machine, time, free)
    for each_job in [job] if job else _likely_jobs(free):
        rest = [field for field in free if field is not each_job]
        names = carried_names(each_job)
        each_machine = machine or _machine_by_shape(rest, names, is_expected=bool(job and time))
        rest = [field for field in rest if field is not each_machine]
        each_time = time or _time_by_shape(rest, names)
        if each_machine and each_time and (given or _recur(names, bool(job and (machine or time)))):
            # Where nothing else could name the machines, the steps' names do.
            is_plain = job and time and words.is_step_heading(each_machine.name)
            return _Columns(each_job, each_machine, each_time, is_guessed=not is_plain)
    return _with_steps_as_machines(job, machine, time, free)


def _with_steps_as_machines(
    job: Field | None, machine: Field | None, time: Field | None, free: list[Field]
) -> _Columns | None:
    step = _first(free, words.is_step_heading)
    if job is None or time is None or machine is not None or step is None:
        return None
    return _Columns(job, step, time, is_guessed=step.is_numeric)


def _first(fields: Sequence[Field], *tests: Callable[[str], bool]) -> Field | None:
    return next((each for test in tests for each in fields if each.name and test(each.name)), None)


def machine_by_heading(fields: list[Field]) -> Field | None:
    """Of Stage and Machine, it is the second. “Machine hours” is neither."""
    fields = [each for each in fields if not (each.unit or words.mentions_time(each.name))]
    texts = [field for field in fields if not field.is_numeric]
    return (
        _first(fields, lambda name: words.is_machine_heading(name) and not words.is_stage(name))
        or _first([each for each in texts if not each.is_distinct], _mentions_only_machines)
        or _first(fields, words.is_stage)
    )


def _mentions_only_machines(name: str) -> bool:
    return words.mentions_machines(name) and not words.is_doubtful(name) and not _is_rule(name)


def _is_rule(name: str) -> bool:
    return words.key(name).startswith(("allowed", "eligible", "固定", "可用"))


def _time_by_heading(fields: list[Field]) -> Field | None:
    return next(
        (each for each in fields if each.heading and words.is_time_heading(each.heading)), None
    )


def _head_machines(fields: list[Field]) -> bool:
    processes = sum(field.is_numeric and words.is_process(field.name) for field in fields)
    return processes > 1 or any(words.is_machine_label(field.name) for field in fields)


def _may_list_operations(fields: list[Field], job: Field | None, machine: Field | None) -> bool:
    """A table of jobs has a column that names each row."""
    if job is not None:
        return not job.is_distinct
    if machine is not None and machine.is_distinct:
        return False
    texts = [field for field in fields if not field.is_numeric and field.filled > 1]
    leading = texts[: texts.index(machine)] if machine in texts else texts[:3]
    return not any(field.is_distinct and not words.is_remark(field.name) for field in leading)


def carried_down(texts: Iterable[str]) -> list[str]:
    """A name may stand in its job's first row only."""
    names: list[str] = []
    for text in texts:
        names.append(text or (names[-1] if names else ""))
    return names


def carried_names(field: Field) -> list[str]:
    """Folded, and only as many as show the table's shape."""
    return carried_down(map(fold, field.texts[:_SAMPLE]))


def _recur(names: list[str], is_expected: bool) -> bool:
    return len(set(names)) < len(names) if is_expected else len(set(names)) <= len(names) * 2 / 3


def _likely_jobs(fields: list[Field]) -> list[Field]:
    """From the left, but columns that hold the names of machines come last."""
    found = [
        field
        for field in fields[:-1]
        if not (field.unit or words.is_remark(field.name) or words.is_step_heading(field.name))
        and (not field.is_numeric or field.index == 0)
        and len(set(field.texts)) > 1
    ]
    return sorted(found, key=holds_machines)


def holds_machines(field: Field) -> bool:
    names = set(field.texts[:_SAMPLE])
    return (
        sum(words.is_process(each) or words.is_machine_label(each) for each in names)
        > len(names) / 2
    )


def _machine_by_shape(fields: list[Field], jobs: list[str], is_expected: bool) -> Field | None:
    """Names that change within a job, and that other jobs share. A step's name comes second."""
    found = [
        field
        for field in fields
        if field.counts[words.Content.WORD] > len(field.texts) / 2
        and not (words.is_remark(field.name) or words.is_unit_heading(field.name))
        and (is_expected or not field.is_distinct)
        and _pairs(jobs, field) > max(len(set(jobs)), len(jobs) * 0.7)
    ]
    if not found and is_expected and _first(fields, words.is_step_heading):
        # Machines may be numbered, like the steps beside them.
        found = [each for each in fields if _may_number_machines(each, jobs)]
    return min(
        found,
        key=lambda each: (
            words.is_step_heading(each.name),
            each.is_distinct,
            not holds_machines(each),
        ),
        default=None,
    )


def _may_number_machines(field: Field, jobs: list[str]) -> bool:
    name = field.name
    if words.mentions_machines(name):
        return True
    is_other = words.is_step_heading(name) or words.is_measure(name) or _is_no_time(field)
    are_codes = all(text.strip().isdigit() for text in field.texts) and not field.is_distinct
    return are_codes and not (is_other or field.unit) and _pairs(jobs, field) == len(jobs)


def _time_by_shape(fields: list[Field], jobs: list[str]) -> Field | None:
    found = [each for each in fields if each.is_numeric and not words.is_step_heading(each.name)]
    found = [each for each in found if not words.is_measure(each.name) or words.is_speed(each.name)]
    if len(found) > _MOST_CANDIDATES or sum(words.mentions_time(each.name) for each in found) > 2:
        return None
    return max(
        found,
        key=lambda each: (
            not _is_no_time(each),
            each.timing.is_stated or words.mentions_time(each.name),
            not counts_steps(each, jobs),
            _pairs(jobs, each) > len(set(jobs)),
            each.index,
        ),
        default=None,
    )


def _is_no_time(field: Field) -> bool:
    return words.is_doubtful(field.name)


def _pairs(jobs: list[str], field: Field) -> int:
    return len(set(zip(jobs, map(fold, field.texts), strict=False)))


def _find_step(body: Body, jobs: list[str]) -> None:
    numbered = [each for each in undecided(body) if each.is_numeric or is_numbered(each)]
    if step := _first(numbered, words.is_step_heading, words.is_stage):
        step.role = STEP
    elif step := next((each for each in numbered if counts_steps(each, jobs)), None):
        step.role = STEP
        name = step.name or body.frame.label(step.index)
        body.warn(step, tr("“{name}” was read as the order of each job's steps.", name=name))


def is_numbered(field: Field) -> bool:
    """Such as OP10, OP20."""
    shapes = set(map(shape, set(field.texts)))
    return len(shapes) == 1 and shapes.pop().count("0") == 1


def counts_steps(field: Field, jobs: list[str]) -> bool:
    """Whether every job's numbers run 1, 2, 3 or 10, 20, 30, in any order."""
    numbers: dict[str, set[int]] = {}
    for job, text in zip(jobs, field.texts, strict=False):
        if not (match := re.fullmatch(r"\D*(\d{1,9})", fold(text))):
            return False
        numbers.setdefault(job, set()).add(int(match[1]))
    gaps = {b - a for each in numbers.values() for a, b in pairwise(sorted(each))}
    firsts = {min(each) for each in numbers.values()}
    is_regular = gaps in ({1}, {10}) and firsts in ({0}, gaps)
    is_other = field.unit or words.is_doubtful(field.name) or holds_machines(field)
    return is_regular and not is_other


def _question_note(body: Body, field: Field, jobs: list[str]) -> None:
    name, time = field.name, next(iter(body.having(TIME)), None)
    if time is None or not field.filled:
        return
    if field.is_numeric and words.is_quantity(name):
        text = tr(
            "“{name}” was kept as a note, so “{time}” is the time for the whole job. If it is the "
            "time for one piece, give this column the role Qty.",
            name=name,
            time=time.name,
        )
    elif field.is_numeric:
        text = tr("“{name}” was kept as a note, not as a time.", name=name)
    elif words.is_priority(name) or words.is_doubtful(name) or field.counts[words.Content.DATE]:
        text = tr("“{name}” was kept as a note, and has no effect on the schedule.", name=name)
    elif _may_be_the_machine(body, field, jobs):
        text = tr(
            "“{name}” was kept as a note. Check that it does not name the machines.", name=name
        )
    else:
        return
    body.warn(field, text)


def _may_be_the_machine(body: Body, field: Field, jobs: list[str]) -> bool:
    is_settled = any(
        each.is_chosen or (words.mentions_machines(each.name) and not words.is_stage(each.name))
        for each in body.having(MACHINE)
    )
    is_known = any(
        test(field.name) for test in (words.is_remark, words.is_unit_heading, words.is_step_heading)
    )
    return not (is_settled or is_known) and _pairs(jobs, field) > len(set(jobs))
