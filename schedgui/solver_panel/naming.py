"""Names that tell a plan's runs apart."""

from collections.abc import Iterable
from itertools import count

from core.model.translation import tr
from core.search.search import Settings
from schedgui.solver_panel.settings import ADVANCED, TIME_LIMIT
from schedgui.widgets import caption


def run_name(method: str, *differences: str) -> str:
    """The method, and whatever sets this run apart from the one before."""
    said = ", ".join(filter(None, differences))
    return tr("{method}: {differences}", method=method, differences=said) if said else method


def other_settings(old: Settings, new: Settings) -> list[str]:
    """Each setting that differs, such as “Seed 2”."""
    texts = []
    for setting in (TIME_LIMIT, *ADVANCED):
        if (value := getattr(new, setting.name)) != getattr(old, setting.name):
            unit = setting.suffix and tr(setting.suffix)
            shown = tr(setting.unset) if value is None else f"{value:,.12g}{unit}"
            texts.append(f"{caption(tr(setting.label)).rstrip(':：')} {shown}")
    return texts


def distinct(name: str, taken: Iterable[str]) -> str:
    """The name, with a number if it has been used."""
    used = set(taken)
    numbered = (f"{name} ({number})" for number in count(2))
    return next(each for each in numbered if each not in used) if name in used else name
