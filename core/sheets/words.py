"""What a cell holds, and what the words in headings and labels suggest."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from enum import IntEnum, auto
from functools import lru_cache

from core.model.clock import SECONDS_PER_UNIT
from core.sheets import vocabulary
from core.sheets.timing import Timing, read_heading, split_amount, timing_named
from core.sheets.vocabulary import without_accents
from core.tables.cells import (
    SKIP_MARKS,
    UNIT_WORDS,
    CellError,
    fold,
    is_error_value,
    parse_cell,
)
from core.tables.dates import parse_date
from core.tables.numbers import parse_number
from core.tables.spec import JOB, MACHINE, Column, Kind


class Content(IntEnum):
    EMPTY = auto()
    SKIP = auto()
    NUMBER = auto()
    ERROR = auto()
    DATE = auto()
    WORD = auto()


@lru_cache(maxsize=1 << 16)
def content_of(text: str) -> Content:
    plain = fold(text)
    if plain in SKIP_MARKS:
        return Content.SKIP if plain else Content.EMPTY
    if plain.startswith("=") or is_error_value(plain):
        return Content.ERROR
    if plain[0] in "0123456789+-." and _is_amount(plain):
        return Content.NUMBER
    return Content.DATE if parse_date(plain) else Content.WORD


def _is_amount(plain: str) -> bool:
    if parse_number(split_amount(plain)[0]) is not None:
        return True
    try:
        return parse_cell(plain.lstrip("-"), Kind.DURATION, "seconds", None) is not None
    except CellError:
        return False


_BRACKETS = re.compile(r"[(\[【].*?[)\]】]")


@lru_cache(maxsize=1 << 12)
def key(heading: str) -> str:
    """A heading without case, accents, spaces, punctuation and what stands in brackets."""
    return re.sub(r"[\W_]+", "", _BRACKETS.sub("", without_accents(fold(heading))))


def tokens_of(heading: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)
    plain = re.sub(r"\bset[- ]up\b", "setup", without_accents(fold(spaced)))
    return re.findall(r"[^\W\d_]+|\d+", _BRACKETS.sub("", plain))


def _either(*lists: Iterable[str]) -> str:
    return "(?:{})".format("|".join(sorted(word for words in lists for word in words)))


def _heading(*lists: Iterable[str]) -> re.Pattern[str]:
    return re.compile(f"{_either(*lists)}{_either(vocabulary.NUMBERING)}?")


def mentions(heading: str, known: frozenset[str]) -> bool:
    """Chinese, Japanese and Korean headings have no spaces to find a word by."""
    if key(heading) in known or not known.isdisjoint(tokens_of(heading)):
        return True
    return not heading.isascii() and any(word in heading for word in known if word >= _EAST_ASIAN)


_EAST_ASIAN = "\u3000"
_JOB, _ITEM = _heading(vocabulary.JOBS), _heading(vocabulary.ITEMS)
_ORDER, _PRODUCT = _heading(vocabulary.ORDERS), _heading(vocabulary.ITEMS, vocabulary.ROUTES)
_MACHINE, _STAGE = _heading(vocabulary.MACHINES), _heading(vocabulary.STAGES)
_STEP, _PLACE = _heading(vocabulary.STEPS), _heading(vocabulary.PLACES)
_TIME = re.compile(f"{_either(vocabulary.BEFORE_TIME)}?{_either(vocabulary.TIMES)}")
_TIMES_IN = re.compile(
    rf"{_either(vocabulary.TIMES)}\w{{0,2}}(?: (?:in|en|em|[iwvв]) [^\W\d]+\.?$| ?\([^\d()]+\))"
)
_JOB_LABEL = re.compile(
    rf"{_either('j', vocabulary.JOBS, vocabulary.ITEMS)}(?:no)?\d+"
    rf"|{_either(vocabulary.JOBS)}[a-rt-z]"
)
_MACHINE_LABEL = re.compile(
    rf"{_either(['m', 'mc'], vocabulary.MACHINES, vocabulary.STAGES, vocabulary.STEPS)}(?:no)?\d+"
    rf"|{_either(vocabulary.MACHINES, vocabulary.STAGES)}[a-rt-z]"
)
_PROCESS = re.compile(
    rf"(?:pre|re|de|un)?{_either(vocabulary.WORK_STEMS)}(?:e|y|er|or|ing|ion|ation)?"
    rf"|{_either(vocabulary.STATIONS)}|.*(?:[床機机爐炉槽]|maschine|anlage)"
    rf"|.*{_either(word for word in vocabulary.STATIONS if word >= _EAST_ASIAN)}"
    "(?:時間|时间|工時|工时)?"
)
# What the endings make of the stems, but is no kind of work.
_NOT_PROCESSES = frozenset({"plan", "machine", "route"})
_LINKS = frozenset({"to", "of", "per", "for", "pro", "je", "por", "par"})
_AFTER_PROCESS = vocabulary.TIMES | vocabulary.MACHINES | vocabulary.PLACES
_OTHER_UNIT = re.compile(
    r"°[cf]?|℃|[mc]m|m[23²³]|[mk]?g|t|lbs?|oz|tons?|tonnes?|m?l|bar|psi|rpm|kwh?|pcs|stk|ea"
    r"|[%$€£¥]|usd|eur|gbp|rmb|ntd|公斤|千克|噸|吨|件|個|个|元"
)

# Finding one of these in a decoded text confirms its encoding.
CHINESE_WORDS = frozenset(
    word
    for words in (
        *(vocabulary.JOBS, vocabulary.ITEMS, vocabulary.MACHINES, vocabulary.STEPS),
        *(vocabulary.TOTALS, vocabulary.REMARKS, ["交期"]),
    )
    for word in words
    if len(word) > 1 and word >= _EAST_ASIAN
)


def names_column(heading: str, column: Column) -> bool:
    return bool(key(heading)) and key(heading) in map(key, (column.name, *column.aliases))


def _corner(heading: str) -> str:
    """In a corner such as Job\\Machine, the first word is about the rows."""
    return re.split(r"[/\\]", fold(heading))[0]


def is_job_heading(heading: str) -> bool:
    return bool(_JOB.fullmatch(key(_corner(heading)))) or names_column(_corner(heading), JOB)


def is_item_heading(heading: str) -> bool:
    """Whether it could head the jobs' names, in a table without a better column."""
    return bool(_ITEM.fullmatch(key(heading))) or key(heading) in ("name", "名稱", "名称")


