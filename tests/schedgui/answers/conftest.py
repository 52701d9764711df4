from tests.schedgui.desk import desk

__all__ = ["desk"]
