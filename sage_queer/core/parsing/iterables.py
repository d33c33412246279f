"""Integers out of lists, arrays and other iterables, which may be endless."""

from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from math import inf
from numbers import Number
from typing import Any

from sage_queer.core.integers import integer

#: The most entries that are drawn from an iterable. A flat list or tuple may be longer.
MAX_ENTRIES = 2 * 10**6

_PLAIN = frozenset([int])


def is_collection(value: object) -> bool:
    """Return whether the value holds entries in a way that cannot be misread."""
    # All of these iterate too: a Sage rational over itself, a matrix over its rows.
    if isinstance(value, Number | str | bytes | bytearray | Mapping) or hasattr(value, "nrows"):
        return False
    # A parent in Sage lists its elements, of which it may have too many even to refuse.
    if hasattr(value, "an_element") and not is_unordered(value):
        return False
    if getattr(value, "ndim", None) == 0:
        return False
    return isinstance(value, Iterable) or hasattr(value, "__getitem__")


def is_unordered(value: object) -> bool:
    """Return whether the value is a set, Python's or Sage's."""
    return hasattr(value, "symmetric_difference")


def entries(value: Any, expected: str) -> tuple[Any, ...]:
    """Return the entries of an iterable. Errors say that ``expected`` was expected."""
    if type(value) is tuple or type(value) is list:
        return tuple(value)
    if not is_collection(value):
        raise wrong_type(value, expected)
    if hasattr(value, "string_rep") and value.length() == inf:
        raise _too_long()
    found = tuple(islice(value, MAX_ENTRIES + 1))
    if len(found) > MAX_ENTRIES:
        raise _too_long()
    return found


def integers(values: tuple[Any, ...], name: str) -> tuple[int, ...]:
    """Return the values as plain ints. Errors call each of them ``name``."""
    if _PLAIN.issuperset(map(type, values)):
        return values
    return tuple([integer(value, name) for value in values])


def nested(
    values: Iterable[Any], read: Callable[[Any], tuple[int, ...]]
) -> tuple[tuple[int, ...], ...]:
    """Read each value as a row of integers, with one limit on all the rows together."""
    rows = []
    total = 0
    for value in values:
        row = read(value)
        total += len(row)
        if total > MAX_ENTRIES:
            raise _too_long()
        rows.append(row)
    return tuple(rows)


def wrong_type(value: object, expected: str) -> TypeError:
    """Return the error for a value of the wrong type."""
    return TypeError(f"expected {expected}, not an object of type {type(value).__name__}")


def _too_long() -> ValueError:
    return ValueError(f"the input is infinite or too long: the limit is {MAX_ENTRIES} entries")
