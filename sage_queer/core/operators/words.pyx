"""The queer crystal operators on words in the letters 1, ..., n."""

from sage_queer.core.operators.operators cimport (
    Operators,
    Signature,
    close_bracket,
    open_bracket,
    spliced,
)


cdef class WordOperators(Operators):
    def __init__(self, n):
        super().__init__(n, True)

    cdef int read_brackets(self, tuple b, Py_ssize_t i, Signature* signature) except -1:
        cdef Py_ssize_t place, x
        for place in range(len(b)):
            x = b[place]
            if x == i:
                close_bracket(signature, place)
            elif x == i + 1:
                open_bracket(signature, place)
        return 0

    cdef tuple lower_at(self, tuple b, Py_ssize_t i, Py_ssize_t place):
        return spliced(b, place, 1, i + 1)

    cdef tuple raise_at(self, tuple b, Py_ssize_t i, Py_ssize_t place):
        return spliced(b, place, 1, i)

    cdef tuple first_odd(self, tuple b, bint lower):
        cdef Py_ssize_t place, x
        for place in range(len(b)):
            x = b[place]
            if x <= 2:
                return spliced(b, place, 1, 3 - x) if (x == 1) == lower else None
        return None

    def weight(self, tuple b):
        counts = [0] * self.n
        for x in b:
            counts[x - 1] += 1
        return tuple(counts)
