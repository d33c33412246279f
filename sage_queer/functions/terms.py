"""Turn plain expansions into elements of Sage modules indexed by partitions."""

import gc
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from sage.combinat.partition import Partition, Partitions
from sage.rings.integer import Integer

_PARTITIONS = Partitions()
_part = lru_cache(maxsize=1024)(Integer)


def sage_partition(shape: tuple[int, ...]) -> Partition:
    """Wrap a shape that is known to be a partition; Sage's own check costs ten times more."""
    return _PARTITIONS.element_class(_PARTITIONS, list(map(_part, shape)))


def from_terms(module: Any, terms: Mapping[tuple[int, ...], Any]) -> Any:
    """Return the element of ``module`` with the given coefficient at each valid shape."""
    ring = module.base_ring()
    # Partitions form no cycles, yet searching a growing heap for some doubles the time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        coefficients = {
            sage_partition(shape): coefficient
            for shape, value in terms.items()
            if (coefficient := ring(value))
        }
    finally:
        if collecting:
            gc.enable()
    return module._from_dict(coefficients, remove_zeros=False)


def plain_terms(element: Any) -> dict[tuple[int, ...], Any]:
    """Return the coefficients of an element, with tuples of ints as their keys."""
    return {tuple(map(int, shape)): value for shape, value in element}
