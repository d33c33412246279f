"""Words and factorizations as text that the parser reads back unchanged."""

from collections.abc import Iterable, Sequence

EMPTY = "∅"


def format_word(word: Sequence[int]) -> str:
    """Return ``2134`` if every letter is a digit, and otherwise a list such as ``[9, 10]``."""
    return format_factorization((word,))


def format_factorization(factors: Iterable[Sequence[int]]) -> str:
    """Return ``134 / 2 / ∅``, or ``[9, 10] / [2] / ∅`` if some letter is no digit."""
    return " / ".join(_factor_texts(factors, EMPTY)) or "[]"


def latex_word(word: Sequence[int]) -> str:
    """Return :func:`format_word` for math mode."""
    return latex_factorization((word,))


def latex_factorization(factors: Iterable[Sequence[int]]) -> str:
    """Return :func:`format_factorization` for math mode. It needs no LaTeX package."""
    return r"\,/\,".join(_factor_texts(factors, r"\emptyset")) or "[]"


def _factor_texts(factors: Iterable[Sequence[int]], empty: str) -> list[str]:
    """Write all the factors in one notation, since a mixture would be ambiguous."""
    letters = [[str(letter) for letter in factor] for factor in factors]
    if all(len(letter) == 1 for factor in letters for letter in factor):
        return ["".join(factor) or empty for factor in letters]
    return [f"[{', '.join(factor)}]" if factor else empty for factor in letters]
