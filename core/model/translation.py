"""Every sentence that a user reads passes through here, so that it can be translated."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(template: str, /, **values: object) -> str:
    """Translate a template, then fill in its {named} values."""
    translated = _translate(template)
    return translated.format(**values) if values else translated


def phrase(template: str) -> str:
    """Mark a text that is declared at import time and passed to `tr` when it is shown."""
    return template
