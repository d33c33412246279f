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
from sage_queer.crystals.cartan_types import dimension
from sage_queer.crystals.even import EvenCrystal
from sage_queer.crystals.methods import CrystalMethods
from sage_queer.storage import Recipe, stored


class QueerCrystals(Category_singleton):
    r"""
    The category of finite `\mathfrak{q}_n`-crystals.

    The indices are `1, \ldots, n - 1` and their negatives. The index `-1` is the paper's
    `\bar 1`, and the operators of index `-i` are its conjugates under the Weyl group. An element
    has highest weight if every `e_i` and `e_{-i}` kills it. ``TestSuite`` checks the axioms.

    EXAMPLES::

        sage: from sage_queer import QueerCrystals, QueerWordCrystal
        sage: QueerCrystals().super_categories()
        [Category of regular super crystals]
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
        return [RegularSuperCrystals()]

    def __reduce__(self) -> Recipe:
        return stored("QueerCrystals")

    class ParentMethods:
        """Methods of every queer crystal."""

        # Sage ignores base classes here. These reach the crystals that Sage builds from ours.
        _Hom_, _picture = CrystalMethods._Hom_, CrystalMethods._picture
        plot, svg, tikz = CrystalMethods.plot, CrystalMethods.svg, CrystalMethods.tikz
        _latex_ = CrystalMethods._latex_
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
            if not more and takes_whole_components(self, index_set, options):
                options["category"] = QueerCrystals()
            generic = Crystals().parent_class.subcrystal
            return generic(self, index_set, generators, *more, **options)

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
            for b in islice(self, tester._max_runs):
                _test_strings(tester, b, dimension(self))
                if dimension(self) > 1:
                    _test_odd_operators(tester, b, dimension(self))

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


def takes_whole_components(crystal: Any, index_set: Any, options: dict[str, Any]) -> bool:
    """Return whether these arguments of ``subcrystal`` ask for a union of components."""
    needed = basic_indices(dimension(crystal), crystal in QueerCrystals())
    neutral = {
        "max_depth": (float("inf"), infinity),
        "direction": ("both",),
        "cartan_type": (None, crystal.cartan_type()),
    }
    return (index_set is None or set(index_set).issuperset(needed)) and all(
        name == "category" or (value in neutral[name] if name in neutral else value is None)
        for name, value in options.items()
    )


def _test_strings(tester: Any, b: Any, n: int) -> None:
    weight = walks.weight_of(b)
    tester.assertTrue(all(x >= 0 for x in weight), f"{b} has a negative weight")
    for i in (*range(1, n), *range(-1, -n, -1)):
        k, where = abs(i) - 1, f"at {b}, index {i}"
        for sign, move, back, length in ((1, "e", "f", b.epsilon(i)), (-1, "f", "e", b.phi(i))):
            other = getattr(b, move)(i)
            if other is not None:
                moved = (*weight[:k], weight[k] + sign, weight[k + 1] - sign, *weight[k + 2 :])
                tester.assertEqual(walks.weight_of(other), moved, f"wrong weight {where}")
                tester.assertEqual(getattr(other, back)(i), b, f"e and f are not inverse {where}")
            for _ in range(length):
                tester.assertIsNotNone(other, f"the string is too short {where}")
                other = getattr(other, move)(i)
            tester.assertIsNone(other, f"the string is too long {where}")
        if i > 0:
            tester.assertEqual(b.phi(i) - b.epsilon(i), weight[k] - weight[k + 1], where)


def _test_odd_operators(tester: Any, b: Any, n: int) -> None:
    weight = walks.weight_of(b)
    odd_string = b.epsilon(-1) + b.phi(-1)
    tester.assertEqual(
        odd_string, int(any(weight[:2])), f"the odd string at {b} has a wrong length"
    )
    for lower in (False, True):
        other = walks.step(b, -1, lower)
        for i in range(3, n):
            if other is not None:
                lengths = (other.epsilon(i), other.phi(i))
                tester.assertEqual((b.epsilon(i), b.phi(i)), lengths, f"at {b}, index {i}")
            for even in (False, True):
                tester.assertEqual(
                    walks.follow(other, [i], even),
                    walks.follow(walks.step(b, i, even), [-1], lower),
                    f"the indices -1 and {i} do not commute at {b}",
                )
        for i in range(-2, -n, -1):
            found = b.f(i) if lower else b.e(i)
            tester.assertEqual(found, walks.step(b, i, lower), f"not a conjugate at {b}, index {i}")
