"""Turns a cases file into the inputs of each case."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from xl_sizing.calc.names import name_key
from xl_sizing.calc.notes import SizingError
from xl_sizing.catalog.cells import Cell, CellError, as_text, is_blank
from xl_sizing.catalog.quantities import split_quantity
from xl_sizing.runner import limits
from xl_sizing.runner.addresses import Address, parse_area
from xl_sizing.runner.batch.cases.grids import Grid, read_grids
from xl_sizing.runner.batch.cases.headings import Headings
from xl_sizing.runner.batch.cases.remarks import adds_up, is_remark
from xl_sizing.runner.calculate.excel.values import MAX_TEXT_LENGTH
from xl_sizing.runner.calculate.inputs import input_cell
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.book import Book
from xl_sizing.runner.read.typed_values import decimal_mark, read_typed
from xl_sizing.runner.report.headlines import is_unit

_TITLE_ROWS = 50
_MAX_COLUMNS = 1000
# Headings that name a case, best first, and others that are plainly not inputs.
_NAMING = ("tag", "case", "caso", "name", "nombre", "id", "item", "equipo")
_LABELS = (
    *_NAMING, "", "no", "no.", "number", "rev", "revision", "date", "fecha", "description",
    "descripcion", "note", "notes", "nota", "notas", "comment", "comments",
)  # fmt: skip

Row = tuple[int, list[Cell]]


class Column(NamedTuple):
    heading: str
    cell: Address | None  # None for a label, which is only copied to the results
    unit: str
    read_as: str = ""  # the input's name, when the heading words it otherwise


class Case(NamedTuple):
    name: str
    given: list[Cell]  # one for each column, as read
    inputs: dict[Address, Cell]


class CaseList(NamedTuple):
    columns: list[Column]
    cases: list[Case]
    notices: list[str]  # what was assumed in reading it


def read_cases(path: Path, book: Book) -> CaseList:
    known = Headings(book)
    grid, headings, rows = _find_table(read_grids(path), known)
    filled = (row for row in rows if not all(map(is_blank, row[1])))
    body = [row for row in islice(filled, limits.MAX_CASES + 1) if row[1] != headings]
    if len(body) > limits.MAX_CASES:
        raise Refused(f"has more than {limits.MAX_CASES:,} cases, which is the limit")
    remarks = {number for number, cells in body if is_remark(cells)}
    body = [row for row in body if row[0] not in remarks]
    word = "row" if grid.separator is None else "line"
    texts = ["" if is_blank(heading) else as_text(heading) for heading in headings]
    limits.refuse_above(limits.MAX_CELLS, len(body) * len(texts), "cells")
    for number, cells in body:
        _check_width(f"{word} {number}", cells, texts, grid.separator)
        cells[:] = [*cells, *[None] * len(texts)][: len(texts)]
    if body and (units := _row_of_units(body)):
        texts = [
            f"{text} [{unit}]" if unit.strip("-–") and unit != known.split(text)[1] else text
            for text, unit in zip(texts, units, strict=True)
        ]
        del body[0]
    if not body:
        raise Refused("has headings but no cases under them")
    kept = [i for i, text in enumerate(texts) if text or not all(is_blank(c[i]) for _, c in body)]
    columns = [_column(known, texts[i], i, [cells[i] for _, cells in body]) for i in kept]
    _refuse_repeats(columns)
    body = [(number, [cells[i] for i in kept]) for number, cells in body]
    decimal = _decimal(grid.separator, columns, body)
    naming = _naming_column(columns)
    cases: list[Case] = []
    for count, (number, cells) in enumerate(body, 1):
        given, inputs = list(cells), {}
        for index, column in enumerate(columns):
            if column.cell:
                where = f"{word} {number}: {column.heading}"
                given[index] = value = _value(cells[index], where, decimal)
                inputs[column.cell] = _with_unit(value, column.unit)
        label = None if naming is None else cells[naming]
        cases.append(Case(f"case {count}" if is_blank(label) else as_text(label), given, inputs))
    inputs_at = [index for index, column in enumerate(columns) if column.cell and index != naming]
    *above, last = ([case.given[index] for index in inputs_at] for case in cases)
    if naming is not None and adds_up(body[-1][1][naming], last, above):
        remarks.add(body[-1][0])
        cases.pop()
    notices = [grid.notice, *_notices(columns, [f"{word} {number}" for number in sorted(remarks)])]
    return CaseList(columns, cases, list(filter(None, notices)))


def _notices(columns: Sequence[Column], remarks: list[str]) -> list[str]:
    lists = {
        "Read": [f'"{c.heading}" as {c.read_as}' for c in columns if c.read_as],
        "Copied as labels, since they name no input:": [c.heading for c in columns if not c.cell],
        "Left out as totals or notes:": remarks,
    }
    return [f"{words} {', '.join(items)}" for words, items in lists.items() if items]


def _find_table(grids: Sequence[Grid], known: Headings) -> tuple[Grid, list[Cell], Iterator[Row]]:
    """The headings are the row that names most cells, however the file is split."""

    @cache
    def names_a_cell(text: str) -> bool:
        return known.is_known(known.split(as_text(text))[0])

    found = []
    for grid in grids:
        top = list(islice(grid.rows, _TITLE_ROWS))
        scores = [
            sum(isinstance(cell, str) and names_a_cell(cell) for cell in cells[:_MAX_COLUMNS])
            for _, cells in top
        ]
        if any(scores):
            at = scores.index(max(scores))
            found.append((max(scores), grid, top[at][1], chain(top[at + 1 :], grid.rows)))
    if not found:
        raise Refused(
            f"has no row of headings that name the workbook's inputs; {known.general_cure()}"
        )
    best = [entry for entry in found if entry[0] == max(score for score, *_ in found)]
    if len(best) > 1 and best[0][1].separator is None:
        raise Refused("has cases on more than one sheet; keep them on one")
    limits.refuse_above(_MAX_COLUMNS, sum(not is_blank(cell) for cell in best[0][2]), "columns")
    return best[0][1:]


def _check_width(where: str, cells: list[Cell], headings: list[str], separator: str | None) -> None:
    if not all(map(is_blank, cells[len(headings) :])):
        cure = "; put quotes round a value that holds a comma" if separator == "," else ""
        raise Refused(f"{where} has more values than there are headings{cure}")
    named = max(index for index, heading in enumerate(headings) if heading) + 1
    if len(cells) < named:
        raise Refused(f"{where} has {len(cells)} values for {named} headings; mend or delete it")


def _row_of_units(body: Sequence[Row]) -> list[str]:
    """A line of units under the headings: it has no number, and a unit stands over one."""
    texts = ["" if is_blank(cell) else as_text(cell) for cell in body[0][1]]
    texts = [text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text for text in texts]
    over_numbers = [
        any(_is_quantity(cells[n]) for _, cells in body[1:20]) for n in range(len(texts))
    ]
    units = [text if numeric else "" for text, numeric in zip(texts, over_numbers, strict=True)]
    known = [unit == "%" or is_unit(unit) for unit in units if unit.strip("-–")]
    only_dashes = not any(text.strip("-–") for text in texts)
    return units if (any(known) or only_dashes) and not any(map(_is_quantity, texts)) else []


def _column(known: Headings, heading: str, index: int, cells: list[Cell]) -> Column:
    """A misspelt input must not pass for a label, or every case would use the workbook's value."""
    if heading.startswith("#") or known.is_label_though_a_name(heading, cells):
        return Column(heading, None, "")
    name, unit = known.split(heading)
    unit, meant = "" if unit in ("-", "–") else unit, ""
    try:
        if not known.is_name(name) and "!" not in name:
            if name_key(name) in _LABELS and (name or index == 0):
                return Column(heading, None, "")
            meant = _meant(known, name, has_amounts=bool(unit) or any(map(_is_quantity, cells)))
            if not meant:
                return Column(heading, None, "")
        return Column(heading, input_cell(known.book, meant or name), unit, meant)
    except Refused as error:
        if not name:
            raise Refused(f"column {index + 1} has numbers but no heading") from None
        raise Refused(
            f'column "{heading}" cannot be used: the workbook {error} '
            "(start a heading with # to keep its column as a label)"
        ) from None


