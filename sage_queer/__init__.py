"""
Queer supercrystals of factorizations, after E. Marberg, *Bumping operators and insertion
algorithms for queer supercrystals*.

EXAMPLES::

    sage: from sage_queer import *
    sage: OrthogonalFactorizationCrystal("(1,3)(2,5)", 3).highest_weight_vectors()
    (134 / 2 / ∅,)
    sage: involution_stanley_symmetric_function("(1,4)(3,6)")
    P[3, 2] + P[4, 1]
"""

from importlib import import_module
from typing import Any

__version__ = "1.0.0"

# Each name is imported on first use, so that core and the command line start without Sage.
_NAMES = {
    "core": [
        "MarkedWord",
        "PermutationOfZ",
        "grassmannian",
        "grassmannian_shape",
        "hat",
        "is_grassmannian",
        "unhat",
    ],
    "crystals": [
        "EvenFactorizationCrystal",
        "OrthogonalFactorizationCrystal",
        "PermutationFactorizationCrystal",
        "QueerCrystals",
        "QueerWordCrystal",
        "ReducedFactorizationCrystal",
        "ShiftedTableauCrystal",
        "SymplecticFactorizationCrystal",
        "is_normal",
    ],
    "functions": [
        "SchurPFunctions",
        "SchurQFunctions",
        "fpf_involution_stanley_symmetric_function",
        "involution_stanley_symmetric_function",
        "stanley_symmetric_function",
    ],
    "sweeps": ["SweepError", "SweepResult", "sweep"],
    "tableaux": [
        "RuleEdelmanGreene",
        "RuleMixed",
        "RuleOrthogonalEG",
        "RuleSaganWorley",
        "RuleSymplecticEG",
        "ShiftedTableau",
        "StandardShiftedTableaux",
        "dual_equivalence",
        "dual_equivalence_graph",
        "inverse_mixed_insertion",
        "inverse_sagan_worley_insertion",
        "mixed_insertion",
        "mixed_insertion_steps",
        "sagan_worley_insertion",
    ],
    "words": ["FPFInvolutionWords", "InvolutionWords", "ReducedWords"],
}
_HOME = {name: home for home, names in _NAMES.items() for name in names}

__all__ = sorted(_HOME)


def __getattr__(name: str) -> Any:
    if name not in _HOME:
        raise AttributeError(f"module 'sage_queer' has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f"sage_queer.{_HOME[name]}"), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__", "core"]
