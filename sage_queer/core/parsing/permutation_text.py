"""Permutations from text."""

from collections.abc import Sequence

from sage_queer.core.parsing.messages import ambiguous, listed, listed_cycles, quoted
from sage_queer.core.parsing.notations import Points, from_cycles, from_one_line, from_pairs
from sage_queer.core.parsing.text import Group, digits, is_number, number, plain, read_groups

_FORMS = "write one-line notation such as 3,5,1,4,2 or cycles such as (1,3)(2,5)"


def points_of_text(text: str) -> Points:
    """Read one-line notation, cycles or a map."""
    text = plain(text)
    if not text:
        raise ValueError("the text is empty; write () for the identity permutation")
    try:
        whole = read_groups(text)
    except ValueError as error:
        raise ValueError(f"cannot read {quoted(text)} as a permutation: {error}") from None
    inside = whole.unwrapped()
    numerals = inside.numerals()
    if numerals is not None and inside.opening in ("", "["):
        return _one_line(numerals)
    if inside.opening == "{" and ":" in inside.items:
        return _map(text, inside)
    cycles = whole.groups() if inside.opening == "(" and numerals else inside.groups()
    if cycles is None or any(cycle.numerals() is None for cycle in cycles):
        raise ValueError(f"cannot read {quoted(text)} as a permutation: {_FORMS}")
    if inside is whole and any(cycle.opening == "[" for cycle in cycles):
        raise ValueError(f"{quoted(text)} holds several lists; give one permutation")
    if any(cycle.opening == "{" and len(cycle.items) > 2 for cycle in cycles):
        raise ValueError(f"a set in {quoted(text)} has no order, so it is no cycle")
    return _cycles(text, cycles)


def _one_line(numerals: list[str]) -> Points:
    if len(numerals) != 1:
        return from_one_line([number(numeral) for numeral in numerals])
    (run,) = numerals
    if len(run) > 9:
        raise ValueError(
            f"{quoted(run)} is not a permutation: past 9 points, put commas or spaces between "
            "the values"
        )
    return from_one_line(digits(run))


def _map(text: str, group: Group) -> Points:
    keys = group._replace(items=group.items[0::3]).numerals()
    values = group._replace(items=group.items[2::3]).numerals()
    if keys is None or values is None or group.items[1::3] != [":"] * len(keys):
        raise ValueError(f"cannot read {quoted(text)} as a map such as {{1: 3, 3: 1}}")
    if len(values) < len(keys):
        raise ValueError(f"in {quoted(text)}, the image of {keys[-1]} is missing")
    return from_pairs(zip(map(number, keys), map(number, values), strict=True))


def _cycles(text: str, groups: list[Group]) -> Points:
    """Read cycles, in which ``(13)`` may be a transposition or the fixed point 13."""
    runs = [run for group in groups if (run := group.run())]
    if not runs:
        return from_cycles([_numbers(group) for group in groups])
    split = [digits(run) if (run := group.run()) else _numbers(group) for group in groups]
    if not all(map(is_number, runs)):
        return from_cycles(split)
    whole = [_numbers(group) for group in groups]
    if _disjoint(split) and _disjoint(whole):
        fixed = [number(run) for run in runs]
        others = listed_cycles(_numbers(group) for group in groups if not group.run())
        raise ambiguous(
            quoted(text),
            ("cycles of one-digit points", quoted(listed_cycles(split))),
            (
                f"the fixed point{'s' * (len(fixed) > 1)} {listed(fixed)}",
                quoted(others + "".join(f"({point},)" for point in fixed)),
            ),
        )
    if _disjoint(split) or _looks_like_digit_cycles(whole, runs):
        return from_cycles(split)
    return from_cycles(whole)


def _looks_like_digit_cycles(cycles: list[tuple[int, ...]], runs: list[str]) -> bool:
    """Tell ``(12)(23)``, which must not pass for the identity, from ``(1)(2)...(12)``."""
    if any(len(cycle) > 1 for cycle in cycles):
        return False
    if sorted(cycles) == [(point,) for point in range(1, len(cycles) + 1)]:
        return False
    return any(len(run) > 2 for run in runs) or all(run[0] != run[1] for run in runs)


def _numbers(group: Group) -> tuple[int, ...]:
    return tuple(map(number, group.numerals() or ()))


def _disjoint(cycles: Sequence[Sequence[int]]) -> bool:
    return len(set().union(*cycles)) == sum(map(len, cycles))
