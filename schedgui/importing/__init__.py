"""Opens files and pasted cells in the background, and asks where a sheet leaves room for doubt."""

from schedgui.importing.importer import Importer

__all__ = ["Importer"]
