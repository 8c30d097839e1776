"""Holds our calculation against the values that the file was saved with."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from xl_sizing.catalog import FUNCTIONS
from xl_sizing.catalog.cells import Cell, CellError
from xl_sizing.runner.addresses import Address
from xl_sizing.runner.calculate.engine import CIRCULAR
from xl_sizing.runner.calculate.fallback import Doubts, agree, is_lost
from xl_sizing.runner.calculate.formulas.precedents import CellIndex, precedents
from xl_sizing.runner.calculate.formulas.references import Place
from xl_sizing.runner.calculate.formulas.usage import Usage
from xl_sizing.runner.calculate.live_book import Calculation, Disagreement
from xl_sizing.runner.read.book import Book

_VOLATILE = ("NOW", "TODAY", "RAND", "RANDBETWEEN", "RANDARRAY")
# These come from the data, and not from something that the engine lacks.
_TRUE_ERRORS = (CellError("#DIV/0!"), CellError("#N/A"), CIRCULAR)
_MAX_TRACED = 2000
_MAX_CELLS_MEASURED = 10_000
_NOISE = 1e-12  # of the largest number that the formula reads
_INHERITED_NOISE = 1e-9


class _Difference(NamedTuple):
    ours: Cell
    saved: Cell
    formula: Address  # the first cell, for one of an array


def checked_calculation(book: Book, inputs: Iterable[Address]) -> Calculation:
    """A workbook ready for its inputs, which knows where it disagrees with the saved values."""
    inputs = list(inputs)
    calculation = Calculation(book, inputs)
    if not book.has_saved_values:
        return calculation
    calculation.calculate()
    first = _differences(calculation)
    if not first:
        return calculation
    # Our functions and the volatile ones may rightly have moved, so they are held as saved.
    fixed = _moving_cells(book)
    held = _calculated(book, Doubts(fixed)) if fixed else calculation
    found = _differences(held)
    if not book.is_manual and (failing := _lost(found)):
        held = _calculated(book, Doubts(fixed, failing))
        found = _differences(held)
        if breaking := (failing & _lost(found)) - held.fallbacks.keeping.keys():
            held = _calculated(book, Doubts(fixed, failing, breaking))
            found = _differences(held)
        calculation = Calculation(book, inputs, doubts=Doubts((), failing, breaking))
    found = {cell: difference for cell, difference in found.items() if cell in first}
    calculation.disagreements = list(_disagreements(held, found))
    return calculation


def _lost(found: dict[Address, _Difference]) -> set[Address]:
    return {
        formula
        for ours, saved, formula in found.values()
        if is_lost(ours, saved) and ours not in _TRUE_ERRORS
    }


def _calculated(book: Book, doubts: Doubts) -> Calculation:
    calculation = Calculation(book, doubts=doubts)
    calculation.calculate()
    return calculation


def _moving_cells(book: Book) -> set[Address]:
    usage = Usage(book, lambda name: name in FUNCTIONS or name in _VOLATILE)
    sheets = book.sheets.values()
    cells = {Address(s.name, *f[:2]) for s in sheets for f in s.formulas if usage.is_in(f.text)}
    tables = {Address(s.name, *at) for s in sheets for at, a in s.arrays.items() if a.what_if}
    return cells | tables if cells else cells


def _differences(calculation: Calculation) -> dict[Address, _Difference]:
    found = {}
    for sheet in calculation.book.sheets.values():
        owners = {formula[:2]: formula[:2] for formula in sheet.formulas}
        for first, array in sheet.arrays.items():
            owners |= dict.fromkeys(array.area.cells(), first)
        saved = calculation.stored.on(sheet.name) if owners else {}
        for cell, ours in zip(owners, calculation.values(sheet.name, owners), strict=True):
            if cell in saved and not agree(ours, saved[cell]):
                formula = Address(sheet.name, *owners[cell])
                found[Address(sheet.name, *cell)] = _Difference(ours, saved[cell], formula)
    return found


def _disagreements(
    calculation: Calculation, found: dict[Address, _Difference]
) -> Iterator[Disagreement]:
    """Without those that are only rounding noise, as in the last digit of a small difference."""
    index, noise = CellIndex(found), set[Address]()
    for count, (cell, (ours, saved, formula)) in enumerate(found.items()):
        if count >= _MAX_TRACED:
            yield Disagreement(cell, ours, saved, follows=False)
            continue
        text = calculation.book.sheets[cell.sheet.casefold()].formula_at[formula[1:]].text
        reads = precedents(calculation.layout, text, formula).places
        follows = any(c not in noise and found[c].formula != formula for c in index.within(reads))
        if isinstance(ours, float) and isinstance(saved, float) and not follows:
            inherits = any(c in noise for c in index.within(reads))
            allowed = max(_NOISE * _largest(calculation, reads), _INHERITED_NOISE * inherits)
            if abs(ours - saved) < allowed:
                noise.add(cell)
                continue
        yield Disagreement(cell, ours, saved, follows)


def _largest(calculation: Calculation, places: list[Place]) -> float:
    values = (
        calculation.stored.on(sheet).get(cell)
        for sheet, area in places
        if sheet.casefold() in calculation.book.sheets
        for cell in islice(calculation.layout.used_part(area).cells(), _MAX_CELLS_MEASURED)
    )
    return max((abs(value) for value in values if isinstance(value, float)), default=0.0)
