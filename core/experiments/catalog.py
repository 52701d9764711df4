"""Each experiment's name on the command line, and the function that describes it."""

from core.shop import Lazy

EXPERIMENTS = {
    "thesis": Lazy("core.experiments.thesis:experiment"),
    "two-machines": Lazy("core.nowait.twomachine.experiment:experiment"),
    "two-stage": Lazy("core.twostage.experiment:experiment"),
    "graded": Lazy("core.graded.experiment:experiment"),
    "orders-makespan": Lazy("core.orders.experiment:makespan_experiment"),
    "orders-lateness": Lazy("core.orders.experiment:lateness_experiment"),
}
