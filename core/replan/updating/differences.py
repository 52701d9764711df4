"""What a new list changes in one job, in words."""

from collections.abc import Sequence

from core.model.translation import tr
from core.replan.updating.times import kind_of, value_of
from core.tables.cells import SKIP_MARKS, fold
from core.tables.draft import Draft, Header, Role
from core.tables.rows import Row
from core.tables.spec import Kind, TableSpec


def differing(
    old: Sequence[Row], new: Sequence[Row], spec: TableSpec, draft: Draft
) -> list[Header]:
    """The columns that mean something else. 90 and 1:30 are the same minutes."""

    def meanings(rows: Sequence[Row], header: Header) -> list[str]:
        kind, texts = kind_of(header, spec), _texts(rows, header)
        if kind is Kind.TEXT:
            return sorted(texts)
        # A date alone may mean the end of its day.
        ends_day = header.role is Role.DECLARED and spec.column(header.name).ends_day
        texts = [text for text in texts if fold(text) not in SKIP_MARKS]
        return sorted(
            f"{value_of(text, kind, draft) or text} {ends_day and ':' in text}" for text in texts
        )

    return [
        header
        for header in dict.fromkeys(header for row in (*old, *new) for header in row)
        if _texts(old, header) != _texts(new, header)
        and meanings(old, header) != meanings(new, header)
    ]


def described(old: Sequence[Row], new: Sequence[Row], headers: Sequence[Header]) -> list[str]:
    """Such as “Oven: 60 → 75”."""
    return [f"{title(it)}: {_shown(old, it)} → {_shown(new, it)}" for it in headers]


def title(header: Header) -> str:
    return tr(header.name) if header.role is Role.DECLARED else header.name


def _shown(rows: Sequence[Row], header: Header) -> str:
    return ", ".join(_texts(rows, header)) or tr("empty")


def _texts(rows: Sequence[Row], header: Header) -> list[str]:
    return [text for row in rows if (text := row.get(header, "").strip())]
