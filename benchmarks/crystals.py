"""Crystal operators on Sage elements, and listing a crystal, beside Sage's own crystals."""

import random
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from sage.all import Integer, ShiftedPrimedTableaux, WeylGroup, crystals

from benchmarks.measure import Options, Row, agree, timed
from sage_queer import (
    OrthogonalFactorizationCrystal,
    ReducedFactorizationCrystal,
    ReducedWords,
    ShiftedTableauCrystal,
    SymplecticFactorizationCrystal,
)

SHAPE, N = [5, 3, 1], 5


def per_operator(elements: Sequence[Any], indices: Sequence[int], repeats: int) -> float:
    """Return the mean time of one call of e or f, with indices as a Sage session passes them."""
    indices = list(map(Integer, indices))

    def work() -> None:
        for b in elements:
            for i in indices:
                b.f(i)
                b.e(i)

    return timed(work, repeats)[0] / (2 * len(elements) * len(indices))


def rows(options: Options) -> Iterator[Row]:
    theirs, their_list = timed(lambda: list(ShiftedPrimedTableaux(SHAPE, max_entry=N)))
    ours, our_list = timed(lambda: list(ShiftedTableauCrystal(SHAPE, N)))
    agree(sorted(map(repr, our_list)), sorted(map(repr, their_list)), "the tableaux")
    work = f"listing {len(our_list)} shifted tableaux"
    yield Row(work, ours, "ShiftedPrimedTableaux", theirs, 200)

    indices = [-1, *range(1, N)]
    their_sample = random.Random(0).sample(their_list, 1000)
    our_sample = list(map(ShiftedTableauCrystal(SHAPE, N), their_sample))
    agree(*(arrows(sample, indices, repr) for sample in (our_sample, their_sample)), "operators")
    tableau_time = per_operator(their_sample, indices, 5)
    ours = per_operator(our_sample, indices, 15)
    yield Row("e and f on shifted tableaux", ours, "ShiftedPrimedTableaux", tableau_time, 15)

    # The words of these are about as long as the tableaux are large.
    for name, kind, z in (
        ("orthogonal", OrthogonalFactorizationCrystal, [6, 5, 4, 3, 2, 1]),
        ("symplectic", SymplecticFactorizationCrystal, "(1,7)(2,8)(3,5)(4,6)"),
    ):
        B = kind(z, N)
        ours = per_operator([B.random_element() for _ in range(1000)], indices, 15)
        work = f"e and f on {name} factorizations"
        yield Row(work, ours, "ShiftedPrimedTableaux", tableau_time, 15)

    yield reduced_factorizations()


def arrows(elements: Sequence[Any], indices: Sequence[int], key: Any) -> list[Any]:
    images = (x for b in elements for i in indices for x in (b.f(i), b.e(i)))
    return [None if x is None else key(x) for x in images]


def reduced_factorizations() -> Row:
    word, n = [1, 2, 3, 4, 1, 2, 3, 1, 2], 4
    group = WeylGroup(["A", 5, 1], prefix="s")
    peer = crystals.AffineFactorization(group.from_reduced_word(word[::-1]), n, x=5)

    def factors(b: Any) -> tuple[tuple[int, ...], ...]:
        """Sage's factors decrease, and come in the opposite order."""
        return tuple(tuple(sorted(factor.reduced_word())) for factor in reversed(b.value))

    their_sample = list(peer)
    B = ReducedFactorizationCrystal(ReducedWords()(word).permutation(), n)
    our_sample = [B(factors(b)) for b in their_sample]
    indices = range(1, n)
    agree(arrows(our_sample, indices, tuple), arrows(their_sample, indices, factors), "operators")
    measure = partial(per_operator, indices=indices)
    ours, theirs = measure(our_sample, repeats=51), measure(their_sample, repeats=1)
    return Row("e and f on reduced factorizations", ours, "AffineFactorization", theirs, 400)
