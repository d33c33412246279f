"""One-line notation, cycles and maps, each checked and turned into a map on its points."""

from collections.abc import Iterable, Sequence

from sage_queer.core.parsing.messages import listed, listed_cycles, numeral

Points = dict[int, int]


def from_one_line(values: Sequence[int]) -> Points:
    """Return the permutation that sends 1, 2, ... to the values."""
    points = dict(enumerate(values, 1))
    if points.keys() != set(values):
        raise ValueError(f"[{listed(values)}] is not a permutation: {_one_line_fault(values)}")
    return points


def _one_line_fault(values: Sequence[int]) -> str:
    size = len(values)
    seen: set[int] = set()
    for value in values:
        if value in seen:
            return f"the value {numeral(value)} is repeated"
        seen.add(value)
    missing = next(point for point in range(1, size + 1) if point not in seen)
    stray = next(value for value in values if not 1 <= value <= size)
    fault = f"it has {numeral(stray)} and lacks {missing}, but one-line notation lists 1..{size}"
    if min(values) < 1:
        fault += "; to move zero or negative points, write cycles such as (-1,2)(0,3)"
    return fault


def from_cycles(cycles: Sequence[Sequence[int]]) -> Points:
    """Return the permutation with these cycles, which must be disjoint."""
    points: Points = {}
    for cycle in cycles:
        for position, point in enumerate(cycle, 1):
            if point in points:
                raise ValueError(_overlap(cycles, point))
            points[point] = cycle[position % len(cycle)]
    return points


def _overlap(cycles: Sequence[Sequence[int]], point: int) -> str:
    first, *others = (cycle for cycle in cycles if point in cycle)
    if first.count(point) > 1:
        return f"the point {numeral(point)} is repeated in the cycle {listed_cycles([first])}"
    return (
        f"the cycles {listed_cycles([first])} and {listed_cycles(others[:1])} overlap in the "
        f"point {numeral(point)}, but cycles must be disjoint"
    )


def from_pairs(pairs: Iterable[tuple[int, int]]) -> Points:
    """Return the permutation that sends the first entry of each pair to the second."""
    points: Points = {}
    sources: Points = {}
    for point, image in pairs:
        if point in points:
            raise ValueError(f"the map is not a permutation: {numeral(point)} is repeated as a key")
        if image in sources:
            raise ValueError(
                f"the map is not a permutation: the value {numeral(image)} is repeated, "
                f"at {numeral(sources[image])} and at {numeral(point)}"
            )
        points[point] = image
        sources[image] = point
    for image, point in sources.items():
        if image not in points:
            raise ValueError(
                f"the map is not a permutation: it sends {numeral(point)} to {numeral(image)} "
                f"but gives no image of {numeral(image)}"
            )
    return points