def is_order_heading(heading: str) -> bool:
    return is_job_heading(heading) or bool(_ORDER.fullmatch(key(heading)))


def is_product_heading(heading: str) -> bool:
    return bool(_PRODUCT.fullmatch(key(heading))) and not is_order_heading(heading)


def is_machine_heading(heading: str) -> bool:
    first = _corner(heading)
    return bool(_MACHINE.fullmatch(key(first))) or is_stage(first) or names_column(first, MACHINE)


def is_stage(heading: str) -> bool:
    return bool(_STAGE.fullmatch(key(heading)))


def mentions_machines(heading: str) -> bool:
    """Such as “Assigned machine” or “Line”."""
    return mentions(heading, vocabulary.MACHINES) or bool(_PLACE.fullmatch(key(heading)))


def is_step_heading(heading: str) -> bool:
    return bool(_STEP.fullmatch(key(heading)))


def is_time_heading(heading: str) -> bool:
    """Such as Duration, Run time or Hours."""
    name, timing = read_heading(heading)
    if _TIME.fullmatch(key(name)):
        return True
    is_bare = not name or timing_named(name) is not None or key(name) in vocabulary.BEFORE_TIME
    return timing.is_stated and is_bare


def mentions_time(heading: str) -> bool:
    return mentions(heading, vocabulary.TIMES)


def is_job_label(label: str) -> bool:
    return bool(_JOB_LABEL.fullmatch(key(label)))


def is_machine_label(label: str) -> bool:
    return bool(_MACHINE_LABEL.fullmatch(key(label)))


def is_total(label: str) -> bool:
    return key(label) in vocabulary.TOTALS or (
        mentions_total(label)
        and set(tokens_of(label)) <= vocabulary.TOTALS | vocabulary.BESIDE_TOTAL | set(UNIT_WORDS)
    )


def mentions_total(label: str) -> bool:
    totals = vocabulary.TOTALS
    return any(token in totals or token[-2:] in totals for token in tokens_of(label))


def is_statistic(label: str) -> bool:
    return key(label) in vocabulary.STATISTICS


def sounds_like_summary(label: str) -> bool:
    return mentions_total(label) or is_statistic(label)


def is_identifier(heading: str) -> bool:
    return fold(heading) == "#" or key(heading) in vocabulary.IDENTIFIERS


def is_measure(heading: str) -> bool:
    """Whether it heads numbers that are not times, such as Qty."""
    tokens = tokens_of(heading)
    if not tokens:
        return fold(heading) in ("#", "%")
    return (
        tokens[-1] in vocabulary.MEASURES
        or tokens in (["line"], ["shift"])
        or is_quantity(heading)
        or is_priority(heading)
        or (is_statistic(heading) and tokens != ["load"])  # a line often begins with loading
        or any(word in heading for word in vocabulary.MEASURES if word >= _EAST_ASIAN)
        or has_other_unit(heading)
    )


def mentions_measure(heading: str) -> bool:
    """Such as “Price 2”, but not “Oven no 2”."""
    return mentions(heading, vocabulary.MEASURES - vocabulary.IDENTIFIERS)


def has_other_unit(heading: str) -> bool:
    """Whether it names a unit that is not one of time, as “Weight (kg)” does."""
    remark = fold(read_heading(heading)[1].unclear)
    last = re.split(r"[ _/]", fold(heading))[1:][-1:]
    return any(_OTHER_UNIT.fullmatch(each) for each in (remark, *last) if each != "t" or remark)


