"""
Tableaux as tuples of rows, first row first: their reading words, and the checks on them.

Row r of a shifted tableau starts in column r. Where primes can occur, entries are doubled: 2k
stands for k and 2k - 1 for k'.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import TypeVar

from sage_queer.core.families import Family

Rows = tuple[tuple[int, ...], ...]
Shape = tuple[int, ...]
Entry = TypeVar("Entry")


def shape_of(rows: Sequence[Sequence[object]]) -> Shape:
    """Return the lengths of the rows."""
    return tuple(map(len, rows))


def concatenate(rows: Iterable[Iterable[int]]) -> tuple[int, ...]:
    """Return the word that some rows or factors make up, in their order."""
    return tuple(chain.from_iterable(rows))


def cut(word: Iterable[int], lengths: Iterable[int]) -> Rows:
    """Cut a word into rows or factors of these lengths."""
    rest = iter(word)
    return tuple(tuple(islice(rest, length)) for length in lengths)


def strict_partitions(size: int, rows: int, largest: int | None = None) -> Iterator[Shape]:
    """Yield the strict partitions with at most this many rows, in decreasing order."""
    if size == 0:
        yield ()
    for first in range(size if largest is None else min(size, largest), 0, -1):
        used = min(rows, first)
        if used * (2 * first - used + 1) < 2 * size:  # what the rows can hold at most
            return
        for rest in strict_partitions(size - first, rows - 1, first - 1):
            yield (first, *rest)


def doubled(rows: Rows) -> Rows:
    """Return a tableau without primes, with its entries doubled."""
    return tuple(tuple(2 * x for x in row) for row in rows)


def unprimed(entry: int) -> int:
    """Return the number k that a doubled entry k or k' stands for."""
    return (entry + 1) // 2


