"""
The combinatorics, on plain integers and tuples. Nothing here imports Sage.

The names below are public. The modules behind them are not.
"""

from sage_queer.core.expansions import expansion
from sage_queer.core.grassmannians import (
    grassmannian,
    grassmannian_shape,
    hat,
    is_grassmannian,
    unhat,
)
from sage_queer.core.marked_words import MarkedWord
from sage_queer.core.permutations import PermutationOfZ
from sage_queer.core.plain import insertion, inverse_insertion, inverse_little_bump, little_bump

__all__ = [
    "MarkedWord",
    "PermutationOfZ",
    "expansion",
    "grassmannian",
    "grassmannian_shape",
    "hat",
    "insertion",
    "inverse_insertion",
    "inverse_little_bump",
    "is_grassmannian",
    "little_bump",
    "unhat",
]
