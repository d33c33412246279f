"""Words and factorizations from text and from iterables. Only their syntax is checked."""

from itertools import pairwise
from typing import Any

from sage_queer.core.parsing.iterables import entries, integers, is_unordered, nested
from sage_queer.core.parsing.messages import ambiguous, listed, quoted
from sage_queer.core.parsing.printing import EMPTY, format_factorization
from sage_queer.core.parsing.text import Group, digits, is_number, number, plain, read_groups

Word = tuple[int, ...]

_WORD = 'a word, such as [2, 1, 3, 4] or "2134"'
_FACTORIZATION = 'a factorization, such as [[1, 3, 4], [2], []] or "134/2/"'
_FACTOR = "a list of letters as each factor of a factorization"
_LETTER = "each letter"


def parse_word(value: Any) -> Word:
    """Return a word as the tuple of its letters."""
    if type(value) is tuple or type(value) is list:
        return integers(tuple(value), _LETTER)
    if isinstance(value, str):
        return _word_of_text(plain(value))
    if is_unordered(value):
        raise TypeError("a set has no order, so it is no word")
    letters = entries(value, _WORD)
    # The letters of Sage's Word("2134") are characters.
    if hasattr(value, "string_rep") and all(_is_digit(letter) for letter in letters):
        return tuple(map(int, letters))
    return integers(letters, _LETTER)


def parse_factorization(value: Any) -> tuple[Word, ...]:
    """Return a factorization as the tuple of its factors."""
    if isinstance(value, str):
        return _factorization_of_text(plain(value))
    if is_unordered(value):
        raise TypeError("a set has no order, so it is no factorization")
    return nested(entries(value, _FACTORIZATION), _factor)


def _is_digit(letter: object) -> bool:
    return isinstance(letter, str) and len(letter) == 1 and letter.isdecimal()


def _factor(value: Any) -> Word:
    if type(value) is tuple or type(value) is list:
        return integers(tuple(value), _LETTER)
    if isinstance(value, str) or hasattr(value, "string_rep"):
        return parse_word(value)
    letters = integers(entries(value, _FACTOR), _LETTER)
    return tuple(sorted(letters)) if is_unordered(value) else letters


def _groups(text: str, expected: str) -> Group:
    try:
        return read_groups(text)
    except ValueError as error:
        raise ValueError(f"cannot read {quoted(text)} as {expected}: {error}") from None


def _word_of_text(text: str) -> Word:
    group = _groups(text, "a word").unwrapped()
    if group.items == [EMPTY]:
        return ()
    if "/" in group.items:
        raise ValueError(f"{quoted(text)} is a factorization, but a word is expected")
    numerals = group.numerals()
    if numerals is None or group.opening == "{":
        raise ValueError(f"cannot read {quoted(text)} as {_WORD}")
    run = group.run()
    if run is None or group.opening == "[":
        return tuple(map(number, numerals))
    if is_number(run) and (group.opening or not run.isdigit()):
        raise _ambiguous_run(text, run)
    return digits(run)


def _ambiguous_run(text: str, run: str) -> ValueError:
    return ambiguous(
        f"{run} in {quoted(text)}" if run != text else quoted(text),
        (f"{len(digits(run))} letters", f"[{listed(digits(run))}]"),
        ("one letter", f"[{number(run)}]"),
    )


def _factorization_of_text(text: str) -> tuple[Word, ...]:
    whole = _groups(text, "a factorization")
    inside = whole.unwrapped()
    if "/" in inside.items:
        return _factors(text, _between_slashes(inside))
    if inside.opening == "[" and not inside.items:
        return ()
    if inside.opening == "(" and len(inside.items) > 1 and inside.separated and not inside.groups():
        return _tuple_of_words(text, inside)
    if inside.items and all(isinstance(item, Group) or item == EMPTY for item in inside.items):
        return _factors(text, [Group("", [item], False).unwrapped() for item in inside.items])
    return _factors(text, [inside])


def _between_slashes(group: Group) -> list[Group]:
    pieces: list[list[str | Group]] = [[]]
    for item in group.items:
        if item == "/":
            pieces.append([])
        else:
            pieces[-1].append(item)
    return [Group("", items, False).unwrapped() for items in pieces]


def _factors(text: str, groups: list[Group]) -> tuple[Word, ...]:
    """Read each factor. ``24`` is two letters, unless other factors set their letters apart."""
    groups = [group._replace(items=[]) if group.items == [EMPTY] else group for group in groups]
    spaced = any(len(group.items) > 1 or (group.items and group.opening == "[") for group in groups)
    factors = []
    for group in groups:
        numerals = group.numerals()
        if numerals is None:
            raise ValueError(f"cannot read {quoted(text)} as {_FACTORIZATION}")
        run = group.run()
        if run is None or group.opening in ("[", "{"):
            factors.append(tuple(map(number, numerals)))
        elif not is_number(run) or (run.isdigit() and not spaced):
            factors.append(digits(run))
        elif _increases(digits(run)):
            raise _ambiguous_run(text, run)
        else:
            factors.append((number(run),))
    return tuple(factors)


def _tuple_of_words(text: str, group: Group) -> tuple[Word, ...]:
    """Read ``(134, 2, ∅)``, which lists factors, though ``(1, 3)`` may be one factor."""
    factors = _factors(text, [Group("", [item], False).unwrapped() for item in group.items])
    numerals = group.numerals()
    if numerals is None or not all(map(is_number, set(numerals) - {"0"})):
        return factors
    letters = tuple(map(number, numerals))
    if not _increases(letters):
        return factors
    if not all(map(_increases, factors)):
        return (letters,)
    raise ambiguous(
        quoted(text),
        (f"{len(factors)} factors", quoted(format_factorization(factors))),
        ("one factor", quoted(f"[{listed(letters)}]")),
    )


def _increases(word: Word) -> bool:
    return all(a < b for a, b in pairwise(word))
