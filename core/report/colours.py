"""What colour each bar has, as "#RRGGBB". The chart, print and the export all ask here."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from core.model.clock import SECONDS_PER_UNIT
from core.model.matching import matched_options
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule
from core.model.translation import tr
from core.report.colour_words import named_colour
from core.report.figures import by_machine, delivery_of_jobs
from core.report.labels import FAMILY, PRODUCT, is_own
from core.report.round_times import DAY, HOUR

# No red, which means late, and nothing so dark or pale that it is lost on either theme's paper.
# Light and dark alternate, so that neighbours also differ in a grey print.
PALETTE = (
    *("#88CCEE", "#2A8050", "#E3C567", "#8A5BB5", "#8FD6B4", "#3A6BC0"),
    *("#F2B280", "#1B7F8E", "#C9B3EA", "#946B2D", "#B5CC55", "#A8509B"),
)
LATE = "#C00000"
CHANGEOVER = "#707070"
CLOSED = "#D9D9D9"
CREW = "#5580B5"
BLANK = "#B4B9C0"

# What to colour by. Each of the planner's own columns is `COLUMN` followed by its heading.
BY_JOB, BY_FAMILY, BY_PRODUCT, BY_LATENESS, COLUMN = "job", "family", "product", "lateness", "own:"

# Above this luminance, black text has more contrast than white.
_LIGHT = 0.179
_BASES_BY_HEADING = {FAMILY: BY_FAMILY, PRODUCT: BY_PRODUCT}
_SHADES = (("#FFFFFF", 0.0), ("#FFFFFF", 0.45), ("#000000", 0.3))
_LEAST_DISTANCE = 70  # between two colours that are told apart, in steps of a channel


class Colouring(NamedTuple):
    """`of_operation` indexes `colours`. `key` has the names and colours for a legend.

    By job there is no key, as the bars bear the names; orders of several jobs do have one.
    """

    basis: str
    title: str
    colours: tuple[str, ...]
    of_operation: Ints
    key: tuple[tuple[str, str], ...]

    def of_jobs(self, plan: Plan, schedule: Schedule) -> list[str]:
        """Each job's colour, which is that of its first operation."""
        found = [BLANK] * len(plan.jobs)
        jobs, firsts = np.unique(schedule.job, return_index=True)
        for job, at in zip(jobs.tolist(), self.of_operation[firsts].tolist(), strict=True):
            found[job] = self.colours[at]
        return found


class _Values(NamedTuple):
    """The distinct texts of a column with their colours, and each operation's among them.

    `filled` is the share of its cells that are not empty.
    """

    heading: str
    texts: tuple[str, ...]
    colours: tuple[str, ...]
    filled: float
    are_colours: bool
    of_operations: Callable[[Schedule], Ints]


def bases(plan: Plan) -> dict[str, str]:
    """All that this plan can be coloured by, each with its title."""
    titles = {BY_JOB: tr(plan.delivery_noun)}
    titles |= {basis: _title(basis, values) for basis, values in plan.view(_columns).items()}
    if any(each.due is not None for each in plan.deliveries):
        titles[BY_LATENESS] = tr("Lateness")
    return titles


def default_basis(plan: Plan) -> str:
    """What groups the work best: a column of colours, families or products, or else the job."""
    columns, families = plan.view(_columns), {each.casefold() for each in plan.routes.families}
    painted = [basis for basis, values in columns.items() if values.are_colours]
    # One of the planner's own columns may stand in for the family.
    standing_in = [
        basis for basis, own in columns.items() if {at.casefold() for at in own.texts} <= families
    ]
    for basis in (*painted, BY_FAMILY, *standing_in, BY_PRODUCT):
        if basis in columns and columns[basis].filled > 0.5:
            count = sum(map(bool, columns[basis].texts))
            if 1 < count < len(plan.deliveries) and count <= len(PALETTE):
                return basis
    return BY_JOB


