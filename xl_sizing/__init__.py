"""Sizes vessels, relief valves, flare headers and flares.

>>> from xl_sizing import PSV_AREA_GAS
>>> PSV_AREA_GAS(53500, 75, 167, 51, 1.11, z=0.9, output="orifice")
'P'
"""

from typing import Any

from xl_sizing.calc.notes import SizingError as SizingError
from xl_sizing.version import VERSION as __version__  # noqa: F401


def __getattr__(name: str) -> Any:
    # Made on first use, so that a cell or a command does not pay for what it never calls.
    from xl_sizing.api import SizingWarning, python_function
    from xl_sizing.catalog import FUNCTIONS

    if name == "SizingWarning":
        return SizingWarning
    if name == "__all__":
        return ["SizingError", "SizingWarning", "recalculate", *FUNCTIONS]
    if name == "recalculate":
        from xl_sizing.runner.recalculate import recalculate

        return recalculate
    if name in FUNCTIONS:
        return globals().setdefault(name, python_function(FUNCTIONS[name]))
    raise AttributeError(f"module 'xl_sizing' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(__getattr__("__all__"))
