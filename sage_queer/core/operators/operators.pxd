# What is left of a sequence of brackets once matching pairs are cancelled: )))(((
cdef struct Signature:
    Py_ssize_t phi, epsilon  # how many ")" and how many "("
    Py_ssize_t last_close, first_open  # where f and e act


cdef inline void open_bracket(Signature* signature, Py_ssize_t place) noexcept:
    if signature.epsilon == 0:
        signature.first_open = place
    signature.epsilon += 1


cdef inline void close_bracket(Signature* signature, Py_ssize_t place) noexcept:
    if signature.epsilon:
        signature.epsilon -= 1
    else:
        signature.phi += 1
        signature.last_close = place


cdef class Operators:
    cdef readonly Py_ssize_t n
    cdef readonly bint queer

    cdef int read_brackets(self, tuple b, Py_ssize_t i, Signature* signature) except -1
    cdef tuple lower_at(self, tuple b, Py_ssize_t i, Py_ssize_t place)
    cdef tuple raise_at(self, tuple b, Py_ssize_t i, Py_ssize_t place)
    cdef tuple first_odd(self, tuple b, bint lower)

    cdef Py_ssize_t index(self, i) except 0
    cdef Signature signature(self, tuple b, Py_ssize_t i) except *
    cdef tuple even(self, tuple b, Py_ssize_t i, bint lower)
    cdef tuple reflect(self, tuple b, Py_ssize_t i)
    cdef tuple act(self, tuple b, Py_ssize_t i, bint lower)


cdef tuple spliced(tuple items, Py_ssize_t place, Py_ssize_t removed, inserted)
