"""Exit statuses, on which scripts rely."""

from enum import IntEnum


class Status(IntEnum):
    DONE = 0
    INFEASIBLE = 1  # the schedule breaks a rule, or no schedule exists
    BAD_INPUT = 2
    FAILED = 3  # a defect of ours, or of the installation
    INTERRUPTED = 130
