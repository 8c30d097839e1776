"""An argument that is a table with a heading row, read as people type it."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from inspect import signature
from itertools import repeat, zip_longest
from typing import Any, ClassVar

from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, Message, SizingError, in_row, message
from xl_sizing.catalog.cells import Argument, Cell, Range, as_text, is_blank, name_keys, quoted
from xl_sizing.catalog.headings import Heading, HeadingReader, Headings
from xl_sizing.catalog.parameters import Number, Parameter, Text
from xl_sizing.catalog.pipe_sizes import IN_DN, NominalSize, are_metric
from xl_sizing.catalog.table_rows import is_note, is_nothing, is_number, is_total, names_a_total
from xl_sizing.catalog.units import Scale, Units

_EMPTY = frozenset((None, ""))


class Rows(tuple[Hashable, ...]):
    """A table's records, and the warnings that reading it gave."""

    warnings: tuple[Message, ...] = ()

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Each memo on the way to a solver asks for it."""
        return super().__hash__()


@dataclass(frozen=True, eq=False)
class Table(Parameter):
    """Read as Rows of `record`, whose fields are the columns and `row`, counted from the top.

    Columns come in any order. Blank, title, total and note rows are passed over. So are other
    columns, with a warning if they hold numbers.
    """

    _: KW_ONLY
    record: Callable[..., Hashable]
    required: tuple[Parameter, ...]  # the first one names a row in messages
    optional: tuple[Parameter, ...] = ()
    headed: tuple[Parameter, ...] = ()  # their heading is required, but a cell may be blank
    # By column name, best first. Unlike aliases, they give way, so adding one breaks no table.
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # A required column whose cells, or heading, may be left out if one of these columns is there.
    stand_ins: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # A column that is read by a synonym only beside this other one, as released tables lack it.
    partners: Mapping[str, str] = field(default_factory=dict)
    unread: tuple[str, ...] = ()  # headings that our templates have beside these columns
    grouped_by: Parameter | None = None  # a column that people merge down its rows

    kind: ClassVar[Kind] = Kind.GRID

    def read(self, argument: Argument, units: Units) -> Hashable:
        if not isinstance(argument, (list, tuple)):
            return super().read(argument, units)
        headings = self._heading_reader.read(argument)
        numbered = list(self._items(argument, headings))
        if not numbered:
            raise BadInput("{name} has no rows under its headings", name=self.name)
        numbers, rows = zip(*numbered, strict=True)
        cells: list[Sequence[Cell]] = list(zip_longest(*rows))
        warnings = list(self._unused_columns(headings, cells))
        values: dict[str, Iterable[Hashable]] = {"row": numbers}
        values |= {column.name: repeat(column.default) for column in self.optional}
        present = {heading.column.name for heading in headings.found}
        labels = next(cells[h.position] for h in headings.found if h.column is self.required[0])
        for heading in headings.found:
            column = cells[heading.position]
            if heading.column is self.grouped_by:
                column = self._filled_down(heading.column, column, numbers, warnings)
            name = heading.column.name
            if heading.rank and (partner := self.partners.get(name, name)) not in present:
                warnings += self._unpartnered(headings.texts[heading.position], partner, column)
                continue
            is_required = heading.column in self.required and present.isdisjoint(
                self.stand_ins.get(name, ())
            )
            values[name] = self._read_column(heading, column, is_required, units, numbers, labels)
        records = Rows(self._records(values))
        records.warnings = tuple(warnings)
        return records

    def read_cell(self, cell: float | str, units: Units) -> Hashable:
        raise BadInput(
            "{name} is {got}; it needs a range that includes its heading row",
            name=self.name,
            got=quoted(cell),
        )

    def at_default(self, records: Sequence[object]) -> list[Parameter]:
        """The columns whose default some row took."""
        return [
            column
            for column in self.optional
            if any(getattr(record, column.name, None) is column.default for record in records)
        ]

    @cached_property
    def _heading_reader(self) -> HeadingReader:
        return HeadingReader(
            self.name,
            (*self.required, *self.headed),
            self.optional,
            self.synonyms,
            self.stand_ins,
            self.unread,
        )

    @cached_property
    def _fields(self) -> list[str]:
        return list(signature(self.record).parameters)

    def _records(self, values: Mapping[str, Iterable[Hashable]]) -> Iterator[Hashable]:
        columns = [values.get(name, repeat(None)) for name in self._fields]
        if isinstance(self.record, type) and issubclass(self.record, tuple):
            # A named tuple's own constructor is Python, and takes twice as long.
            return map(tuple.__new__, repeat(self.record), zip(*columns, strict=False))
        return map(self.record, *columns)

    def _items(self, rows: Range, headings: Headings) -> Iterator[tuple[int, Sequence[Cell]]]:
        """The rows that are items, each with its number."""
        place = {heading.column: heading.position for heading in headings.found}
        first, *others = (*self.required, *self.headed)
        label, links = place[first], [place[c] for c in others if isinstance(c, Text)]
        amounts = [place[c] for c in others if isinstance(c, Number) and c in place]
        used, body = list(place.values()), rows[headings.end :]
        names = {row[label] for row in body if label < len(row)}
        totals = set(filter(names_a_total, names))
        if totals:  # an item that another one refers to is no total, whatever its name
            totals -= {row[p] for row in body for p in links if p < len(row)}
        doubtful, width = {None, *totals, *filter(is_blank, names)}, max(used) + 1
        for number, row in enumerate(body, headings.end + 1):
            if len(row) < width:
                row = [*row, *[None] * (width - len(row))]
            if amounts and type(row[amounts[0]]) is float and row[label] not in doubtful:
                yield number, row  # as nearly every row is
                continue
            if _EMPTY.issuperset(row):  # as a template's spare rows are
                continue
            name = row[label]
            if is_blank(name) and all(is_blank(row[p]) for p in used):
                continue
            if (name in totals or is_blank(name)) and is_total(name, [row[p] for p in links], row):
                continue
            is_wordy = amounts and not isinstance(row[amounts[0]], (float, int))
            if is_wordy and (is_note(row) or row in rows[: headings.end]):
                continue
            yield number, row

    def _unused_columns(
        self, headings: Headings, cells: Sequence[Sequence[Cell]]
    ) -> Iterator[Message]:
        used = {heading.position for heading in headings.found}
        for position, (text, column) in enumerate(zip_longest(headings.texts, cells, fillvalue="")):
            if position not in used and not self._is_unread(text) and any(map(is_number, column)):
                yield message(
                    "{name} has numbers in the column {got}, which is not used; rename it if it "
                    "should be, or start its heading with #",
                    name=self.name,
                    got=quoted(text) if text else position + 1,
                )

    def _is_unread(self, text: str) -> bool:
        return self._heading_reader.is_unread(text)

    def _unpartnered(self, text: str, partner: str, cells: Sequence[Cell]) -> Iterator[Message]:
        if not self._is_unread(text) and any(cell and is_number(cell) for cell in cells):
            yield message(
                "{name} has numbers in the column {got}, which is not used without a column "
                "{partner}; add that one",
                name=self.name,
                got=quoted(text),
                partner=partner,
            )

    def _filled_down(
        self,
        column: Parameter,
        cells: Sequence[Cell],
        numbers: Sequence[int],
        warnings: list[Message],
    ) -> Sequence[Cell]:
        """Merged cells give each name once, at the top of its rows. Other blanks are omissions."""
        if is_blank(cells[0]) or not any(map(is_blank, set(cells))):
            return cells
        blanks = [index for index, cell in enumerate(cells) if is_blank(cell)]
        names = name_keys(cells)
        if len(names) + len(blanks) < len(cells):
            return cells
        filled = list(cells)
        for index in blanks:
            filled[index] = filled[index - 1]
        warnings.append(message(
            "{name} has no {column} in {count} rows from row {row}, so each takes the one above, "
            "as in merged cells; type it in every row to be sure",
            name=self.name,
            column=column.name,
            count=len(blanks),
            row=numbers[blanks[0]],
        ))  # fmt: skip
        return filled

    def _read_column(
        self,
        heading: Heading,
        cells: Sequence[Cell],
        is_required: bool,
        units: Units,
        numbers: Sequence[int],
        labels: Sequence[Cell],
    ) -> list[Hashable]:
        column, scale = heading.column, self._heading_scale(heading, cells, units)
        if isinstance(column, Number) and (plain := column.read_plain(cells, units, scale)):
            return plain
        if type(column) is Text and (texts := _plain_texts(cells, is_required, column.default)):
            return texts
        kinds = list(map(type, cells))  # TRUE and 1 are equal, but are not read alike
        known: dict[tuple[Cell, type], Hashable] = dict.fromkeys(zip(cells, kinds, strict=True))
        for cell, kind in known:
            try:
                is_empty = is_blank(cell) if is_required else is_nothing(cell)
                if is_empty and is_required:
                    raise _missing(column)
                known[cell, kind] = (
                    column.default if is_empty else _read(column, cell, units, scale)
                )
            except SizingError as error:
                index = list(zip(cells, kinds, strict=True)).index((cell, kind))
                label = "" if is_blank(labels[index]) else as_text(labels[index])[:60]
                error.message = in_row(self.name, numbers[index], label, error.message)
                raise
        return [known[key] for key in zip(cells, kinds, strict=True)]

    def _heading_scale(self, heading: Heading, cells: Sequence[Cell], units: Units) -> Scale | None:
        column, unit = heading.column, heading.unit
        if isinstance(column, NominalSize) and are_metric(cells, heading.key, unit):
            return IN_DN
        if not unit or not isinstance(column, Number):
            return None
        return units.named(column.kind, unit, f"{self.name}: {column.name}")


def _missing(column: Parameter) -> BadInput:
    return BadInput(
        "{name} is missing; a merged cell fills only its first row, and a note must start with #",
        name=column.name,
    )


def _plain_texts(
    cells: Sequence[Any], is_required: bool, default: Hashable
) -> list[Hashable] | None:
    """A whole column at once, if it has only words and the blanks that it may have."""
    if not set(map(type, cells)) <= {str, type(None)}:
        return None
    distinct = set(cells)
    empty = set(filter(is_blank if is_required else is_nothing, distinct))
    if empty and is_required:
        return None
    known = {cell: default if cell in empty else " ".join(cell.split()) for cell in distinct}
    return [known[cell] for cell in cells]


def _read(column: Parameter, cell: Cell, units: Units, scale: Scale | None) -> Hashable:
    if isinstance(column, Number) and isinstance(cell, (float, int, str)):
        return column.read_cell(cell, units, scale)
    return column.read(cell, units)
