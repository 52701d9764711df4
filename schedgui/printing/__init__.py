"""The schedule on paper, in a PDF and as a picture."""

from schedgui.printing.commands import PrintCommands

__all__ = ["PrintCommands"]
