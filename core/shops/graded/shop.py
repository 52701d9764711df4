"""The declaration of graded machines."""

from core.model.objective import TOTAL_COMPLETION
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.search.lazy import Lazy
from core.shops.declaration import ENGINE_METHODS, Example, Method, Shop, searching
from core.shops.graded.bounds import lower_bound
from core.shops.graded.instance import NAME, GradedInstance
from core.shops.graded.tables import TABLES, build_graded


def _unless_grades_or_classes(plan: Plan) -> str | None:
    instance = plan.view(GradedInstance)
    if instance.has_grades or instance.has_two_classes:
        return None
    return tr("It needs the allowed machines to form grades, or two classes. Use “assignment”.")


GRADED_MACHINES = Shop(
    name=NAME,
    title=phrase("Graded machines"),
    description=phrase("Each job needs one machine, but only some machines can do it."),
    how_jobs_run=phrase("each job needs one machine"),
    tables=TABLES,
    objectives=(TOTAL_COMPLETION,),
    methods=(
        searching("auto", Lazy("core.shops.graded.search:auto"), settings=("iterations",)),
        searching("exact", Lazy("core.shops.graded.search:auto"), settings=("iterations",)),
        *ENGINE_METHODS,
        Method(
            "levels",
            phrase("Shortest first, repaired grade by grade (levels)"),
            Lazy("core.shops.graded.search:levels"),
            _unless_grades_or_classes,
        ),
        Method(
            "assignment",
            phrase("Best assignment of jobs to positions (assignment)"),
            Lazy("core.shops.graded.search:assignment"),
        ),
    ),
    build=build_graded,
    timetable=Lazy("core.shops.graded.instance:timetable"),
    lower_bound=lower_bound,
    examples=(Example("wafer_test.xlsx", phrase("Wafer test: six testers in three grades")),),
    experiments={"graded": Lazy("core.shops.graded.experiment:experiment")},
)
