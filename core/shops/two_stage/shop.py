"""The two-stage line's declaration."""

from core.model.objective import MAKESPAN
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.search.lazy import Lazy
from core.shops.declaration import ENGINE_METHODS, Example, Method, Shop, searching
from core.shops.two_stage.bounds import lower_bound
from core.shops.two_stage.instance import NAME, TwoStageInstance
from core.shops.two_stage.tables import TABLES, build_two_stage

_TITLES = {
    "alg-a": phrase("Johnson's order, soonest machine (A)"),
    "alg-b": phrase("Johnson's order, fastest machine (B)"),
    "alg-c": phrase("Keep the single machine busy (C)"),
    "spt": phrase("Shortest job first (SPT)"),
    "lpt": phrase("Longest job first (LPT)"),
}


def _unless_a_stage_is_single(plan: Plan) -> str | None:
    if not plan.view(TwoStageInstance).has_single_stage:
        return tr("It needs one of the two stages to have a single machine.")
    return None


def _heuristic(name: str, target: str) -> Method:
    return Method(name, _TITLES[name], Lazy(target), _unless_a_stage_is_single)


TWO_STAGE_LINE = Shop(
    name=NAME,
    title=phrase("Two-stage line"),
    description=phrase(
        "Jobs pass two stages and may wait in between. A stage's machines can differ in speed."
    ),
    how_jobs_run=phrase("jobs may wait between the two stages"),
    tables=TABLES,
    objectives=(MAKESPAN,),
    methods=(
        searching("auto", Lazy("core.shops.two_stage.search:auto")),
        searching("exact", Lazy("core.shops.two_stage.search:exact")),
        *ENGINE_METHODS,
        _heuristic("alg-a", "core.shops.two_stage.heuristics:alg_a"),
        _heuristic("alg-b", "core.shops.two_stage.heuristics:alg_b"),
        _heuristic("alg-c", "core.shops.two_stage.heuristics:alg_c"),
        _heuristic("spt", "core.shops.two_stage.heuristics:spt"),
        _heuristic("lpt", "core.shops.two_stage.heuristics:lpt"),
    ),
    build=build_two_stage,
    timetable=Lazy("core.shops.two_stage.routing:timetable"),
    lower_bound=lower_bound,
    examples=(Example("print_shop.xlsx", phrase("Print shop: three presses and a binder")),),
    experiments={"two-stage": Lazy("core.shops.two_stage.experiment:experiment")},
)
