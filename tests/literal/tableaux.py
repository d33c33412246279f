"""Tableaux and shifted tableaux, their reading words, and dual equivalence.

A tableau is a tuple of rows, first row first. Boxes are pairs (row, column) counted from 0, and
row r of a shifted tableau starts in column r. Where primes can occur, entries are doubled: 2k
stands for k and 2k - 1 for k'.
"""

from itertools import permutations, product


def to_boxes(tableau, shifted):
    return {
        (r, c): entry
        for r, row in enumerate(tableau)
        for c, entry in enumerate(row, r if shifted else 0)
    }


def to_rows(boxes):
    rows = sorted({r for r, _ in boxes})
    return tuple(tuple(boxes[box] for box in sorted(boxes) if box[0] == r) for r in rows)


def shape_of(tableau):
    return tuple(len(row) for row in tableau)


def is_primed(entry):
    return entry % 2 == 1


def unprimed(entry):
    """The number k for the doubled entries k and k'."""
    return (entry + 1) // 2


def doubled(*rows):
    """The doubled tableau with rows written as in "1 2' 3"."""
    return tuple(
        tuple(2 * int(entry.rstrip("'")) - entry.count("'") for entry in row.split())
        for row in rows
    )


def row_word(tableau):
    return tuple(entry for row in reversed(tableau) for entry in row)


def column_word(tableau, shifted):
    boxes = to_boxes(tableau, shifted)
    return tuple(boxes[box] for box in sorted(boxes, key=lambda box: (box[1], -box[0])))


def shifted_reading_word(tableau):
    """The word C_q R_q ... C_1 R_1: primed entries by columns and unprimed entries by rows."""
    boxes = sorted(to_boxes(tableau, True).items())
    word = []
    for i in reversed(range(len(boxes))):
        word += [entry for (_, c), entry in boxes if c == i and is_primed(entry)]
        word += [entry for (r, _), entry in boxes if r == i and not is_primed(entry)]
    return tuple(unprimed(entry) for entry in word)


def partitions(size, strict=False, largest=None):
    if size == 0:
        return [()]
    return [
        (first, *rest)
        for first in range(1, (size if largest is None else min(size, largest)) + 1)
        for rest in partitions(size - first, strict, first - 1 if strict else first)
    ]


def is_increasing(tableau, shifted):
    boxes = to_boxes(tableau, shifted)
    return all(
        boxes[r, c] < boxes[after]
        for r, c in boxes
        for after in ((r, c + 1), (r + 1, c))
        if after in boxes
    )


def is_semistandard(tableau, shifted):
    """Whether an ordinary tableau, or a doubled shifted one, is semistandard."""
    boxes = to_boxes(tableau, shifted)
    for (r, c), entry in boxes.items():
        right, above = boxes.get((r, c + 1), entry + 1), boxes.get((r + 1, c), entry + 1)
        if entry < 1 or right < entry or above < entry:
            return False
        if shifted and is_primed(entry):
            if r == c or right == entry:
                return False
        elif above == entry:
            return False
    return True


def semistandard_tableaux(shape, n, shifted=False):
    """The semistandard tableaux with entries at most n, found by trying each entry in each box."""
    found = [()]
    for part in shape:
        found = [(*tableau, ()) for tableau in found]
        for _ in range(part):
            tried = (
                (*tableau[:-1], (*tableau[-1], entry))
                for tableau in found
                for entry in range(1, (2 * n if shifted else n) + 1)
            )
            found = [tableau for tableau in tried if is_semistandard(tableau, shifted)]
    return found


def semistandard_shifted_tableaux(shape, n):
    return semistandard_tableaux(shape, n, shifted=True)


def standard_shifted_tableaux(shape):
    """The doubled semistandard shifted tableaux with exactly one of i and i' for each i."""
    boxes = list(to_boxes([[None] * part for part in shape], True))
    found = []
    for numbers in permutations(range(1, len(boxes) + 1)):
        if is_increasing(to_rows(dict(zip(boxes, numbers, strict=True))), True):
            for entries in product(*((2 * k - 1, 2 * k) for k in numbers)):
                found.append(to_rows(dict(zip(boxes, entries, strict=True))))
    return [tableau for tableau in found if is_semistandard(tableau, True)]


def tableau_descents(tableau):
    """The i such that i + 1 comes before i in the shifted reading word of a standard tableau."""
    word = shifted_reading_word(tableau)
    return {i for i in range(1, len(word)) if word.index(i + 1) < word.index(i)}


def star_action(tableau, i):
    """The standard shifted tableau s_i ⋆ T."""
    boxes = to_boxes(tableau, True)
    where = {unprimed(entry): box for box, entry in boxes.items()}
    first, second = where[i], where[i + 1]
    if first[0] == second[0] or first[1] == second[1]:
        for r, c in (first, second):
            if r != c:
                boxes[r, c] += 1 if is_primed(boxes[r, c]) else -1
    else:
        boxes[first] += 2
        boxes[second] -= 2
    return to_rows(boxes)


def dual_equivalence(tableau, i):
    word = shifted_reading_word(tableau)
    if not 0 <= i <= len(word) - 2:
        return tableau
    if i == 0:
        return star_action(tableau, 1)
    _, middle, _ = (letter for letter in word if i <= letter <= i + 2)
    if middle == i + 2:
        return star_action(tableau, i)
    if middle == i:
        return star_action(tableau, i + 1)
    return tableau
