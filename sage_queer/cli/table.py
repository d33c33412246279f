"""``sage-queer table``: the expansions of all the elements of a size."""

import argparse
import json
import sys
from contextlib import closing
from functools import partial
from typing import Any

from sage_queer.cli import status
from sage_queer.cli.arguments import add_family
from sage_queer.cli.expand import as_record, format_terms
from sage_queer.core.expansions import expansion
from sage_queer.core.families import get_family

_EXAMPLES = """\
examples:
  sage-queer table 4
  sage-queer table 6 --family symplectic --json
  sage-queer table 12 --results table12.jsonl > table12.txt
"""


def add_sweep_options(parser: argparse.ArgumentParser) -> None:
    """Add the arguments of a command that runs a sweep."""
    parser.add_argument("size", metavar="SIZE", type=int, help="the number of points")
    add_family(parser)
    parser.add_argument(
        "--results",
        metavar="FILE",
        help="keep finished work in this file; the same command continues from it",
    )
    parser.add_argument("--workers", metavar="N", type=int, help="use N processes, not all cores")
    parser.add_argument("--json", action="store_true", help="write JSON")


def add_parser(subparsers: Any) -> None:
    """Register the command."""
    parser = subparsers.add_parser(
        "table",
        help="list the expansions of all the elements of a size",
        description="Expand the Stanley symmetric function of each element on the points\n"
        "1, ..., SIZE, in lexicographic order of their one-line notations.",
        epilog=_EXAMPLES,
    )
    add_sweep_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    """Print the whole table, including the part that an earlier run finished."""
    # Loading the process pool here keeps the other commands quick to start.
    from sage_queer.sweeps import dispatch
    from sage_queer.sweeps.elements import ElementJob
    from sage_queer.sweeps.values import decode

    family = get_family(options.family)
    expand = partial(expansion, family.name, threads=1)
    job = ElementJob(expand, family.name, options.size, record=True, name="expansion")
    # On a terminal the lines themselves show the progress, and a bar would garble them.
    progress = False if sys.stdout.isatty() else None
    printed = 0
    try:
        chunks = dispatch.run(job, options.results, workers=options.workers, progress=progress)
        with closing(chunks):
            for _, text, value in dispatch.in_order(chunks):
                if options.json:
                    record = json.dumps(as_record(family, family.element(text), decode(value)))
                    print(",\n" if printed else "[\n", record, sep="", end="")
                else:
                    print(f"{text}\t{format_terms(family, decode(value))}")
                printed += 1
    finally:
        # What was finished stays valid JSON after Ctrl-C.
        if options.json and printed:
            print("\n]")
    return status.DONE
