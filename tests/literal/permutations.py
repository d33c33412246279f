"""Permutations of Z, their lengths and codes, and the Grassmannian ones.

An element of a family is a dict that holds the points where it differs from the base point:
the identity for "reduced" and "orthogonal", and 1_fpf for "symplectic".
"""

from itertools import combinations, permutations

FAMILIES = ("reduced", "orthogonal", "symplectic")
SHIFTED_FAMILIES = ("orthogonal", "symplectic")


def base_point(family, i):
    if family != "symplectic":
        return i
    return i + 1 if i % 2 else i - 1


def value(family, z, i):
    return z[i] if i in z else base_point(family, i)


def from_points(family, points):
    return {i: j for i, j in points.items() if j != base_point(family, i)}


def from_one_line(family, values):
    return from_points(family, dict(enumerate(values, 1)))


def from_cycles(family, *cycles):
    return from_points(family, {c[k - 1]: c[k] for c in cycles for k in range(len(c))})


def elements(family, size):
    """The elements of the family on the points 1, ..., size."""
    found = []
    for values in permutations(range(1, size + 1)):
        if family != "reduced" and any(values[j - 1] != i for i, j in enumerate(values, 1)):
            continue
        if family == "symplectic" and any(i == j for i, j in enumerate(values, 1)):
            continue
        found.append(from_one_line(family, values))
    return found


def window(z):
    """An interval from an odd point to an even one, outside which z is the base point."""
    first, last = min(z, default=1), max(z, default=0)
    return range(first if first % 2 else first - 1, last + 2 if last % 2 else last + 1)


def is_descent(family, z, i):
    return value(family, z, i) > value(family, z, i + 1)


def act(family, z, i):
    """z s_i for "reduced", z ⋊ s_i for "orthogonal", and s_i z s_i for "symplectic"."""

    def s(j):
        return {i: i + 1, i + 1: i}.get(j, j)

    a, b = value(family, z, i), value(family, z, i + 1)
    commute = {a, b} == {i, i + 1}
    if family == "reduced" or (family == "orthogonal" and commute):
        changed = {i: b, i + 1: a}
    else:
        changed = {s(j): s(value(family, z, j)) for j in (i, i + 1, a, b)}
    result = {**z, **changed}
    for j in changed:
        if result[j] == base_point(family, j):
            del result[j]
    return result


def length(family, z):
    """The length of the words of z, by the formulas in terms of inversions."""
    points = window(z)
    inversions = sum(value(family, z, i) > value(family, z, j) for i, j in combinations(points, 2))
    two_cycles = sum(i < value(family, z, i) for i in points)
    if family == "reduced":
        return inversions
    if family == "orthogonal":
        return (inversions + two_cycles) // 2
    return (inversions - two_cycles) // 2


def code(family, z):
    """The nonzero entries {i: c_i} of the code, involution code or fpf-involution code."""

    def counts(i, j):
        zi, zj = value(family, z, i), value(family, z, j)
        if family == "reduced":
            return zi > zj
        if family == "orthogonal":
            return min(i, zi) >= zj
        return min(i, zi) > zj

    entries = {i: sum(counts(i, j) for j in window(z) if i < j) for i in window(z)}
    return {i: c for i, c in entries.items() if c}


def star(z):
    """The map i -> 1 - z(1 - i)."""
    return {1 - i: 1 - j for i, j in z.items()}


def translate(z, m):
    """The map i -> z(i - m) + m, where m is even if z is an fpf involution."""
    return {i + m: j + m for i, j in z.items()}


def hat(z):
    """Erase each arc of an fpf involution that has no left end of an arc strictly inside it."""
    return {
        i: k
        for i, k in z.items()
        if any(j < value("symplectic", z, j) for j in range(min(i, k) + 1, max(i, k)))
    }


def inv_grassmannian(shape, m=0):
    """The involution (m+1, m+r+μ_r) (m+2, m+r+μ_(r-1)) ... (m+r, m+r+μ_1)."""
    r = len(shape)
    return from_cycles("orthogonal", *((m + i, m + r + shape[r - i]) for i in range(1, r + 1)))


def grassmannian_shape(family, z):
    """The shape of an inv-Grassmannian or fpf-Grassmannian element, and None for any other."""
    if family == "symplectic":
        shape = grassmannian_shape("orthogonal", hat(z))
        return None if shape is None else tuple(part - 1 for part in shape if part > 1)
    m, r = min(z, default=1) - 1, len(z) // 2
    shape = tuple(sorted((j - m - r for i, j in z.items() if i < j), reverse=True))
    return shape if all(part > 0 for part in shape) and z == inv_grassmannian(shape, m) else None
