"""`python -m schedgui` is the same as the `schedgui` command."""

import sys

from schedgui.cli import main

if __name__ == "__main__":
    sys.exit(main())
