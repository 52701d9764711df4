"""Answers a planner's questions: why a job is late, what can be promised, and what would help."""

from schedgui.answers.commands import Answers

__all__ = ["Answers"]
