"""The drawing methods of the Sage objects: the one place where they reach up to ``pictures``."""

from importlib import import_module
from types import ModuleType
from typing import Any


def pictures() -> ModuleType:
    """Return the drawing package, which is imported only once something is drawn."""
    return import_module("sage_queer.pictures")


class Drawable:
    """An object with a picture."""

    def _picture(self, **options: Any) -> Any:
        raise NotImplementedError

    def svg(self, **options: Any) -> str:
        """
        Return the picture as SVG source, which Jupyter shows as the image.

        A crystal takes the options ``index_set``, the indices whose arrows are drawn,
        and ``limit``, the most elements to draw. Graphs and steps take ``limit``.

        EXAMPLES::

            sage: from sage_queer import OrthogonalFactorizationCrystal
            sage: print(OrthogonalFactorizationCrystal("(1,3)(2,5)", 3).svg(index_set=[1, 2]))
            <svg ...</svg>
        """
        return self._picture(**options).svg()

    def tikz(self, **options: Any) -> str:
        r"""
        Return the picture as a ``tikzpicture`` environment. The options are those of :meth:`svg`.

        EXAMPLES::

            sage: from sage_queer import ShiftedTableauCrystal
            sage: print(ShiftedTableauCrystal([2, 1], 2).tikz())
            \begin{tikzpicture}...\end{tikzpicture}
        """
        return self._picture(**options).tikz()

    def plot(self, **options: Any) -> Any:
        """
        Return the picture as Sage graphics.

        The options are those of :meth:`svg`, and those of Sage's ``show``.

        EXAMPLES::

            sage: from sage_queer import QueerWordCrystal
            sage: QueerWordCrystal(2, 2).plot(figsize=4)
            Graphics object consisting of ... graphics primitives
        """
        own = {name: options.pop(name) for name in ("index_set", "limit") if name in options}
        return self._picture(**own).plot(**options)


class SelfDrawing(Drawable):
    """An object that Jupyter shows as its picture."""

    def _repr_svg_(self) -> str | None:
        try:
            return str(self.svg())
        except ValueError:
            # Too large to draw: Jupyter shows the text instead, and svg() gives the reason.
            return None
