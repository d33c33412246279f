"""Time and memory at ten times the usual size, each beside the usual size as its baseline."""

import random
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from benchmarks.crystals import per_operator
from benchmarks.measure import Options, Row
from benchmarks.words import each, marked_word, random_word
from sage_queer import OrthogonalFactorizationCrystal, ShiftedTableauCrystal
from sage_queer.core import insertion, little_bump
from sage_queer.core.families import ORTHOGONAL


def peak_memory(work: Callable[[], Any]) -> int:
    """Return the bytes of Python objects that a call of ``work`` needs, its answer included."""
    # Many answers are kept, since the first few reuse the objects that Python has at hand.
    tracemalloc.start()
    answers = [work() for _ in range(5000)]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak // len(answers)


def insertions(scale: int, rng: random.Random) -> tuple[float, int]:
    work = partial(insertion, "orthogonal")
    cases = [(random_word(ORTHOGONAL, 40 * scale, rng),) for _ in range(50)]
    return each(work, cases, 11)[0], peak_memory(partial(work, *cases[0]))


def bumps(scale: int, rng: random.Random) -> tuple[float, int]:
    work = partial(little_bump, "orthogonal")
    cases = [marked_word(ORTHOGONAL, 200 * scale, rng) for _ in range(20)]
    return each(work, cases, 11)[0], peak_memory(partial(work, *cases[0]))


def operators(B: Any) -> tuple[float, int]:
    elements = [B.random_element() for _ in range(50)]
    indices = [-1, *range(1, B.cartan_type().n + 1)]
    b, i = next((b, i) for b in elements for i in indices if b.f(i) is not None)
    return per_operator(elements, indices, 11), peak_memory(partial(b.f, i))


def tableau_operators(scale: int, rng: random.Random) -> tuple[float, int]:
    return operators(ShiftedTableauCrystal([5 * scale, 3 * scale, scale], 5))


def factorization_operators(scale: int, rng: random.Random) -> tuple[float, int]:
    # A Grassmannian involution of the same shape.
    arcs = [(1, 3 + scale), (2, 3 + 3 * scale), (3, 3 + 5 * scale)]
    return operators(OrthogonalFactorizationCrystal(arcs, 5))


def rows(options: Options) -> Iterator[Row]:
    rng = random.Random(0)
    for work, measure in (
        ("insertion of 400 letters", insertions),
        ("Little bump of 2,000 letters", bumps),
        ("e and f on tableaux of 90 cells", tableau_operators),
        ("e and f on factorizations of 90 letters", factorization_operators),
    ):
        (usual, usual_bytes), (large, large_bytes) = measure(1, rng), measure(10, rng)
        note = f"{large_bytes:,} bytes of Python objects, against {usual_bytes:,}"
        yield Row(work, large, "a tenth of the size", usual, note=note)
