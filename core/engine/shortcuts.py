"""Changeovers can be long enough that running another job in between saves time."""

import numpy as np

from core.model.plan import Plan
from core.model.routes import UNLIMITED, Ints


def shortcuts_exist(plan: Plan, options: Ints) -> bool:
    """Whether one of these options can be such a shortcut between two others."""
    routes, (times, matrix, kind) = plan.routes, plan.changeover_matrices
    machines = routes.machine[options]
    for machine in np.unique(machines[matrix[machines] > 0]).tolist():
        own = options[machines == machine]
        # Work that runs on through a break takes hardly any of a changeover's working time.
        counts = not plan.changeover_calendar(machine) or not plan.working_time(machine).to_start
        counts &= not plan.changeover_calendar(machine) or not plan.facts
        shortest = np.full(times.shape[1], UNLIMITED)
        np.minimum.at(shortest, kind[routes.family[own]], routes.time[own] * counts)
        kinds = np.flatnonzero(shortest < UNLIMITED)
        direct = times[matrix[machine]][np.ix_(kinds, kinds)]
        for middle, time in enumerate(shortest[kinds].tolist()):
            if (direct[:, middle, None] + time + direct[middle] < direct).any():
                return True
    return False
