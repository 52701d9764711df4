"""How the planner wants the chart drawn. It outlasts the window, and print follows it."""

from PySide6.QtCore import QSettings

_COLOUR_BY = "chart/colour_by"
_FOLD = "chart/fold"


def chosen_basis() -> str | None:
    """For `core.report.colours.colouring`, which passes over a choice that a plan lacks."""
    return str(QSettings().value(_COLOUR_BY, "")) or None


def choose_basis(basis: str) -> None:
    QSettings().setValue(_COLOUR_BY, basis)


def folds_time() -> bool:
    return bool(QSettings().value(_FOLD) != "no")


def choose_folding(folding: bool) -> None:
    QSettings().setValue(_FOLD, "yes" if folding else "no")
