"""Reads a file that another program has open."""

import os
import sys
from os import PathLike
from typing import BinaryIO


def open_shared(path: str | PathLike[str]) -> BinaryIO:
    """Like `open(path, "rb")`, but others may write, rename or delete the file meanwhile.

    Windows refuses a reader who would deny a right that the file's holder has, and Excel holds
    the right to delete a workbook that is in OneDrive.
    """
    return open(path, "rb", opener=_open_descriptor)


if sys.platform == "win32":
    import ctypes
    import msvcrt
    from ctypes import wintypes

    _GENERIC_READ = 0x8000_0000
    _SHARE_READ_WRITE_DELETE = 7
    _OPEN_EXISTING = 3

    _create_file = ctypes.WinDLL("kernel32", use_last_error=True).CreateFileW
    _create_file.restype = wintypes.HANDLE
    _create_file.argtypes = (
        *(wintypes.LPCWSTR, wintypes.DWORD, wintypes.DWORD, wintypes.LPVOID),
        *(wintypes.DWORD, wintypes.DWORD, wintypes.HANDLE),
    )

    def _open_descriptor(name: str, flags: int) -> int:
        handle = _create_file(
            name, _GENERIC_READ, _SHARE_READ_WRITE_DELETE, None, _OPEN_EXISTING, 0, None
        )
        if handle == wintypes.HANDLE(-1).value:
            raise ctypes.WinError(ctypes.get_last_error())
        return msvcrt.open_osfhandle(handle, os.O_RDONLY | os.O_NOINHERIT)

else:
    _open_descriptor = os.open