def colouring(
    plan: Plan, schedule: Schedule, basis: str | None = None, *, steady: bool = False
) -> Colouring:
    """By `basis` if the plan has it, and otherwise by its default.

    With `steady`, a job has the same colour in every schedule, even beside another of that colour.
    """
    titles = plan.view(_titles)
    if basis is None or basis not in titles:
        basis = plan.view(default_basis)
    if basis == BY_JOB:
        return _by_job(plan, schedule, steady=steady)
    if basis == BY_LATENESS:
        return _by_lateness(plan, schedule)
    values = plan.view(_columns)[basis]
    key = tuple(
        zip((text or tr("Not given") for text in values.texts), values.colours, strict=True)
    )
    return Colouring(
        basis, _title(basis, values), values.colours, values.of_operations(schedule), key
    )


def _titles(plan: Plan) -> frozenset[str]:
    return frozenset(bases(plan))


def _by_job(plan: Plan, schedule: Schedule, *, steady: bool) -> Colouring:
    owners, count = plan.view(delivery_of_jobs)[schedule.job], len(plan.deliveries)
    chosen = np.arange(count) % len(PALETTE)
    if count > len(PALETTE) and not steady:
        _part_neighbours(chosen, owners, schedule)
    key: tuple[tuple[str, str], ...] = ()
    if count < len(plan.jobs):
        pairs = zip(plan.deliveries, chosen.tolist(), strict=True)
        key = tuple((each.name, PALETTE[at]) for each, at in pairs)
    return Colouring(BY_JOB, tr(plan.delivery_noun), PALETTE, chosen[owners], key)


def _part_neighbours(chosen: Ints, owners: Ints, schedule: Schedule) -> None:
    """Recolour deliveries that follow one of their own colour on a machine, and only those."""
    order, count = by_machine(schedule), len(chosen)
    first, second = owners[order[:-1]], owners[order[1:]]
    meet = (np.diff(schedule.machine[order]) == 0) & (first != second)
    first, second = first[meet], second[meet]
    pairs = np.sort(np.append(first * count + second, second * count + first))
    limits, neighbours = pairs.searchsorted(np.arange(count + 1) * count), pairs % count
    for at in np.unique(np.maximum(first, second)[chosen[first] == chosen[second]]).tolist():
        uses = np.bincount(chosen[neighbours[limits[at] : limits[at + 1]]], minlength=len(PALETTE))
        onward = (chosen[at] + np.arange(len(PALETTE))) % len(PALETTE)
        chosen[at] = onward[uses[onward].argmin()]


def _by_lateness(plan: Plan, schedule: Schedule) -> Colouring:
    key = (
        (tr("On time"), "#6CBF9A"),
        (tr("Under 1 h to spare"), "#F0D264"),
        (tr("Up to a day late"), "#F0955A"),
        (tr("Over a day late"), "#C8372D"),
        (tr("No due date"), BLANK),
    )
    owners = plan.view(delivery_of_jobs)[schedule.job]
    transports = np.array(plan.transports or [0] * len(plan.machines), np.int64)
    ends = np.zeros(len(plan.deliveries), np.int64)
    np.maximum.at(ends, owners, schedule.end + transports[schedule.machine])
    due = np.array([each.due for each in plan.deliveries], float)
    seconds = (ends - due) * SECONDS_PER_UNIT[plan.clock.unit] / plan.clock.ticks_per_unit
    bands = np.where(np.isnan(due), len(key) - 1, np.searchsorted([-HOUR, 0, DAY], seconds))
    used = tuple(key[band] for band in np.unique(bands).tolist())
    return Colouring(BY_LATENESS, tr("Lateness"), tuple(at[1] for at in key), bands[owners], used)


