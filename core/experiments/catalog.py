"""Each experiment's name on the command line, and the function that describes it."""

from core.shop import Lazy

EXPERIMENTS = {
    "thesis": Lazy("core.experiments.thesis:experiment"),
    "two-machines": Lazy("core.nowait.twomachine.experiment:experiment"),
}
