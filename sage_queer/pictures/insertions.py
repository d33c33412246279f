"""An insertion, letter by letter, with its bumping paths."""

from collections.abc import Iterable
from typing import Any

from sage_queer.core.parsing.printing import EMPTY
from sage_queer.pictures.colours import BLUE, INK, ORANGE, PAPER, tint
from sage_queer.pictures.picture import Picture, counted
from sage_queer.pictures.scene import SMALL_FONT_SIZE, Box, Figure, Line, Shape, caption, numeral
from sage_queer.pictures.sequences import CELL_LIMIT, check_cells, sequence, transition
from sage_queer.pictures.tableaux import Diagram, diagram_of

_CELL_SIDE = 27.0


def insertion_picture(steps: Iterable[Any], limit: int = CELL_LIMIT) -> Picture:
    r"""
    Return a picture of the tableaux that an insertion passes through.

    Each arrow carries the letter that is inserted. The cells of its bumping path are shaded and
    joined, and the new cell is dark. The path is orange if the insertion turns from rows to
    columns, and otherwise blue.

    INPUT:

    - ``steps`` -- objects with the attributes ``letter``, ``tableau`` (the Sage tableau after the
      step), ``path`` (pairs of a row and a column, counted from 0, where row `r` of a shifted
      tableau starts in column `r`) and ``column_inserted``
    - ``limit`` -- (default: 50000) steps whose tableaux have more cells in all are refused

    EXAMPLES::

        sage: from sage_queer import InvolutionWords
        sage: from sage_queer.pictures import insertion_picture
        sage: insertion_picture(InvolutionWords()([4, 2, 3, 2, 1]).insertion_steps())
        Picture of the insertion of 5 letters
    """
    steps = list(steps)
    check_cells(sum(len(row) for step in steps for row in step.tableau), limit)
    frames = []
    for step in steps:
        diagram = diagram_of(step.tableau, _CELL_SIDE)
        if diagram is None:
            raise TypeError(f"a step must hold a Sage tableau, not {step.tableau!r}")
        colour = ORANGE if step.column_inserted else BLUE
        kind = caption("column" if step.column_inserted else "row", SMALL_FONT_SIZE - 1, colour)
        arrow = transition(caption(numeral(step.letter)), kind if diagram.shifted else None)
        frames.append((arrow, _with_path(diagram, [(r, c) for r, c in step.path], colour)))
    subject = f"the insertion of {counted(len(frames), 'letter')}"
    return Picture(sequence(caption(EMPTY), frames), subject)


def _with_path(diagram: Diagram, path: list[tuple[int, int]], colour: str) -> Figure:
    """Return a tableau with a bead on each cell of the path, and a thread through the beads."""
    for cell in path:
        if cell not in diagram.entries:
            raise ValueError(f"the cell {cell} of a bumping path is not in its tableau")
    shapes: list[Shape] = []
    if len(path) > 1:
        shapes.append(Line(tuple(map(diagram.centre, path)), tint(colour, 0.5), 2.5))
    width, height = diagram.cell_width - 8, diagram.cell_height - 8
    for cell in path:
        fill = colour if cell == path[-1] else tint(colour, 0.2)
        shapes.append(Box(*diagram.centre(cell), width, height, fill, colour, height / 2))
    shapes += (diagram.entry(c, PAPER if [c] == path[-1:] else INK) for c in diagram.entries)
    return diagram.grid().overlaid(shapes)
