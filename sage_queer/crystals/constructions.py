"""Sage's direct sums and tensor products, with the package's methods and stored form."""

from collections.abc import Iterable
from typing import Any

from sage.categories.crystals import Crystals
from sage.combinat.crystals.direct_sum import DirectSumOfCrystals
from sage.combinat.crystals.tensor_product import FullTensorProductOfQueerSuperCrystals
from sage.structure.unique_representation import UniqueRepresentation

from sage_queer.crystals.category import QueerCrystals, sage_subcrystal, takes_whole_components
from sage_queer.crystals.methods import Character, CrystalMethods
from sage_queer.storage import Recipe, stored_call


def _check_types(crystals: tuple[Any, ...]) -> None:
    for crystal in crystals:
        if crystal not in Crystals():
            raise TypeError(f"{crystal!r} is not a crystal")
        if crystal.cartan_type() != crystals[0].cartan_type():
            raise ValueError(
                "the crystals must have one Cartan type, "
                f"not {crystals[0].cartan_type()} and {crystal.cartan_type()}"
            )


class TensorProduct(FullTensorProductOfQueerSuperCrystals):
    """A tensor product that lies in ``QueerCrystals`` even if some factors are Sage's."""

    @staticmethod
    def __classcall_private__(cls: type, crystals: tuple[Any, ...]) -> Any:
        _check_types(crystals)
        return UniqueRepresentation.__classcall__(cls, crystals)

    def __init__(self, crystals: tuple[Any, ...]) -> None:
        super().__init__(crystals)
        self._refine_category_(QueerCrystals().TensorProducts())

    def __reduce__(self) -> Recipe:
        return stored_call(self.crystals[0], "tensor", *self.crystals[1:])

    class Element(FullTensorProductOfQueerSuperCrystals.Element):
        def __reduce__(self) -> Recipe:
            return stored_call(self.parent(), "__call__", *self)


class DirectSum(CrystalMethods, Character, DirectSumOfCrystals):
    """
    A direct sum that keeps equal summands apart, and asks the summands for their structure.

    EXAMPLES::

        sage: from sage_queer import QueerWordCrystal
        sage: (QueerWordCrystal(1, 2) + QueerWordCrystal(3, 2)).cardinality()
        10
    """

    @staticmethod
    def __classcall_private__(cls: type, crystals: Iterable[Any]) -> Any:
        crystals = tuple(crystals)
        _check_types(crystals)
        summands = [
            summand
            for crystal in crystals
            for summand in (
                crystal.crystals if isinstance(crystal, DirectSumOfCrystals) else [crystal]
            )
        ]
        generators = [b for summand in summands for b in summand.module_generators]
        overlap = len(set(generators)) < len(generators)
        return DirectSumOfCrystals.__classcall_private__(cls, summands, keepkey=overlap)

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.rename("Direct sum of " + " and ".join(f"({summand})" for summand in self.crystals))

    def __reduce__(self) -> Recipe:
        *others, last = self.crystals
        return stored_call(others[0] if len(others) == 1 else DirectSum(others), "direct_sum", last)

    def highest_weight_vectors(self) -> tuple[Any, ...]:
        """
        Return the highest weight vectors of the summands.

        EXAMPLES::

            sage: from sage_queer import QueerWordCrystal
            sage: D = QueerWordCrystal(1, 2) + QueerWordCrystal(3, 2)
            sage: D.highest_weight_vectors()
            (1, 111, 121)
        """
        return tuple(
            self((key, b)) if self._keepkey else b
            for key, summand in enumerate(self.crystals)
            for b in summand.highest_weight_vectors()
        )

    connected_components_generators = highest_weight_vectors

    def connected_components(self) -> list[Any]:
        """
        Return the components of the summands.

        EXAMPLES::

            sage: from sage_queer import QueerWordCrystal
            sage: D = QueerWordCrystal(1, 2) + QueerWordCrystal(3, 2)
            sage: [C.cardinality() for C in D.connected_components()]
            [2, 6, 2]
        """
        if self._keepkey:
            return [self.subcrystal(generators=[b]) for b in self.highest_weight_vectors()]
        return [part for summand in self.crystals for part in summand.connected_components()]

    def subcrystal(
        self, index_set: Any = None, generators: Any = None, *more: Any, **options: Any
    ) -> Any:
        """
        Return a subcrystal. A union of components is the sum of those of the summands.

        EXAMPLES::

            sage: from sage_queer import QueerWordCrystal
            sage: D = QueerWordCrystal(1, 2) + QueerWordCrystal(3, 2)
            sage: sorted(D.subcrystal(generators=D.highest_weight_vectors()[::2]))
            [1, 121, 2, 221]
        """
        is_whole = takes_whole_components(self, index_set, more, options)
        if self._keepkey or not (is_whole and generators and self._has_own_summands()):
            return sage_subcrystal(self, index_set, generators, *more, **options)
        parts = [
            summand.subcrystal(generators=inside)
            for summand in self.crystals
            if (inside := [b for b in generators if b in summand])
        ]
        return parts[0] if len(parts) == 1 else DirectSum(parts)

    def _has_own_summands(self) -> bool:
        return all(isinstance(summand, CrystalMethods) for summand in self.crystals)
