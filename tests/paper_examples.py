"""The worked insertions and bumps of the paper, shared by the tests of both implementations."""

from tests.literal import doubled


def word(digits):
    return tuple(int(digit) for digit in digits)


def rows(text):
    """A factorization, or a tableau with its first row first, written as in "134/2/"."""
    return tuple(word(part) for part in text.split("/"))


# The family, the factorization, the tableau after each letter, and the recording tableau.
INSERTIONS = [
    ("reduced", "4/23/2", "4 2/4 23/4 23/3/4", rows("12/2/3")),
    ("orthogonal", "4/23/2/1", "4 24 23/4 234/4 1234/4", doubled("1 2' 3' 4'", "2")),
    ("symplectic", "4/23/12", "4 24 23/4 234/4 234/45", doubled("1 2' 3'", "2 3'")),
    ("orthogonal", "/36/1245", "3 36 136 126/3 124/36 1245/36", doubled("2 2 3' 3", "3 3")),
]

# The family, the word, and its insertion and recording tableaux.
WORD_INSERTIONS = [
    ("orthogonal", "3542512", "12345/35", doubled("1 2 4' 5 6'", "3 7'")),
    ("orthogonal", "35425123", "12345/34/5", doubled("1 2 4' 5 6'", "3 7'", "8")),
    ("orthogonal", "354251234", "12345/345/5", doubled("1 2 4' 5 6'", "3 7' 9", "8")),
    ("orthogonal", "152863974", "1234/567/89", doubled("1 2 4 7", "3 5 8", "6 9")),
    ("orthogonal", "1528639742", "12347/356/89", doubled("1 2 4 7 10'", "3 5 8", "6 9")),
    ("orthogonal", "2343", "234/4", doubled("1 2 3", "4")),
    ("symplectic", "2343", "234/4", doubled("1 2 3", "4")),
]

# The family, the cycles of pi, the words that the bump passes through, and their marks from 0.
BUMPS = [
    ("orthogonal", [(2, 5)], "2134 2234 3234 3244 3245", [1, 1, 0, 2, 3]),
    ("symplectic", [(1, 2), (3, 6), (4, 5)], "243 343 443 453 454 455 465", [0, 0, 0, 1, 2, 2, 1]),
]
