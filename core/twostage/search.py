"""The two-stage line's `auto` and `exact`."""

from core.twostage.rules import alg_a as auto
from core.twostage.rules import alg_a as exact
from core.twostage.rules import warm_up

__all__ = ["auto", "exact", "warm_up"]
