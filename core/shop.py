"""How a kind of shop declares itself to the readers, the solver and the window."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from core.errors import InputError
from core.limits import MAX_JOBS
from core.model.plan import Plan
from core.replanning import Replanning
from core.tables.spec import TableSpec
from core.tables.values import Values
from core.text import tr

DEFAULT_TIME_LIMIT = 10.0


@dataclass(frozen=True)
class Lazy:
    """A function named as "module:function", so that declaring it does not import numba or ortools.

    If the module has a `warm_up()`, loading calls it. It compiles every kernel that the module can
    reach, which keeps compiling off the search's clock.
    """

    target: str

    def load(self) -> Callable[..., Any]:
        module_name, function_name = self.target.split(":")
        module = import_module(module_name)
        if hasattr(module, "warm_up"):
            module.warm_up()
        return getattr(module, function_name)


@dataclass(frozen=True)
class Method:
    """`run(plan, search)` hands its solutions and proofs to the search.

    `unfit(plan)` gives the reason why the method cannot take a plan, or None. Several methods may
    share a name, and the first that fits is used. `settings` lists those fields of `Settings`,
    beyond the time limit, that the method reads.
    """

    name: str
    title: str
    run: Lazy
    unfit: Callable[[Any], str | None] = lambda plan: None
    time_limit: float | None = None
    settings: tuple[str, ...] = ()
    continues: bool = False


@dataclass(frozen=True)
class Example:
    file: str
    title: str


@dataclass(frozen=True)
class Shop:
    """`timetable(plan, order)` schedules jobs in a priority order, without any search.

    Above `most_jobs_in_baseline`, it is too slow to be run just to say what a search has saved.
    `lower_bound(plan)` is quick and uses no kernel; methods may prove more.
    """

    name: str
    title: str
    description: str
    tables: tuple[TableSpec, ...]
    objectives: tuple[str, ...]
    methods: tuple[Method, ...]
    build: Callable[[Values], Plan]
    timetable: Lazy
    lower_bound: Callable[[Any], int]
    examples: tuple[Example, ...] = ()
    most_jobs_in_baseline: int = MAX_JOBS
    replanning: Replanning | None = None

    @property
    def method_names(self) -> list[str]:
        return list(dict.fromkeys(method.name for method in self.methods))

    def method_for(self, name: str, plan: Plan) -> Method:
        """The method of that name that fits the plan; otherwise an InputError that says why not."""
        reason = tr("Choose from {names}.", names=", ".join(self.method_names))
        for method in self.methods:
            if method.name == name:
                unfit = method.unfit(plan)
                if unfit is None:
                    return method
                reason = unfit
        raise InputError(
            tr("The method “{name}” cannot solve this plan. {reason}", name=name, reason=reason)
        )

    def require_objective(self, name: str) -> None:
        if name not in self.objectives:
            raise InputError(
                tr(
                    "The shop “{shop}” has no objective “{name}”. Choose from {names}.",
                    shop=self.name,
                    name=name,
                    names=", ".join(self.objectives),
                )
            )
