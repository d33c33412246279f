"""Ordinary and shifted tableaux as figures."""

from collections.abc import Iterable, Sequence
from typing import Any

from sage_queer.core.parsing.printing import EMPTY
from sage_queer.pictures.colours import INK, MUTED, PAPER
from sage_queer.pictures.scene import Box, Figure, Point, Text, caption, numeral, text_width


class Diagram:
    """
    The cells of a tableau, placed as Sage's ``Tableaux.options.convention`` asks.

    Row r of a shifted tableau starts in column r. An entry ``None`` is a cell of an inner shape.
    """

    def __init__(self, rows: Iterable[Sequence[Any]], shifted: bool, side: float = 19.0) -> None:
        from sage.combinat.tableau import Tableaux

        self.shifted = shifted
        self.entries = {
            (r, c): numeral(entry)
            for r, row in enumerate(rows)
            for c, entry in enumerate(row, r if shifted else 0)
            if entry is not None
        }
        self._rows = 1 + max((r for r, _ in self.entries), default=0)
        self._columns = 1 + max((c for _, c in self.entries), default=0)
        self._english = Tableaux.options.convention() == "English"
        self.cell_height = side
        self.cell_width = max([side, *(text_width(e) + side - 14 for e in self.entries.values())])

    def centre(self, cell: tuple[int, int]) -> Point:
        """Return the centre of the cell in a given row and column."""
        r, c = cell
        line = r if self._english else self._rows - 1 - r
        return (c + 0.5) * self.cell_width, (line + 0.5) * self.cell_height

    def grid(self) -> Figure:
        """Return the cells without their entries."""
        size = (self.cell_width, self.cell_height)
        boxes = tuple(Box(*self.centre(cell), *size, PAPER, MUTED) for cell in self.entries)
        return Figure(self._columns * self.cell_width, self._rows * self.cell_height, boxes)

    def entry(self, cell: tuple[int, int], colour: str = INK) -> Text:
        """Return the entry of a cell."""
        return Text(*self.centre(cell), self.entries[cell], colour=colour)

    def figure(self) -> Figure:
        """Return the whole tableau."""
        if not self.entries:
            return caption(EMPTY)
        return self.grid().overlaid(map(self.entry, self.entries))


def diagram_of(value: Any, side: float = 19.0) -> Diagram | None:
    """Return the diagram of one of Sage's tableaux, and ``None`` for anything else."""
    from sage.combinat.shifted_primed_tableau import ShiftedPrimedTableau
    from sage.combinat.skew_tableau import SkewTableau
    from sage.combinat.tableau import Tableau

    if isinstance(value, Tableau | SkewTableau | ShiftedPrimedTableau):
        return Diagram(value, isinstance(value, ShiftedPrimedTableau), side)
    return None
