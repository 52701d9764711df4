"""The declaration of graded machines."""

from core.graded.bounds import lower_bound
from core.graded.plan import GradedPlan
from core.graded.structure import has_grades, has_two_classes
from core.graded.tables import TABLES, build_graded
from core.model.objective import TOTAL_COMPLETION
from core.parallel import searching_methods
from core.shop import Example, Lazy, Method, Shop
from core.text import phrase, tr


def _unless_grades_or_classes(plan: GradedPlan) -> str | None:
    if has_grades(plan) or has_two_classes(plan):
        return None
    return tr("It needs the allowed machines to form grades, or two classes. Use “assignment”.")


GRADED_MACHINES = Shop(
    name=GradedPlan.shop,
    title=phrase("Graded machines"),
    description=phrase("Each job needs one machine, but only some machines can do it."),
    tables=TABLES,
    objectives=(TOTAL_COMPLETION,),
    methods=(
        *searching_methods("core.graded.search", settings=("iterations",)),
        Method(
            "levels",
            phrase("Shortest first, repaired grade by grade (levels)"),
            Lazy("core.graded.search:levels"),
            _unless_grades_or_classes,
        ),
        Method(
            "assignment",
            phrase("Best assignment of jobs to positions (assignment)"),
            Lazy("core.graded.search:assignment"),
        ),
    ),
    build=build_graded,
    timetable=Lazy("core.graded.plan:timetable"),
    lower_bound=lower_bound,
    examples=(Example("wafer_test.xlsx", phrase("Wafer test: six testers in three grades")),),
)
