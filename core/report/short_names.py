"""Shorter forms of names, for narrow bars. No form could stand for two names."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise, takewhile

# A word or a number, with the punctuation after it. A load's number stays with its order.
_WORD = re.compile(r"(?:[^\W\d_]+|\d+)(?:/\d+$|[\W_]*)|[\W_]+")
_LAST_NUMBER = re.compile(r"(?:[^\w\s]?\d+)?$")
_LENGTHS = (24, 16, 11, 7, 4)


def short_names(names: Sequence[str]) -> list[tuple[str, ...]]:
    """Each name's shorter forms, best first: without a prefix that others share, and cut off."""
    names = [" ".join(name.split()) for name in names]
    rests = _without_prefixes(names)
    heads = _telling_lengths(rests)
    tails = _telling_lengths([rest[::-1] for rest in rests])
    forms = []
    for name, rest, head, tail, (number, lead) in zip(
        names, rests, heads, tails, _numbers(rests), strict=True
    ):
        own = [rest] if rest != name else []
        for length in (length for length in _LENGTHS if length < len(rest) - 1):
            if head <= length:
                own.append(rest[:length] + "…")
            elif number and lead <= length - len(number):
                own.append(rest[: length - len(number)] + "…" + number)
            elif tail <= length:
                own.append("…" + rest[-length:])
        forms.append(own)
    uses = Counter([*names, *(form for own in forms for form in own)])
    return [tuple(form for form in own if uses[form] == 1) for own in forms]


def _without_prefixes(names: Sequence[str]) -> list[str]:
    """SO-2026-17 and SO-2026-18 become 17 and 18, unless something else would read the same."""
    words = [_WORD.findall(name) for name in names]
    groups = defaultdict(list)
    for at, own in enumerate(words):
        groups[tuple(own[:1])].append(at)
    rests = list(names)
    for group in (group for group in groups.values() if len(group) > 1):
        shared = _shared_length(*(words[at][:-1] for at in group))
        for at in group:
            rests[at] = "".join(words[at][shared:])
    uses = Counter(
        [*names, *(rest for rest, name in zip(rests, names, strict=True) if rest != name)]
    )
    for group in groups.values():
        if any(uses[rests[at]] > 1 for at in group):
            for at in group:
                rests[at] = names[at]
    return rests


def _numbers(texts: Sequence[str]) -> list[tuple[str, int]]:
    """Each text's closing number, and how many first characters tell it from others with that."""
    groups = defaultdict(list)
    for at, text in enumerate(texts):
        groups[_LAST_NUMBER.findall(text)[0]].append(at)
    found = {}
    for number, group in groups.items():
        for at, length in zip(group, _telling_lengths([texts[at] for at in group]), strict=True):
            found[at] = number, length
    return [found[at] for at in range(len(texts))]


def _telling_lengths(texts: Sequence[str]) -> list[int]:
    """How many of its first characters tell each text from all others."""
    order, lengths = sorted(range(len(texts)), key=texts.__getitem__), [1] * len(texts)
    for first, second in pairwise(order):
        length = _shared_length(texts[first], texts[second]) + 1
        lengths[first], lengths[second] = max(lengths[first], length), length
    return lengths


def _shared_length(*sequences: Sequence[str]) -> int:
    return len([*takewhile(lambda items: len(set(items)) == 1, zip(*sequences, strict=False))])
