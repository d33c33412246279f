"""The compiled transition step."""

from libcpp.vector cimport vector


cdef extern from "rules.hpp" namespace "expansions":
    vector[vector[int]] c_step "expansions::step"(int family, vector[int] z) except +


def step(family, window):
    return c_step(("reduced", "orthogonal", "symplectic").index(family), window)
