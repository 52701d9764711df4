"""The sheet Plan: a key in its first column, and the value beside it."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from core.errors import InputError
from core.model.clock import DEFAULT_UNIT, SECONDS_PER_UNIT
from core.model.translation import tr
from core.sheets import words
from core.sheets.findings import Findings, SheetFault
from core.sheets.grid import Book, Position, Sheet
from core.sheets.migration import FORMAT_NUMBER, shop_in_format
from core.sheets.shop_detection import detect_shop
from core.shops.catalog import DEFAULT_SHOP, SHOPS, why_no_waiting
from core.shops.declaration import Shop
from core.tables.cells import CellError, fold, parse_moment
from core.tables.numbers import parse_number
from core.tables.questions import nearest, suggesting
from core.tables.settings import ANY_TIME, CHANGEOVER_WORDS, NEVER, parse_waiting, waiting_text

PLAN = "Plan"
KEYS = ("Format", "Shop", "Objective", "Time unit", "Start", "Waiting", "Changeovers", "Family")
FORMAT, SHOP, OBJECTIVE, UNIT, START, WAITING, CHANGEOVERS, FAMILY = KEYS

_KEYS = {words.key(name): name for name in KEYS} | {"unit": UNIT}


@dataclass(frozen=True)
class PlanSettings:
    """A workbook that states no Format has the meaning of the present one."""

    sheet: Sheet | None = None
    has_format: bool = False
    shop: Shop = DEFAULT_SHOP
    objective: str | None = None
    unit: str | None = None
    start: datetime | None = None
    format_number: int = FORMAT_NUMBER
    waiting: str = NEVER
    changeovers: str = ANY_TIME
    family: str = ""


def read_plan_sheet(book: Book, findings: Findings, usual: Shop | None = None) -> PlanSettings:
    """A sheet of that name without any of the keys is the planner's own, perhaps of jobs.

    Where no shop is named, it is the `usual` one or else is detected.
    """
    sheet = book.sheet(PLAN)
    entries = [] if sheet is None else _entries(sheet)
    if sheet is None or not _are_settings(sheet, entries):
        return PlanSettings(shop=usual or detect_shop(book, findings))
    values = _Values(sheet, entries, findings)
    format_number = values.format_number()
    shop = (
        SHOPS[values.one_of(SHOP, SHOPS) or DEFAULT_SHOP.name]
        if values.text(SHOP)
        else usual or detect_shop(book, findings)
    )
    # A shop that is newer than the stated Format has no older meaning to keep.
    format_number = max(format_number, *(spec.since for spec in shop.tables if spec.required))
    if format_number == 1:
        values.pass_over(WAITING, CHANGEOVERS, FAMILY)
    objective = values.one_of(OBJECTIVE, shop.objectives)
    unit = words.unit_named(values.text(UNIT)) or values.one_of(UNIT, SECONDS_PER_UNIT)
    return PlanSettings(
        sheet,
        bool(values.text(FORMAT)),
        shop_in_format(shop, format_number),
        objective,
        unit,
        values.start(),
        format_number,
        values.waiting(shop),
        values.one_of(CHANGEOVERS, CHANGEOVER_WORDS) or ANY_TIME,
        values.text(FAMILY),
    )


def _entries(sheet: Sheet) -> list[Position]:
    """Where the keys stand. Help texts further to the right are not entries."""
    firsts = [
        (row, next(at for at, text in enumerate(cells) if text.strip()))
        for row, cells in enumerate(sheet.rows)
        if "".join(cells).strip()
    ]
    left = min((column for _, column in firsts), default=0)
    return [place for place in firsts if place[1] == left]


def _are_settings(sheet: Sheet, entries: list[Position]) -> bool:
    keys = {_KEYS.get(words.key(sheet.text(*place))) for place in entries} - {None, FAMILY}
    rows_of_times = sum(
        sum(words.content_of(text) is words.Content.NUMBER for text in sheet.rows[row]) > 1
        for row, _ in entries
    )
    return bool(keys) and (FORMAT in keys or rows_of_times < 2)


class _Values:
    def __init__(self, sheet: Sheet, entries: list[Position], findings: Findings) -> None:
        self._sheet, self._findings = sheet, findings
        self._places: dict[str, Position] = {}
        for row, column in entries:
            name, beside = sheet.text(row, column), (row, column + 1)
            key = _KEYS.get(words.key(name))
            if key in self._places:
                findings.stop(sheet, (row, column), tr("{name} is given twice.", name=key))
            elif key:
                self._places[key] = beside
            elif sheet.text(*beside).strip() and words.key(name) not in ("key", "setting"):
                text = tr(
                    "“{name}” has no effect. The keys are {keys}.", name=name, keys=", ".join(KEYS)
                )
                findings.warn_at(sheet, (row, column), suggesting(text, nearest(name, KEYS, 0.6)))
            elif any(words.key(name).startswith(each) for each in _KEYS):
                text = tr("“{name}” has no effect. Put the value in the next cell.", name=name)
                findings.warn_at(sheet, (row, column), text)
        for key, (row, column) in self._places.items():
            # A template has its help there.
            if not (self.text(FORMAT) or self.text(key)) and any(sheet.rows[row][column:]):
                text = tr("“{name}” has no effect. Put the value in the next cell.", name=key)
                findings.warn_at(sheet, (row, column), text)

    def text(self, key: str) -> str:
        return self._sheet.text(*self._places[key]).strip() if key in self._places else ""

    def format_number(self) -> int:
        text = self.text(FORMAT)
        number = parse_number(fold(text))
        if not text or number in range(1, FORMAT_NUMBER + 1):
            return int(number or FORMAT_NUMBER)
        if number is not None and number > FORMAT_NUMBER:
            cause = tr(
                "This workbook has Format {found}, from a newer version of schedgui. "
                "This version reads Format {known}. Install the newer version to open it.",
                found=text,
                known=FORMAT_NUMBER,
            )
        else:
            cause = tr("Format must be {known}, not “{found}”.", known=FORMAT_NUMBER, found=text)
        raise InputError([SheetFault.at(self._sheet, self._places[FORMAT], cause)])

    def one_of(self, key: str, names: Iterable[str]) -> str | None:
        text = self.text(key)
        found = next((name for name in names if words.key(name) == words.key(text)), None)
        if text and found is None:
            cause = tr(
                "{key} cannot be “{text}”. Choose from {names}.",
                key=key,
                text=text,
                names=", ".join(names),
            )
            self._findings.stop(self._sheet, self._places[key], cause)
        return found

    def pass_over(self, *keys: str) -> None:
        """These keys are newer than the workbook's Format."""
        for key in filter(self.text, keys):
            text = tr(
                "{name} has no effect in Format 1. Save the plan anew, and set it then.", name=key
            )
            self._findings.warn_at(self._sheet, self._places.pop(key), text)

    def waiting(self, shop: Shop) -> str:
        text = self.text(WAITING)
        if text and not shop.has_waiting:
            self._findings.warn_at(self._sheet, self._places[WAITING], why_no_waiting(shop.name))
            return NEVER
        try:
            parse_waiting(text, DEFAULT_UNIT)
        except CellError as error:
            self._findings.stop(self._sheet, self._places[WAITING], str(error))
            return NEVER
        return waiting_text(text)

    def start(self) -> datetime | None:
        try:
            return parse_moment(self.text(START)) if self.text(START) else None
        except CellError as error:
            self._findings.stop(self._sheet, self._places[START], str(error))
            return None
