"""Finds a text file's encoding.

A job table has only a few letters outside ASCII, too few for statistics. So each likely code page
is judged by whether it yields everyday characters, and charset-normalizer settles what is left.
"""

import codecs
import re
from typing import NamedTuple

from core.errors import InputError
from core.model.translation import phrase, tr
from core.sheets.formats.refusals import other_format
from core.sheets.words import CHINESE_WORDS
from core.tables.cells import SKIP_MARKS, fold

ENCODINGS = {
    "cp1252": phrase("Western European (Windows-1252)"),
    "cp950": phrase("Traditional Chinese (Big5)"),
    "gbk": phrase("Simplified Chinese (GBK)"),
    "cp932": phrase("Japanese (Shift-JIS)"),
    "cp1250": phrase("Central European (Windows-1250)"),
    "cp1251": phrase("Cyrillic (Windows-1251)"),
    "cp949": phrase("Korean (Windows-949)"),
}
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The byte ranges of each standard's punctuation and first, most used, level of characters.
_EVERYDAY = {
    "cp950": ("big5", ((b"\xa1\x40", b"\xa2\xfe"), (b"\xa4\x40", b"\xc6\x7e"))),
    "gbk": ("gb2312", ((b"\xa1\xa1", b"\xa3\xfe"), (b"\xb0\xa1", b"\xd7\xf9"))),
    "cp932": ("cp932", ((b"\x81\x40", b"\x83\x96"), (b"\x88\x9f", b"\x98\x72"))),
    "cp949": ("euc_kr", ((b"\xb0\xa1", b"\xc8\xfe"),)),
}
_DECLARATION = re.compile(
    rb"<(?:meta[^<>]*charset|\?xml[^<>]*encoding)\s*=\s*[\"']?(?!utf)([\w-]+)", re.IGNORECASE
)
# Windows writes its own, larger, code pages under the names of the standards.
_AS_MEANT = {
    **dict.fromkeys(("iso-8859-1", "latin1", "us-ascii"), "cp1252"),
    **dict.fromkeys(("gb2312", "gbk"), "gb18030"),
    **dict.fromkeys(("shift_jis", "shift-jis", "x-sjis", "windows-31j"), "cp932"),
    **dict.fromkeys(("euc-kr", "ks_c_5601-1987"), "cp949"),
    **{"big5": "cp950", "windows-874": "cp874"},
}
_WESTERN_SIGNS = set("\xa0–—°µ€£×‘’“”…ºª®©²³·")
_FOREIGN_RUN = re.compile(r"([A-Za-z]?)([^\x00-\x7f]+)(?=([A-Za-z]?))")
_LONE_SIGN = re.compile(r"[,;\t]([^\x00-\x7f\s])(?=[,;\t\n]|$)")
_SAMPLE = 20_000
_CONVINCING = 0.75
# Hangul shares its bytes with part of GBK. Chinese seldom keeps to that part for so many letters.
_SURELY_KOREAN = 8


class Decoded(NamedTuple):
    text: str
    encoding: str = ""
    warnings: tuple[str, ...] = ()


def decode(content: bytes, encoding: str | None = None, declared: str | None = None) -> Decoded:
    """`encoding` is the planner's choice. What is `declared`, here or in markup, is often wrong."""
    if marked := _marked_encoding(content):
        text = _decoded(content, marked)
        if text is None:
            raise other_format()
        return Decoded(text)
    if encoding:
        text = _decoded(content, encoding)
        if text is None:
            raise InputError(tr("The file cannot be read in the encoding “{name}”.", name=encoding))
        return Decoded(text, encoding)
    if b"\0" in content.rstrip(b"\0"):
        raise other_format()
    text = _decoded(content, "utf-8")
    if text is not None:
        return Decoded(text)
    for name in filter(None, (declared, _encoding_in_markup(content))):
        if (text := _decoded(content, _AS_MEANT.get(name.lower(), name))) is not None:
            return Decoded(text)
    _refuse_damaged_utf_8(content)
    return _guess(content)


def _encoding_in_markup(content: bytes) -> str | None:
    declaration = _DECLARATION.search(content, 0, _SAMPLE)
    return declaration[1].decode() if declaration else None


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # In UTF-16 without a mark, every digit and separator has a zero byte on the same side.
    even, odd = content[:_SAMPLE:2], content[1:_SAMPLE:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else None


def _decoded(content: bytes, encoding: str) -> str | None:
    try:
        return content.decode(encoding)
    except (UnicodeError, LookupError):
        return None


def _refuse_damaged_utf_8(content: bytes) -> None:
    """A few stray bytes must not garble every other name by passing for a legacy encoding."""
    text = content.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    if len(text) - len(text.encode("ascii", "ignore")) > 5 * stray:
        row = text.count("\n", 0, text.index("\ufffd")) + 1
        raise InputError(tr("Row {number} holds a damaged character.", number=row))


def _guess(content: bytes) -> Decoded:
    foreign = b"\n".join(line for line in content.splitlines() if not line.isascii())
    texts = {name: _decoded(foreign, name) for name in ENCODINGS}
    scores = {name: _score(text[:_SAMPLE], name) for name, text in texts.items() if text}
    if not scores:
        raise other_format()
    if "cp949" in scores and scores["cp949"] == scores.get("gbk"):
        letters = {each for each in str(texts["cp949"]) if not each.isascii()}
        if len(letters) >= _SURELY_KOREAN:
            scores["gbk"] -= 0.05
    best = max(scores.values())
    likely = [name for name in scores if best < _CONVINCING or scores[name] >= best - 0.1]
    if len(likely) == 1 and best >= _CONVINCING:
        return Decoded(content.decode(likely[0]), likely[0])
    if best >= _CONVINCING and scores.get("gbk") == best:
        likely = ["gbk"]  # Big5 text seldom keeps to the narrower byte ranges of everyday GBK
    name = _by_statistics(foreign[:_SAMPLE], likely) or max(likely, key=scores.__getitem__)
    warning = tr(
        "The file does not say how its text is encoded. It was read as {name}: check the names.",
        name=tr(ENCODINGS[name]),
    )
    return Decoded(content.decode(name), name, (warning,))


def _score(text: str, encoding: str) -> float:
    """The share of everyday characters, with a bonus for a heading or skip mark that we know."""
    everyday = count = 0
    for before, run, after in _FOREIGN_RUN.findall(text):
        count += len(run)
        if encoding == "cp1252":
            in_word = len(run) <= 2 and bool(before or after)
            everyday += sum(
                (len(run) <= 2 and each in _WESTERN_SIGNS) or (in_word and each.isalpha())
                for each in run
            )
        elif encoding in _EVERYDAY and not (len(run) == 1 and (before + after).islower()):
            everyday += sum(_is_everyday(each, encoding) for each in run)
    has_skips = not SKIP_MARKS.isdisjoint(map(fold, _LONE_SIGN.findall(text)))
    return everyday / max(count, 1) + (has_skips or any(word in text for word in CHINESE_WORDS))


def _is_everyday(character: str, encoding: str) -> bool:
    standard, ranges = _EVERYDAY[encoding]
    code = character.encode(standard, "ignore")
    return len(code) == 2 and any(low <= code <= high for low, high in ranges)


def _by_statistics(sample: bytes, names: list[str]) -> str | None:
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    match = from_bytes(sample, cp_isolation=names).best()
    return match.encoding if match and match.encoding in names else None
