"""
Edelman-Greene insertion in the three families, mixed insertion, and their inverses.

A tableau is a tuple of rows, first row first. Row r of a shifted tableau starts in column r.
Where primes can occur, entries are doubled: 2k stands for k and 2k - 1 for k'. The inverses expect
a pair that `tableaux.py` has checked.
"""

from libcpp.vector cimport vector

from sage_queer.core.families.family cimport (
    Exchange,
    Family,
    Points,
    Word,
    as_tuple,
    exchange,
    interruptible,
    letter_t,
    read_word,
    undo_exchange,
)
from cpython.exc cimport PyErr_CheckSignals

from itertools import chain

ctypedef vector[Word] Grid


# Where an insertion ended, and whether it went on by columns.
cdef struct Landing:
    size_t row
    bint turned


# Searches and growth, common to all the algorithms.

cdef inline size_t below_in_row(Word& row, letter_t x) noexcept:
    """The number of entries less than x, by a binary search without branches."""
    cdef size_t base = 0, size = row.size(), half
    if size == 0:
        return 0
    while size > 1:
        half = size // 2
        base += half * (row[base + half - 1] < x)
        size -= half
    return base + (row[base] < x)


cdef inline bint has_cell(Grid& grid, size_t row, size_t column) noexcept:
    return row < grid.size() and row <= column and column - row < grid[row].size()


cdef inline size_t below_in_column(Grid& grid, size_t column, letter_t x) noexcept:
    """The number of entries less than x in a column of a shifted tableau."""
    cdef size_t row = 0
    while has_cell(grid, row, column) and grid[row][column - row] < x:
        row += 1
    return row


cdef inline int append(Grid& grid, size_t row, letter_t x) except -1:
    if row == grid.size():
        if row == 0:
            grid.reserve(12)
        grid.resize(row + 1)
        grid[row].reserve(24)
    grid[row].push_back(x)
    return 0


cdef inline letter_t take(Grid& grid, size_t row) noexcept:
    cdef letter_t x = grid[row].back()
    grid[row].pop_back()
    return x


cdef inline int visit(list path, size_t row, size_t column) except -1:
    if path is not None:
        path.append((row, column))
    return 0


cdef inline int heed_signals(size_t step) except -1:
    return PyErr_CheckSignals() if step % 64 == 63 else 0


cdef tuple as_rows(Grid& grid):
    cdef size_t row
    return tuple([as_tuple(grid[row]) for row in range(grid.size())])


# Edelman-Greene insertion.

cdef Landing insert_letter(Family family, Grid& grid, letter_t x, list path) except *:
    cdef size_t row = 0, place, column
    cdef Exchange step = Exchange(0, x, False)
    while not step.turns:
        place = below_in_row(grid[row], step.carried) if row < grid.size() else 0
        visit(path, row, place + row * family.shifted)
        if row == grid.size() or place == grid[row].size():
            append(grid, row, step.carried)
            return Landing(row, False)
        if family.shifted and place == 0:
            step = family.bump_diagonal(step.carried, grid[row][0])
        else:
            step = exchange(step.carried, grid[row][place], False)
        grid[row][place] = step.kept
        row += 1
    column = row
    while True:
        row = below_in_column(grid, column, step.carried)
        visit(path, row, column)
        if not has_cell(grid, row, column):
            append(grid, row, step.carried)
            return Landing(row, True)
        step = exchange(step.carried, grid[row][column - row], True)
        grid[row][column - row] = step.kept
        column += 1


cdef letter_t eject_letter(Family family, Grid& grid, size_t row, bint turned) noexcept:
    """Undo the insertion that ended with the last cell of `row`."""
    cdef Exchange step = Exchange(0, take(grid, row), turned)
    cdef size_t column = row + grid[row].size(), place
    cdef bint beside
    while turned:
        column -= 1
        row = below_in_column(grid, column, step.carried) - 1
        place = column - row
        if place == 0:
            beside = grid[row].size() > 1 and grid[row][1] == step.carried
            step = family.unbump_diagonal(step.carried, grid[row][0], beside)
            turned = False
        else:
            beside = has_cell(grid, row + 1, column) and grid[row + 1][place - 1] == step.carried
            step = undo_exchange(step.carried, grid[row][place], beside)
        grid[row][place] = step.kept
    while row > 0:
        row -= 1
        place = below_in_row(grid[row], step.carried) - 1
        beside = place + 1 < grid[row].size() and grid[row][place + 1] == step.carried
        step = undo_exchange(step.carried, grid[row][place], beside)
        grid[row][place] = step.kept
    return step.carried


cdef tuple insert_labelled(Family family, Word& word, Word& labels):
    """Insert a word, and record each letter by its label, or by its position if there are none."""
    cdef Points z
    cdef Grid P, Q
    cdef Landing landing
    cdef letter_t label
    cdef size_t k
    family.multiply_out(z, word)
    for k in range(word.size()):
        landing = insert_letter(family, P, word[k], None)
        label = k + 1 if labels.empty() else labels[k]
        append(Q, landing.row, 2 * label - landing.turned if family.shifted else label)
        heed_signals(k)
    return as_rows(P), as_rows(Q)


