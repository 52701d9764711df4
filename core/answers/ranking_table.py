"""What would help, in words and as the table that the window and the command both show."""

from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

from core.answers.what_if import Ranking, Trial
from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.report import figures

# Shows a plan's moment.
When = Callable[[Plan, int], str]


class Line(NamedTuple):
    """A row of texts. The present plan has no `trial`."""

    texts: tuple[str, ...]
    trial: Trial | None


def verdict(ranking: Ranking) -> str:
    """The answer in a sentence or two."""
    plan, clear = ranking.present.plan, [each for each in ranking.trials if each.is_clear]
    if clear:
        said = tr(
            "“{change}” helps most. {measure}: {new} instead of {old}.",
            change=clear[0].change.title,
            measure=tr(OBJECTIVES[plan.objective].measure),
            new=_amount(plan, clear[0].value),
            old=_amount(plan, ranking.value),
        )
    elif ranking.has_nothing_to_gain:
        said = tr(
            "Nothing is late, so there is nothing to gain for this goal. "
            "Choose another goal to see what would finish the work sooner."
        )
    else:
        said = tr("No change that was tried clearly helps.") if ranking.trials else ""
    if ranking.untried:
        said += " " + tr("Changes not tried: {count}.", count=ranking.untried)
    return said.strip() or tr("This plan has nothing that could be added to or loosened.")


def headings(plan: Plan) -> tuple[str, ...]:
    late = [tr("Late orders")] if _has_due_dates(plan) else []
    return tr("Change"), tr("Gain"), tr(OBJECTIVES[plan.objective].measure), *late, tr("Finish")


def lines(ranking: Ranking, when: When) -> list[Line]:
    """The present plan, and then the best change first."""
    plan = ranking.present.plan

    def figures_of(result: Result, value: Fraction, tells: bool = True) -> tuple[str, ...]:
        if not tells:
            # Without a clear gain, any difference in the other figures is the search's chance.
            return _amount(plan, value), *[""] * (1 + _has_due_dates(plan))
        found = figures.key_figures(result.plan, result.schedule)
        late = [f"{len(found.late):,}"] if _has_due_dates(plan) else []
        return _amount(plan, value), *late, when(result.plan, found.finish)

    present = tr("The present plan"), "", *figures_of(ranking.present, ranking.value)
    found = [Line(present, None)]
    for trial in ranking.trials:
        own = figures_of(trial.result or ranking.present, trial.value, trial.is_clear)
        found.append(Line((trial.change.title, _gain(ranking, trial), *own), trial))
    return found


def _has_due_dates(plan: Plan) -> bool:
    return any(each.due is not None for each in plan.deliveries)


def _gain(ranking: Ranking, trial: Trial) -> str:
    if not trial.is_clear:
        return tr("too small to tell") if trial.gain else tr("none found")
    amount = _amount(ranking.present.plan, trial.gain)
    if trial.value < 0:
        return amount
    return f"{amount} ({figures.share_text(trial.gain / ranking.value)})"


def _amount(plan: Plan, units: Fraction) -> str:
    if units < 0:
        return tr("{amount} early", amount=_amount(plan, -units))
    return figures.span_text(plan.clock, units)
