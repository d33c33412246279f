from sage_queer.core.operators.operators import Operators

class WordOperators(Operators):
    def __init__(self, n: int) -> None: ...
