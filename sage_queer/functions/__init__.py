"""The rings of Schur P- and Q-functions, and the three Stanley symmetric functions."""

from sage_queer._sage import require_sage

require_sage()

from sage_queer.functions.ring import SchurPFunctions, SchurQFunctions
from sage_queer.functions.stanley import (
    fpf_involution_stanley_symmetric_function,
    involution_stanley_symmetric_function,
    stanley_symmetric_function,
)

__all__ = [
    "SchurPFunctions",
    "SchurQFunctions",
    "fpf_involution_stanley_symmetric_function",
    "involution_stanley_symmetric_function",
    "stanley_symmetric_function",
]
