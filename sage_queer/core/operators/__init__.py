"""Compiled crystal operators on factorizations, words and shifted tableaux."""

from sage_queer.core.operators.factorizations import FactorizationOperators
from sage_queer.core.operators.operators import Operators
from sage_queer.core.operators.shifted_tableaux import ShiftedTableauOperators
from sage_queer.core.operators.words import WordOperators

__all__ = ["FactorizationOperators", "Operators", "ShiftedTableauOperators", "WordOperators"]
