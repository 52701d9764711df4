"""What a schedule can be judged by. Smaller is always better."""

from dataclasses import dataclass

from core.model.translation import phrase


@dataclass(frozen=True)
class Objective:
    """`goal` is what the planner chooses, and `measure` what its value is called."""

    name: str
    goal: str
    measure: str
    weighted: bool = False
    needs_due_dates: bool = False


MAKESPAN = "makespan"
TOTAL_COMPLETION = "total-completion"
TARDINESS = "tardiness"
MAX_LATENESS = "max-lateness"

OBJECTIVES = {
    objective.name: objective
    for objective in (
        Objective(MAKESPAN, phrase("Finish everything soonest (makespan)"), phrase("Total time")),
        Objective(
            TOTAL_COMPLETION,
            phrase("Finish early on average (total completion)"),
            phrase("Sum of finish times"),
            weighted=True,
        ),
        Objective(
            TARDINESS,
            phrase("Be as little late as possible (tardiness)"),
            phrase("Sum of delays"),
            weighted=True,
            needs_due_dates=True,
        ),
        Objective(
            MAX_LATENESS,
            phrase("Keep the worst delay small (max lateness)"),
            phrase("Greatest lateness"),
            needs_due_dates=True,
        ),
    )
}
