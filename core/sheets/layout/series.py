"""Labels that are numbered, such as J1, J2, J3."""

import re
from collections import Counter
from collections.abc import Sequence

from core.tables.cells import fold


def shape(label: str) -> str:
    """J1 and J23 have the same shape."""
    return re.sub(r"\d+", "0", fold(label))


def common_shape(labels: Sequence[str]) -> str | None:
    """The shape of a numbered series that most of the labels belong to."""
    for found, count in Counter(map(shape, labels)).most_common(1):
        if "0" in found and count >= 2 and count > len(labels) / 2:
            return found
    return None


def is_counter(texts: Sequence[str]) -> bool:
    """Whether they run 1, 2, 3, … from any first number."""
    first = fold(texts[0]) if len(texts) > 1 else ""
    if not (first.isascii() and first.isdigit() and len(first) < 15):
        return False
    return all(
        fold(text).removesuffix(".0").lstrip("0") == str(number).lstrip("0")
        for number, text in enumerate(texts, int(first))
    )
