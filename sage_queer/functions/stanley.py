"""The Stanley symmetric functions of the three families, as Sage elements."""

from typing import Any

from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ

from sage_queer.core.expansions import expansion
from sage_queer.functions.ring import SchurPFunctions
from sage_queer.functions.terms import from_terms

# Sage holds parents weakly, and building one again costs more than most expansions.
_SCHUR = SymmetricFunctions(ZZ).schur()
_SCHUR_P = SchurPFunctions(ZZ)


def stanley_symmetric_function(permutation: object, **options: Any) -> Any:
    r"""
    Return the Stanley symmetric function of a permutation, in Sage's Schur basis over `\mathbb{Z}`.

    It is the sum of `x^{\mathrm{weight}}` over the factorizations of reduced words into increasing
    factors. Sage's own method of this name uses decreasing factors, which transposes every shape.

    INPUT:

    - ``permutation`` -- a permutation of `\mathbb{Z}` with finite support, in any accepted notation
    - ``options`` -- ``memory_limit``, ``threads`` and ``progress``, as for
      :func:`sage_queer.core.expansion`

    EXAMPLES::

        sage: from sage_queer import stanley_symmetric_function
        sage: stanley_symmetric_function([2, 3, 1])
        s[2]
        sage: stanley_symmetric_function("(-1,0)(1,2)")
        s[1, 1] + s[2]
    """
    return from_terms(_SCHUR, expansion("reduced", permutation, **options))


def involution_stanley_symmetric_function(permutation: object, **options: Any) -> Any:
    r"""
    Return the involution Stanley symmetric function, in Schur `P`-functions over `\mathbb{Z}`.

    It is the sum of `x^{\mathrm{weight}}` over the factorizations of involution words into
    increasing factors.

    INPUT:

    - ``permutation`` -- an involution of `\mathbb{Z}` with finite support, in any accepted notation
    - ``options`` -- ``memory_limit``, ``threads`` and ``progress``, as for
      :func:`sage_queer.core.expansion`

    EXAMPLES::

        sage: from sage_queer import involution_stanley_symmetric_function
        sage: involution_stanley_symmetric_function("(1,4)(3,6)")
        P[3, 2] + P[4, 1]
        sage: involution_stanley_symmetric_function([5, 4, 3, 2, 1])
        P[4, 2]
    """
    return from_terms(_SCHUR_P, expansion("orthogonal", permutation, **options))


def fpf_involution_stanley_symmetric_function(permutation: object, **options: Any) -> Any:
    r"""
    Return the fpf-involution Stanley symmetric function, in Schur `P`-functions over `\mathbb{Z}`.

    It is the sum of `x^{\mathrm{weight}}` over the factorizations of fpf-involution words into
    increasing factors.

    INPUT:

    - ``permutation`` -- a fixed-point-free involution, in any accepted notation; outside the given
      points it has the cycles `(2i - 1, 2i)`
    - ``options`` -- ``memory_limit``, ``threads`` and ``progress``, as for
      :func:`sage_queer.core.expansion`

    EXAMPLES::

        sage: from sage_queer import fpf_involution_stanley_symmetric_function
        sage: fpf_involution_stanley_symmetric_function("(1,4)(2,6)(3,5)")
        P[3, 1]
    """
    return from_terms(_SCHUR_P, expansion("symplectic", permutation, **options))
