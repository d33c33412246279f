"""Reduced, involution and fpf-involution words, factorizations and Coxeter-Knuth moves.

A word is a tuple of integers and a factorization is a tuple of words.
"""

from itertools import combinations_with_replacement, pairwise
from math import inf

from .permutations import act, is_descent


def product(family, word):
    z = {}
    for i in word:
        z = act(family, z, i)
    return z


def is_word(family, word):
    """Whether no letter is a descent of the product of the letters before it."""
    z = {}
    for i in word:
        if is_descent(family, z, i):
            return False
        z = act(family, z, i)
    return True


def words(family, z, most_descents=inf, following=inf):
    """The words of z, sorted; or those with few descents once a letter is put after them."""
    if most_descents < 0:
        return []
    if not z:
        return [()]
    found = []
    for i in {j - step for j in z for step in (0, 1)}:
        y = act(family, z, i)
        if not is_descent(family, y, i):
            earlier = words(family, y, most_descents - (i > following), i)
            found += [(*word, i) for word in earlier]
    return sorted(found)


def atoms(family, z):
    """The permutations whose reduced words make up the words of z."""
    found = []
    for word in words(family, z):
        atom = product("reduced", word)
        if atom not in found:
            found.append(atom)
    return found


def descents(word):
    """The positions i, counted from 1, with w_i > w_(i+1)."""
    return {i for i in range(1, len(word)) if word[i - 1] > word[i]}


def concatenate(factors):
    return tuple(letter for factor in factors for letter in factor)


def singletons(word):
    """The factorization with one letter in each factor."""
    return tuple((letter,) for letter in word)


def word_factorizations(word, n):
    """The ways to cut a word into n strictly increasing, possibly empty factors."""
    found = []
    for cuts in combinations_with_replacement(range(len(word) + 1), n - 1):
        factors = tuple(tuple(word[i:j]) for i, j in pairwise((0, *cuts, len(word))))
        if all(a < b for factor in factors for a, b in pairwise(factor)):
            found.append(factors)
    return found


def factorizations(family, z, n):
    return [factors for word in words(family, z, n - 1) for factors in word_factorizations(word, n)]


def ck(family, word, i):
    """The move on the letters at positions i, i+1, i+2, or the family's initial move for i = 0."""
    if i == 0:
        return initial_move(family, word)
    if not 1 <= i <= len(word) - 2:
        return word
    old = word[i - 1 : i + 2]
    a, b, c = sorted(old)
    swaps = []
    if a < b < c:
        swaps = [((a, c, b), (c, a, b)), ((b, c, a), (b, a, c))]
    elif c == a + 1:
        swaps = [((a, c, a), (c, a, c))]
    moves = dict(swaps) | {right: left for left, right in swaps}
    return word[: i - 1] + moves.get(old, old) + word[i + 2 :]


def initial_move(family, word):
    if family == "reduced" or len(word) <= 1:
        return word
    a, b, *rest = word
    if family == "symplectic" and abs(a - b) == 1:
        return (a, a - (b - a), *rest)
    if family == "orthogonal" or (a - b) % 2 == 0:
        return (b, a, *rest)
    return word


def coxeter_knuth_class(family, word):
    found, frontier = set(), {word}
    while frontier:
        found |= frontier
        frontier = {ck(family, w, i) for w in frontier for i in range(len(word))} - found
    return found


def inv(factors):
    """The word whose i-th letter is the index of the factor that holds i."""
    index = {letter: j for j, factor in enumerate(factors, 1) for letter in factor}
    return tuple(index[i] for i in range(1, len(index) + 1))


def dbl(factors):
    return tuple(tuple(2 * letter for letter in factor) for factor in factors)
