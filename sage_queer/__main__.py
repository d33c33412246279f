"""``python -m sage_queer`` is the command ``sage-queer``."""

import sys

from sage_queer.cli import main

if __name__ == "__main__":
    sys.exit(main())
