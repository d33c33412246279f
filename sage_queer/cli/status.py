"""The exit codes of ``sage-queer``, and its messages on standard error."""

import sys
from contextlib import suppress

DONE = 0
FOUND_FAULTS = 1
BAD_INPUT = 2
OUT_OF_MEMORY = 3
FAILED = 4
# A shell reports 128 plus the number of the signal.
INTERRUPTED = 130
BROKEN_PIPE = 141

MEANINGS = {
    DONE: "success",
    FOUND_FAULTS: "some lines of a file were bad, or a check found a counterexample",
    BAD_INPUT: "bad input, or a file that cannot be read or written",
    OUT_OF_MEMORY: "out of memory",
    FAILED: "any other failure",
    INTERRUPTED: "stopped by Ctrl-C",
    BROKEN_PIPE: "the reader of the output went away",
}


def report(message: str) -> None:
    """Write a line to standard error, if there is one to write to."""
    if sys.stderr is not None:
        with suppress(OSError):
            print(f"sage-queer: {message}", file=sys.stderr)


def cause(error: BaseException) -> str:
    """Return what went wrong, in the words of a message."""
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, MemoryError):
        return str(error) or "out of memory"
    return str(error)
