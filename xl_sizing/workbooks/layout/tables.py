"""Tables: rows that people fill in, and rows that one array formula returns."""

import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from xl_sizing.calc.kinds import Kind
from xl_sizing.runner.read import marks
from xl_sizing.workbooks.layout import styles
from xl_sizing.workbooks.layout.book import Book, Example, Verbatim
from xl_sizing.workbooks.layout.calls import Call, verdict
from xl_sizing.workbooks.layout.sheet import Sheet, cells
from xl_sizing.workbooks.layout.waiting import Need

_REFERENCE = re.compile(r"\[(\w+)([*^]?)\]")
ROWS_WATCHED_BELOW = 200

FROM_ARRAY = "array"  # in place of a column's formula: `fill_from` fills it


class Column(NamedTuple):
    """People type in a column that has no `formula`, and a column with no heading is hidden.

    In a formula, `[name]` is this row's cell of a column, `[name*]` is all of that column, and
    `[name^]` is the part of it above this row. A row that is empty shows `idle` instead.
    """

    name: str
    heading: str
    kind: Kind = Kind.TEXT
    width: float = 10
    formula: str = ""
    choices: Sequence[str] = ()  # already in the book's language
    idle: str = '""'
    required: bool | None = None  # in a blank template; by default, if its function says so


def heading_with_unit(book: Book, heading: str, kind: Kind) -> Verbatim:
    unit = book.unit(kind)
    return Verbatim(book.say(heading) + (unit and f"\n[{unit}]"))


def rows_outside_error(book: Book) -> str:
    return verdict(book, "ERROR", "there are rows outside the shaded table; move them into it")


def _style_of(kind: Kind) -> styles.Style:
    if kind is Kind.STATUS:
        return styles.CELL_MESSAGE
    if kind in (Kind.FLAG, Kind.NPS):
        return styles.CELL_WORD
    return styles.CELL_TEXT if kind in (Kind.TEXT, Kind.WORDS) else styles.CELL_NUMBER


