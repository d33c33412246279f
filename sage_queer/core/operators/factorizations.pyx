"""The operators of Morse and Schilling, and of Hiroshima, on increasing factorizations."""

from sage_queer.core.families.family cimport Family, letter_t
from sage_queer.core.operators.operators cimport (
    Operators,
    Signature,
    close_bracket,
    open_bracket,
    spliced,
)


cdef class FactorizationOperators(Operators):
    cdef Family family

    def __init__(self, Family family not None, n, queer):
        super().__init__(n, queer)
        self.family = family

    cdef int read_brackets(self, tuple b, Py_ssize_t i, Signature* signature) except -1:
        # In increasing order, a letter of the second factor pairs with a greater one of the first.
        cdef tuple first = b[i - 1], second = b[i]
        cdef Py_ssize_t p = 0, q = 0
        while p < len(first) or q < len(second):
            if q == len(second) or (p < len(first) and <letter_t>first[p] <= <letter_t>second[q]):
                close_bracket(signature, p)
                p += 1
            else:
                open_bracket(signature, q)
                q += 1
        return 0

    cdef tuple lower_at(self, tuple b, Py_ssize_t i, Py_ssize_t place):
        cdef tuple first = b[i - 1], second = b[i]
        cdef letter_t x = first[place]
        cdef Py_ssize_t k = 0
        while k < len(second) and <letter_t>second[k] <= x:
            x += <letter_t>second[k] == x
            k += 1
        return with_factors(b, i, spliced(first, place, 1, None), spliced(second, k, 0, x))

    cdef tuple raise_at(self, tuple b, Py_ssize_t i, Py_ssize_t place):
        cdef tuple first = b[i - 1], second = b[i]
        cdef letter_t x = second[place]
        cdef Py_ssize_t k = len(first)
        while k > 0 and <letter_t>first[k - 1] >= x:
            x -= <letter_t>first[k - 1] == x
            k -= 1
        return with_factors(b, i, spliced(first, k, 0, x), spliced(second, place, 1, None))

    cdef tuple first_odd(self, tuple b, bint lower):
        moved = self.family.odd_operator(b[0], b[1], lower)
        return None if moved is None else with_factors(b, 1, moved[0], moved[1])

    def weight(self, tuple b):
        return tuple([len(factor) for factor in b])


cdef inline tuple with_factors(tuple b, Py_ssize_t i, tuple first, tuple second):
    return spliced(spliced(b, i - 1, 1, first), i, 1, second)
