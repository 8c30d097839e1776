"""The worksheet functions and their calling rule, shared by every route to them."""

from importlib import import_module
from typing import TYPE_CHECKING

from xl_sizing.catalog.cells import Argument, CellError, Value

__all__ = ["FUNCTIONS", "Argument", "CellError", "Function", "Reply", "Value", "call"]

if TYPE_CHECKING:
    from xl_sizing.catalog.calling import Reply, call
    from xl_sizing.catalog.declaration import Function
    from xl_sizing.catalog.registry import FUNCTIONS
else:
    _HOMES = {
        "FUNCTIONS": "registry",
        "Function": "declaration",
        "Reply": "calling",
        "call": "calling",
    }

    def __getattr__(name: str) -> object:
        # On first use, since a command that leaves the calculating to a worker needs only `cells`.
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
