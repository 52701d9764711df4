"""The two-stage line's declaration."""

from core.model.objective import MAKESPAN
from core.parallel import searching_methods
from core.shop import Example, Lazy, Method, Shop
from core.text import phrase, tr
from core.twostage.bounds import lower_bound
from core.twostage.plan import TwoStagePlan
from core.twostage.tables import TABLES, build_two_stage


def _unless_a_stage_is_single(plan: TwoStagePlan) -> str | None:
    if not plan.has_single_stage:
        return tr("It needs one of the two stages to have a single machine.")
    return None


def _rule(name: str, title: str) -> Method:
    run = Lazy(f"core.twostage.rules:{name.replace('-', '_')}")
    return Method(name, title, run, _unless_a_stage_is_single)


TWO_STAGE_LINE = Shop(
    name=TwoStagePlan.shop,
    title=phrase("Two-stage line"),
    description=phrase(
        "Jobs pass two stages and may wait in between. A stage's machines can differ in speed."
    ),
    tables=TABLES,
    objectives=(MAKESPAN,),
    methods=(
        *searching_methods("core.twostage.search"),
        _rule("alg-a", phrase("Johnson's order, soonest machine (A)")),
        _rule("alg-b", phrase("Johnson's order, fastest machine (B)")),
        _rule("alg-c", phrase("Keep the single machine busy (C)")),
        _rule("spt", phrase("Shortest job first (SPT)")),
        _rule("lpt", phrase("Longest job first (LPT)")),
    ),
    build=build_two_stage,
    timetable=Lazy("core.twostage.routing:timetable"),
    lower_bound=lower_bound,
    examples=(Example("print_shop.xlsx", phrase("Print shop: three presses and a binder")),),
)
