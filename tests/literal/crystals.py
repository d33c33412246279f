"""Crystal operators on factorizations, words and shifted tableaux.

The index -i stands for "i bar", and None stands for the auxiliary element 0.
"""

from functools import lru_cache, partial
from math import inf

from .insertions import mixed_insert_letter, mixed_insertion
from .tableaux import row_word, unprimed


def string_length(operator, b, i):
    k = 0
    while (b := operator(b, i)) is not None:
        k += 1
    return k


def reflect(raising, lowering, b, i):
    """The action of s_i, which reverses each i-string."""
    k = string_length(lowering, b, i) - string_length(raising, b, i)
    for _ in range(abs(k)):
        b = lowering(b, i) if k > 0 else raising(b, i)
    return b


def conjugated(operator, raising, lowering, b, i):
    """The odd operator of index -i: that of index -1, conjugated by the Weyl group action."""
    reflections = [*range(i - 1, 0, -1), *range(i, 1, -1)]
    for j in reflections:
        b = reflect(raising, lowering, b, j)
    b = operator(b, -1)
    if b is None:
        return None
    for j in reversed(reflections):
        b = reflect(raising, lowering, b, j)
    return b


def pair(a, b):
    pairs, free = set(), set(a)
    for y in sorted(b, reverse=True):
        larger = [x for x in free if x > y]
        if larger:
            pairs.add((min(larger), y))
            free.remove(min(larger))
    return pairs


def weight(factors):
    return tuple(len(factor) for factor in factors)


def transfer(factors, source, removed, target, added):
    """Take a letter from one factor and put a letter in another, counting factors from 1."""
    result = [list(factor) for factor in factors]
    result[source - 1].remove(removed)
    result[target - 1].append(added)
    return tuple(tuple(sorted(factor)) for factor in result)


def f(family, factors, i):
    if i < -1:
        return conjugated(partial(f, family), partial(e, family), partial(f, family), factors, -i)
    a, b = factors[abs(i) - 1], factors[abs(i)]
    if i == -1:
        if not a or min(b, default=inf) <= min(a):
            return None
        x = min(a)
        if family == "symplectic" and x + 1 in a:
            return transfer(factors, 1, x + 1, 2, x - 1)
        return transfer(factors, 1, x, 2, x)
    unpaired = set(a) - {x for x, _ in pair(a, b)}
    if not unpaired:
        return None
    x = y = max(unpaired)
    while y in b:
        y += 1
    return transfer(factors, i, x, i + 1, y)


def e(family, factors, i):
    if i < -1:
        return conjugated(partial(e, family), partial(e, family), partial(f, family), factors, -i)
    a, b = factors[abs(i) - 1], factors[abs(i)]
    if i == -1:
        if not b or min(a, default=inf) <= min(b):
            return None
        x = min(b)
        if family == "symplectic" and x % 2:
            return transfer(factors, 2, x, 1, x + 2)
        return transfer(factors, 2, x, 1, x)
    unpaired = set(b) - {y for _, y in pair(a, b)}
    if not unpaired:
        return None
    x = y = min(unpaired)
    while x in a:
        x -= 1
    return transfer(factors, i + 1, y, i, x)


def unbalanced(word, i):
    """The positions of the unbalanced ")" and "(", reading i as ")" and i + 1 as "("."""
    right, left = [], []
    for position, letter in enumerate(word):
        if letter == i + 1:
            left.append(position)
        elif letter == i and left:
            left.pop()
        elif letter == i:
            right.append(position)
    return right, left


def with_letter(word, position, letter):
    return (*word[:position], letter, *word[position + 1 :])


def word_f(word, i):
    if i < -1:
        return conjugated(word_f, word_e, word_f, word, -i)
    if i == -1:
        if 1 not in word or 2 in word[: word.index(1)]:
            return None
        return with_letter(word, word.index(1), 2)
    right, _ = unbalanced(word, i)
    return with_letter(word, right[-1], i + 1) if right else None


def word_e(word, i):
    if i < -1:
        return conjugated(word_e, word_e, word_f, word, -i)
    if i == -1:
        if 2 not in word or 1 in word[: word.index(2)]:
            return None
        return with_letter(word, word.index(2), 1)
    _, left = unbalanced(word, i)
    return with_letter(word, left[0], i) if left else None


@lru_cache(maxsize=4096)
def mixed_preimages(letters):
    """A word for each mixed insertion tableau of a rearrangement of these sorted letters."""
    if not letters:
        return {(): ()}
    found = {}
    for last in set(letters):
        k = letters.index(last)
        for tableau, word in mixed_preimages(letters[:k] + letters[k + 1 :]).items():
            found[mixed_insert_letter(tableau, last)[0]] = (*word, last)
    return found


def through_mixed_insertion(operator, tableau, i):
    """The operator on doubled shifted tableaux that makes mixed insertion a morphism."""
    letters = tuple(sorted(unprimed(entry) for entry in row_word(tableau)))
    word = operator(mixed_preimages(letters)[tableau], i)
    return None if word is None else mixed_insertion(word)[0]


def tableau_f(tableau, i):
    return through_mixed_insertion(word_f, tableau, i)


def tableau_e(tableau, i):
    return through_mixed_insertion(word_e, tableau, i)
