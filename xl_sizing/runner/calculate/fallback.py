"""Lets a formula that cannot be calculated keep its saved value while its inputs are as saved.

The formula becomes XL_SAVED(number, our result, a handle for each range that it reads), so the
engine asks again whenever one of them changes.
"""

from collections.abc import Collection
from math import isclose, isfinite
from typing import NamedTuple

from xl_sizing.catalog.cells import Cell, CellError
from xl_sizing.runner.addresses import Address, Area, cell_area
from xl_sizing.runner.calculate.excel.kept import Grid, KeptRanges
from xl_sizing.runner.calculate.excel.values import Operand, Rows, every_cell
from xl_sizing.runner.calculate.formulas.precedents import precedents
from xl_sizing.runner.calculate.formulas.references import Layout, Place
from xl_sizing.runner.read.stored import StoredValues

_TOLERANCE = 1e-9


class Doubts(NamedTuple):
    """Formulas that can be calculated, for which the saved value is still wanted."""

    fixed: Collection[Address] = ()  # always
    failing: Collection[Address] = ()  # in place of an error that the file does not have
    breaking: Collection[Address] = ()  # those of them whose error gets past all but IFERROR


class _Formula(NamedTuple):
    address: Address
    saved: Rows
    reads: list[Place]
    failed: bool


class Fallbacks:
    def __init__(self, layout: Layout, stored: StoredValues, kept: KeptRanges) -> None:
        self._layout, self._stored, self._kept = layout, stored, kept
        self._formulas: list[_Formula] = []
        self._compared: dict[Place, tuple[Grid, bool]] = {}
        # For each formula that we failed on: True if it keeps its value, False if it cannot.
        self.keeping: dict[Address, bool] = {}

    def wrapped(self, ours: str, formula: str | None, sheet: str, area: Area, failed: bool) -> str:
        """The engine's text for the formula at `area`. With no `formula`, it reads nothing."""
        address, values = Address(sheet, area.top, area.left), self._stored.on(sheet)
        if address[1:] not in values:
            return ours
        columns = range(area.left, area.right + 1)
        saved = [
            [values.get((row, c)) for c in columns] for row in range(area.top, area.bottom + 1)
        ]
        reads = [] if formula is None else self._reads(formula, address, area)
        self._formulas.append(_Formula(address, saved, reads, failed))
        arguments = (str(len(self._formulas) - 1), ours, *map(self._layout.kept, reads))
        return f"XL_SAVED({','.join(arguments)})"

    def answer(self, number: float, ours: Operand, *handles: Cell) -> Operand:
        address, saved, reads, failed = self._formulas[int(number)]
        pairs = zip(every_cell([ours]), every_cell([saved]), strict=False)
        if not failed and not any(is_lost(mine, theirs) for mine, theirs in pairs):
            self.keeping.pop(address, None)
            return ours
        self.keeping[address] = all(map(self._is_unchanged, reads, handles))
        return saved if self.keeping[address] else ours

    def _reads(self, formula: str, address: Address, area: Area) -> list[Place]:
        places, complete = precedents(self._layout, formula, address)
        sheets = self._layout.book.sheets
        others = [p for p in places if not (p.sheet == address.sheet and p.area.overlap(area))]
        if not complete or others != places:  # then any input may be one of its own
            others += [Place(at.sheet, cell_area(*at[1:])) for at in sorted(self._layout.inputs)]
        return [place for place in others if place.sheet.casefold() in sheets]

    def _is_unchanged(self, place: Place, handle: Cell) -> bool:
        grid = self._kept.find(handle)
        if grid is None:
            return False
        if place not in self._compared or self._compared[place][0] is not grid:
            values = self._stored.on(place.sheet)
            self._compared[place] = (
                grid,
                all(
                    agree(cell, values.get((row, column)))
                    for row, cells in enumerate(grid.rows, place.area.top)
                    for column, cell in enumerate(cells, place.area.left)
                ),
            )
        return self._compared[place][1]


def agree(ours: Cell, saved: Cell) -> bool:
    """Any two errors agree, since each is reported anyway."""
    if isinstance(ours, float) and isinstance(saved, float):
        return isclose(ours, saved, rel_tol=_TOLERANCE)
    return type(ours) is type(saved) and (ours == saved or isinstance(ours, CellError))


def is_lost(ours: Cell, saved: Cell) -> bool:
    """The engine hands a callback an overflow as a number, and shows it as #NUM! only later."""
    has_failed = isinstance(ours, CellError) or (isinstance(ours, float) and not isfinite(ours))
    return has_failed and not isinstance(saved, CellError | None)
