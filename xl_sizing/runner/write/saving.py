"""Patches calculated values into the original package. Every other part is kept as it was."""

import re
from collections import defaultdict
from collections.abc import Iterator

from xl_sizing.runner.addresses import Area
from xl_sizing.runner.calculate.live_book import Calculation
from xl_sizing.runner.read.cell_xml import EMPTY, Content, calculated, typed
from xl_sizing.runner.read.package import Package, pack
from xl_sizing.runner.report.snapshot import SheetValues, Snapshot
from xl_sizing.runner.write.charts import refreshed_charts
from xl_sizing.runner.write.parts import remove_parts
from xl_sizing.runner.write.values_copy import make_values_copy

_EXTENT = re.compile(r'(?<=\sref=")[^"]*')


def workbook_bytes(snapshot: Snapshot, *, values_only: bool = False) -> bytes:
    calculation = snapshot.calculation
    package = Package(calculation.book.package.parts | refreshed_charts(calculation))
    for values in snapshot.sheets:
        sheet = values.sheet
        arrays = [array for array in calculation.arrays.all if array.sheet is sheet]
        resized = {
            array.stored.area: array.area for array in arrays if array.stored.area != array.area
        }
        edits = _other_cells(calculation, values, resized)
        if sheet.formulas or edits:
            xml = sheet.with_formula_cells(_formula_cells(values, resized)).with_cells(edits)
            package.put(sheet.part, xml.encode())
        if values_only or (resized and sheet.empty_formulas):
            # Excel rebuilds a missing chain, but calls a file damaged if it lists a plain cell.
            chains = [name for name in package.parts if name.endswith("calcChain.xml")]
            remove_parts(package, calculation.book.part, chains)
    if values_only:
        make_values_copy(package, calculation)
    return pack(package.parts)


def _formula_cells(values: SheetValues, resized: dict[Area, Area]) -> Iterator[str]:
    extents = {(area.top, area.left): str(area) for area in resized.values()}
    for formula, value in zip(values.sheet.formulas, values.formulas, strict=True):
        row, column, _, _, attributes, element = formula
        if extents and (row, column) in extents:
            element = _EXTENT.sub(extents[row, column], element, count=1)
        if type(value) is float and not value.is_integer():
            yield f"{attributes}>{element}<v>{value!r}</v></c>"
        else:
            kind, xml = calculated(value)
            yield f"{attributes}{kind}>{element}{xml}</c>"


def _other_cells(
    calculation: Calculation, values: SheetValues, resized: dict[Area, Area]
) -> dict[int, dict[int, Content]]:
    edits: defaultdict[int, dict[int, Content]] = defaultdict(dict)
    for area in resized:
        for row, column in area.cells():
            if (row, column) not in values.sheet.arrays:
                edits[row][column] = EMPTY
    for (sheet, row, column), value in calculation.inputs.items():
        if sheet == values.sheet.name:
            edits[row][column] = typed(value)
    for (row, column), value in values.members.items():
        kind, xml = calculated(value)
        edits[row][column] = Content(kind, values.sheet.empty_formulas.get((row, column), "") + xml)
    return edits
