"""What every template on the study's functions is made of: plain input tables, and result tables.

No formula refers to a single cell of an input table, so no cut, sort or inserted row can rewire
one. The few columns beside a table only display results, which they find by their row number.
"""

from collections.abc import Mapping, Sequence

from xl_sizing.calc.kinds import Kind
from xl_sizing.workbooks.layout.book import Book, Example, address
from xl_sizing.workbooks.layout.calls import Call
from xl_sizing.workbooks.layout.sheet import cells, put_array
from xl_sizing.workbooks.layout.tables import (
    FROM_ARRAY,
    ROWS_WATCHED_BELOW,
    Column,
    Table,
    fill_from,
    result_columns,
    rows_outside_error,
    table_sheet,
)
from xl_sizing.workbooks.relief.issued import WHOLE_NUMBERS

FIRST_ROW = 5  # of every table's range: its headings
_SUMMARY_ROWS = 90
_PRINTED = 25
_LAST_ROWS = 4  # the column of the hidden sheet that holds where each table's entries end


class InputTable:
    """A sheet of typed columns under the defined name `name`, and then `shown` results."""

    def __init__(
        self,
        book: Book,
        name: str,
        texts: tuple[str, str, str],
        typed: Sequence[Column],
        rows: int,
        examples: Sequence[Mapping[str, Example]],
        shown: Sequence[Column] = (),
    ) -> None:
        """`texts` are the sheet's name, its title and its note."""
        self._shown = [column._replace(formula=FROM_ARRAY) for column in shown]
        self.table, status = table_sheet(book, *texts, [*typed, *self._shown], rows, _PRINTED)
        self.table.write(examples)
        self.sheet, self._width = self.table.sheet, len(typed)
        self.sheet.set(status, "status")
        self.name = book.define(
            name, self.sheet.worksheet, self.table.area(typed[0].name, typed[-1].name, headed=True)
        )

    def choose_from(self, column: str, other: "InputTable", source: str) -> None:
        self.sheet.drop_down(self.table.area(column), other.table[source], strict=False)

    def show(self, results: Table | Mapping[str, str]) -> None:
        """Each shown column takes the result column of its name, and the row's name its colour."""
        table = self.table
        # Searching for each spare row would take Calc longer than the study does.
        data = self.sheet.book.helper_sheet("Options")
        last = data.cell(self.sheet.book.workbook.index(self.sheet.worksheet) + 1, _LAST_ROWS)
        last.value = f"=IFERROR(MAX({results['row']}),0)+ROW(INDEX({self.name},1,1))-{FIRST_ROW}"
        row = f"MATCH(ROW()-ROW($A${FIRST_ROW})+{FIRST_ROW},{results['row']},0)"
        for column in self._shown:
            found = f"INDEX({results[column.name]},{row})"
            if column.name == "governs":
                found = f'IF({found}=TRUE,{self.sheet.book.said("yes")},"")'
            for index in range(table.rows):
                self.sheet.set(
                    table.cell(column.name, index),
                    f'IF(ROW()>{address(data, last.coordinate)},"",IFERROR({found},""))',
                )
        first = next(iter(table.columns))
        self.sheet.colour_by_status(table.area(first), by="$" + table.cell("status", 0))

    @property
    def has_rows_outside(self) -> str:
        around = self.sheet.address(
            cells(FIRST_ROW, 1, self.table.rows + ROWS_WATCHED_BELOW, self._width)
        )
        return f"COUNTA({around})>COUNTA({self.name})"


def whole_status(book: Book, status: str, *tables: InputTable) -> str:
    outside = rows_outside_error(book)
    return f"IF(OR({','.join(table.has_rows_outside for table in tables)}),{outside},{status})"


def named_result(formula: str, status: str) -> str:
    """An error, rather than a blank that people's own formulas might take for zero."""
    return f'IF(AND({formula}="",LEFT({status},5)="ERROR"),NA(),{formula})'


def result_sheet(
    call: Call, texts: tuple[str, str, str], rows: int, *columns: tuple[str, str, float]
) -> tuple[Table, str]:
    """A sheet that is one array formula, and the cell of its status line."""
    shown = [
        column._replace(kind=Kind.FLAG) if column.name in WHOLE_NUMBERS else column
        for column in result_columns(call, *columns)
    ]
    table, status = table_sheet(call.book, *texts, shown, rows, _PRINTED)
    table.write(empty="FALSE")
    fill_from(table, call)
    table.sheet.set(status, "status")
    return table, status


def hidden_results(call: Call, sheet: str, outputs: str, rows: int) -> dict[str, str]:
    """Each output's column, on a hidden sheet of that name."""
    data, names = call.book.helper_sheet(sheet), outputs.split()
    put_array(data, cells(1, 1, rows, len(names)), call(",".join(names), rows=rows))
    return {name: address(data, cells(1, column, rows)) for column, name in enumerate(names, 1)}


class Summary:
    """The study's single results, from one call on a hidden sheet."""

    def __init__(self, study: Call) -> None:
        self.call, data = study.of("STUDY_SUMMARY"), study.book.helper_sheet("Summary")
        put_array(data, cells(1, 1, _SUMMARY_ROWS, 3), self.call("all", rows=_SUMMARY_ROWS))
        self._area = address(data, cells(1, 1, _SUMMARY_ROWS, 2))

    def __getitem__(self, name: str) -> str:
        """Blank where the study has no such result. If the call itself is in error, so is this."""
        found = f'VLOOKUP("{name}",{self._area},2,FALSE)'
        return f'IF(ISNA({found}),"",{found})'

    @property
    def status(self) -> str:
        """A call of its own is made only to explain an error."""
        return f"IFERROR({self['status']},{self.call('status')})"

    def kind(self, name: str) -> Kind:
        return self.call.kind(name)


def option_range(book: Book, options: Mapping[str, str], name: str) -> str:
    """Entries of the input sheet, by option, as one range. A cell that reads a blank holds 0."""
    data = book.helper_sheet("Options")
    linked = {option: f'=IF({entry}="","",{entry})' for option, entry in options.items()}
    for row, (option, value) in enumerate((linked | {"first_row": f"={FIRST_ROW}"}).items(), 1):
        data.cell(row, 1).value, data.cell(row, 2).value = option, value
    return book.define(name, data, cells(1, 1, len(linked) + 1, 2))


def one_row_table(book: Book, name: str, formulas: Mapping[str, str]) -> str:
    """A hidden table of the study, whose one row reads entries that were typed elsewhere."""
    data = book.helper_sheet("Tables")
    top = data.max_row + 2
    for column, (heading, formula) in enumerate(formulas.items(), 1):
        data.cell(top, column).value, data.cell(top + 1, column).value = heading, f"={formula}"
    return book.define(name, data, cells(top, 1, 2, len(formulas)))
