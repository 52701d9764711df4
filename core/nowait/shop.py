"""The no-wait line's declaration."""

from collections.abc import Callable

from core.model.objective import MAKESPAN, MAX_LATENESS, TARDINESS, TOTAL_COMPLETION
from core.nowait.general.bounds import lower_bound
from core.nowait.plan import LinePlan
from core.nowait.replan import edits
from core.nowait.replan.mover import LineMover
from core.nowait.tables import TABLES, build_line
from core.replanning import Replanning
from core.shop import DEFAULT_TIME_LIMIT, Example, Lazy, Method, Shop
from core.text import phrase, tr

_NO_RULES = phrase("It knows no ready times, pins, changeovers, shifts, downtime or twin machines.")
_BRANCH_AND_BOUND = "twomachine.search:branch_and_bound"


def _unless_plain_makespan(plan: LinePlan) -> str | None:
    if plan.objective != MAKESPAN:
        return tr("It minimises only the makespan.")
    if plan.has_rules:
        return tr(_NO_RULES)
    return None


def _unless_two_machine_completion(plan: LinePlan) -> str | None:
    if plan.objective != TOTAL_COMPLETION:
        return tr("It minimises only the total completion time.")
    if plan.has_rules:
        return tr(_NO_RULES)
    if len(plan.machines) != 2 or not plan.matrix.all():
        return tr("It needs a line of two machines, both used by every job.")
    if len(set(plan.weights)) > 1:
        return tr("It needs all jobs to have the same weight.")
    return None


def _tabu(name: str, title: str) -> Method:
    return Method(
        name,
        title,
        Lazy(f"core.nowait.tabu.search:{name}"),
        _unless_plain_makespan,
        settings=("epoch", "tabu_size", "iterations", "seed"),
        continues=True,
    )


def _search(
    name: str, target: str, unfit: Callable[[LinePlan], str | None] = lambda plan: None
) -> Method:
    return Method(
        name,
        _SEARCH_TITLES[name],
        Lazy(f"core.nowait.{target}"),
        unfit,
        time_limit=DEFAULT_TIME_LIMIT,
        settings=("iterations", "seed", "threads"),
        continues=True,
    )


_SEARCH_TITLES = {
    "auto": phrase("Automatic (recommended)"),
    "exact": phrase("Prove the best (small plans)"),
    "branch-and-bound": phrase("Branch and bound (two machines, total completion)"),
}

_METHODS = (
    _search("auto", "makespan.search:auto", _unless_plain_makespan),
    _search("auto", _BRANCH_AND_BOUND, _unless_two_machine_completion),
    _search("auto", "general.search:auto"),
    _search("exact", "makespan.search:exact", _unless_plain_makespan),
    _search("exact", _BRANCH_AND_BOUND, _unless_two_machine_completion),
    _search("exact", "general.search:exact"),
    _tabu("its", phrase("Improved tabu search (ITS)")),
    _tabu("exts1", phrase("Tabu search from Bertolissi's order (EXTS1)")),
    _tabu("exts2", phrase("Tabu search from Rajendran's order (EXTS2)")),
    _tabu("ts2", phrase("Lee's tabu search (TS2)")),
    _search("branch-and-bound", _BRANCH_AND_BOUND, _unless_two_machine_completion),
)

NO_WAIT_LINE = Shop(
    name=LinePlan.shop,
    title=phrase("No-wait line"),
    description=phrase(
        "Jobs pass the machines in one order and may skip some. Once released, a job never waits."
    ),
    tables=TABLES,
    objectives=(MAKESPAN, TOTAL_COMPLETION, TARDINESS, MAX_LATENESS),
    methods=_METHODS,
    build=build_line,
    timetable=Lazy("core.nowait.general.timing:timetable"),
    lower_bound=lower_bound,
    examples=(
        Example("thesis_table_5_1.csv", phrase("Seven jobs (Tsai's thesis, Table 5.1)")),
        Example("sixty_jobs.csv", phrase("Sixty jobs on eight machines, to watch the search")),
        Example("plating_week.xlsx", phrase("A week on a plating line, with shifts and due dates")),
    ),
    most_jobs_in_baseline=4000,
    replanning=Replanning(LineMover, edits.pin, edits.unpin, edits.replan),
)
