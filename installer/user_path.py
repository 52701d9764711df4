"""`user_path.py add|remove FOLDER` changes the user's PATH. The setup and uninstaller run it."""

import sys


def without(path: str, folder: str) -> str:
    return ";".join(entry for entry in path.split(";") if entry.lower() != folder.lower())


def with_last(path: str, folder: str) -> str:
    others = without(path, folder)
    return f"{others};{folder}" if others else folder


def main(action: str, folder: str) -> None:
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            path, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            path, kind = "", winreg.REG_EXPAND_SZ
        if changed := {"add": with_last, "remove": without}[action](path, folder):
            winreg.SetValueEx(key, "Path", 0, kind, changed)
        elif path:
            winreg.DeleteValue(key, "Path")


if __name__ == "__main__":
    main(*sys.argv[1:])
