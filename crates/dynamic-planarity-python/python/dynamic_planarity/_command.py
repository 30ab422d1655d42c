"""The `dynplanar` command."""

import signal
import sys

from ._native import run_command


def main() -> int:
    # Python's own handler would only set a flag, which the command never looks at.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return run_command(["dynplanar", *sys.argv[1:]])
