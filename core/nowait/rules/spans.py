"""Sets of ticks, kept as sorted and separate spans. A span holds its start but not its end."""

from collections.abc import Iterable, Sequence

Span = tuple[int, int]


def merged(spans: Iterable[Span]) -> list[Span]:
    """The union of any spans. Those that adjoin become one, and empty ones vanish."""
    union: list[Span] = []
    for start, end in sorted(span for span in spans if span[0] < span[1]):
        if union and start <= union[-1][1]:
            union[-1] = (union[-1][0], max(union[-1][1], end))
        else:
            union.append((start, end))
    return union


def complement(spans: Iterable[Span], since: int, until: int) -> list[Span]:
    """The ticks from `since` to `until` that are in none of the spans."""
    gaps = []
    for start, end in spans:
        gaps.append((since, min(start, until)))
        since = max(since, end)
    gaps.append((since, until))
    return [gap for gap in gaps if gap[0] < gap[1]]


def intersection(first: Sequence[Span], second: Sequence[Span]) -> list[Span]:
    common = []
    left = right = 0
    while left < len(first) and right < len(second):
        start = max(first[left][0], second[right][0])
        end = min(first[left][1], second[right][1])
        if start < end:
            common.append((start, end))
        if first[left][1] == end:
            left += 1
        else:
            right += 1
    return common


def fitting_releases(free: Iterable[Span], offset: int, duration: int) -> list[Span]:
    """The releases at which an operation, `offset` into its job, lies within one free span."""
    return merged((start - offset, end - offset - duration + 1) for start, end in free)
