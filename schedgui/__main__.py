"""The way in, for the `schedgui` command and for `python -m schedgui`."""

import sys

from schedgui import failed_start

_FAILED = 3  # Status.FAILED, which may be out of reach


def main() -> int:
    """Run the command line, and report it if even that cannot be imported."""
    try:
        from schedgui import cli
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        if failed_start.has_console():
            print(f"schedgui could not start: {error!a}\nInstall it again.", file=sys.stderr)
        failed_start.announce(repr(error), error)
        return _FAILED
    return cli.main()


if __name__ == "__main__":
    sys.exit(main())
