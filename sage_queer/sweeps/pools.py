"""The two places where tasks run: this machine's cores, and an executor that the user owns."""

import ctypes
import mmap
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import time
from concurrent.futures import BrokenExecutor, Executor, Future
from functools import partial
from multiprocessing.reduction import DupFd
from multiprocessing.util import Finalize
from typing import Any

import loky
from loky.backend import get_context

from sage_queer.sweeps.jobs import Chunk, Report, Task, death, run_task

# One task running and one waiting keep a worker busy.
TASKS_PER_WORKER = 2
# The sweep already occupies every core.
_SINGLE_THREADED = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
_PR_SET_PDEATHSIG = 1


class _Board:
    """Memory shared with the workers: a process id and an input number for each task."""

    def __init__(self, cells: int) -> None:
        # The file has no name, so a killed sweep leaves nothing behind.
        self.file = tempfile.TemporaryFile()  # noqa: SIM115
        self.file.truncate(8 * cells)
        self.cells = _map_cells(self.file.fileno())

    def __reduce__(self) -> tuple[Any, ...]:
        return _map_inherited_cells, (DupFd(self.file.fileno()),)


def _map_cells(descriptor: int) -> memoryview:
    return memoryview(mmap.mmap(descriptor, 0)).cast("q")


def _map_inherited_cells(duplicate: Any) -> memoryview:
    return _map_cells(duplicate.detach())


# In a worker: the cells of the board.
_board: memoryview


def _die_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)


def _start_worker(parent: int, board: memoryview) -> None:
    global _board
    _board = board
    # Ctrl-C goes to a whole process group, and is the parent's to handle.
    os.setpgid(0, 0)
    threading.Thread(target=_die_with, args=(parent,), daemon=True).start()
    if sys.platform == "linux":
        # Unlike the thread, this works while compiled code holds the interpreter lock.
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL))


def _run_on_board(task: Task, slot: int) -> Report:
    _board[slot + 1], _board[slot] = -1, os.getpid()
    report = run_task(task, partial(_board.__setitem__, slot + 1))
    _board[slot + 1] = -1
    return report


def _is_alive(process_id: int) -> bool:
    try:
        os.kill(process_id, 0)
    except ProcessLookupError:
        return False
    return True


class LocalPool:
    """Worker processes of the sweep's own. ``casualty`` is the input on which one of them died."""

    def __init__(self, workers: int) -> None:
        self.casualty: int | None = None
        self._capacity = TASKS_PER_WORKER * workers
        self._free_slots = list(range(0, 2 * self._capacity, 2))
        self._examined = False
        self._board = _Board(2 * self._capacity)
        # Unlike the standard pool, loky neither forks threads nor runs the user's script again.
        self._executor = loky.ProcessPoolExecutor(
            workers,
            context=get_context("loky"),
            initializer=_start_worker,
            initargs=(os.getpid(), self._board),
            env=_SINGLE_THREADED,
        )

    def capacity(self) -> int:
        """Return the number of tasks to keep in flight."""
        return self._capacity

    def submit(self, task: Task) -> Future[Report]:
        slot = self._free_slots.pop()
        future = self._executor.submit(_run_on_board, task, slot)
        future.add_done_callback(partial(self._release, slot))
        return future

    def _release(self, slot: int, future: Future[Report]) -> None:
        self._free_slots.append(slot)
        # loky fails the futures before it kills the other workers, so now only the culprit is dead.
        if future.exception() is not None and not self._examined:
            self._examined = True
            board = self._board.cells.tolist()
            for process_id, index in zip(board[::2], board[1::2], strict=True):
                if process_id and index >= 0 and not _is_alive(process_id):
                    self.casualty = index

    def close(self) -> None:
        self._executor.shutdown(wait=True, kill_workers=True)
        self._board.file.close()


_deputies = threading.local()


def _run_borrowed(task: Task) -> Report:
    """
    Run a task for the user's executor. Sage starts only in a main thread and PARI crashes in any
    other, so a thread, as in a Dask worker, passes work that needs Sage to a process of its own.
    """
    if not task.parcel.needs_sage or threading.current_thread() is threading.main_thread():
        return run_task(task)
    if getattr(_deputies, "pool", None) is None:
        # A daemon may have no children lest it orphan them, but these end with their parent.
        multiprocessing.current_process().daemon = False
        _deputies.pool = LocalPool(1)
        _deputies.close = Finalize(None, _deputies.pool.close, exitpriority=20)
    try:
        return _deputies.pool.submit(task).result()
    except BrokenExecutor as error:
        _deputies.close()
        pool, _deputies.pool = _deputies.pool, None
        return Report(Chunk(task.span[:0], []), 0.0, death(pool.casualty, error))


class BorrowedPool:
    """The user's executor, which the sweep leaves running."""

    def __init__(self, executor: Executor, workers: int | None) -> None:
        self._executor = executor
        self._fixed = workers is not None
        self._workers = workers or 0
        self._counted_at = -float("inf")
        self._futures: set[Future[Report]] = set()

    def _count_workers(self) -> int:
        """Executors have no public size, so read it where the usual ones keep it."""
        client = getattr(self._executor, "_client", None)
        if hasattr(client, "nthreads"):
            return max(1, sum(client.nthreads().values()))  # type: ignore[union-attr]
        return getattr(self._executor, "_max_workers", None) or loky.cpu_count()

    def capacity(self) -> int:
        """Return the number of tasks to keep in flight, which follows a cluster as it grows."""
        if not self._fixed and time.monotonic() - self._counted_at > 2:
            self._workers, self._counted_at = self._count_workers(), time.monotonic()
        return TASKS_PER_WORKER * self._workers

    def submit(self, task: Task) -> Future[Report]:
        future = self._executor.submit(_run_borrowed, task)
        self._futures.add(future)
        future.add_done_callback(self._futures.discard)
        return future

    def close(self) -> None:
        for future in self._futures.copy():
            future.cancel()