def insert_word(Family family, value):
    """Return the insertion and recording tableaux of a word."""
    cdef Word word, labels
    read_word(value, word)
    return insert_labelled(family, word, labels)


def insert(Family family, factors):
    """Return the insertion and recording tableaux of an increasing factorization."""
    cdef Word word, labels
    cdef letter_t label = 0
    read_word(list(chain.from_iterable(factors)), word)
    for factor in factors:
        label += 1
        labels.resize(labels.size() + len(factor), label)
    return insert_labelled(family, word, labels)


def insertion_steps(Family family, value):
    """Return, for each letter, the tableau, the bumping path and whether the path turned."""
    cdef Grid P
    steps = []
    for x in family.word(value):
        path = []
        turned = insert_letter(family, P, x, path).turned
        steps.append((as_rows(P), tuple(path), turned))
        PyErr_CheckSignals()
    return steps


cdef list order_of_growth(Q, bint shifted):
    """The entries of Q with their rows, in the order in which their cells were added."""
    # Equal primed entries arrive going up, and equal unprimed ones going right.
    return sorted([
        (entry, row if shifted and entry % 2 else -row, row)
        for row, entries in enumerate(Q)
        for entry in entries
    ])


def uninsert(Family family, P, Q):
    """Return the word whose tableaux are P and Q, and the label of each of its letters."""
    cdef Grid grid = P
    cdef list cells = order_of_growth(Q, family.shifted)
    cdef Word word = Word(len(cells)), labels = Word(len(cells))
    cdef letter_t entry
    cdef Py_ssize_t k
    for k in reversed(range(len(cells))):
        entry, _, row = cells[k]
        word[k] = eject_letter(family, grid, row, family.shifted and entry % 2)
        labels[k] = (entry + 1) // 2 if family.shifted else entry
        heed_signals(k)
    return as_tuple(word), as_tuple(labels)


def uninsert_factors(Family family, P, Q, Py_ssize_t n):
    """Return the factorization with n factors whose tableaux are P and Q."""
    cdef Py_ssize_t begin = 0, end
    cdef tuple word, labels
    word, labels = uninsert(family, P, Q)
    cdef list factors = [()] * n
    for end in range(1, len(word) + 1):
        if end == len(word) or labels[end] != labels[begin]:
            factors[labels[begin] - 1] = word[begin:end]
            begin = end
        interruptible(end)
    return tuple(factors)


# Mixed insertion: unprimed entries move by rows and primed ones by columns.

cdef Landing mix_letter(Grid& grid, letter_t letter, list path) except *:
    cdef letter_t x = 2 * letter
    cdef size_t row = 0, column = 0
    cdef bint turned = False
    while True:
        if x & 1:
            row = below_in_column(grid, column, x + 1)
            turned = True
        else:
            column = row + (below_in_row(grid[row], x + 1) if row < grid.size() else 0)
        visit(path, row, column)
        if not has_cell(grid, row, column):
            append(grid, row, x)
            return Landing(row, turned)
        x, grid[row][column - row] = grid[row][column - row] - (row == column), x
        row, column = row + 1, column + 1


cdef letter_t unmix_letter(Grid& grid, size_t row) noexcept:
    cdef letter_t x = take(grid, row)
    cdef size_t column = row + grid[row].size()
    while x & 1 or row > 0:
        if x & 1:
            column -= 1
            row = below_in_column(grid, column, x) - 1
        else:
            row -= 1
            column = row + below_in_row(grid[row], x) - 1
        x, grid[row][column - row] = grid[row][column - row], x + (row == column)
    return x // 2


def mixed_insert(value):
    """Return the mixed insertion and recording tableaux of a word, both with doubled entries."""
    cdef Word word
    cdef Grid P, Q
    cdef size_t k
    read_word(value, word)
    for k in range(word.size()):
        append(Q, mix_letter(P, word[k], None).row, 2 * (k + 1))
        heed_signals(k)
    return as_rows(P), as_rows(Q)


def mixed_steps(value):
    """Return, for each letter, the tableau, the bumping path and whether it entered a column."""
    cdef Word word
    cdef Grid P
    read_word(value, word)
    steps = []
    for x in word:
        path = []
        turned = mix_letter(P, x, path).turned
        steps.append((as_rows(P), tuple(path), turned))
        PyErr_CheckSignals()
    return steps


def mixed_uninsert(P, Q):
    """Return the word whose mixed insertion gives P and Q."""
    cdef Grid grid = P
    cdef list cells = order_of_growth(Q, True)
    cdef Word word = Word(len(cells))
    cdef Py_ssize_t k
    for k in reversed(range(len(cells))):
        word[k] = unmix_letter(grid, cells[k][2])
        heed_signals(k)
    return as_tuple(word)