class Table:
    """Columns side by side from the sheet's next free row. `write` fills them in."""

    def __init__(self, sheet: Sheet, columns: Sequence[Column], rows: int) -> None:
        self.sheet, self.rows, self.top = sheet, rows, sheet.row + 1
        self.columns = {column.name: column for column in columns}
        self._numbers = {column.name: number for number, column in enumerate(columns, 1)}
        for number, column in enumerate(columns, 1):
            title = column.heading or Verbatim(column.name)
            heading = heading_with_unit(sheet.book, title, column.kind)
            sheet.put(sheet.row, number, heading, styles.HEADING)
            sheet.worksheet.column_dimensions[get_column_letter(number)].hidden = not column.heading
        sheet.worksheet.row_dimensions[sheet.row].height = 40
        sheet.mark(marks.ROWS, cells(self.top, 1, rows, len(columns)))
        sheet.row = self.top + rows

    def area(self, first: str, last: str | None = None, *, headed: bool = False) -> str:
        left, right = self._numbers[first], self._numbers[last or first]
        return cells(self.top - headed, left, self.rows + headed, right - left + 1)

    def __getitem__(self, name: str) -> str:
        """A whole column, for a formula anywhere in the book."""
        return self.sheet.address(self.area(name))

    def cell(self, name: str, index: int) -> str:
        return cells(self.top + index, self._numbers[name])

    def lookup(self, name: str, row: str) -> str:
        """A column's entry in that row. A blank one stays blank rather than becoming zero."""
        entry = f"INDEX({self[name]},{row})"
        return f'IF({entry}="","",{entry})'

    def write(
        self,
        examples: Sequence[Mapping[str, Example]] = (),
        *,
        empty: str = "",
    ) -> None:
        """`empty` tests for a row with nothing in it; by default, nothing typed."""
        sheet, book = self.sheet, self.sheet.book
        typed = [name for name, column in self.columns.items() if not column.formula]
        empty = empty or f"COUNTA([{typed[0]}]:[{typed[-1]}])=0"
        for name, column in self.columns.items():
            if formula := column.formula:
                self._write_formulas(column, f"=IF({empty},{column.idle},{formula})")
            else:
                self._write_entries(column, [example.get(name) for example in examples])
            if column.choices:
                is_closed = column.kind is not Kind.TEXT
                sheet.drop_down(self.area(name), book.word_list(column.choices), strict=is_closed)
            if column.kind is Kind.STATUS:
                sheet.colour_by_status(self.area(name))
        if calculated := [name for name in self.columns if name not in typed]:
            first = self.cell(next(iter(self.columns)), 0)
            sheet.rule_filled_rows(self.area(calculated[0], calculated[-1]), first)

    def _write_formulas(self, column: Column, formula: str) -> None:
        number, style = self._numbers[column.name], _style_of(column.kind)
        for index in range(self.rows):
            entry = None if column.formula == FROM_ARRAY else self._resolved(formula, index)
            self.sheet.put(self.top + index, number, entry, style, shown=column.kind)

    def _write_entries(self, column: Column, examples: Sequence[Example]) -> None:
        """An example that is a formula links the cell, which people may still type over."""
        number, kind = self._numbers[column.name], column.kind
        for row, entry in zip_longest(range(self.top, self.top + self.rows), examples):
            if isinstance(entry, str) and entry.startswith("="):
                self.sheet.echo(self.sheet.put(row, number, entry, styles.LINKED_INPUT, shown=kind))
            else:
                self.sheet.put_entry(row, number, entry, kind)
        sheet, is_blank = self.sheet, f"COUNTA({self[column.name]})=0"
        first_row = f"ROW({sheet.address(self.cell(column.name, -1))})+1"
        prompt = sheet.prompt(column.heading, number, first_row)
        sheet.book.needs.append(
            Need(column.name, sheet.worksheet.title, is_blank, prompt, column.required, True)
        )

    def _resolved(self, formula: str, index: int) -> str:
        def reference(match: re.Match[str]) -> str:
            letter = get_column_letter(self._numbers[match[1]])
            return {
                "": f"{letter}{self.top + index}",
                "*": f"{letter}${self.top}:{letter}${self.top + self.rows - 1}",
                "^": f"{letter}${self.top - 1}:{letter}{self.top + index - 1}",
            }[match[2]]

        return _REFERENCE.sub(reference, formula)

    def filled(self, name: str) -> str:
        return f"SUMPRODUCT(--(LEN({self[name]})>0))"

    def overflow_status(self) -> str:
        """An error when rows were typed under the table, or inserted without their formulas."""
        book, (first, *_) = self.sheet.book, self.columns
        below = self.sheet.address(
            cells(self.top + self.rows, self._numbers[first], ROWS_WATCHED_BELOW, len(self.columns))
        )
        outside = rows_outside_error(book)
        status = '"OK"'
        if calculated := [name for name, column in self.columns.items() if column.formula]:
            bare = verdict(book, "ERROR", "a row has no formulas; copy a whole shaded row over it")
            last = self[calculated[-1]]
            entries = [name for name in self.columns if name not in calculated] or [first]
            typed = self.sheet.address(self.area(entries[0], entries[-1]))
            heading = self.sheet.address(self.cell(first, -1))
            is_split = f"ROW({self.sheet.address(self.cell(first, 0))})-ROW({heading})>1"
            status = f'IF(SUMPRODUCT(ISBLANK({last})*(1-ISBLANK({typed})))>0,{bare},"OK")'
            status = f"IF({is_split},{outside},{status})"
        return f"IF(COUNTA({below})>0,{outside},{status})"

    def print_first(self, rows: int, notice: str) -> None:
        """Print so many rows, and say in the cell `notice` when more are in use."""
        sheet, (first, *_) = self.sheet, self.columns
        beyond = cells(self.top + rows, self._numbers[first], self.rows - rows)
        text = sheet.book.said("Some rows are outside the print area. Extend it before printing.")
        sheet.set(notice, f'IF(COUNTBLANK({beyond})<ROWS({beyond}),{text},"")')
        sheet.print_through(self.top + rows - 1, max(self._numbers.values()))
        sheet.mark(marks.UNPRINTED, f"{notice[1:]}:{notice[1:]}")
        sheet.worksheet.freeze_panes = cells(self.top, 2)


def result_columns(call: Call, *columns: tuple[str, str, float]) -> list[Column]:
    """Columns for a function's outputs, each given as output, heading and width."""
    return [
        Column(name, heading, call.kind(name), width, FROM_ARRAY)
        for name, heading, width in columns
    ]


def fill_from(table: Table, call: Call) -> None:
    """One array formula for all the columns that are this function's outputs."""
    names = [
        n for n, column in table.columns.items() if column.formula == FROM_ARRAY and call.has(n)
    ]
    table.sheet.array(table.area(names[0], names[-1]), call(",".join(names), rows=table.rows))


def table_sheet(
    book: Book,
    name: str,
    title: str,
    note: str,
    columns: Sequence[Column],
    rows: int,
    printed: int = 0,
) -> tuple[Table, str]:
    """A sheet that is one table under a status line, and the cell of that line."""
    sheet = Sheet(book, name, [column.width for column in columns], landscape=True)
    span = sum(bool(column.heading) for column in columns)
    sheet.heading(title, note, span)
    status = sheet.status_line(None, span=span)
    notice = sheet.line(None, styles.ALERT, 13, span)
    table = Table(sheet, columns, rows)
    sheet.worksheet.print_title_rows = f"{table.top - 1}:{table.top - 1}"
    sheet.mark(marks.REPEATED, "A1:B1" if "scenario" in list(table.columns)[1:2] else "A1:A1")
    if printed:
        table.print_first(printed, notice)
    return table, status
