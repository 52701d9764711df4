"""What the planner chose to colour by. It outlasts the window, and print and export follow it."""

from PySide6.QtCore import QSettings

_COLOUR_BY = "chart/colour_by"


def chosen_basis() -> str | None:
    """For `core.report.colours.colouring`, which passes over a choice that a plan lacks."""
    return str(QSettings().value(_COLOUR_BY, "")) or None


def choose_basis(basis: str) -> None:
    QSettings().setValue(_COLOUR_BY, basis)
