"""The three families of words. Each module states the rules in which its family differs."""

from sage_queer.core.families.family import Family
from sage_queer.core.families.orthogonal import Orthogonal
from sage_queer.core.families.reduced import Reduced
from sage_queer.core.families.symplectic import Symplectic

__all__ = ["FAMILIES", "ORTHOGONAL", "REDUCED", "SYMPLECTIC", "Family", "get_family"]

REDUCED, ORTHOGONAL, SYMPLECTIC = Reduced(), Orthogonal(), Symplectic()

FAMILIES: dict[str, Family] = {family.name: family for family in (REDUCED, ORTHOGONAL, SYMPLECTIC)}


def get_family(name: str | Family) -> Family:
    """Return the family of this name."""
    if isinstance(name, str) and name in FAMILIES:
        return FAMILIES[name]
    if isinstance(name, Family):
        return name
    error = ValueError if isinstance(name, str) else TypeError
    raise error(f"the family must be one of {', '.join(map(repr, FAMILIES))}, not {name!r}")
