"""Expansions beside schurp, symfn and Symmetrica. Each timing is a new process's first call."""

import json
import resource
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from benchmarks.measure import Options, Row, agree, inputs, timed

Case = dict[str, Any]
#: The call to time, and what reads pairs (shape, coefficient) off its answer.
Program = tuple[Callable[[], Any], Callable[[Any], Any]]

GIGABYTE = 10**9


def ours(case: Case, threads: int | None = None) -> Program:
    from sage_queer.core import expansion

    return lambda: expansion(case["family"], case["one_line"], threads=threads), dict.items


def schurp(case: Case) -> Program:
    from permutations import Permutation
    from symmetric import FPFStanleyExpander, InvStanleyExpander

    expander = InvStanleyExpander if case["family"] == "orthogonal" else FPFStanleyExpander
    return (
        lambda: expander(Permutation(*case["one_line"])).expand(),
        lambda answer: [(term.mu.parts, value) for term, value in answer.items()],
    )


def symfn(case: Case) -> Program:
    from symfn import schubert_to_stanley_schur

    return lambda: schubert_to_stanley_schur(case["one_line"]), transposed


def symmetrica(case: Case) -> Program:
    import sage.all  # noqa: F401
    from sage.libs.symmetrica.all import newtrans

    # The first call loads Sage's symmetric functions, which is no part of the work.
    newtrans([2, 1])
    return lambda: newtrans(case["one_line"]), transposed


def transposed(terms: Any) -> Any:
    """The factors of both peers decrease, so their shapes are the transposes of ours."""
    return [([sum(p > k for p in shape) for k in range(shape[0])], value) for shape, value in terms]


PROGRAMS: dict[str, Callable[[Case], Program]] = {
    "sage_queer": ours,
    "one thread": lambda case: ours(case, threads=1),
    "schurp": schurp,
    "symfn": symfn,
    "Symmetrica": symmetrica,
}


@dataclass(frozen=True)
class Run:
    seconds: float
    #: The peak resident memory of the whole process, in bytes.
    peak: int
    terms: list[Any]


def measure(program: str, name: str, options: Options, repeats: int = 1) -> Run | None:
    """Return the run of median time, or ``None`` if the program crashes."""
    command = [sys.executable, "-m", __name__, program, name]
    command += [str(options.schurp)] if options.schurp else []
    runs = []
    for _ in range(repeats):
        result = subprocess.run(command, capture_output=True, cwd=Path(__file__).parent.parent)
        if result.returncode:
            print(f"{program} fails on {name}: status {result.returncode}", file=sys.stderr)
            return None
        runs.append(Run(**json.loads(result.stdout.splitlines()[-1])))
    return sorted(runs, key=lambda run: run.seconds)[repeats // 2]


def measure_ours(name: str, options: Options, repeats: int, program: str = "sage_queer") -> Run:
    case, run = inputs()[name], measure(program, name, options, repeats)
    if run is None:
        raise SystemExit(f"the expansion of {name} failed")
    totals = len(run.terms), sum(value for _, value in run.terms)
    agree(totals, (case["terms"], case["coefficient_sum"]), name)
    return run


def compare(name: str, peers: list[str], target: int | None, options: Options) -> Row:
    """Set our time beside that of the fastest peer that gives an answer."""
    large = inputs()[name]["terms"] > 10**4
    own = measure_ours(name, options, 3 if large else 9)
    notes = [f"{len(own.terms):,} terms"] + [f"peak {own.peak / 1e6:.0f} MB"] * large
    times = {}
    for peer in peers:
        run = measure(peer, name, options, 1 if large or peer == "schurp" else 3)
        if run is None:
            notes.append(f"{peer} crashes")
        else:
            agree(own.terms, run.terms, f"{name} with {peer}")
            times[peer] = run.seconds
    if not times:
        return Row(name, own.seconds, note=", ".join(notes + ["no peer"] * (not peers)))
    best = min(times, key=times.__getitem__)
    return Row(name, own.seconds, best, times[best], target, ", ".join(notes))


def rows(options: Options) -> Iterator[Row]:
    peers = ["schurp"] if options.schurp else []
    yardstick = compare("orthogonal-22", peers, 10_000, options)
    yield yardstick
    yield compare("symplectic-26", [] if options.quick else peers, 10_000, options)

    modules = {"symfn": "symfn", "Symmetrica": "sage"}
    peers = [peer for peer, module in modules.items() if find_spec(module)]
    for name in ("reduced-16", "reduced-18", "reduced-20"):
        yield compare(name, peers, 5, options)
    if options.quick:
        return
    yield compare("reduced-22", peers, None, options)

    for name in ("orthogonal-28", "orthogonal-32"):
        own, alone = measure_ours(name, options, 3), measure_ours(name, options, 3, "one thread")
        agree(own.terms, alone.terms, f"{name} on one thread")
        note = f"peak {own.peak / 1e6:.0f} MB (target 1 GB), {alone.seconds:.3g} s on one thread"
        peer = "schurp on orthogonal-22"
        yield Row(name, own.seconds, peer, yardstick.theirs, 2, note, met=own.peak <= GIGABYTE)


def peak_memory() -> int:
    status = Path("/proc/self/status")
    if not status.exists():
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux that figure would include the parent's.
    return 1024 * int(status.read_text().partition("VmHWM:")[2].split()[0])


def report(program: str, name: str, checkout: str | None = None) -> None:
    """Make one timing in this process, and print it for ``measure``."""
    Options(Path(checkout) if checkout else None).use_schurp()
    work, read = PROGRAMS[program](inputs()[name])
    seconds, answer = timed(work)
    peak = peak_memory()
    terms = sorted(([int(p) for p in shape if p], int(value)) for shape, value in read(answer))
    print(json.dumps({"seconds": seconds, "peak": peak, "terms": terms}))


if __name__ == "__main__":
    report(*sys.argv[1:])
