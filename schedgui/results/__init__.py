"""The shown schedule as tables, and the list of runs."""

from schedgui.results.tabs import ResultTabs

__all__ = ["ResultTabs"]
