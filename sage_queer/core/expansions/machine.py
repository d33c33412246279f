"""The cores and the memory that this process may use."""

import os
from pathlib import Path


def usable_cores() -> int:
    """Return the number of cores on which this process may run."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def default_threads() -> int:
    """Return one thread for each core, or ``OMP_NUM_THREADS``, as sweeps and batch jobs set it."""
    setting = os.environ.get("OMP_NUM_THREADS", "")
    return int(setting) if setting.isdecimal() and int(setting) > 0 else usable_cores()


def usable_memory(root: Path = Path("/")) -> int:
    """Return the bytes of physical memory, or the limit of a container or batch job if less."""
    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    # Past the limit of a control group, or of one above it, Linux kills the process unwarned.
    for line in _read(root / "proc/self/cgroup").splitlines():
        _, controllers, path = line.split(":", 2)
        group = Path(path.lstrip("/"))
        name = "memory.limit_in_bytes" if controllers else "memory.max"
        for folder in (group, *group.parents):
            limit = _read(root / "sys/fs/cgroup" / controllers / folder / name).strip()
            if limit.isdigit():
                limits.append(int(limit))
    return min(limits)


def _read(path: Path) -> str:
    try:
        return path.read_text(errors="replace")
    except OSError:
        return ""
