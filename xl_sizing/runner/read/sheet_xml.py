"""Finds and replaces cells in a worksheet's XML, leaving every other character as it was.

A tree of a large sheet costs more than calculating it, so this works on the text. It relies on the
form that Excel and the common libraries write; any other sheet is first put into that form.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from lxml import etree

from xl_sizing.runner.addresses import Area, column_letters, column_number, parse_area
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.cell_xml import Content
from xl_sizing.runner.read.package import Package, is_utf8

Edits = Mapping[int, Mapping[int, Content]]  # by row, then by column

_SHEET_DATA = re.compile(r"<sheetData(?:/>|>(.*)</sheetData>)", re.S)
# Each starts with fixed text, which makes several searches quicker than one. Looking for the
# character beside it, which it needs, is quicker still.
_UNUSUAL = [
    ("<", re.compile(r"""<c(?! r="[A-Z]{1,3}[1-9][0-9]{0,6}"[^>']*+>)[\s/>]""")),
    ("<", re.compile(r'<row(?! r="[1-9][0-9]{0,6}")')),
    ("'", re.compile(r"<f\s[^>']*+'")),
    ("<", re.compile(r"</(?:c|f|row)\s")),
    ("!", re.compile(r"!(?<=<!)")),
    ("?", re.compile(r"\?(?<=<\?)")),
]
_FORMULA_CELL = re.compile(
    r'(<c r="([A-Z]++)(\d++)")(([^>]*+)>\s*+(<f\b([^>]*?)(?:/>|>([^<]*+)</f>))'
    r"(?:<v>[^<]*+</v></c>|.*?</c>))",
    re.S,
)
_ROW = re.compile(r'<row r="(\d+)"([^>]*)>')
_CELL = re.compile(r'<c r="([A-Z]+)\d+"([^>]*?)(?:/>|>(.*?)</c>)', re.S)
_VALUE_ATTRIBUTES = re.compile(r'\s+(?:t|vm)\s*=\s*"[^"]*"')
_SPILLS = re.compile(r'\s+cm="[^"]*"')
_SPANS = re.compile(r'\s+spans="[^"]*"')
_HAS_CONTENT = re.compile(r"<v[^>/]*>[^<]|<is|<f")
_DIMENSION = re.compile(r'(?<=<dimension ref=")[^"]*')


class FormulaCells(NamedTuple):
    """The cells that hold a formula, as a list for each part of them."""

    between: list[str]  # what lies before each, and after the last
    openings: list[str]  # up to the end of the address
    letters: list[str]
    digits: list[str]
    rests: list[str]  # all that follows the address
    attributes: list[str]
    elements: list[str]  # <f>, whole
    settings: list[str]  # its attributes
    texts: list[str | None]


class SheetXml(NamedTuple):
    """A worksheet part, cut round the rows of its <sheetData>."""

    head: str
    body: str
    tail: str

    @classmethod
    def read(cls, package: Package, part: str, data: bytes) -> "SheetXml":
        match = _SHEET_DATA.search(data.decode(errors="replace")) if is_utf8(data) else None
        if match is None or _is_unusual(match.string, *match.span()):
            match = _SHEET_DATA.search(_in_usual_form(package.tree(part)))
        if match is None or not match.string[: match.start()].count("<worksheet"):
            raise Refused(f"is damaged: {part} is not a worksheet")
        return cls(match.string[: match.start()], match[1] or "", match.string[match.end() :])

    def encode(self) -> bytes:
        return f"{self.head}<sheetData>{self.body}</sheetData>{self.tail}".encode()

    def formula_cells(self) -> FormulaCells:
        parts, stride = _FORMULA_CELL.split(self.body), _FORMULA_CELL.groups + 1
        return FormulaCells(*(parts[group::stride] for group in range(stride)))

    def last_row(self) -> int:
        match = _ROW.match(self.body, max(self.body.rfind('<row r="'), 0))
        return int(match[1]) if match else 1

    def row_numbers(self) -> list[int]:
        """Those of the rows that are more than a height or a style."""
        return [int(row) for row, rest in _ROW.findall(self.body) if not rest.endswith("/")]

    def last_column(self) -> int:
        return max(map(column_number, set(re.findall(r'<c r="([A-Z]+)', self.body))), default=1)

    def merged_areas(self) -> list[Area]:
        found = map(parse_area, re.findall(r'<mergeCell ref="([^"]*)"', self.tail))
        return [area for area in found if area]

    def filled_cells(self, area: Area) -> Iterator[tuple[int, int]]:
        for row, _, _, _, cells in _rows(self.body):
            if area.top <= row <= area.bottom:
                for cell in _CELL.finditer(self.body, *cells):
                    column = column_number(cell[1])
                    if area.holds(row, column) and _HAS_CONTENT.search(cell[3] or ""):
                        yield row, column

    def row(self, wanted: int) -> tuple[int, int, str, str]:
        """Where a row starts and ends, or would; its other attributes; and its cells."""
        for row, attributes, start, end, cells in _rows(self.body):
            if row == wanted:
                return start, end, attributes, self.body[cells[0] : cells[1]]
            if row > wanted:
                return start, start, "", ""
        return len(self.body), len(self.body), "", ""

    def with_spans(self, replacements: Iterable[tuple[int, int, str]]) -> "SheetXml":
        """Each (start, end, text), in order, replaces that span of the body."""
        pieces: list[str] = []
        position, body = 0, self.body
        for start, end, text in replacements:
            pieces += (body[position:start], text)
            position = end
        pieces.append(body[position:])
        return self._replace(body="".join(pieces))

    def with_cells(self, edits: Edits) -> "SheetXml":
        """Cells keep their style, and are added where the sheet has none."""
        if not edits:
            return self
        columns = [column for cells in edits.values() for column in (min(cells), max(cells))]
        edited = Area(min(edits), min(columns), max(edits), max(columns))
        head = _DIMENSION.sub(lambda old: _widened(old[0], edited), self.head, count=1)
        return self.with_spans(self._edited_rows(edits))._replace(head=head)

    def _edited_rows(self, edits: Edits) -> Iterator[tuple[int, int, str]]:
        waiting = sorted(edits, reverse=True)
        for row, attributes, start, end, cells in _rows(self.body):
            while waiting and waiting[-1] < row:
                new = waiting.pop()
                yield start, start, _row_xml(new, "", "", edits[new])
            if not waiting:
                return
            if waiting[-1] == row:
                old = self.body[cells[0] : cells[1]]
                yield start, end, _row_xml(row, attributes, old, edits[waiting.pop()])
        for new in reversed(waiting):
            yield len(self.body), len(self.body), _row_xml(new, "", "", edits[new])


def _is_unusual(text: str, start: int, end: int) -> bool:
    return any(
        text.find(needed, start, end) >= 0 and form.search(text, start, end)
        for needed, form in _UNUSUAL
    )


def without_value_attributes(attributes: str) -> str:
    return _VALUE_ATTRIBUTES.sub("", attributes)


def _rows(body: str) -> Iterator[tuple[int, str, int, int, tuple[int, int]]]:
    """Each row's number, other attributes, start, end, and the span of its cells."""
    position = 0
    while match := _ROW.search(body, position):
        if match[2].endswith("/"):
            position = inner_end = match.end()
        else:
            inner_end = body.index("</row>", match.end())
            position = inner_end + len("</row>")
        yield int(match[1]), match[2].rstrip("/"), match.start(), position, (match.end(), inner_end)


def _row_xml(row: int, attributes: str, old: str, edits: Mapping[int, Content]) -> str:
    cells = {column_number(cell[1]): (cell[2], cell[0]) for cell in _CELL.finditer(old)}
    if not edits.keys() <= cells.keys():
        attributes = _SPANS.sub("", attributes)
    for column, (type_attribute, xml) in edits.items():
        kept = _kept_attributes(cells[column][0]) if column in cells else ""
        start = f'<c r="{column_letters(column)}{row}"{kept}{type_attribute}'
        cells[column] = "", f"{start}>{xml}</c>" if xml else f"{start}/>"
    return f'<row r="{row}"{attributes}>{"".join(cells[key][1] for key in sorted(cells))}</row>'


@lru_cache(maxsize=1024)
def _kept_attributes(attributes: str) -> str:
    return _SPILLS.sub("", without_value_attributes(attributes))


def _widened(dimension: str, edited: Area) -> str:
    area = parse_area(dimension)
    return dimension if area is None or area.joined(edited) == area else str(area.joined(edited))


def _in_usual_form(root: etree._Element) -> str:
    """UTF-8, no prefix on the main namespace, and every row and cell numbered first."""
    main = etree.QName(root).namespace
    others = {prefix: uri for prefix, uri in root.nsmap.items() if prefix and uri != main}
    namespaces: Any = {None: main, **others}
    usual = etree.Element(root.tag, nsmap=namespaces)
    usual.attrib.update(root.attrib)
    usual.extend(list(root))
    etree.strip_tags(usual, etree.Comment, etree.ProcessingInstruction)
    row_number = 0
    for row in usual.iterfind("{*}sheetData/{*}row"):
        row_number, column = _place(f"A{row.get('r', row_number + 1)}").top, 0
        _put_first(row, str(row_number))
        for cell in row.iterfind("{*}c"):
            column = _place(cell.get("r") or f"{column_letters(column + 1)}{row_number}").left
            _put_first(cell, f"{column_letters(column)}{row_number}")
    declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
    return declaration + etree.tostring(usual, encoding="unicode")


def _place(reference: str) -> Area:
    area = parse_area(reference)
    if area is None:
        raise Refused(f"is damaged: it has a cell at {reference[:20]}, which is off the sheet")
    return area


def _put_first(element: etree._Element, place: str) -> None:
    others = {name: value for name, value in element.attrib.items() if name != "r"}
    element.attrib.clear()
    element.attrib.update({"r": place, **others})
