"""The category of queer crystals."""

from itertools import islice
from typing import Any

from sage.categories.category_singleton import Category_singleton
from sage.categories.crystals import Crystals
from sage.categories.regular_supercrystals import RegularSuperCrystals
from sage.categories.tensor import TensorProductsCategory
from sage.rings.infinity import infinity

from sage_queer.core.crystal_graphs import basic_indices
from sage_queer.crystals import methods, walks
from sage_queer.crystals.axioms import check_odd_operators, check_strings
from sage_queer.crystals.cartan_types import dimension
from sage_queer.crystals.even import EvenCrystal
from sage_queer.crystals.methods import CrystalMethods
from sage_queer.storage import Recipe, stored


class DrawableCrystals(Category_singleton):
    """Gives the package's pictures to the parts that Sage's ``subcrystal`` cuts from a crystal."""

    def super_categories(self) -> list[Any]:
        return [Crystals().Finite()]

    def __reduce__(self) -> Recipe:
        return stored("DrawableCrystals")

    class ParentMethods:
        # Sage ignores base classes here.
        _picture, _latex_ = CrystalMethods._picture, CrystalMethods._latex_
        plot, svg, tikz = CrystalMethods.plot, CrystalMethods.svg, CrystalMethods.tikz


class QueerCrystals(Category_singleton):
    r"""
    The category of finite `\mathfrak{q}_n`-crystals.

    The indices are `1, \ldots, n - 1` and their negatives. The index `-1` is the paper's
    `\bar 1`, and the operators of index `-i` are its conjugates under the Weyl group. An element
    has highest weight if every `e_i` and `e_{-i}` kills it. ``TestSuite`` checks the axioms.

    EXAMPLES::

        sage: from sage_queer import QueerCrystals, QueerWordCrystal
        sage: QueerCrystals().super_categories()[0]
        Category of regular super crystals
        sage: B = QueerWordCrystal(2, 3)
        sage: B in QueerCrystals()
        True
        sage: TestSuite(B).run()
    """

    def super_categories(self) -> list[Any]:
        """
        Return the categories that this one refines.

        EXAMPLES::

            sage: from sage_queer import QueerCrystals
            sage: QueerCrystals().is_subcategory(FiniteCrystals())
            True
        """
        return [RegularSuperCrystals(), DrawableCrystals()]

    def __reduce__(self) -> Recipe:
        return stored("QueerCrystals")

    class ParentMethods:
        """Methods of every queer crystal."""

        # These reach the crystals that Sage builds from ours, which have no base class of ours.
        _Hom_ = CrystalMethods._Hom_
        direct_sum = __add__ = CrystalMethods.direct_sum

        def even_crystal(self) -> EvenCrystal:
            r"""
            Return the `\mathfrak{gl}_n`-crystal that forgets the odd operators.

            It lies in Sage's ``ClassicalCrystals``. The ``value`` of each of its elements is the
            element of this crystal.

            EXAMPLES::

                sage: from sage_queer import OrthogonalFactorizationCrystal
                sage: E = OrthogonalFactorizationCrystal("(1,3)(2,5)", 3).even_crystal()
                sage: E.character()
                A2(2,1,1) + A2(2,2,0) + A2(3,1,0)
                sage: E._test_stembridge_local_axioms()
                True
            """
            return EvenCrystal(self)

        def tensor(self, *crystals: Any, **options: Any) -> Any:
            """
            Return the tensor product with other queer crystals, ours or Sage's.

            EXAMPLES::

                sage: from sage_queer import ShiftedTableauCrystal
                sage: T = ShiftedTableauCrystal([2], 3).tensor(crystals.Letters(["Q", 3]))
                sage: sorted(b.weight().to_vector() for b in T.highest_weight_vectors())
                [(2, 1, 0), (3, 0, 0)]
            """
            from sage_queer.crystals.constructions import TensorProduct

            if options:
                raise ValueError(f"a tensor product of queer crystals takes no {list(options)}")
            return TensorProduct((self, *crystals))

        def subcrystal(
            self: Any, index_set: Any = None, generators: Any = None, *more: Any, **options: Any
        ) -> Any:
            """
            Return Sage's subcrystal. If it is a union of components, it is in this category.

            EXAMPLES::

                sage: from sage_queer import QueerCrystals, QueerWordCrystal
                sage: T = QueerWordCrystal(1, 2).tensor(QueerWordCrystal(2, 2))
                sage: T.subcrystal(generators=[T.an_element()]) in QueerCrystals()
                True
            """
            return sage_subcrystal(self, index_set, generators, *more, **options)

        def lowest_weight_vectors(self: Any) -> tuple[Any, ...]:
            """
            Return the images of the highest weight vectors under the longest permutation.

            EXAMPLES::

                sage: from sage_queer import QueerWordCrystal
                sage: L = QueerWordCrystal(1, 3)
                sage: L.tensor(L).lowest_weight_vectors()
                ([3, 3],)
            """
            return tuple(map(walks.reverse_weight, self.highest_weight_vectors()))

        def _test_queer_axioms(self: Any, **options: Any) -> None:
            """Check the paper's axioms for an abstract q_n-crystal, and the other odd operators."""
            tester = self._tester(**options)
            for test in (check_strings, check_odd_operators):
                for b in islice(self, tester._max_runs):
                    test(tester, b, dimension(self))

    class ElementMethods:
        """Methods of every element of a queer crystal."""

        to_highest_weight = methods.ElementMethods.to_highest_weight
        to_lowest_weight = methods.ElementMethods.to_lowest_weight
        is_lowest_weight = methods.ElementMethods.is_lowest_weight
        e_string, f_string = methods.ElementMethods.e_string, methods.ElementMethods.f_string

    class TensorProducts(TensorProductsCategory):
        """The category of tensor products of queer crystals."""

        def extra_super_categories(self) -> list[Any]:
            """
            A tensor product of queer crystals is a queer crystal.

            EXAMPLES::

                sage: from sage_queer import QueerCrystals
                sage: QueerCrystals().TensorProducts().extra_super_categories()
                [Category of queer crystals]
            """
            return [self.base_category()]


def sage_subcrystal(
    crystal: Any, index_set: Any, generators: Any, *more: Any, **options: Any
) -> Any:
    """Call Sage's ``subcrystal``, and put the result in the best category that is certain."""
    if crystal in QueerCrystals() and takes_whole_components(crystal, index_set, more, options):
        options["category"] = QueerCrystals()
    else:
        if generators is None and index_set is not None:
            # With fewer operators, the usual generators no longer reach every element.
            generators = tuple(crystal)
        options.setdefault("category", DrawableCrystals())
    return Crystals().parent_class.subcrystal(crystal, index_set, generators, *more, **options)


def takes_whole_components(
    crystal: Any, index_set: Any, more: tuple[Any, ...], options: dict[str, Any]
) -> bool:
    """Return whether these arguments of ``subcrystal`` ask for a union of components."""
    needed = basic_indices(dimension(crystal), crystal in QueerCrystals())
    neutral = {
        "max_depth": (float("inf"), infinity),
        "direction": ("both",),
        "cartan_type": (None, crystal.cartan_type()),
    }
    if more or not (index_set is None or set(index_set).issuperset(needed)):
        return False
    return all(
        name == "category" or (value in neutral[name] if name in neutral else value is None)
        for name, value in options.items()
    )
