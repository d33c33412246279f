from collections.abc import Callable

def transition(family: str, window: list[int]) -> list[list[int]]: ...
def expand(
    family: str,
    blocks: list[list[int]],
    memory_limit: int,
    threads: int,
    report: Callable[[int], object],
    grain: int = ...,
    width: int = ...,
) -> dict[tuple[int, ...], int]: ...
