"""The planner's choice of theme and language, and the menus that change them."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from core.model.translation import tr
from schedgui import language, theme
from schedgui.dialogs import messages
from schedgui.widgets import action

_THEME, _LANGUAGE = "window/theme", "window/language"
_SYSTEM = "system"


def apply_preferences() -> None:
    """Call it before the window is made."""
    theme.wear(_stored(_THEME))
    language.speak(language.resolved(_stored(_LANGUAGE)))


class Preferences(QObject):
    """Widgets take their texts when they are made, so another language needs a new window."""

    new_window_wanted = Signal()

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        themes = {name: tr(title) for name, title in theme.THEMES.items()}
        self.themes = self._menu(tr("T&heme"), _THEME, themes, theme.wear)
        self.languages = self._menu(tr("&Language"), _LANGUAGE, language.LANGUAGES, self._switch)
        self.languages.addSeparator()
        self.languages.addAction(language.translation_notice()).setEnabled(False)

    def _menu(
        self, title: str, key: str, texts: Mapping[str, str], apply: Callable[[str], None]
    ) -> QMenu:
        def choose(value: str) -> None:
            QSettings().setValue(key, value)
            apply(value)

        menu = QMenu(title, self._window)
        group = QActionGroup(menu)
        chosen = _stored(key) if _stored(key) in texts else _SYSTEM
        for value, text in {_SYSTEM: tr("As the &system"), **texts}.items():
            option = group.addAction(action(menu, text, partial(choose, value)))
            option.setCheckable(True)
            option.setChecked(value == chosen)
        menu.addActions(group.actions())
        return menu

    def _switch(self, choice: str) -> None:
        before, after = language.spoken(), language.resolved(choice)
        if after == before:
            return
        # Asked in the new language, which may be the only one that the planner reads.
        language.speak(after)
        at_once = messages.ask(
            self._window,
            tr("The language changes when the window is next opened."),
            language.translation_notice(),
            {tr("&Reopen it now"): True},
            cancel=tr("Later"),
        )
        language.speak(before)
        if at_once:
            self.new_window_wanted.emit()


def _stored(key: str) -> str:
    return str(QSettings().value(key, _SYSTEM))
