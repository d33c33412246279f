"""Permutations from Python, NumPy and Sage objects."""

from collections.abc import Mapping, Sequence
from typing import Any

from sage_queer.core.integers import integer
from sage_queer.core.parsing.iterables import (
    entries,
    integers,
    is_collection,
    is_unordered,
    nested,
    wrong_type,
)
from sage_queer.core.parsing.messages import ambiguous, listed, listed_cycles, quoted
from sage_queer.core.parsing.notations import Points, from_cycles, from_one_line, from_pairs
from sage_queer.core.parsing.permutation_text import points_of_text

_EXPECTED = 'a permutation, such as [3, 5, 1, 4, 2], "35142" or "(1,3)(2,5)"'
_POINT = "each point of a permutation"


def parse_points(value: Any) -> Points:
    """Return a permutation as its map on the points that the input mentions, fixed or not."""
    if type(value) is list or type(value) is tuple:
        return _from_iterable(value)
    if isinstance(value, str):
        return points_of_text(value)
    if isinstance(value, Mapping):
        return _from_mapping(value)
    if hasattr(value, "reduced_word") or hasattr(value, "cycle_tuples"):
        return _from_group_element(value)
    if callable(getattr(value, "permutation", None)):
        # Its letters could pass for one-line notation.
        raise TypeError(f"{wrong_type(value, _EXPECTED)}; its method permutation() gives one")
    return _from_iterable(value)


def _from_mapping(value: Mapping[Any, Any]) -> Points:
    return from_pairs((integer(a, _POINT), integer(b, _POINT)) for a, b in value.items())


def _from_iterable(value: Any) -> Points:
    found = entries(value, _EXPECTED)
    if found and type(found[0]) is not int and is_collection(found[0]):
        cycles = nested(found, _cycle)
        if getattr(value, "ndim", None) == 2 and 1 in value.shape:
            _check_not_a_vector(cycles)
        return from_cycles(cycles)
    values = integers(found, _POINT)
    if type(value) is list:
        return from_one_line(values)
    if isinstance(value, tuple):
        return _from_tuple(values)
    if values and is_unordered(value):
        raise TypeError("a set of integers has no order; write a list or a list of cycles")
    return from_one_line(values)


def _check_not_a_vector(cycles: Sequence[Sequence[int]]) -> None:
    """Refuse an array of one row or one column, if it could as well be one-line notation."""
    values = [point for cycle in cycles for point in cycle]
    if sorted(values) == list(range(1, len(values) + 1)) and from_one_line(values) != from_cycles(
        cycles
    ):
        raise ambiguous(
            "an array with one row or one column",
            ("one-line notation", f"the list [{listed(values)}]"),
            ("cycles", quoted(listed_cycles(cycles))),
        )


def _cycle(value: Any) -> tuple[int, ...]:
    cycle = integers(entries(value, "a cycle, such as (1, 3), in a list of cycles"), _POINT)
    if len(cycle) > 2 and is_unordered(value):
        raise ValueError(f"the set {{{listed(sorted(cycle))}}} has no order, so it is no cycle")
    return cycle


def _from_tuple(values: tuple[int, ...]) -> Points:
    """Read a bare tuple, which Sage takes for a cycle and Python code for one-line notation."""
    if len(set(values)) < len(values):
        return from_one_line(values)
    cycle = from_cycles([values])
    try:
        one_line = from_one_line(values)
    except ValueError:
        return cycle
    if one_line != cycle:
        shown = listed(values)
        raise ambiguous(
            f"the tuple ({shown})",
            ("one-line notation", f"the list [{shown}]"),
            ("a cycle", f"[({shown})] or {quoted(listed_cycles([values]))}"),
        )
    return one_line


def _from_group_element(element: Any) -> Points:
    """Read an element of a permutation group, or of a Coxeter group of type A."""
    # A Weyl group may be implemented by permutations, but those permute its roots.
    if hasattr(element, "cycle_tuples") and not hasattr(element, "action_on_root_indices"):
        return _from_mapping(element.dict())
    group = element.parent()
    if not _has_type_a(group):
        raise TypeError(
            f"expected an element of a Weyl group of finite type A with the standard labels, "
            f"not of {group}"
        )
    values = list(range(1, len(group.index_set()) + 2))
    for letter in element.reduced_word():
        values[letter - 1], values[letter] = values[letter], values[letter - 1]
    return from_one_line(values)


def _has_type_a(group: Any) -> bool:
    """Return whether the Coxeter diagram of the group is the path 1, 2, 3, ..."""
    if not hasattr(group, "coxeter_matrix"):
        return False
    matrix = group.coxeter_matrix()
    nodes = range(1, len(matrix.index_set()) + 1)
    return set(matrix.index_set()) == set(nodes) and all(
        matrix[i, j] == (3 if j == i + 1 else 2) for i in nodes for j in nodes[i:]
    )
