from sage_queer.core.families import Family
from sage_queer.core.operators.operators import Operators

class FactorizationOperators(Operators):
    def __init__(self, family: Family, n: int, queer: bool) -> None: ...
