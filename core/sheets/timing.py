"""What a heading says about the numbers below it: their unit, and whether they are per piece."""

import re
from dataclasses import dataclass, field, replace
from functools import lru_cache

from core.model.translation import phrase
from core.sheets.vocabulary import TIMES, without_accents, word_set
from core.tables.cells import UNIT_WORDS, fold

DAYS = phrase("days")
WEEKS = phrase("weeks")
# Units that a file may use but a plan may not, in hours.
HOURS_PER_UNIT = {DAYS: 24, WEEKS: 168}


def _units(**words: str) -> dict[str, str]:
    return {word: unit for unit, listed in words.items() for word in word_set(listed)}


# These mean a unit wherever they stand in a heading.
_CLEAR = _units(
    seconds="secs seconds sekunden segundos secondes secondi sekundy секунды 秒 秒鐘 秒钟",
    minutes="mins minutes minuten minutos minuti minuty minuter dakika минуты 分鐘 分钟",
    hours="hrs hours stunden horas heures godziny uren timmar часы 小時 小时",
    days="days tage tagen días jours giorni dni dagen dagar дни",
    weeks="weeks wks wochen semanas semaines",
)
_AS_LAST_WORD = _CLEAR | _units(seconds="s sec", minutes="min", hours="h hr")
_UNITS = (
    _AS_LAST_WORD
    | UNIT_WORDS
    | _units(
        seconds="sek seg sekunde segundo seconde сек с 초",
        minutes="mn minuto dk мин 분",
        hours="std stunde hora heure ora ore godz uur saat hod ч час 시간",
        days="d day tag día jour giorno дн 天 日 일",
    )
)
_PIECES = word_set(
    "qty pc pcs pce piece pieces part parts unit units item items ea each u st stk stck stück teil"
    " teile pz pza pzas pzs pieza piezas ud uds unidad unidades pièce pièces pezzo pezzi peça"
    " peças szt шт 件 個 个 片 台 支 只 개"
)
_BULK = word_set("kg g t ton tonne lb l ml m km ft m2 m3 m² m³ sheets sheet 公斤 米")
_WHOLE_JOB = word_set("job order batch lot load run auftrag los charge lote 批 單 单")
_RATE_WORDS = _units(hours="uph pph cph sph bph", minutes="ppm upm spm bpm cpm")
_LONGEST_HEADING = 200

_BRACKETED = re.compile(r"[(\[（【]([^()\[\]（）【】]*)[)\]）】](?!:m)")
_PER = re.compile(r" ?/ ?|(?:^| )(?:per|pro|je|por|par) |每")
_MINUTES_FIRST = re.compile(r"\[?(?:mm?|min)\]?[:：](?:ss?|sec|sek)(?:\.0+)?|分[:：]?秒")
_HOURS_FIRST = re.compile(r"\[?(?:hh?|hrs?|std)\]?:(?:mm?|min)(?::(?:ss?|sec))?|[時时]:?分")
_LINK = re.compile(r"^(?:(?:time|times) )?(?:in|en|em) |^(?:units?|單位|单位) ?: ?")
_WORD_START = re.compile(r"[\s_/,]+|(?<=[a-z])(?=[A-Z][a-z])|(?=分鐘|分钟|小時|小时|秒)")
_FOR_ONE_PIECE = re.compile("[单單]件|개당|stückzeit", re.IGNORECASE)
_COMPOUND = re.compile(r"stunden$|minuten$|sekunden$")
_AMOUNT = re.compile(r"([-+]?[\d.][\d.,' ]{0,40}?) ?([^\W\d]+)\.?")


@dataclass(frozen=True)
class Timing:
    """A time is for so many `pieces` or, if that is 0, for the whole job.

    A rate is an amount per `unit`, which is of pieces unless it is `in_bulk`, as kg/h is.
    `minutes_first` tells mm:ss from h:mm. `unclear` is a remark in brackets that says none of this.
    """

    unit: str | None = None
    minutes_first: bool | None = None
    pieces: int = 0
    is_rate: bool = False
    in_bulk: bool = False
    unclear: str = ""
    is_for_whole_job: bool = field(default=False, compare=False)  # as in “min/batch”

    @property
    def needs_quantity(self) -> bool:
        return self.is_rate or self.pieces > 0

    @property
    def is_stated(self) -> bool:
        return self.unit is not None or self.needs_quantity

    @property
    def plan_unit(self) -> str | None:
        """The unit in which a plan would best hold such times."""
        if self.is_rate:
            return "minutes"
        return "hours" if self.unit in HOURS_PER_UNIT else self.unit


