"""The colours of deliveries, as "#RRGGBB", shared by the chart and the exported Gantt sheet."""

from core.model.plan import Plan
from core.report.figures import delivery_of_jobs

# Paul Tol's "muted" scheme, made for colour-blind readers. Light and dark alternate here, so
# that neighbours also differ in a grey print.
PALETTE = (
    "#88CCEE",
    "#882255",
    "#DDCC77",
    "#117733",
    "#CC6677",
    "#332288",
    "#44AA99",
    "#AA4499",
    "#999933",
)
LATE = "#C00000"
CHANGEOVER = "#707070"
CLOSED = "#D9D9D9"
CREW = "#5580B5"

# Above this luminance, black text has more contrast than white.
_LIGHT = 0.179


def delivery_colour(delivery: int) -> str:
    """The colour of the delivery at this position in `plan.deliveries`."""
    return PALETTE[delivery % len(PALETTE)]


def job_colours(plan: Plan) -> list[str]:
    """Each job's colour, which is that of its delivery."""
    return [delivery_colour(at) for at in delivery_of_jobs(plan).tolist()]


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
