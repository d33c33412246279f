"""Words of a family: Coxeter-Knuth moves, atoms, counting and uniform sampling."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from random import Random

from sage_queer.core.bumps import bump_steps
from sage_queer.core.expansions import expansion
from sage_queer.core.families import REDUCED, Family
from sage_queer.core.insertion_tableaux import random_insertion_tableau
from sage_queer.core.insertions import uninsert
from sage_queer.core.permutations import PermutationOfZ
from sage_queer.core.random_tableaux import random_shape, random_standard
from sage_queer.core.tableau_counts import count_standard
from sage_queer.core.tableaux import Shape

Word = tuple[int, ...]


def descents(word: Sequence[int]) -> list[int]:
    """Return the positions i, counted from 1, whose letter exceeds the next."""
    return [i for i, (a, b) in enumerate(pairwise(word), 1) if a > b]


def coxeter_knuth(family: Family, word: Sequence[int], i: int) -> Word:
    """Apply the move at the letters i, i + 1, i + 2, or the family's initial move if i is 0."""
    if i == 0:
        return family.initial_move(word)
    if not 0 < i <= len(word) - 2:
        return tuple(word)
    a, b, c = word[i - 1 : i + 2]
    if a == c and abs(a - b) == 1:
        a, b, c = b, a, b
    elif min(a, b) < c < max(a, b):
        a, b = b, a
    elif min(b, c) < a < max(b, c):
        b, c = c, b
    return (*word[: i - 1], a, b, c, *word[i + 2 :])


def coxeter_knuth_class(family: Family, word: Word) -> Iterator[Word]:
    """Yield the words that Coxeter-Knuth moves reach from ``word``, nearest first."""
    queue, seen = [word], {word}
    for current in queue:
        yield current
        for i in range(len(word) - 1):
            if (moved := coxeter_knuth(family, current, i)) not in seen:
                seen.add(moved)
                queue.append(moved)


def atoms(family: Family, z: PermutationOfZ) -> Iterator[PermutationOfZ]:
    """Yield the permutations whose reduced words are the words of z."""
    # Braid moves stay within an atom, so initial moves alone connect the atoms. They change
    # the first letters of a word, which are the descents of the inverse.
    first = REDUCED.product(family.some_word(z)[::-1])
    queue, seen = [first], {first}
    for inverse in queue:
        yield inverse.inverse()
        for a in REDUCED.descents(inverse):
            shorter = REDUCED.act(inverse, a)
            for b in (a - 1, a + 1):
                if shorter(b) > shorter(b + 1):
                    c, d = family.initial_move((a, b))
                    found = REDUCED.act(REDUCED.act(REDUCED.act(shorter, b), d), c)
                    if found not in seen:
                        seen.add(found)
                        queue.append(found)


def bump_atoms(family: Family, word: Word, pi: PermutationOfZ) -> list[PermutationOfZ]:
    """Return the atoms of ``pi`` whose ordinary Little bumps, in turn, make up its bump."""
    return [
        REDUCED.product(after[:mark] + after[mark + 1 :])
        for (before, _), (after, mark) in pairwise(bump_steps(family, word, pi))
        if REDUCED.is_word(before)
    ]


def words_by_shape(family: Family, z: PermutationOfZ) -> dict[Shape, int]:
    """Return how many words of z have an insertion tableau of each shape."""
    terms = expansion(family.name, z)
    return {shape: c * count_standard(shape, family.shifted) for shape, c in terms.items()}


def random_word(
    family: Family, z: PermutationOfZ, rng: Random, by_shape: Mapping[Shape, int] | None = None
) -> Word:
    """Return a uniform word of z. Passing :func:`words_by_shape` saves computing it again."""
    shape = random_shape(by_shape or words_by_shape(family, z), rng)
    P = random_insertion_tableau(family, z, shape, rng)
    return uninsert(family, P, random_standard(shape, family.shifted, rng))[0]
