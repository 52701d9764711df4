"""The no-wait line's declaration."""

from core.model.objective import MAKESPAN
from core.nowait.bounds import lower_bound
from core.nowait.plan import LinePlan
from core.nowait.tables import TABLES, build_line
from core.shop import DEFAULT_TIME_LIMIT, Example, Lazy, Method, Shop
from core.text import phrase, tr


def _unless_plain_makespan(plan: LinePlan) -> str | None:
    if plan.objective != MAKESPAN:
        return tr("It minimises only the makespan.")
    if plan.has_rules:
        return tr("It knows no ready times, pins, changeovers, shifts, downtime or twin machines.")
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


_METHODS = (
    Method(
        "auto",
        phrase("Automatic (recommended)"),
        Lazy("core.nowait.tabu.search:its"),
        _unless_plain_makespan,
        time_limit=DEFAULT_TIME_LIMIT,
        settings=("iterations", "seed", "threads"),
        continues=True,
    ),
    _tabu("its", phrase("Improved tabu search (ITS)")),
    _tabu("exts1", phrase("Tabu search from Bertolissi's order (EXTS1)")),
    _tabu("exts2", phrase("Tabu search from Rajendran's order (EXTS2)")),
    _tabu("ts2", phrase("Lee's tabu search (TS2)")),
)

NO_WAIT_LINE = Shop(
    name=LinePlan.shop,
    title=phrase("No-wait line"),
    description=phrase(
        "Jobs pass the machines in one order and may skip some. Once released, a job never waits."
    ),
    tables=TABLES,
    objectives=(MAKESPAN,),
    methods=_METHODS,
    build=build_line,
    timetable=Lazy("core.nowait.timing:timetable"),
    lower_bound=lower_bound,
    examples=(Example("thesis_table_5_1.csv", phrase("Seven jobs (Tsai's thesis, Table 5.1)")),),
)
