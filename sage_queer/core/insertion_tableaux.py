"""
The insertion tableaux of a permutation, found without listing its words.

Inverse Little bumps by y match the words of z with those of its children in the transition tree,
and keep Coxeter-Knuth classes whole. A leaf has one class. So the insertion tableaux of z
correspond to the leaves below it, and bumping any word of a leaf back up finds the tableau.
"""

from collections.abc import Iterator, Mapping, Sequence
from random import Random

from sage_queer.core.bumps import bump
from sage_queer.core.expansions import expansion, transition
from sage_queer.core.families import Family
from sage_queer.core.insertions import insert_word
from sage_queer.core.permutations import PermutationOfZ
from sage_queer.core.random_tableaux import weighted_choice
from sage_queer.core.tableaux import Rows, Shape


def has_factorization(family: Family, z: PermutationOfZ, n: int) -> bool:
    """Return whether some word of z splits into n increasing factors."""
    return max(family.code(z).values(), default=0) <= n


class _Tree:
    """The transition tree of z, with the gaps between its blocks closed to keep it shallow."""

    def __init__(self, family: Family, z: PermutationOfZ) -> None:
        self.family = family
        self.points = [i for first, last in z.blocks() for i in range(first, last + 1)]
        rank = {i: k for k, i in enumerate(self.points, 1)}
        self.root = PermutationOfZ.from_points({rank[i]: rank[z(i)] for i in rank}, z.fpf)

    def tableau(self, node: PermutationOfZ, path: Sequence[PermutationOfZ]) -> Rows:
        """Return the tableau of a node with one class, below the transitions in ``path``."""
        word = self.family.some_word(node)
        for y in reversed(path):
            word = bump(self.family, word, y)
        return insert_word(self.family, [self.points[i - 1] for i in word])[0]

    def terms(self, node: PermutationOfZ) -> Mapping[Shape, int]:
        return expansion(self.family.name, node)


def insertion_tableaux(family: Family, z: PermutationOfZ, n: int | None = None) -> Iterator[Rows]:
    """Yield the increasing tableaux with at most n rows whose row reading word is a word of z."""
    tree = _Tree(family, z)
    bound = n if n is not None and n < family.length(z) else None
    path: list[PermutationOfZ] = []
    stack = [(tree.root, 0)]
    while stack:
        node, depth = stack.pop()
        del path[depth:]
        if bound is not None and not has_factorization(family, node, bound):
            continue
        if (step := transition(family, node)) is None:
            yield tree.tableau(node, path)
        else:
            path.append(step[0])
            stack += [(child, depth + 1) for child in reversed(step[1])]


def random_insertion_tableau(family: Family, z: PermutationOfZ, shape: Shape, rng: Random) -> Rows:
    """Return a uniform insertion tableau of z among those of a shape that occurs."""
    tree = _Tree(family, z)
    node, path = tree.root, []
    is_decided = False
    while not is_decided and (step := transition(family, node)) is not None:
        y, children = step
        path.append(y)
        if len(children) == 1:
            node = children[0]
            continue
        terms = [tree.terms(child) for child in children]
        choice = weighted_choice([found.get(shape, 0) for found in terms], rng)
        node, is_decided = children[choice], sum(terms[choice].values()) == 1
    return tree.tableau(node, path)
