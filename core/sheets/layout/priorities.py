"""Priorities in words, such as High or P3, as weights."""

import re

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import PRIORITY
from core.sheets.layout.body import Body, Field
from core.sheets.layout.chosen import undecided
from core.sheets.vocabulary import word_set
from core.tables.cells import SKIP_MARKS, fold
from core.tables.spec import WEIGHT

# From P0 on. Each level counts twice as much as the next, and an ordinary job counts 1.
_WEIGHTS = ("8", "4", "2", "1", "0.5", "0.25", "0.125", "0.0625", "0.03125", "0.015625")
_WORDS = (
    "urgent critical rush hot highest veryhigh asap expedite dringend eilig urgente crítica"
    " 緊急 紧急 特急 加急 急 急件 最高 긴급",
    "high hoch alta alto haute élevée wysoki 高 높음 상",
    "normal medium med mid standard regular mittel media medio moyenne normale"
    " 中 一般 普通 正常 보통 중",
    "low niedrig gering baja bajo basse bassa baixa niski 低 낮음 하",
    "lowest verylow 最低",
)
_LEVELS = {word: level for level, each in enumerate(_WORDS, 1) for word in word_set(each)}
_NUMBERED = re.compile(r"(?:p|prio|priority)0?(\d)")


def find_priority(body: Body) -> None:
    """Numbers are left alone, as 1 is the most urgent in one plant and the least in another."""
    for field in undecided(body):
        if words.is_priority(field.name) and not body.having(PRIORITY, WEIGHT.name):
            levels = [_level(text) for text in set(field.texts) if fold(text) not in SKIP_MARKS]
            if levels and None not in levels:
                field.role = PRIORITY


def weights(body: Body, field: Field) -> list[str]:
    """A text for each row. In a column that was given this role, 2 and B stand for P2."""
    levels = {text: _level(text, True) for text in set(field.texts) if fold(text) not in SKIP_MARKS}
    for row, text in zip(body.rows, field.texts, strict=True):
        if levels.get(text, 0) is None:
            cause = tr("“{text}” is not a priority such as High, Low or P1.", text=text.strip())
            body.stop_cell(row, field.index, cause)
    note = tr(
        "“{name}” was read as Weight: urgent or P1 counts 4, high or P2 counts 2, normal or P3 "
        "counts 1, and low or P4 counts 0.5. Only a weighted goal heeds it.",
        name=field.name,
    )
    body.warn(field, note)
    known = {text: _WEIGHTS[level] for text, level in levels.items() if level is not None}
    return [known.get(text, "") for text in field.texts]


def _level(text: str, is_chosen: bool = False) -> int | None:
    key = words.key(text)
    if match := _NUMBERED.fullmatch(key):
        return int(match[1])
    if is_chosen and re.fullmatch("[0-9a-e]", fold(text)):
        return int(key) if key.isdigit() else ord(key) - ord("a") + 1
    return _LEVELS.get(key.strip("0123456789").removesuffix("priority"))
