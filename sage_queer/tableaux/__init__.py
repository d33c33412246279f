"""Tableaux as Sage objects, and the insertion algorithms that return them."""

from sage_queer._sage import require_sage

require_sage()

from sage_queer.tableaux.insertions import (
    inverse_mixed_insertion,
    inverse_sagan_worley_insertion,
    mixed_insertion,
    mixed_insertion_steps,
    sagan_worley_insertion,
)
from sage_queer.tableaux.rsk_rules import (
    RuleEdelmanGreene,
    RuleMixed,
    RuleOrthogonalEG,
    RuleSaganWorley,
    RuleSymplecticEG,
)
from sage_queer.tableaux.shifted import ShiftedTableau
from sage_queer.tableaux.standard import (
    StandardShiftedTableaux,
    dual_equivalence,
    dual_equivalence_graph,
)

__all__ = [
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
]
