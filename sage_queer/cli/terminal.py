"""Standard output that takes any text and any integer, and survives a reader that leaves."""

import codecs
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from sage_queer.core.parsing.printing import EMPTY

_FALLBACK = "sage_queer"


def _in_ascii(error: UnicodeError) -> tuple[str, int]:
    """Replace what the terminal cannot show. The parser reads ``[]`` as an empty factor."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text = error.object[error.start : error.end].replace(EMPTY, "[]")
    return text.encode("ascii", "backslashreplace").decode(), error.end


@contextmanager
def prepared_output() -> Iterator[None]:
    """Prepare the streams, and flush at the end, where a failure can still be reported."""
    if sys.stdout is None:
        raise OSError("standard output is closed")
    codecs.register_error(_FALLBACK, _in_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_FALLBACK)
    most_digits = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        sys.set_int_max_str_digits(most_digits)
        _flush()


def _flush() -> None:
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes again at exit, and would print the same failure as an exception.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def write_document(text: str, path: str | None) -> None:
    """Write UTF-8, which is what SVG and TeX expect, to a file or to standard output."""
    data = text.rstrip("\n").encode() + b"\n"
    if path is None or path == "-":
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
    else:
        with open(path, "wb") as file:
            file.write(data)
