"""A worksheet and its formulas."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

from xl_sizing.runner.addresses import LAST_COLUMN, LAST_ROW, Area, column_number, parse_area
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.cell_xml import decode_text, unescape
from xl_sizing.runner.read.copying import copier
from xl_sizing.runner.read.sheet_xml import SheetXml, without_value_attributes

_ATTRIBUTE = re.compile(r'(\w+)\s*=\s*"([^"]*)"')
_HIDDEN_ROW = re.compile(r'<row r="(\d+)"[^>]*\shidden="(?:1|true)"')
_kept_attributes = lru_cache(maxsize=1024)(without_value_attributes)


@lru_cache(maxsize=1024)
def _settings(attributes: str) -> dict[str, str]:
    return dict(_ATTRIBUTE.findall(attributes))


class Formula(NamedTuple):
    row: int
    column: int
    text: str  # empty when the file does not give it
    piece: int  # where the cell lies in the sheet's body
    attributes: str  # of the cell, without those that describe its value
    element: str  # the <f> element as the file has it


class ArrayFormula(NamedTuple):
    area: Area
    spills: bool  # a dynamic array, whose area follows its result
    what_if: dict[str, str] | None  # the attributes of a data table


class Sheet:
    def __init__(self, name: str, part: str, xml: SheetXml) -> None:
        self.name = name
        self.part = part
        self.xml = xml
        self.is_filtered = "<filterColumn" in xml.tail
        self.empty_formulas: dict[tuple[int, int], str] = {}
        self.formulas: list[Formula] = []
        self.arrays: dict[tuple[int, int], ArrayFormula] = {}  # by first cell
        self._read_formulas()

    @cached_property
    def formula_at(self) -> dict[tuple[int, int], Formula]:
        return {(formula.row, formula.column): formula for formula in self.formulas}

    @cached_property
    def hidden_rows(self) -> list[int]:
        return sorted(map(int, _HIDDEN_ROW.findall(self.xml.body)))

    def visible_parts(self, area: Area) -> list[Area]:
        hidden = [row for row in self.hidden_rows if area.top <= row <= area.bottom]
        gaps = pairwise([area.top - 1, *hidden, area.bottom + 1])
        return [area._replace(top=a + 1, bottom=b - 1) for a, b in gaps if b - a > 1]

    def is_calculated(self, row: int, column: int) -> bool:
        return (row, column) in self.formula_at or any(
            array.area.holds(row, column) for array in self.arrays.values()
        )

    def with_formula_cells(self, rests: Iterable[str]) -> SheetXml:
        """For each of `formulas`, what is to follow the address of its cell."""
        pieces = self._pieces.copy()
        for formula, rest in zip(self.formulas, rests, strict=True):
            pieces[formula.piece] = rest
        return self.xml._replace(body="".join(pieces))

    def rest_of(self, formula: Formula) -> str:
        return self._pieces[formula.piece]

    def _read_formulas(self) -> None:
        # Column by column, since a large sheet's time goes on whatever is done for each cell.
        cells = self.xml.formula_cells()
        self._pieces = pieces = [""] * (3 * len(cells.rests) + 1)
        pieces[::3], pieces[1::3], pieces[2::3] = cells.between, cells.openings, cells.rests
        if not cells.rests:
            return
        rows, columns = list(map(int, cells.digits)), list(map(column_number, cells.letters))
        if max(rows) > LAST_ROW or max(columns) > LAST_COLUMN:
            raise Refused(f"is damaged: {self.name} has a cell off the sheet")
        texts = [text or "" for text in cells.texts]
        fields = zip(
            rows,
            columns,
            [
                decode_text(unescape(text)) if "&" in text or "_x" in text or "\r" in text else text
                for text in texts
            ],
            range(2, len(pieces), 3),
            map(_kept_attributes, cells.attributes),
            cells.elements,
            strict=True,
        )
        self.formulas = list(map(partial(tuple.__new__, Formula), fields))
        special = enumerate(cells.settings)
        self._read_kinds((n, _settings(own)) for n, own in special if own or not texts[n])

    def _read_kinds(self, special: Iterable[tuple[int, dict[str, str]]]) -> None:
        """Shared formulas, arrays and empty formulas, given by position and attributes."""
        masters, copies = {}, []
        for index, settings in special:
            cell, kind = self.formulas[index], settings.get("t")
            if kind == "shared" and cell.text:
                masters[settings.get("si")] = cell, copier(cell.text)
            elif kind == "shared":
                copies.append((index, settings.get("si")))
            elif kind in ("array", "dataTable"):
                self._add_array(cell.row, cell.column, settings, " cm=" in cell.attributes)
            elif not cell.text:  # Excel marks the cells of a volatile array with an empty <f>
                self.empty_formulas[cell.row, cell.column] = cell.element
        for index, group in copies:
            if group in masters:
                (master, copy), cell = masters[group], self.formulas[index]
                text = copy(cell.row - master.row, cell.column - master.column)
                self.formulas[index] = Formula(cell.row, cell.column, text, *cell[3:])
        if self.empty_formulas:
            self.formulas = [cell for cell in self.formulas if cell[:2] not in self.empty_formulas]

    def _add_array(self, row: int, column: int, settings: dict[str, str], spills: bool) -> None:
        area = parse_area(settings["ref"]) if "ref" in settings else Area(row, column, row, column)
        if area is None or (area.top, area.left) != (row, column):
            raise Refused(f"is damaged: an array formula on {self.name} is outside its own range")
        what_if = settings if settings["t"] == "dataTable" else None
        self.arrays[row, column] = ArrayFormula(area, spills, what_if)
