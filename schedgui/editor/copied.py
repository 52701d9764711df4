"""What a spreadsheet has put on the clipboard."""

from PySide6.QtGui import QGuiApplication

# Qt wraps the names of Windows' own clipboard formats.
_XML_FORMATS = ('application/x-qt-windows-mime;value="XML Spreadsheet"', "XML Spreadsheet")


def copied_xml() -> bytes:
    """The copied cells with their full values, which the plain text lacks. Empty if not offered."""
    data = QGuiApplication.clipboard().mimeData()
    offered = (name for name in _XML_FORMATS if data is not None and data.hasFormat(name))
    return next((bytes(data.data(name).data()) for name in offered), b"")
