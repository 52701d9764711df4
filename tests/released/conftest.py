from tests.schedgui.cli.conftest import folder, schedgui

__all__ = ["folder", "schedgui"]
