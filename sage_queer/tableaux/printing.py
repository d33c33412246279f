"""Shifted tableaux as text and LaTeX, in the convention that ``Tableaux.options`` names."""

from sage.combinat.tableau import Tableaux

from sage_queer.core.tableaux import Rows, format_entry, unprimed


def _top_down(lines: list[str]) -> list[str]:
    return lines[::-1] if Tableaux.options.convention() == "French" else lines


def as_lines(rows: Rows) -> list[str]:
    """Return a drawing in ASCII of a tableau with doubled entries."""
    if not rows:
        return ["++", "++"]
    width = max(len(str(unprimed(x))) for row in rows for x in row) + 2

    def border(r: int) -> str:
        return " " * (width + 1) * r + "+" + ("-" * width + "+") * len(rows[r])

    lines = [border(0)]
    for r, row in enumerate(rows):
        cells = [(format_entry(x) + " " * (x % 2 == 0)).rjust(width) + "|" for x in row]
        lines += [" " * (width + 1) * r + "|" + "".join(cells), border(r)]
    return _top_down(lines)


def as_latex(rows: Rows) -> str:
    r"""Return LaTeX for a tableau with doubled entries. Unlike Sage's, it renders in MathJax."""
    if not rows:
        return r"\emptyset"
    entries = [x for row in rows for x in row]
    digits = max(len(str(abs(unprimed(x)))) for x in entries)
    has_sign = any(unprimed(x) < 0 for x in entries)

    def cell(x: int) -> str:
        # Phantoms stand in for what an entry lacks, so that all boxes have one size.
        number = unprimed(x)
        lacking = "{-}" * (has_sign and number >= 0) + "0" * (digits - len(str(abs(number))))
        text = rf"\phantom{{{lacking}}}" * bool(lacking) + "{-}" * (number < 0) + str(abs(number))
        return r"\boxed{\," + text + ("{}'" if x % 2 else r"\phantom{{}'}") + "}"

    indent = rf"\phantom{{{cell(entries[0])}}}"
    lines = [indent * r + "".join(map(cell, row)) for r, row in enumerate(rows)]
    return r"\begin{array}{l}" + r"\\[-4pt]".join(_top_down(lines)) + r"\end{array}"
