"""Splits a sheet, from top to bottom, into blocks of header rows and the rows below them."""

from dataclasses import dataclass, field

from core.sheets import words
from core.sheets.layout.frame import Frame
from core.sheets.layout.series import common_shape, is_counter
from core.sheets.timing import timing_named
from core.sheets.words import Content


@dataclass
class Block:
    """`rows` may end in notes. `numbers` counts the numbers in them."""

    header: list[int] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    repeated_headers: list[int] = field(default_factory=list)
    numbers: int = 0
    last_with_numbers: int = -1

    def add(self, frame: Frame, row: int) -> None:
        self.rows.append(row)
        if count := frame.numbers_in(row):
            self.numbers += count
            self.last_with_numbers = row


def split_into_blocks(frame: Frame) -> list[Block]:
    """There is always at least one. Titles above a header belong to no block."""
    blocks = [Block()]
    for row in range(len(frame.cells)):
        block = blocks[-1]
        if block.numbers and any(frame.cells[row] == frame.cells[each] for each in block.header):
            block.repeated_headers.append(row)
        elif not _is_header(frame, row, block):
            if block.header or block.rows or frame.numbers_in(row):
                block.add(frame, row)
        elif block.header and not block.rows and not frame.follows_gap(row):
            block.header.append(row)
        else:
            blocks.append(Block([row]))
    return _without_empty_blocks(frame, blocks)


def _without_empty_blocks(frame: Frame, blocks: list[Block]) -> list[Block]:
    """Words without numbers below them are no header: they may be a job with words for times."""
    kept: list[Block] = []
    for block in blocks:
        if block.numbers:
            kept.append(block)
        elif kept and (block is blocks[-1] or kept[-1].header):
            kept[-1].rows += block.header + block.rows
    return kept or [max(blocks, key=lambda block: (len(block.rows), len(block.header)))]


def _is_header(frame: Frame, row: int, block: Block) -> bool:
    numbers, word_count = frame.numbers_in(row), frame.contents[row].count(Content.WORD)
    if numbers:
        may_begin = block.numbers < len(frame.fields) or frame.follows_gap(row)
        return may_begin and _is_numbered_header(frame, row, block)
    if word_count < 2:
        if block.header and not block.rows:
            return _is_units(frame, row)
        return not block.header and _is_lone_heading(frame, row)
    if _is_labelled(frame, row) or (block.header and not block.rows and _is_units(frame, row)):
        return True
    if not block.numbers:
        return not (block.header and _is_job_below(frame, block.header[-1], row))
    return _heads_other_table(frame, row, block)


def _is_labelled(frame: Frame, row: int) -> bool:
    cells = (frame.cells[row][at] for at in frame.filled(row)[:3])
    return any(words.is_job_heading(cell) or words.is_machine_heading(cell) for cell in cells)


def _is_lone_heading(frame: Frame, row: int) -> bool:
    """A single word is a title, unless it names the only machine or job."""
    filled = frame.filled(row)
    if (
        len(filled) > 1
        or row + 1 == len(frame.cells)
        or frame.filled(row + 1)[1:] not in ([], filled)
    ):
        return False
    label = frame.cells[row][filled[0]]
    is_above_times = frame.contents[row + 1][filled[0]] is not Content.WORD
    return is_above_times and (words.is_machine_label(label) or words.is_job_label(label))


def _is_units(frame: Frame, row: int) -> bool:
    """A dash stands under a heading that has no unit."""
    marked = [at for at in frame.filled(row) if frame.contents[row][at] is not Content.SKIP]
    return bool(marked) and all(timing_named(frame.cells[row][at]) for at in marked)


def _is_numbered_header(frame: Frame, row: int, block: Block) -> bool:
    """Machines are often just numbered, beside a corner that is empty or says Job."""
    filled = frame.filled(row)
    corner = frame.cells[row][filled[0]]
    is_labelled = words.is_job_heading(corner) or words.is_machine_heading(corner)
    if block.header and _covers(frame, block.header[-1], filled[1:]):
        # Below a whole header it is a job, even one called Job, unless a new table begins.
        rest = [frame.cells[row][at] for at in filled[1:]]
        return is_labelled and frame.follows_gap(row) and is_counter(rest)
    if len(filled) > 2 and is_labelled:
        return True
    if len(filled) > 2 and words.is_item_heading(corner) and not block.numbers:
        return True
    if block.numbers or len(filled) < 2 or row + 1 == len(frame.cells):
        return False
    below = frame.filled(row + 1)[0]
    cells = [frame.cells[row][at] for at in filled]
    if below >= filled[0] or len(set(cells)) < len(cells):
        return False
    return frame.contents[row + 1][below] is Content.WORD or is_counter(cells)


def _covers(frame: Frame, upper: int, columns: list[int]) -> bool:
    return all(frame.contents[upper][at] is not Content.EMPTY for at in columns)


def _is_job_below(frame: Frame, header: int, row: int) -> bool:
    """Whether a row of words is data, such as a job with faulty times, and not more header."""
    corner, *rest = frame.filled(row)
    name, above = frame.cells[row][corner], frame.cells[header][corner]
    if words.is_item_heading(name) or all(timing_named(frame.cells[row][at]) for at in rest):
        return False
    if row + 1 < len(frame.cells) and common_shape([name, frame.cells[row + 1][corner]]):
        return True
    heads_labels = (words.is_job_heading, words.is_item_heading, words.is_machine_heading)
    is_corner = not above.strip() or any(test(above) for test in heads_labels)
    return is_corner and _covers(frame, header, rest)


def _heads_other_table(frame: Frame, row: int, block: Block) -> bool:
    last = block.last_with_numbers
    if common_shape([frame.first_text(row), frame.first_text(last)]):
        return False
    if not block.header and len(frame.filled(row)) > len(frame.filled(last)):
        return True
    if not frame.follows_gap(row) and last == row - 1 and block.header:
        return False
    numeric = [at for at, each in enumerate(frame.contents[last]) if each is Content.NUMBER]
    return sum(frame.contents[row][at] is Content.WORD for at in numeric) > len(numeric) / 2 or (
        len(block.rows) < 3 and len(frame.filled(row)) > len(frame.filled(last))
    )
