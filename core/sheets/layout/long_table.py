"""Recognises a long table, which has a row for each operation, and the roles of its columns."""

from collections.abc import Callable

from core.sheets import words
from core.sheets.choices import MACHINE, NOTE, STEP, TIME
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided, warn_if_meant_as_rule
from core.tables.spec import JOB, TableSpec
from core.text import tr


def is_long(body: Body) -> bool:
    if _by_headings(body.fields):
        return True
    if _by_shape(body.fields):
        body.warn(body.fields[0], tr("The columns were read as job, machine and time."))
        return True
    return False


def assign_long_roles(body: Body, spec: TableSpec) -> None:
    roles = (JOB.name, MACHINE, TIME)
    for role, field in zip(roles, _by_headings(body.fields) or body.fields, strict=False):
        if not body.having(role) and not field.is_chosen:
            field.role = role
    for field in undecided(body):
        if words.is_step_heading(field.name) and field.is_numeric and not body.having(STEP):
            field.role = STEP
        elif field.name:
            field.role = NOTE
            if not warn_if_meant_as_rule(body, field, spec) and field.is_numeric:
                body.warn(field, tr("“{name}” was kept as a note, not as a time.", name=field.name))


def _by_headings(fields: list[Field]) -> list[Field] | None:
    job = _first(fields, words.is_job_heading) or _first(fields, words.is_item_heading)
    machine = _first(fields, words.is_machine_heading) or _first(fields, words.is_step_heading)
    if job is None or machine is None or job is machine:
        return None
    rest = [field for field in fields if field not in (job, machine)]
    time = _first(rest, words.is_time_heading)
    if time is None and len(rest) == 1 and not job.is_distinct and rest[0].is_numeric:
        time = rest[0]
    if time is None or any(words.is_machine_label(field.name) for field in rest):
        return None
    return [job, machine, time]


def _by_shape(fields: list[Field]) -> bool:
    """Three columns in any language: jobs and machines recur, but no pair of them does."""
    if len(fields) != 3:
        return False
    job, machine, time = fields
    if job.is_distinct or machine.is_distinct or machine.is_numeric or not time.is_numeric:
        return False
    return len(set(zip(job.texts, machine.texts, strict=True))) == len(job.texts)


def _first(fields: list[Field], test: Callable[[str], bool]) -> Field | None:
    return next((field for field in fields if field.heading and test(field.name or "time")), None)
