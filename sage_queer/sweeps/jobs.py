"""What a sweep asks of its workers: numbered inputs, evaluated a chunk at a time."""

import time
import traceback
import uuid
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from sage_queer.sweeps.shipping import Parcel

# A worker hands back what it has after this long, which bounds the work that a kill can cost.
LONGEST_CHUNK_SECONDS = 0.5


class Job(ABC):
    """Work on the inputs numbered ``0, ..., total - 1``."""

    total: int
    unit: str

    @abstractmethod
    def identity(self) -> dict[str, Any]:
        """Return the JSON data that tells this job from every other."""

    @abstractmethod
    def input(self, index: int) -> Any:
        """Return the input with the given number. Its ``str`` goes into results and errors."""

    @abstractmethod
    def evaluate(self, argument: Any) -> Any:
        """Return the JSON value to record for an input, or ``None`` to record nothing."""


@dataclass
class Chunk:
    """The finished inputs of a range, with ``[index, input, value]`` for each recorded one."""

    span: range
    results: list[list[Any]]


@dataclass
class Failure:
    """What ends a sweep early. ``index`` is the number of the input at fault, if one is."""

    event: str
    index: int | None = None
    cause: str | None = None
    traceback: str | None = None


@dataclass
class Report:
    """A worker's answer: the first part of its range that it finished, and why it stopped."""

    chunk: Chunk
    seconds: float
    failure: Failure | None = None


@dataclass
class Task:
    """A range of inputs to evaluate."""

    parcel: Parcel[Job]
    span: range
    stop_at_first: bool
    # Dask takes equal tasks for one, and would answer a retry with the old failure.
    ticket: str = field(default_factory=lambda: uuid.uuid4().hex)


def failure_from(error: BaseException, event: str, index: int | None = None) -> Failure:
    """Describe an exception as text, since not every exception survives pickling."""
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")
    return Failure(event, index, cause, "".join(traceback.format_exception(error)))


def death(index: int | None, error: BaseException) -> Failure:
    """Describe the death of a worker, of which ``error`` is the executor's account."""
    event = "a worker died between inputs" if index is None else "a worker died"
    return Failure(event, index, None, f"{type(error).__name__}: {error}")


def run_task(task: Task, announce: Callable[[int], None] = lambda index: None) -> Report:
    """Evaluate inputs in order until the range or the time is used up, announcing each first."""
    start = task.span.start
    try:
        job = task.parcel.open()
    except Exception as error:
        failure = failure_from(error, "a worker could not load the function")
        return Report(Chunk(range(start, start), []), 0.0, failure)

    results: list[list[Any]] = []
    began = time.monotonic()
    for index in task.span:
        announce(index)
        argument = job.input(index)
        try:
            value = job.evaluate(argument)
        # Sage's alarm() raises a KeyboardInterrupt, and sys.exit() a SystemExit.
        except BaseException as error:
            failure = failure_from(error, "the sweep failed", index)
            return Report(Chunk(range(start, index), results), time.monotonic() - began, failure)
        if value is not None:
            results.append([index, str(argument), value])
        if (task.stop_at_first and results) or time.monotonic() - began > LONGEST_CHUNK_SECONDS:
            break
    return Report(Chunk(range(start, index + 1), results), time.monotonic() - began)
