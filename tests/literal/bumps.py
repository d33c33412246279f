"""Marked words and the three Little bumps. Marks are positions counted from 0."""

from .permutations import star
from .words import concatenate, is_word, product


def delete(word, mark):
    return word[:mark] + word[mark + 1 :]


def is_marked(family, word, mark, pi):
    """Whether deleting the marked letter leaves a word of pi."""
    rest = delete(word, mark)
    return is_word(family, rest) and product(family, rest) == pi


def is_semi_reduced(word, pi):
    """Whether the word is reduced, is no fpf-involution word, and conjugates 1_fpf to pi."""
    return (
        not is_word("symplectic", word)
        and is_word("reduced", word)
        and product("symplectic", word) == pi
    )


def push(family, word, mark, pi):
    """The operator push, ipush or fpush on a pi-marked word."""
    if not (is_word(family, word) or (family == "symplectic" and is_semi_reduced(word, pi))):
        (mark,) = (j for j in range(len(word)) if j != mark and is_marked(family, word, j, pi))
    return (*word[:mark], word[mark] + 1, *word[mark + 1 :]), mark


def bump_steps(family, word, pi):
    """The marked words that the bump passes through, with the first; none if it fixes the word."""
    marks = [i for i in range(len(word)) if is_marked(family, word, i, pi)]
    if not marks:
        return []
    (mark,) = marks
    steps = [(word, mark), push(family, word, mark, pi)]
    while not is_word(family, steps[-1][0]):
        steps.append(push(family, *steps[-1], pi))
    return steps


def bump(family, word, pi):
    steps = bump_steps(family, word, pi)
    return steps[-1][0] if steps else word


def word_star(word):
    return tuple(-letter for letter in word)


def inverse_bump(family, word, pi):
    return word_star(bump(family, word_star(word), star(pi)))


def bump_factorization(family, factors, pi):
    letters = iter(bump(family, concatenate(factors), pi))
    return tuple(tuple(next(letters) for _ in factor) for factor in factors)
