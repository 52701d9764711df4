"""How a kind of shop declares itself to the readers, the solver and the window."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from core.engine.improvers import IMPROVERS, improvers_for
from core.errors import InputError
from core.model.limits import MAX_JOBS
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.search.lazy import Lazy
from core.tables.draft import Draft
from core.tables.settings import NEVER, waiting_text
from core.tables.spec import JOB, TableSpec
from core.tables.values import Values
from core.tables.waiting_words import waiting_in_draft, waiting_in_plan

DEFAULT_TIME_LIMIT = 10.0

# Says why a plan is not of some kind, or returns None if it is.
Objection = Callable[[Plan], str | None]


@dataclass(frozen=True)
class Method:
    """`run(plan, search)` hands its solutions and proofs to the search.

    Unless it `is_general`, it takes only its shop's plain plans, and of those only the ones to
    which `unfit` has no objection. Several methods may share a name, and the first that fits is
    used. `settings` lists those fields of `Settings`, beyond the time limit, that it reads.
    `parts` are what `run` goes on to load for a plan, or with None, for any plan.
    """

    name: str
    title: str
    run: Lazy
    unfit: Objection = lambda plan: None
    time_limit: float | None = None
    settings: tuple[str, ...] = ()
    continues: bool = False
    is_general: bool = False
    parts: Callable[[Plan | None], tuple[Lazy, ...]] = lambda plan: ()


_SEARCH_TITLES = {
    "auto": phrase("Automatic (recommended)"),
    "exact": phrase("Prove the best (small plans)"),
}


def searching(
    name: str,
    run: Lazy,
    unfit: Objection = lambda plan: None,
    *,
    title: str = "",
    settings: tuple[str, ...] = ("iterations", "seed", "threads"),
) -> Method:
    """A method that improves until its time is up, and can continue from a schedule."""
    title = title or _SEARCH_TITLES[name]
    return Method(name, title, run, unfit, DEFAULT_TIME_LIMIT, settings, continues=True)


def _engine_parts(plan: Plan | None) -> tuple[Lazy, ...]:
    needed = IMPROVERS if plan is None else improvers_for(plan)
    return ENGINE_TIMETABLE, *sorted(needed, key=IMPROVERS.index)


ENGINE_METHODS = tuple(
    replace(searching(name, Lazy(target)), is_general=True, parts=_engine_parts)
    for name, target in (("auto", "core.engine.search:auto"), ("exact", "core.engine.search:exact"))
)
ENGINE_TIMETABLE = Lazy("core.engine.timetable:timetable")


def unless_free_of_rules(plan: Plan) -> str | None:
    if plan.has_floor_rules:
        return tr("It cannot keep to ready times, pins, changeovers, shifts, downtime or crews.")
    return None


@dataclass(frozen=True)
class Example:
    file: str
    title: str


@dataclass(frozen=True)
class Shop:
    """A shop is its tables, its paper's methods, and the fast paths that benchmarks justify.

    A plan is plain if `not_plain` has no objection: it is then the paper's problem, for which
    `timetable` and `lower_bound` take the place of the engine's.
    `timetable(plan, order, stopped)` schedules jobs in a priority order, without any search. Above
    `most_jobs_in_baseline`, it is too slow to be run just to say what a search has saved.
    `generate(jobs, machines, max_time, seed)` makes a random draft.
    `how_jobs_run` is a few words for the line that says what was read. In a shop that
    `has_waiting`, the draft's Waiting applies and says that instead.
    Rows of Jobs that agree in the columns of `job_key` are one job.
    """

    name: str
    title: str
    description: str
    tables: tuple[TableSpec, ...]
    objectives: tuple[str, ...]
    methods: tuple[Method, ...]
    build: Callable[[Values], Plan]
    timetable: Lazy = ENGINE_TIMETABLE
    lower_bound: Callable[[Plan], int] | None = None
    not_plain: Objection = unless_free_of_rules
    examples: tuple[Example, ...] = ()
    experiments: Mapping[str, Lazy] = field(default_factory=dict, compare=False)
    generate: Lazy | None = None
    most_jobs_in_baseline: int = MAX_JOBS
    how_jobs_run: str = ""
    has_waiting: bool = False
    title_with_waits: str = ""
    job_key: tuple[str, ...] = (JOB.name,)

    def title_for(self, draft: Draft) -> str:
        """For a reader. A title that says that jobs never wait gives way where they may."""
        may_wait = waiting_text(draft.waiting) != NEVER
        return tr(self.title_with_waits if may_wait and self.title_with_waits else self.title)

    def how_they_run(self, draft: Draft) -> str:
        """A few words on the draft's jobs, such as “jobs never wait”."""
        if not self.has_waiting:
            return tr(self.how_jobs_run or self.title)
        limits = ((spec, each) for spec in self.tables for each in spec.columns if each.may_be_any)
        cells = (text for spec, each in limits for text in draft.table(spec.name).cells(each.name))
        return waiting_in_draft(draft, steps_have_limits=any(map(str.strip, cells)))

    def how_they_run_in(self, plan: Plan) -> str:
        """The same for a finished plan."""
        return waiting_in_plan(plan) if self.has_waiting else tr(self.how_jobs_run or self.title)

    @property
    def method_names(self) -> list[str]:
        return list(dict.fromkeys(method.name for method in self.methods))

    def objection(self, method: Method, plan: Plan) -> str | None:
        """Why the method cannot take the plan, if it cannot."""
        return None if method.is_general else self.not_plain(plan) or method.unfit(plan)

    def method_for(self, name: str, plan: Plan) -> Method:
        """The method of that name that fits the plan; otherwise an InputError that says why not."""
        reason: str | None = tr("Choose from {names}.", names=", ".join(self.method_names))
        for method in self.methods:
            if method.name == name and (reason := self.objection(method, plan)) is None:
                return method
        raise InputError(
            tr("The method “{name}” cannot solve this plan. {reason}", name=name, reason=reason)
        )

    def timetable_for(self, plan: Plan) -> Lazy:
        return ENGINE_TIMETABLE if self.not_plain(plan) else self.timetable

    def kernels_for(self, method: Method, plan: Plan | None) -> list[Lazy]:
        """All that solving loads. With None, for any plan that the method takes."""
        timetable = self.timetable if plan is None else self.timetable_for(plan)
        return [timetable, *method.parts(plan), method.run]

    def require_objective(self, name: str) -> None:
        if name not in self.objectives:
            raise InputError(
                tr(
                    "The shop “{shop}” has no goal “{name}”. Choose from {names}.",
                    shop=self.name,
                    name=name,
                    names=", ".join(self.objectives),
                )
            )