def format_entry(entry: int) -> str:
    """Return a doubled entry as it is printed."""
    return f"{unprimed(entry)}'" if entry % 2 else str(entry // 2)


def written(rows: Rows) -> list[list[int | str]]:
    """Return doubled rows as a user types them, which is also how they are stored."""
    return [[format_entry(x) if x % 2 else unprimed(x) for x in row] for row in rows]


def columns(rows: Sequence[Sequence[Entry]], shifted: bool) -> list[list[Entry]]:
    """Return the columns, each from the first row on."""
    found: list[list[Entry]] = [[] for _ in rows[0]] if rows else []
    for r, row in enumerate(rows):
        for c, entry in enumerate(row, r * shifted):
            found[c].append(entry)
    return found


def row_reading_word(rows: Sequence[Sequence[Entry]]) -> tuple[Entry, ...]:
    """Return the entries row by row, from the last row to the first."""
    return tuple(entry for row in reversed(rows) for entry in row)


def column_reading_word(rows: Sequence[Sequence[Entry]], shifted: bool) -> tuple[Entry, ...]:
    """Return the entries column by column, each from its last row to its first."""
    return tuple(entry for column in columns(rows, shifted) for entry in reversed(column))


def shifted_reading_word(rows: Rows) -> tuple[int, ...]:
    """For k falling, list the primed entries of column k, then the unprimed ones of row k."""
    word: list[int] = []
    for k, column in reversed(list(enumerate(columns(rows, True)))):
        word += [unprimed(x) for x in column if x % 2]
        if k < len(rows):
            word += [unprimed(x) for x in rows[k] if not x % 2]
    return tuple(word)


def highest_tableau(shape: Shape, shifted: bool) -> Rows:
    """Return the tableau of highest weight, whose row k holds only k."""
    return tuple((k << shifted,) * part for k, part in enumerate(shape, 1))


def lowest_tableau(shape: Shape, shifted: bool, n: int) -> Rows:
    """Return the tableau of lowest weight, with the greatest entry possible in each cell."""
    rows: list[list[int]] = []
    for part in reversed(shape):
        above = [None] * shifted + rows[-1] if rows else []
        row: list[int] = []
        for c in reversed(range(part)):
            entry = n << shifted
            if row:
                entry = row[-1] - (shifted and row[-1] % 2)
            if c < len(above) and (over := above[c]) is not None:
                entry = min(entry, over - (not shifted or over % 2 == 0))
            row.append(entry - (shifted and c == 0 and entry % 2))
        rows.append(row[::-1])
    return tuple(map(tuple, reversed(rows)))


def _neighbours(rows: Rows, shifted: bool) -> Iterator[tuple[str, int, int, int]]:
    for kind, lines in (("row", rows), ("column", columns(rows, shifted))):
        for number, line in enumerate(lines, 1):
            for a, b in pairwise(line):
                yield kind, number, a, b


def check_shape(rows: Sequence[Sequence[object]], shifted: bool, name: str) -> None:
    """Raise a ``ValueError`` unless the rows have the lengths of a partition."""
    shape = shape_of(rows)
    if 0 in shape or any(a < b + shifted for a, b in pairwise(shape)):
        kind = "strict partition" if shifted else "partition"
        raise ValueError(f"the shape {list(shape)} of {name} is not a {kind}")


def check_increasing(rows: Rows, shifted: bool, name: str) -> None:
    """Raise a ``ValueError`` unless the rows and columns increase strictly."""
    check_shape(rows, shifted, name)
    for kind, number, a, b in _neighbours(rows, shifted):
        if a >= b:
            raise ValueError(f"{name} is not increasing: {b} follows {a} in {kind} {number}")


def check_semistandard(rows: Rows, shifted: bool, name: str) -> None:
    """Raise a ``ValueError`` unless the entries, doubled if ``shifted``, are semistandard."""
    check_shape(rows, shifted, name)
    show = format_entry if shifted else str
    for kind, number, a, b in _neighbours(rows, shifted):
        may_repeat = (kind == "row") != (shifted and a % 2 == 1)
        if a > b or (a == b and not may_repeat):
            raise ValueError(
                f"{name} is not semistandard: {show(b)} follows {show(a)} in {kind} {number}"
            )
    for row in rows:
        if shifted and row[0] % 2:
            raise ValueError(f"{name} is not semistandard: {show(row[0])} is on the diagonal")


def check_entries(rows: Rows, shifted: bool, n: int | None, name: str) -> None:
    """Raise a ``ValueError`` unless a semistandard tableau has its entries in 1, ..., n."""
    if rows and rows[0][0] < 1:
        raise ValueError(f"{name} is not semistandard: its entries must be positive")
    largest = max((row[-1] for row in rows), default=0)
    largest = unprimed(largest) if shifted else largest
    if n is not None and largest > n:
        raise ValueError(f"{name} has the entry {largest}, which exceeds n = {n}")


def check_standard(rows: Rows, shifted: bool, name: str) -> None:
    """Raise a ``ValueError`` unless the entries, doubled if ``shifted``, are standard."""
    check_semistandard(rows, shifted, name)
    numbers = sorted(unprimed(x) if shifted else x for row in rows for x in row)
    if numbers != list(range(1, len(numbers) + 1)):
        raise ValueError(f"{name} is not standard: it must hold 1, ..., {len(numbers)} once each")


def check_same_shape(P: Rows, Q: Rows) -> None:
    """Raise a ``ValueError`` unless the two tableaux have one shape."""
    if shape_of(P) != shape_of(Q):
        raise ValueError(
            f"P and Q must have the same shape, not {list(shape_of(P))} and {list(shape_of(Q))}"
        )


def check_insertion_tableau(family: Family, P: Rows) -> None:
    """Raise a ``ValueError`` unless P is the insertion tableau of a word of the family."""
    check_increasing(P, family.shifted, "P")
    try:
        family.word(row_reading_word(P))
    except ValueError as error:
        raise ValueError(f"the row reading word of P is not of the family: {error}") from None


def check_pair(family: Family, P: Rows, Q: Rows, n: int | None = None) -> None:
    """Raise a ``ValueError`` unless insertion in the family can give P and Q."""
    check_same_shape(P, Q)
    check_insertion_tableau(family, P)
    check_semistandard(Q, family.shifted, "Q")
    check_entries(Q, family.shifted, n, "Q")
