"""A workbook loaded into the engine: set inputs, calculate what changed, read values."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from xl_sizing.catalog.cells import Cell, CellError
from xl_sizing.runner.addresses import (
    Address,
    Area,
    cell_area,
    parse_area,
    quote_sheet,
)
from xl_sizing.runner.calculate.arrays import Array, Arrays
from xl_sizing.runner.calculate.engine import CIRCULAR, Engine
from xl_sizing.runner.calculate.excel.functions import excel_functions
from xl_sizing.runner.calculate.excel.kept import KeptRanges
from xl_sizing.runner.calculate.excel.values import ExcelError, Operand, as_rows, to_text
from xl_sizing.runner.calculate.fallback import Doubts, Fallbacks
from xl_sizing.runner.calculate.formulas.expressions import place_of
from xl_sizing.runner.calculate.formulas.references import KEPT_SHEET, Layout, Place, a1_style
from xl_sizing.runner.calculate.formulas.shapes import Shape, Shapes, failure
from xl_sizing.runner.calculate.loadable import loadable
from xl_sizing.runner.calculate.plain_workbook import plain_parts
from xl_sizing.runner.calculate.sizing_calls import Caller, SizingCalls
from xl_sizing.runner.calculate.what_if import fill_table, input_cells
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.book import BLANK_SHEET, Book
from xl_sizing.runner.read.cell_xml import EMPTY, Content, escape
from xl_sizing.runner.read.package import pack
from xl_sizing.runner.read.sheet import Formula, Sheet
from xl_sizing.runner.read.stored import StoredValues
from xl_sizing.runner.read.tokens import FormulaError

# Where a formula that belongs to no cell is calculated.
ASIDE = Address("XL_ASIDE", 1, 1)
_MAX_RESIZINGS = 30


class Disagreement(NamedTuple):
    """A cell whose value, from the inputs as they were saved, is not the saved one."""

    cell: Address
    ours: Cell
    saved: Cell
    follows: bool  # it reads another such cell


class Calculation:
    """`inputs` are the cells that may be set. `call` stands in for the catalogue's."""

    def __init__(
        self,
        book: Book,
        inputs: Iterable[Address] = (),
        call: Caller | None = None,
        doubts: Doubts | None = None,
    ) -> None:
        self.book, self._call, self._doubts = book, call, doubts or Doubts()
        self.stored = StoredValues(book)
        self.disagreements: list[Disagreement] = []
        self.inputs: dict[Address, Cell] = {}
        self.arrays = Arrays(book)
        for array in self.arrays.all:
            if array.anchor in self._doubts.fixed:
                array.stored = array.stored._replace(what_if=None)
        self._settable = frozenset(inputs)
        self._aside: list[Operand] = []
        self._no_windows: set[Place] = set()
        self._load()

    def set(self, inputs: Mapping[Address, Cell]) -> None:
        for address, value in inputs.items():
            old = self.value(address)
            if type(old) is not type(value) or old != value:
                self._engine.set_value(address, value)
        self.inputs.update(inputs)

    def calculate(self) -> None:
        for _ in range(_MAX_RESIZINGS):
            self._engine.calculate()
            self.unsettled_circles = self._engine.unsettled_circles()
            for array in self.arrays.all:
                if input_cells(array):
                    fill_table(self._engine, array)
            filled = frozenset(at for at, value in self.inputs.items() if value is not None)
            # Whole columns may lead back to a formula that its own part of them does not.
            circles = {place for place, cell in self._windows if self.value(cell) == CIRCULAR}
            self._no_windows |= circles
            if not circles and not self.arrays.resize(filled):
                return
            self._load()
            self.set(self.inputs)
        raise Refused("cannot be calculated: its spilled ranges never settle on a size")

    def value(self, address: Address) -> Cell:
        return self._engine.value(*address)

    def values(self, sheet: str, cells: Iterable[tuple[int, int]]) -> list[Cell]:
        return self._engine.values(sheet, cells)

    def evaluate(self, formula: str) -> Operand:
        """The whole value of a formula that stands on no sheet."""
        shape = self._shapes(ASIDE.sheet).array(formula, cell_area(ASIDE.row, ASIDE.column))
        self.calls.statuses.pop(ASIDE, None)
        self.hints[ASIDE] = shape
        self._engine.set_formulas(ASIDE, [f"XL_ASIDE({shape.fill(formula)})"])
        self._engine.calculate()
        if isinstance(outcome := self.value(ASIDE), CellError):
            return outcome
        rows = as_rows(self._aside[0])
        return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows

    def _load(self) -> None:
        extents = {array.anchor: array.area for array in self.arrays.all}
        self.layout = Layout(
            self.book, extents, self._settable, kept_ranges={}, no_windows=self._no_windows
        )
        self._sheet_names = [sheet.name for sheet in self.layout.every_sheet] + [ASIDE.sheet]
        kept = KeptRanges()
        self.calls = SizingCalls(self._sheet_names, kept, self._call)
        self.fallbacks = Fallbacks(self.layout, self.stored, kept)
        self.hints: dict[Address, Shape] = {}
        # Ours comes first, since the engine loses a first sheet that is named "sheet1".
        bodies = {ASIDE.sheet: ""}
        bodies |= {sheet.name: self._rewritten(sheet) for sheet in self.layout.every_sheet}
        bodies[KEPT_SHEET] = self._kept_ranges()
        parts = plain_parts(bodies, self.book.shared_strings, date_1904=self.book.date_1904)
        self._engine = Engine(
            pack(parts, compress=False),
            {
                **excel_functions(self.book.date_1904, kept),
                "XL_ADDRESS": partial(_address, self.layout, {}),
                "XL_ASIDE": partial(_keep_in, self._aside),
                "XL_BEGIN": self.calls.begin,
                "XL_CALL": self.calls.answer,
                "XL_HOLD": self.arrays.hold,
                "XL_PICK": self.arrays.pick,
                "XL_SAVED": self.fallbacks.answer,
            },
            date_1904=self.book.date_1904,
            iteration=self.book.iteration,
        )

    def _kept_ranges(self) -> str:
        kept, self.layout.kept_ranges = self.layout.kept_ranges or {}, None
        self._windows = [(p, Address(KEPT_SHEET, kept[p], 1)) for p in self.layout.windows]
        cells = {}
        for place, row in kept.items():
            if isinstance(place, str):
                cells[row] = {1: Content("", f"<f>XL_KEEP({row},0,0,0,0,{escape(place)})</f>")}
                continue
            used = self.layout.used_part(place.area)
            runs = ",".join(
                f"{part.top - used.top},{quote_sheet(place.sheet)}!{part}"
                for part in self.layout.filled_parts(place._replace(area=used))
            )
            size = f"{used.height},{used.width},{place.area.size - used.size}"
            cells[row] = {1: Content("", f"<f>XL_KEEP({row},{size},{escape(runs)})</f>")}
        return BLANK_SHEET.with_cells(cells).body

    def _shapes(self, sheet: str) -> Shapes:
        number = self._sheet_names.index(sheet)
        return Shapes(self.layout, sheet, number, partial(self.calls.add_site, sheet))

    def _rewritten(self, sheet: Sheet) -> str:
        arrays = {
            (array.area.top, array.area.left): (number, array)
            for number, array in enumerate(self.arrays.all)
            if array.sheet is sheet
        }
        members: defaultdict[int, dict[int, Content]] = defaultdict(dict)
        for _, array in arrays.values():
            _fill(members, array.stored.area, EMPTY)
        for number, array in arrays.values():
            first = cell_area(array.area.top, array.area.left).absolute
            pick = f"<f>XL_PICK({number},ROW(),COLUMN(),{first})</f>"
            if input_cells(array):  # a data table's cells are given plain values
                members[array.area.top][array.area.left] = EMPTY
            else:
                _fill(members, array.area, Content("", pick))
        xml = sheet.with_formula_cells(self._formula_cells(sheet, arrays)).with_cells(members)
        return loadable(xml.body, sheet, self.book.date_1904)

    def _formula_cells(
        self, sheet: Sheet, arrays: Mapping[tuple[int, int], tuple[int, Array]]
    ) -> Iterator[str]:
        shapes, has_doubts = self._shapes(sheet.name), any(self._doubts)
        for formula in sheet.formulas:
            row, column, text, _, _, _ = formula
            number, array = arrays.get((row, column), (0, None))
            shape = (
                _array_shape(shapes, formula, array) if array else shapes.plain(text, row, column)
            )
            text = shape.fill(text, row)
            if (shape.failed or has_doubts) and not (array and input_cells(array)):
                area = array.stored.area if array else cell_area(row, column)
                text = self._with_fallback(text, formula, sheet.name, area, shape.failed)
            if array:
                text = f"XL_HOLD({number},{text})"
            if shape.hint or shape.caution:
                self.hints[Address(sheet.name, row, column)] = shape
            if "&" in text or "<" in text or ">" in text:
                text = escape(text)
            yield f"><f>{text}</f></c>"

    def _with_fallback(
        self, text: str, formula: Formula, sheet: str, area: Area, failed: bool
    ) -> str:
        address = Address(sheet, formula.row, formula.column)
        if address in self._doubts.fixed:
            return self.fallbacks.wrapped("#N/A", None, sheet, area, failed=True)
        if address in self._doubts.breaking:
            text = f"IFERROR({text},#VALUE!)"
        if self.book.has_saved_values and (failed or address in self._doubts.failing):
            return self.fallbacks.wrapped(text, formula.text, sheet, area, failed)
        return text


