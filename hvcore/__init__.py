"""The hypervolume indicator, and the optimisers built on it.

Only the names exported here are public. Each loads its module on first use, so a program that
only needs a hypervolume does not wait for the optimisers.
"""

import lazy_loader

__version__ = "0.2.0"

# The names are listed in __init__.pyi.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
