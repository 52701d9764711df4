"""Random draws inside kernels. Each thread has its own stream, which `np.random.seed` sets."""

import numpy as np

from core.search.kernel import lean_inline_kernel


@lean_inline_kernel
def below(count: int) -> int:
    return int(np.random.random() * count)


@lean_inline_kernel
def near(place: int, reach: int, count: int) -> int:
    """A place below `count` that is at most `reach` away."""
    low = max(0, place - reach)
    return low + below(min(count, place + reach + 1) - low)


@lean_inline_kernel
def tolerance(temperature: float) -> float:
    """How much worse a move may be and still be made, by Metropolis's rule."""
    return -temperature * np.log(1.0 - np.random.random())