def _keep_in(results: list[Operand], value: Operand) -> bool:
    results[:] = [value]
    return True


def _address(
    layout: Layout,
    known: dict[tuple[str, Cell], str],
    sheet: str,
    row: float,
    column: float,
    text: Cell,
    a1: Cell = True,
) -> str:
    """INDIRECT's text as a plain address, since the engine knows no names or tables."""
    if a1 and (address := known.get((sheet, text))):
        return address
    host = Address(sheet, int(row), int(column))
    place = place_of(layout, to_text(text) if a1 else a1_style(to_text(text), host), host)
    if place is None:
        raise ExcelError("#REF!")
    address = f"{quote_sheet(place.sheet)}!{layout.used_part(place.area)}"
    if a1 and parse_area(to_text(text).rpartition("!")[2]):  # a name may depend on who asks
        known[sheet, text] = address
    return address


def _array_shape(shapes: Shapes, formula: Formula, array: Array) -> Shape:
    if array.stored.what_if is not None:
        cause = "" if input_cells(array) else "the data table's input cell needs to be a constant"
        return failure(FormulaError(cause, "#N/A"))
    host = cell_area(formula.row, formula.column) if array.stored.spills else array.area
    return shapes.array(formula.text, host)


def _fill(cells: defaultdict[int, dict[int, Content]], area: Area, content: Content) -> None:
    """Every cell of an array but its first."""
    for row, column in area.cells():
        if (row, column) != (area.top, area.left):
            cells[row][column] = content
