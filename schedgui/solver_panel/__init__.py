"""Choosing a method, running it in the background, and saying what it found."""

from schedgui.solver_panel.panel import SolverPanel

__all__ = ["SolverPanel"]
