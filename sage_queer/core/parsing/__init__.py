"""The one reader of permutations, words and factorizations, and their printed forms.

The library and the command line both come through here. Objects of Sage and NumPy are
recognised by their methods, so neither is imported.
"""

from sage_queer.core.parsing.permutations import parse_points
from sage_queer.core.parsing.printing import (
    format_factorization,
    format_word,
    latex_factorization,
    latex_word,
)
from sage_queer.core.parsing.words import parse_factorization, parse_word

__all__ = [
    "format_factorization",
    "format_word",
    "latex_factorization",
    "latex_word",
    "parse_factorization",
    "parse_points",
    "parse_word",
]
