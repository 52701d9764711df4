"""The value of an order, the paper's bound at the root, and its two bottleneck cases."""

import numpy as np

from core.model.routes import Ints


def _gaps(a: Ints, b: Ints) -> Ints:
    return np.maximum(a, np.append(0, b[:-1]))


def releases_of(a: Ints, b: Ints, order: Ints) -> Ints:
    releases = np.empty(len(order), np.int64)
    releases[order] = _gaps(a[order], b[order]).cumsum() - a[order]
    return releases


def sorted_bound(a: Ints, b: Ints) -> int:
    """The value if each machine's times could be sorted on their own."""
    return int(_gaps(np.sort(a), np.sort(b)).cumsum().sum() + b.sum())


def bottleneck_order(a: Ints, b: Ints) -> Ints | None:
    """The best order, if no time on one machine is shorter than any on the other."""
    if a.min() >= b.max():
        return np.argsort(a, kind="stable")
    if b.min() < a.max():
        return None
    order = np.argsort(b, kind="stable")
    first, second = a[order], b[order]
    # In front, a job's a delays everybody, and it changes places with the shorter jobs.
    costs = len(a) * first + np.arange(1, len(a) + 1) * second - second.cumsum()
    front = int(costs.argmin())
    return np.append(order[front], np.delete(order, front))
