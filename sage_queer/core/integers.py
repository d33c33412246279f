"""Integer arguments, and the limits on their size."""

from collections.abc import Iterable
from itertools import pairwise
from operator import index
from typing import Any

#: Letters and points stay below this, so that twice a letter fits in 64 bits.
MAX_LETTER = 10**18
#: The most points that the blocks of a permutation may span together, and the most factors.
MAX_WIDTH = 10**6
#: The longest word, and the largest tableau, that the package builds.
MAX_LENGTH = 10**7


def integer(value: Any, name: str) -> int:
    """Return ``value`` as an ``int``. Floats and booleans are refused."""
    if type(value) is int:
        return value
    # NumPy's boolean type is named bool or bool_, and is no subclass of Python's.
    if type(value).__name__ not in ("bool", "bool_"):
        try:
            return index(value)
        except (TypeError, ValueError):
            pass
    raise TypeError(f"{name} must be an integer, not {value!r} of type {type(value).__name__}")


def at_least(value: Any, minimum: int, name: str) -> int:
    """Return ``value`` as an ``int`` that is at least ``minimum``."""
    number = integer(value, name)
    if number < minimum:
        raise ValueError(f"{name} must be at least {minimum}, not {number}")
    return number


def between(value: Any, minimum: int, limit: int, name: str) -> int:
    """Return ``value`` as an ``int`` from ``minimum`` up to one of the package's limits."""
    number = at_least(value, minimum, name)
    if number > limit:
        raise ValueError(f"{name} is {number}, which is past the limit of {limit}")
    return number


def letter(value: Any) -> int:
    """Return ``value`` as a letter of a word or a point of a permutation."""
    number = integer(value, "a letter or point")
    if abs(number) > MAX_LETTER:
        raise ValueError("a letter or point is past the limit of 10^18 in absolute value")
    return number


def partition(value: Any, strict: bool = False) -> tuple[int, ...]:
    """Return the parts of a partition, without trailing zeros."""
    if isinstance(value, str | bytes | dict | set) or not isinstance(value, Iterable):
        raise TypeError(f"a shape must be a list of integers, not {value!r}")
    parts = [at_least(part, 0, "a part of a partition") for part in value]
    while parts and not parts[-1]:
        parts.pop()
    if any(a < b + strict for a, b in pairwise(parts)):
        kind, rule = ("strict partition", "decrease") if strict else ("partition", "not increase")
        raise ValueError(f"{parts} is not a {kind}: its parts must {rule}")
    return tuple(parts)
