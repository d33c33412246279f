"""What ``make demo`` shows: a crystal from the paper, and a large Schur P-expansion."""

from pathlib import Path
from time import perf_counter

from sage_queer import OrthogonalFactorizationCrystal, involution_stanley_symmetric_function

LARGE = "(1,17)(2,18)(3,9)(4,23)(5,16)(6,13)(8,21)(10,11)(12,19)(14,20)(15,26)(22,25)"
PICTURE = Path("build/crystal.svg")


def show_crystal() -> None:
    B = OrthogonalFactorizationCrystal("(1,3)(2,5)", 3)
    indices = (-1, 1, 2)
    print(f"{B}: {B.cardinality()} elements\n")
    table = [["b", *(f"b.f({i})" for i in indices)]]
    for b in sorted(B, key=lambda b: (len(b.to_highest_weight()[1]), b)):
        table.append([b, *(b.f(i) or "." for i in indices)])
    for row in table:
        print("  " + "".join(f"{cell!s:16}" for cell in row).rstrip())
    PICTURE.parent.mkdir(exist_ok=True)
    PICTURE.write_text(B.svg())
    print(f"\nIts graph is drawn in {PICTURE}.\n")


def show_expansion() -> None:
    involution_stanley_symmetric_function("(1,2)")  # so that building the ring is not timed
    start = perf_counter()
    F = involution_stanley_symmetric_function(LARGE)
    seconds = perf_counter() - start
    print(f"The involution Stanley symmetric function of\n{LARGE}\nis")
    for shape, coefficient in sorted(F, key=lambda term: -term[1])[:5]:
        print(f"  {coefficient}*P{shape} +")
    print(f"  ... {len(F)} terms in all, found in {seconds:.2f} seconds.")


if __name__ == "__main__":
    show_crystal()
    show_expansion()
