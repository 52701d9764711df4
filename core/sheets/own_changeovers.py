"""A table of jobs that has, beside each job's time, its changeover to each of the other jobs."""

from dataclasses import replace

from core.sheets import words
from core.sheets.choices import IGNORE, TIMES, Choices, Orientation
from core.sheets.grid import Sheet
from core.sheets.layout.body import Body, Field
from core.sheets.layout.cell_checks import check_cells
from core.sheets.layout.found import FoundTable
from core.sheets.layout.spelling import Spelling
from core.sheets.plant.amounts import is_skip
from core.sheets.plant.lists import find_list
from core.sheets.plant.rows import Cells, Rows
from core.sheets.words import Content
from core.tables.cells import fold
from core.tables.rules.columns import CHANGEOVER_TABLE, CHANGEOVER_TIME, FROM_FAMILY, TO_FAMILY
from core.tables.spec import Kind

_BESIDE_TABLE = 30


class OwnChangeovers:
    """A job's row has the times from it to each job of the `columns`."""

    def __init__(self, body: Body, columns: list[Field]) -> None:
        self.body, self._columns = body, columns

    @classmethod
    def find(cls, sheet: Sheet, choices: Choices) -> "OwnChangeovers | None":
        """Every job heads a column, in which its own row has no time."""
        if sheet.too_large or len(sheet.rows) > sheet.width + _BESIDE_TABLE:
            return None
        body = find_list(sheet, choices.area, bool(choices.skip_hidden))
        if len(body.rows) < 2 or body.fields[0].counts[Content.WORD] < len(body.rows):
            return None
        headed = {fold(field.heading): field for field in body.fields[1:]}
        columns = [headed[name] for name in map(fold, body.fields[0].texts) if name in headed]
        if len(set(columns)) < len(body.rows):
            return None
        is_grid = all(is_skip(field.texts[at]) for at, field in enumerate(columns))
        has_time = any(words.is_time_heading(field.heading) for field in body.fields)
        return cls(body, columns) if is_grid and has_time else None

    def beside(self, choices: Choices) -> Choices:
        """The choices that read the rest of the table as that of the jobs."""
        times = [each for each in self.body.fields if words.is_time_heading(each.heading)]
        given = dict.fromkeys(self._columns, IGNORE) | {times[0]: TIMES}
        roles = {f"${self.body.frame.label(each.index)}": role for each, role in given.items()}
        return replace(choices, orientation=Orientation.ROWS, roles={**roles, **choices.roles})

    def table(self, choices: Choices, unit: str) -> FoundTable:
        body, columns = self.body, self._columns
        for field in columns:
            field.role = CHANGEOVER_TIME.name
        check_cells(body, columns, choices)
        spelling = Spelling(body, columns, choices, unit)
        times = [spelling.rewritten(field, Kind.DURATION) for field in columns]
        names = [text.strip() for text in body.fields[0].texts]
        places = range(len(names))
        pairs = [
            (one, other) for one in places for other in places if not is_skip(times[other][one])
        ]
        rows = Rows(body, [body.rows[one] for one, _ in pairs])
        sources = [columns[other] for _, other in pairs]
        rows.put(FROM_FAMILY.name, [names[one] for one, _ in pairs])
        rows.columns[TO_FAMILY.name] = Cells([names[other] for _, other in pairs], sources)
        rows.columns[CHANGEOVER_TIME.name] = Cells([times[b][a] for a, b in pairs], sources)
        return rows.found(CHANGEOVER_TABLE)