def _meant(known: Headings, name: str, *, has_amounts: bool) -> str:
    """The input that a heading describes; empty for a column of labels."""
    meanings = known.meanings(name)
    if len({input_cell(known.book, meaning) for meaning in meanings}) > 1:
        raise Refused(f"has more than one such input; write {' or '.join(meanings)}")
    if meanings or not (has_amounts or known.misspelt(name)):
        return next(iter(meanings), "")
    if parse_area(name):
        raise Refused(f'has no name "{name}"; for the cell, put its sheet in front')
    raise Refused(f'has no cell or name "{name}"; {known.cure(name)}')


def _is_quantity(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, float)
    try:
        unit = split_quantity(cell.replace(",", "."), "")[1]
    except SizingError:
        return decimal_mark(cell) is not None
    return unit == "%" or is_unit(unit)


def _refuse_repeats(columns: Sequence[Column]) -> None:
    seen: dict[Address, Column] = {}
    for column in columns:
        if column.cell and (first := seen.setdefault(column.cell, column)) is not column:
            raise Refused(f'columns "{first.heading}" and "{column.heading}" set the same cell')


def _naming_column(columns: Sequence[Column]) -> int | None:
    keys = [name_key(column.read_as or column.heading.lstrip("#")) for column in columns]
    labels = (index for index, column in enumerate(columns) if column.cell is None)
    return next((keys.index(key) for key in _NAMING if key in keys), next(labels, None))


def _decimal(separator: str | None, columns: Sequence[Column], body: Sequence[Row]) -> str | None:
    """The file's decimal mark, as its other numbers show it: see `read_typed`."""
    marks = {
        decimal_mark(cell)
        for _, cells in body
        for column, cell in zip(columns, cells, strict=True)
        if column.cell and isinstance(cell, str)
    } - {None}
    if marks:
        return marks.pop() if len(marks) == 1 else None
    return None if separator == ";" else ""


def _value(cell: Cell, where: str, decimal: str | None) -> Cell:
    if isinstance(cell, CellError):
        raise Refused(f"{where} is {cell}")
    if not isinstance(cell, str):
        return cell
    if len(cell) > MAX_TEXT_LENGTH:
        raise Refused(f"{where} has more than {MAX_TEXT_LENGTH:,} characters")
    return read_typed(cell, where, decimal)


def _with_unit(value: Cell, unit: str) -> Cell:
    if not unit or not isinstance(value, float):
        return value
    return float(f"{value / 100:.15g}") if unit == "%" else f"{value:.15g} {unit}"
