"""Streams XML and web pages, so that a large one can be cancelled and needs little memory."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder

from defusedxml.ElementTree import XMLParser

from core.sheets.grid import Progress

_CHUNK = 1 << 18
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def pieces(text: str, progress: Progress) -> Iterator[str]:
    """The text bit by bit. Database exports leave control characters in it, which XML forbids."""
    for start in range(0, len(text), _CHUNK):
        progress(start / len(text))
        yield _CONTROL.sub("\ufffd", text[start : start + _CHUNK])
    progress(1)


def elements(
    chunks: Iterable[str | bytes], wanted: Iterable[str]
) -> Iterator[tuple[bool, Element]]:
    """Each wanted element as it begins, and with True once it is complete.

    Tags and attributes lose their namespaces. A complete element is emptied after its turn.
    """
    builder = _Builder(frozenset(wanted))
    parser = XMLParser(target=builder)
    for chunk in chunks:
        parser.feed(chunk)
        for is_complete, element in builder.events:
            yield is_complete, element
            if is_complete:
                element.clear()
        builder.events.clear()
    parser.close()
    yield from builder.events


class _Builder:
    def __init__(self, wanted: frozenset[str]) -> None:
        self.events: list[tuple[bool, Element]] = []
        self._wanted, self._tree = wanted, TreeBuilder()
        self.data, self.close = self._tree.data, self._tree.close

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        local = {_local(name): value for name, value in attributes.items()}
        element = self._tree.start(_local(tag), local)
        if element.tag in self._wanted:
            self.events.append((False, element))

    def end(self, tag: str) -> None:
        element = self._tree.end(_local(tag))
        if element.tag in self._wanted:
            self.events.append((True, element))


@lru_cache(maxsize=1024)
def _local(name: str) -> str:
    return name.rpartition("}")[2]
