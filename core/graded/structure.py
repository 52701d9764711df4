"""Recognises the two patterns of allowed machines that the paper's method can solve."""

from itertools import pairwise

from core.graded.plan import GradedPlan


def has_grades(plan: GradedPlan) -> bool:
    """Whether each set of allowed machines lies within the next larger one."""
    return all(small < large for small, large in pairwise(plan.groups))


def has_two_classes(plan: GradedPlan) -> bool:
    """Whether machines fall into two classes, and each job takes one class or both."""
    if len(plan.groups) not in (2, 3):
        return False
    one, other, *both = plan.groups
    return not one & other and both in ([], [one | other])