@lru_cache(maxsize=1 << 12)
def read_heading(heading: str) -> tuple[str, Timing]:
    """The name without its unit, and what the unit says: “Oven (h)” is Oven, in hours."""
    heading = heading.strip()
    if len(heading) > _LONGEST_HEADING:
        return heading, Timing()
    for match in reversed([*_BRACKETED.finditer(heading)]):
        # “Saw (M)” and “Press (H)” are more likely names, and “(std)” is short for standard.
        name = f"{heading[: match.start()].rstrip()} {heading[match.end() :].lstrip()}".strip()
        is_name = match[1] in ("M", "S", "H", "D") and fold(name) not in TIMES
        if not is_name and match[1] != "std" and (timing := timing_named(match[1])):
            name, outside = read_heading(name)
            pieces = timing.pieces or outside.pieces or int(bool(_FOR_ONE_PIECE.search(name)))
            return name, replace(timing, pieces=pieces)
    name, timing = _read_without_brackets(heading)
    if not timing.is_stated and (remarks := _BRACKETED.findall(heading)):
        timing = Timing(unclear=remarks[-1].strip())
    return name, timing


def timing_named(text: str) -> Timing | None:
    """What a text says that holds nothing but a unit, such as “min”, “mm:ss” or “pcs/h”."""
    plain = _LINK.sub("", without_accents(fold(text)).replace("_", " ").strip("(). "))
    if _MINUTES_FIRST.fullmatch(plain):
        return Timing("minutes", minutes_first=True)
    if _HOURS_FIRST.fullmatch(plain):
        return Timing("minutes", minutes_first=False)
    plain = plain.strip("[]")
    if plain in _RATE_WORDS:
        return Timing(_RATE_WORDS[plain], is_rate=True)
    above, *below = (part.strip(". ") for part in _PER.split(plain.replace(" each", "/each")))
    if not below:
        return Timing(_UNITS[above]) if above in _UNITS else None
    return _ratio(above, below[0]) if len(below) == 1 else None


def split_amount(plain: str) -> tuple[str, str | None]:
    """A folded cell's number and unit, such as ("1,5", "days")."""
    match = _AMOUNT.fullmatch(plain)
    unit = match and _UNITS.get(without_accents(match[2]))
    return (match[1], unit) if match and unit else (plain, None)


def _ratio(above: str, below: str) -> Timing | None:
    if below in _UNITS and above in _PIECES | _BULK:
        return Timing(_UNITS[below], is_rate=True, in_bulk=above in _BULK)
    timing = timing_named(above) if above else Timing()
    if timing is None or below in _WHOLE_JOB:
        return replace(timing, is_for_whole_job=True) if timing and above else None
    count, thing = re.findall(r"(?s)^([1-9]\d{0,5})? ?(.*)", below)[0]
    if thing in _PIECES or (count and not thing):
        return replace(timing, pieces=int(count or 1))
    is_bulk = above and thing in _BULK
    return replace(timing, pieces=int(count or 1), in_bulk=True) if is_bulk else None


def _read_without_brackets(heading: str) -> tuple[str, Timing]:
    cuts = [(0, 0), *(match.span() for match in _WORD_START.finditer(heading))]
    for end, start in cuts:
        name, rest = heading[:end].rstrip(" -–,:"), heading[start:]
        timing = None if _BRACKETED.search(rest) else timing_named(rest)
        if timing and _stands_without_brackets(rest, timing, heading[end:start]):
            return name or heading, timing
    words = re.findall(r"[^\W_]+", without_accents(fold(_BRACKETED.sub("", heading))))
    found = [match[0] if (match := _COMPOUND.search(word)) else word for word in words]
    units = {_CLEAR[word] for word in found if word in _CLEAR}
    return heading, Timing(units.pop() if len(units) == 1 else None)


def _stands_without_brackets(text: str, timing: Timing, gap: str) -> bool:
    """In “Line D” and “Due day”, the last word is no unit."""
    plain = without_accents(fold(text)).rstrip(".")
    if timing.needs_quantity or timing.minutes_first is not None or _LINK.match(plain):
        return True
    if len(text) == 1 and text.isascii():
        return text in _AS_LAST_WORD and bool(gap)
    return plain in _AS_LAST_WORD or (gap in ("_", "/") and plain in UNIT_WORDS)
