"""Crystals of factorizations, words and shifted tableaux, with their category and morphisms."""

from sage_queer._sage import require_sage

require_sage()

from sage_queer.crystals.category import QueerCrystals
from sage_queer.crystals.factorizations import (
    OrthogonalFactorizationCrystal,
    ReducedFactorizationCrystal,
    SymplecticFactorizationCrystal,
)
from sage_queer.crystals.normality import is_normal
from sage_queer.crystals.permuted_letters import (
    EvenFactorizationCrystal,
    PermutationFactorizationCrystal,
)
from sage_queer.crystals.shifted_tableaux import ShiftedTableauCrystal
from sage_queer.crystals.words import QueerWordCrystal

__all__ = [
    "EvenFactorizationCrystal",
    "OrthogonalFactorizationCrystal",
    "PermutationFactorizationCrystal",
    "QueerCrystals",
    "QueerWordCrystal",
    "ReducedFactorizationCrystal",
    "ShiftedTableauCrystal",
    "SymplecticFactorizationCrystal",
    "is_normal",
]
