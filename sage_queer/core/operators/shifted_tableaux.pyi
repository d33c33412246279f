from sage_queer.core.operators.operators import Operators

class ShiftedTableauOperators(Operators):
    def __init__(self, n: int) -> None: ...
