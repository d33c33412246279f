"""The binding of the transition engine, which is in the headers beside this file."""

from cpython.exc cimport PyErr_CheckSignals
from cpython.ref cimport Py_INCREF
from cpython.tuple cimport PyTuple_New, PyTuple_SET_ITEM
from libc.stdint cimport uint64_t
from libcpp cimport bool as cpp_bool
from libcpp.memory cimport unique_ptr
from libcpp.string cimport string
from libcpp.vector cimport vector


cdef extern from "Python.h":
    void PyObject_GC_UnTrack(void* container)


cdef extern from "expansion.hpp" namespace "expansions" nogil:
    ctypedef cpp_bool (*Listener)(void* context, uint64_t nodes) except False

    cppclass Budget:
        cpp_bool exceeded
        void spend(size_t size) except +

    cppclass Terms:
        size_t size()
        int limbs()
        int rows(size_t k)
        const int* shape(size_t k)
        const uint64_t* coefficient(size_t k)

    cppclass Expansion:
        Budget budget
        Terms terms
        vector[size_t] order
        Expansion(size_t memory_limit, Listener listener, void* context) except +
        void run(
            const string& family,
            const vector[vector[int]]& blocks,
            int threads,
            size_t grain,
            int width,
        ) except +

    vector[vector[int]] c_transition "expansions::transition"(
        const string& family, const vector[int]& window
    ) except +


cdef enum:
    # What CPython takes for one item of the answer, apart from its parts and limbs.
    ITEM_SIZE = 160


def transition(str family, window):
    """Return y and then the children of a node, or nothing for a leaf.

    All are in one-line notation from 0. The window starts and ends with the family's background.
    """
    return c_transition(family.encode(), window)


def expand(
    str family, blocks, size_t memory_limit, int threads, report, size_t grain=4096, int width=0
):
    """Return the expansion of the direct sum of ``blocks``, each in one-line notation from 0.

    Long work calls ``report`` now and then with the number of nodes so far. ``grain`` is the number
    of nodes that merit a thread, and ``width`` the window to try first; neither alters the answer.
    """
    cdef string name = family.encode()
    cdef vector[vector[int]] summands = blocks
    cdef unique_ptr[Expansion] work
    try:
        work.reset(new Expansion(memory_limit, listen, <void*>report))
        with nogil:
            work.get().run(name, summands, threads, grain, width)
        return as_dict(work.get())
    except MemoryError:
        if work and not work.get().budget.exceeded:
            raise MemoryError(
                "the system refused this expansion more memory, "
                f"before it reached its memory_limit of {memory_limit:,} bytes"
            ) from None
        raise MemoryError(
            f"this expansion needs more than its memory budget of {memory_limit:,} bytes; "
            "a larger memory_limit allows more"
        ) from None


cdef cpp_bool listen(void* report, uint64_t nodes) except False with gil:
    # An exception stays set while the engine unwinds, and is then raised in place of its own.
    PyErr_CheckSignals()
    (<object>report)(nodes)
    return True


cdef dict as_dict(Expansion* work):
    cdef const Terms* terms = &work.terms
    cdef size_t place, k, count = terms.size()
    cdef int limb, limbs = terms.limbs()
    work.budget.spend(count * (ITEM_SIZE + 8 * limbs) + 8 * (terms.shape(count) - terms.shape(0)))
    answer = {}
    for place in range(count):
        PyErr_CheckSignals()
        k = work.order[place]
        coefficient = <object>terms.coefficient(k)[limbs - 1]
        for limb in reversed(range(limbs - 1)):
            coefficient = coefficient << 64 | <object>terms.coefficient(k)[limb]
        answer[as_tuple(terms.shape(k), terms.rows(k))] = coefficient
    return answer


cdef tuple as_tuple(const int* parts, int rows):
    cdef tuple shape = PyTuple_New(rows)
    cdef int row
    for row in range(rows):
        part = <object>parts[row]
        Py_INCREF(part)
        PyTuple_SET_ITEM(shape, row, part)
    if rows:
        # It can be in no cycle, and this spares the garbage collector from finding that out.
        PyObject_GC_UnTrack(<void*>shape)
    return shape
