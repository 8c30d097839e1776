"""Calls a function's solver, and remembers, so that the forty cells of a datasheet solve once."""

from collections.abc import Hashable
from time import perf_counter
from typing import Any

from xl_sizing.calc.notes import Impossible, Result
from xl_sizing.catalog.declaration import Function
from xl_sizing.catalog.tables import Rows

# The records kept, and how many. Those made from tables can be large.
_SMALL: tuple[dict[Hashable, Result], int] = {}, 512
_LARGE: tuple[dict[Hashable, Result], int] = {}, 12
# In seconds. Keeping quicker records costs a column of such calls more than it saves a datasheet.
_WORTH_KEEPING = 1e-4


def solve(function: Function, inputs: dict[str, Any]) -> Result:
    """`inputs` are the arguments and then the options, in their declared order."""
    solved, room = _LARGE if function.has_large_records else _SMALL
    key = (function.solve, function.input_names, *inputs.values())
    result = solved.get(key)
    if result is None:
        start = perf_counter()
        try:
            result = function.solve(**inputs)
        except (ArithmeticError, ValueError) as error:
            raise Impossible(
                "the inputs are too large or too small to calculate ({cause}); check their units",
                cause=str(error),
            ) from error
        if perf_counter() - start > _WORTH_KEEPING:
            if len(solved) >= room:
                solved.clear()
            solved[key] = result
    if function.takes_table:
        # Tables that differ only in what was passed over share a solution, but not its warnings.
        tables = [value for value in inputs.values() if isinstance(value, Rows)]
        if warnings := [warning for table in tables for warning in table.warnings]:
            return result.warned(*warnings)
    return result
