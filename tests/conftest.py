"""Every test starts from the same state of Sage's random numbers."""

import sys

import pytest


@pytest.fixture(autouse=True)
def _sage_seed():
    # The tests of core run without Sage, so this must not be what imports it.
    if randstate := sys.modules.get("sage.misc.randstate"):
        randstate.set_random_seed(0)