def is_quantity(heading: str) -> bool:
    return mentions(heading, vocabulary.QUANTITIES)


def is_priority(heading: str) -> bool:
    return mentions(heading, vocabulary.PRIORITIES)


def is_setup(heading: str) -> bool:
    return mentions(heading, vocabulary.SETUPS) or key(heading).endswith("settime")


def is_speed(heading: str) -> bool:
    return mentions(heading, vocabulary.SPEEDS)


def is_due_date(heading: str) -> bool:
    return mentions(heading, vocabulary.DUE_DATES)


def is_process(heading: str) -> bool:
    """Whether it names a kind of work, such as Packing, Oven 2 or Weld time."""
    tokens = tokens_of(heading)
    if not _LINKS.isdisjoint(tokens) and not read_heading(heading)[1].is_stated:
        return False  # such as “Holes to drill”
    while len(tokens) > 1 and (
        tokens[-1] in _AFTER_PROCESS or tokens[-1].isdigit() or re.fullmatch("[a-z]", tokens[-1])
    ):
        tokens.pop()
    return any(_PROCESS.fullmatch(last) and last not in _NOT_PROCESSES for last in tokens[-1:])


def is_doubtful(heading: str) -> bool:
    """Whether a word in it suggests a rule or a quantity, though it could name a machine."""
    return mentions(heading, vocabulary.DOUBTFUL) or key(heading).startswith("finishtime")


def is_machine_fact(label: str) -> bool:
    """Whether a row with this label may tell of the machines, and not of a job."""
    return not vocabulary.MACHINE_FACTS.isdisjoint(tokens_of(label))


def is_placeholder(text: str) -> bool:
    """Whether it stands for a value that is not known yet."""
    return key(text) in vocabulary.PLACEHOLDERS or set(fold(text)) == {"?"}


def is_remark(heading: str) -> bool:
    return any(token in vocabulary.REMARKS for token in tokens_of(heading))


def near_miss(text: str, names: Iterable[str]) -> str | None:
    """The name that this text may be a misspelling of."""
    by_key, typed = {key(name): name for name in names}, key(text)
    # In a short word, two swapped letters leave too little for the measure of likeness.
    swaps = (
        typed[:at] + typed[at + 1] + typed[at] + typed[at + 2 :] for at in range(len(typed) - 1)
    )
    close = get_close_matches(typed, by_key, n=1, cutoff=0.8) or [
        swapped for swapped in swaps if swapped in by_key and swapped.isalpha()
    ]
    return by_key[close[0]] if close else None


def split_heading(heading: str) -> tuple[str, str | None]:
    """“Oven (h)” gives the name Oven and the unit hours."""
    name, timing = read_heading(heading)
    return name, timing.unit


def unit_named(text: str) -> str | None:
    """The plan's unit in a cell that holds nothing else, such as “(min)”."""
    timing = timing_named(text)
    is_plain = timing and timing == Timing(timing.unit) and timing.unit in SECONDS_PER_UNIT
    return timing.unit if timing and is_plain else None


def is_unit_heading(heading: str) -> bool:
    return key(heading) in (
        *("unit", "units", "timeunit", "uom", "einheit", "zeiteinheit", "unidad", "unite"),
        *("單位", "单位", "単位", "時間單位", "时间单位", "단위"),
    )


def timing_mentioned(sentence: str) -> Timing | None:
    """What a title or note says, such as “All times in hours” or “Output (pcs/h)”."""
    phrases = re.findall(
        r"(?:\b(?:in|en|em) |\bunits? ?[:=]? ?|(?:單位|单位|単位|단위) ?[:為为]? ?|[(\[])"
        r"([^\W\d]+(?:(?:[:/]| per | pro | por )[^\W\d]+)?)(?![\w/])",
        fold(sentence),
    )
    found = {timing_named(each) for each in phrases if len(each) > 1 or each in "h秒分天時时초분"}
    if (whole := read_heading(sentence)[1]).pieces and whole.unit:
        found = {whole}
    found.discard(None)
    return found.pop() if len(found) == 1 else None


def may_name_unit(sentence: str) -> bool:
    """Whether it is built like “Times in …”, “Times (…)” or “Unit: …”."""
    plain = without_accents(fold(sentence))
    before, colon, after = plain.partition(":")
    is_labelled = bool(colon and after.strip()) and is_unit_heading(before)
    return is_labelled or bool(_TIMES_IN.search(plain))


def is_qualifying(text: str) -> bool:
    """Whether a remark may change a rule, as “Half day” or “from 12:00” does."""
    return mentions(text, vocabulary.QUALIFIERS) or bool(re.search(r"\d:\d\d", text))


def ends_in_time(heading: str) -> bool:
    """Such as Gesamtzeit, in the languages that join their words."""
    return key(heading).endswith(tuple(vocabulary.TIMES))


def unit_mentioned(sentence: str) -> str | None:
    """The plan's unit in a title or note."""
    timing = timing_mentioned(sentence)
    return timing.unit if timing and timing.unit == timing.plan_unit else None