def _columns(plan: Plan) -> dict[str, _Values]:
    """A step's own family goes before its job's."""

    def of_steps(codes: Ints, schedule: Schedule) -> Ints:
        return codes[plan.routes.step_of_option[matched_options(plan, schedule)]]

    def of_jobs(codes: Ints, schedule: Schedule) -> Ints:
        return codes[schedule.job]

    columns = {}
    for notes, look_up in ((plan.notes, of_jobs), (plan.step_notes, of_steps)):
        for note in (note for note in notes if "".join(note.texts).strip()):
            if is_own(plan, note):
                columns[COLUMN + note.heading] = _values(note.heading, note.texts, look_up)
            elif basis := _BASES_BY_HEADING.get(note.heading):
                columns[basis] = _values(note.heading, note.texts, look_up)
    return dict(sorted(columns.items(), key=lambda item: item[0].startswith(COLUMN)))


def _title(basis: str, values: _Values) -> str:
    return values.heading if basis.startswith(COLUMN) else tr(values.heading)


def _values(
    heading: str, cells: Sequence[str], look_up: Callable[[Ints, Schedule], Ints]
) -> _Values:
    """Texts that differ only in case or spacing are one value. The empty one comes last."""
    same = {cell: " ".join(cell.split()).casefold() for cell in dict.fromkeys(cells)}
    spelt = {folded: " ".join(cell.split()) for cell, folded in reversed(same.items())}
    places = {text: at for at, text in enumerate(sorted(spelt, key=lambda it: (not it, it)))}
    texts = tuple(spelt[folded] for folded in places)
    codes = np.array([places[same[cell]] for cell in cells], np.int64)
    filled = [text for text in texts if text]
    # More than a legend holds are no list of paints, and a customer named Brown makes none.
    named = list(map(named_colour, filled)) if len(filled) <= 3 * len(PALETTE) else []
    are_colours = 2 * sum(map(bool, named)) > len(filled)
    colours = _matching(named) if are_colours else _distinct(len(filled))
    blank = (BLANK,) * (len(texts) - len(filled))
    share = float(np.mean(codes < len(filled)))
    return _Values(heading, texts, (*colours, *blank), share, are_colours, partial(look_up, codes))


def _distinct(count: int) -> list[str]:
    """The palette, then in lighter and darker shades, and then all over again."""
    shades = [mixed(each, *shade) for shade in _SHADES for each in PALETTE]
    return [shades[at % len(shades)] for at in range(count)]


def _matching(named: Sequence[str | None]) -> list[str]:
    """A second red gets another shade, and what names no colour gets one that is still free."""
    taken: list[str] = []
    colours = {}
    for at in sorted(range(len(named)), key=lambda at: named[at] is None):
        own = named[at]
        choices = [mixed(own, *each) for each in _SHADES] if own else _distinct(3 * len(PALETTE))
        least = 1 if own else _LEAST_DISTANCE
        free = (it for it in choices if all(_distance(it, other) >= least for other in taken))
        colours[at] = next(free, choices[at % len(choices)])
        taken.append(colours[at])
    return [colours[at] for at in range(len(named))]


def _distance(first: str, second: str) -> int:
    return max(abs(a - b) for a, b in zip(_channels(first), _channels(second), strict=True))


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour[1:])


def mixed(colour: str, other: str, share: float) -> str:
    """The colour with this share of another."""
    pairs = zip(_channels(colour), _channels(other), strict=True)
    return "#" + bytes(round(own + share * (new - own)) for own, new in pairs).hex().upper()


def contrast(first: str, second: str) -> float:
    """From 1 to 21, as WCAG defines it."""
    darker, lighter = sorted(map(luminance, (first, second)))
    return (lighter + 0.05) / (darker + 0.05)


def paler(colour: str) -> str:
    """The colour with two parts of white, for a job that only stays on its machine."""
    return "#" + bytes((byte + 2 * 255) // 3 for byte in bytes.fromhex(colour[1:])).hex().upper()


def text_colour(background: str) -> str:
    """Black or white, whichever reads better on the background."""
    return "#000000" if luminance(background) > _LIGHT else "#FFFFFF"


def luminance(colour: str) -> float:
    """Relative luminance, as WCAG defines it."""
    channels = [byte / 255 for byte in bytes.fromhex(colour[1:])]
    red, green, blue = (
        each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in channels
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
