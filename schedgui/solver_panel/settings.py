"""Each search setting, declared once, and the fields that are built from those declarations."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from PySide6.QtWidgets import QDoubleSpinBox, QFormLayout, QWidget

from core.model.translation import phrase, tr


@dataclass(frozen=True)
class Setting:
    """`name` is a field of `Settings`. With `unset`, one step below `least` leaves it None."""

    name: str
    label: str
    help: str
    least: float
    most: float
    unset: str = ""
    decimals: int = 0
    suffix: str = ""


TIME_LIMIT = Setting(
    "time_limit",
    phrase("Time &limit:"),
    phrase("The search ends after this long, or sooner if it has nothing left to try."),
    0.1,
    86_400,
    unset=phrase("No limit"),
    decimals=1,
    suffix=phrase(" s"),
)
ADVANCED = (
    Setting(
        "epoch",
        phrase("Epoch:"),
        phrase("The search ends after this many iterations in a row without a better schedule."),
        1,
        10**9,
        unset=phrase("Automatic"),
    ),
    Setting(
        "tabu_size",
        phrase("Tabu list:"),
        phrase("How many of the latest job orders the search may not go back to."),
        0,
        10**9,
        unset=phrase("Automatic"),
    ),
    Setting(
        "iterations",
        phrase("Iterations:"),
        phrase("The search ends after this many iterations."),
        1,
        10**9,
        unset=phrase("No limit"),
    ),
    Setting(
        "seed",
        phrase("Seed:"),
        phrase("Another number makes other random choices, and may find another schedule."),
        0,
        10**9,
    ),
    Setting(
        "threads",
        phrase("Threads:"),
        phrase("How many of the computer's cores the search may use."),
        1,
        256,
        unset=phrase("All cores"),
    ),
)


class SettingField(QDoubleSpinBox):
    def __init__(self, setting: Setting) -> None:
        super().__init__()
        self.setting = setting
        self.setObjectName(setting.name)
        self.setDecimals(setting.decimals)
        self.allow_unset(bool(setting.unset))
        if setting.suffix:
            self.setSuffix(tr(setting.suffix))
        self.setToolTip(tr(setting.help))
        self.setAccessibleDescription(tr(setting.help))
        self.choose(None)

    def allow_unset(self, allowed: bool) -> None:
        below = 10**-self.setting.decimals if allowed else 0
        self.setRange(self.setting.least - below, self.setting.most)
        self.setSpecialValueText(tr(self.setting.unset) if allowed else "")

    def chosen(self) -> float | None:
        if self.specialValueText() and self.value() == self.minimum():
            return None
        return self.value() if self.setting.decimals else round(self.value())

    def choose(self, value: float | None) -> None:
        self.setValue(self.minimum() if value is None else value)


class AdvancedSettings(QWidget):
    """Shows only the settings that the chosen method reads."""

    def __init__(self) -> None:
        super().__init__()
        self.fields = {setting.name: SettingField(setting) for setting in ADVANCED}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        for field in self.fields.values():
            self._form.addRow(tr(field.setting.label), field)

    def show_only(self, names: Collection[str]) -> None:
        for name, field in self.fields.items():
            self._form.setRowVisible(field, name in names)

    def values(self, names: Collection[str]) -> dict[str, Any]:
        return {name: self.fields[name].chosen() for name in names}
