"""Reads the table Crews, and the lists in which steps say what they need of them."""

import re
from collections import Counter
from collections.abc import Sequence

from core.model.limits import MAX_CREW_SIZE, MAX_CREWS
from core.model.plan import Crew
from core.model.routes import Need
from core.model.translation import tr
from core.tables.cells import SKIP_MARKS, CellError, fold
from core.tables.questions import nearest, suggesting
from core.tables.rules.columns import CREW, CREW_COUNT
from core.tables.rules.stages import NameIndex, folded
from core.tables.values import TableValues

_SEPARATORS = re.compile(r"[,;+\n，；、]")
_COUNTED = (
    re.compile(r"(?P<number>\d{1,9})\s*(?P<name>.+)"),
    re.compile(r"(?P<number>\d{1,9})\s*[x×*]\s*(?P<name>.+)"),
    re.compile(r"(?P<name>.+?)\s*[x×*]\s*(?P<number>\d{1,9})"),
)


def read_crews(table: TableValues) -> tuple[Crew, ...]:
    """One for each row, as yet without its calendar."""
    if len(table) > MAX_CREWS:
        table.fault(MAX_CREWS, CREW, tr("A plan can have at most {limit} crews.", limit=MAX_CREWS))
    crews, seen = [], set()
    rows = zip(table.texts(CREW)[:MAX_CREWS], table.numbers(CREW_COUNT), strict=False)
    for row, (name, count) in enumerate(rows):
        if folded(name) in seen:
            table.fault(row, CREW, tr("“{name}” is already in an earlier row.", name=name))
        if (count or 1) > MAX_CREW_SIZE:
            cause = tr("A crew can have at most {limit} members.", limit=MAX_CREW_SIZE)
            table.fault(row, CREW_COUNT, cause)
        seen.add(folded(name))
        crews.append(Crew(name, int(count or 1)))
    return tuple(crews)


def parse_needs(text: str, crews: Sequence[Crew]) -> tuple[Need, ...]:
    """Reads “2 Operator, Jig”. Raises a CellError unless the crews can meet it."""
    index = NameIndex([crew.name for crew in crews])
    if text and (whole := index.find(text)) is not None:
        return (Need(whole),)
    if fold(text) in SKIP_MARKS - {"x"}:
        return ()
    numbers: Counter[int] = Counter()
    for part in filter(None, map(str.strip, _SEPARATORS.split(text))):
        crew, number = _need(part, index, crews)
        numbers[crew] += number
    for crew, number in numbers.items():
        if number > crews[crew].size:
            cause = tr(
                "The step needs {number} of {crew}, but Crews has only {count}.",
                number=number,
                crew=crews[crew].name,
                count=crews[crew].size,
            )
            raise CellError(cause)
    return tuple(Need(*each) for each in sorted(numbers.items()) if each[1])


def _need(text: str, index: NameIndex, crews: Sequence[Crew]) -> Need:
    counted = [match for form in _COUNTED if (match := form.fullmatch(text))]
    readings = [(text, 1), *((match["name"], int(match["number"])) for match in counted)]
    for name, number in readings:
        for spelling in (name, name.removesuffix("s") if number > 1 else name):
            if (crew := index.find(spelling)) is not None:
                return Need(crew, number)
    name = readings[-1][0]
    cause = tr("The Crews table has no “{name}”.", name=name)
    raise CellError(suggesting(cause, nearest(name, tuple(crew.name for crew in crews))))
