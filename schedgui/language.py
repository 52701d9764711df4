"""The window's language: Qt's translation files, plugged into `core.model.translation`."""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFontInfo
from PySide6.QtWidgets import QApplication

from core.model.translation import set_translator, tr
from resources import FOLDER

ENGLISH = "en"
# Each is named in its own words, so that it can be found from any other.
LANGUAGES = {ENGLISH: "English", "zh_TW": "繁體中文", "zh_CN": "简体中文"}
CONTEXT = "schedgui"

# Left to itself, an English system may draw Chinese in the letter forms of another region.
_FONTS = {
    "zh_TW": ["Microsoft JhengHei UI", "Noto Sans CJK TC"],
    "zh_CN": ["Microsoft YaHei UI", "Noto Sans CJK SC"],
}

_installed: list[QTranslator] = []


def catalogue_path(code: str, suffix: str) -> Path:
    return FOLDER / "translations" / f"{CONTEXT}_{code}{suffix}"


def best_language(wanted: list[str]) -> str:
    """The first of the system's languages, such as zh-Hant-HK, that we have in its script."""
    for locale in map(QLocale, wanted):
        for code in LANGUAGES:
            ours = QLocale(code)
            if (ours.language(), ours.script()) == (locale.language(), locale.script()):
                return code
    return ENGLISH


def resolved(choice: str) -> str:
    """Anything but one of LANGUAGES means the system's language."""
    return choice if choice in LANGUAGES else best_language(QLocale.system().uiLanguages())


def spoken() -> str:
    return _installed[-1].language() if _installed else ENGLISH


def translation_notice() -> str:
    return tr("The Chinese translation was written by an AI model.")


def speak(code: str) -> None:
    """Applies to the widgets that are made from now on."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    set_translator(str)
    _take_customs(code)
    if code == ENGLISH:
        return
    folder_of_qt = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    _install(folder_of_qt / f"qtbase_{code}.qm")
    ours = _install(catalogue_path(code, ".qm"))
    set_translator(cache(lambda text: ours.translate(CONTEXT, text) or text))


def _take_customs(code: str) -> None:
    """The names of days and months, and the font."""
    system = QLocale.system()
    QLocale.setDefault(system if best_language([system.name()]) == code else QLocale(code))
    font = QApplication.font()
    families = [QFontInfo(font).family(), *_FONTS.get(code, ())]
    if families[1:] != font.families()[1:]:
        font.setFamilies(families)
        QApplication.setFont(font)


def _install(path: Path) -> QTranslator:
    """A file that is missing leaves its texts in English."""
    translator = QTranslator()
    if translator.load(str(path)):
        QCoreApplication.installTranslator(translator)
        _installed.append(translator)
    return translator
