"""How jobs may wait, in a few words for the line that says what was read."""

import numpy as np

from core.model.clock import Clock, number_text
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.model.translation import tr
from core.tables.cells import CellError
from core.tables.draft import Draft
from core.tables.settings import Waiting, parse_waiting


def waiting_in_draft(draft: Draft, steps_have_limits: bool) -> str:
    try:
        words = _words(parse_waiting(draft.waiting, draft.unit), Clock(draft.unit))
    except CellError:
        return tr("Waiting is unclear")
    return tr("{rule} unless a step says so", rule=words) if steps_have_limits else words


def waiting_in_plan(plan: Plan) -> str:
    routes = plan.routes
    follows = routes.follows[routes.step_of_option]
    goes_on = np.append(routes.follows[1:], False)[routes.step_of_option]
    waits = np.unique(routes.max_wait[follows]).tolist() or [0]
    stays = np.unique(routes.max_stay[goes_on]).tolist() or [0]
    if len(waits) > 1 or stays not in ([0], [UNLIMITED]) or routes.min_wait[follows].any():
        return tr("jobs wait as their steps allow")
    longest = UNLIMITED if waits[0] >= UNLIMITED else plan.clock.units(waits[0])
    return _words(Waiting(longest, on_machine=stays == [UNLIMITED] and not longest), plan.clock)


def _words(waiting: Waiting, clock: Clock) -> str:
    if waiting.on_machine:
        return tr("jobs wait only on their machines")
    if waiting.longest == UNLIMITED:
        return tr("jobs may wait")
    if waiting.longest:
        time = f"{number_text(waiting.longest)} {clock.symbol}"
        return tr("jobs may wait up to {time}", time=time)
    return tr("jobs never wait")
