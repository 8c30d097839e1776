"""Finds the input that a heading means: by its name, by its label on the sheet, or by its words."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from xl_sizing.calc.names import name_key, nearest_name
from xl_sizing.catalog.cells import Cell, name_keys
from xl_sizing.runner.addresses import Address, parse_area, quote_sheet
from xl_sizing.runner.calculate.formulas.references import Layout
from xl_sizing.runner.calculate.inputs import find_place, input_cell
from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.book import Book
from xl_sizing.runner.read.marks import identity
from xl_sizing.runner.read.stored import StoredValues
from xl_sizing.runner.report.headlines import is_unit

_LONGEST = 300
_LABEL_REACH = 3  # columns to the left of an input
_CANDIDATES_SHOWN = 6
_MAIN_CASE = {"main", "principal"}
_BRACKETED = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))", re.S)
_BEFORE_A_UNIT = re.compile(r"\s*[,/]\s*|\s+(?:in\s+|en\s+)?")
_SPELLINGS = {
    "": "of over the at de del la el a en",
    "flow": "flowrate rate flujo caudal gasto",
    "gas": "vapor vapour vap",
    "liquid": "liq liquido",
    "pressure": "press pres presion",
    "temperature": "temp temperatura",
    "density": "dens densidad",
    "viscosity": "visc viscosidad",
    "diameter": "dia diam diametro",
    "operating": "op oper operation operacion",
    "design": "des diseno",
    "max": "maximum maxima maximo",
    "min": "minimum minima minimo",
    "back pressure": "backpressure contrapresion",
    "molar mass": "mw",
}
_WORDS = {word: usual for usual, words in _SPELLINGS.items() for word in words.split()}
_PHRASES = (
    (r"\b(?:molecular|mol) (?:weight|wt|mass)\b|\bpeso molecular\b|\bmasa molar\b", "molar mass"),
    (r"\bmass flow\b|\bflow masico\b", "flow"),
    (r"\bhold up\b", "holdup"),
    (r"\btag (?:no|number)\b|\bequipment tag\b", "tag"),
    (r"\b(?:compressibility|z)(?: factor)?\b", "z"),
)


class _Input(NamedTuple):
    name: str
    words: frozenset[str]
    label_words: frozenset[str]


class Headings:
    def __init__(self, book: Book) -> None:
        self.book = book

    def split(self, heading: str) -> tuple[str, str]:
        """The name and the unit, as in "flow [kg/h]" or "Pressure, psig"."""
        if len(heading) > _LONGEST or self.is_name(heading) or self.meanings(heading):
            return heading, ""
        if match := _BRACKETED.fullmatch(heading):
            return match[1], (match[2] or match[3] or "").strip()
        for gap in _BEFORE_A_UNIT.finditer(heading):
            name, unit = heading[: gap.start()], heading[gap.end() :]
            # One letter could as well tell two columns apart, as in "Flow A" or "Pressure K".
            if len(unit) > 1 and is_unit(unit) and self.is_known(name):
                return name, unit
        return heading, ""

    def is_name(self, text: str) -> bool:
        """A defined name or an address."""
        place = find_place(Layout(self.book), text) if len(text) <= _LONGEST else None
        if place and parse_area(text):  # CO2 is also the address of a cell, though of an empty one
            return any(self.book.sheets[place.sheet.casefold()].xml.filled_cells(place.area))
        return place is not None

    def is_label_though_a_name(self, text: str, cells: Iterable[Cell]) -> bool:
        """`case` names a list's rows, and on a vessel's datasheet picks one of its design cases."""
        table = find_place(Layout(self.book), "cases") if name_key(text) == "case" else None
        if table is None or identity(self.book) is None:
            return False
        stored, (top, left, bottom, _) = StoredValues(self.book), table.area
        own = name_keys(
            stored.at(Address(table.sheet, row + 1, left)) for row in range(top, bottom)
        )
        return not (own and name_keys(cells) & (own | _MAIN_CASE))

    def is_known(self, text: str) -> bool:
        return self.is_name(text) or bool(self.meanings(text))

    def meanings(self, text: str) -> list[str]:
        """The inputs whose name or label says the same. More than one is a doubt."""
        words = _words(text) if len(text) <= _LONGEST else frozenset()
        # A bare "pressure" is the operating one, but "design" and "max" are never dropped.
        for wanted in filter(None, (words, words - {"operating"})):
            if found := [i.name for i in self._inputs if wanted in (i.words, i.label_words)]:
                return found
        return []

    def misspelt(self, text: str) -> str | None:
        names = (name.name for name in self.book.names.values() if not name.hidden)
        return nearest_name(text, names, cutoff=0.8)

    def cure(self, text: str) -> str:
        """Never one guess by likeness alone: "Relief pressure" is not the design pressure."""
        words, nearest = _words(text), self.misspelt(text)
        related = sorted(self._inputs, key=lambda i: (-len(words & i.words), len(i.words)))
        names = [i.name for i in related if words & (i.words | i.label_words)]
        theirs = _words(nearest or "")
        if (
            theirs
            and len(theirs) <= len(words)
            and all(nearest_name(w, theirs, 0.7) for w in words)
        ):
            return f'did you mean "{nearest}"?'
        if names:
            return f"inputs with a word in common are {', '.join(names[:_CANDIDATES_SHOWN])}"
        return self.general_cure()

    def general_cure(self) -> str:
        names = ", ".join(i.name for i in self._inputs[:_CANDIDATES_SHOWN]) or "none are defined"
        return f"use its names ({names}) or addresses like Sheet!B4"

    @cached_property
    def _inputs(self) -> list[_Input]:
        stored = StoredValues(self.book)
        return [
            _Input(name, _words(name.rpartition("!")[2]), _words(_label(stored, cell, name)))
            for name, cell in self._named_cells()
        ]

    def _named_cells(self) -> Iterator[tuple[str, Address]]:
        for name in self.book.names.values():
            text = f"{quote_sheet(name.sheet)}!{name.name}" if name.sheet else name.name
            with suppress(Refused):
                if not name.hidden:
                    yield text, input_cell(self.book, text)


def _label(stored: StoredValues, cell: Address, name: str) -> str:
    """The nearest text on its left, past a unit or the name itself."""
    for column in range(cell.column - 1, max(cell.column - _LABEL_REACH - 1, 0), -1):
        text = stored.at(cell._replace(column=column))
        if isinstance(text, str) and name_key(text) != name_key(name) and not is_unit(text):
            match = _BRACKETED.fullmatch(text[:_LONGEST])
            return match[1] if match and is_unit(match[2] or match[3] or "") else text
    return ""


def _words(text: str) -> frozenset[str]:
    parts = (_WORDS.get(word, word) for word in re.findall(r"[^\W_]+", name_key(text)))
    phrase = " ".join(filter(None, parts))
    for pattern, usual in _PHRASES:
        phrase = re.sub(pattern, usual, phrase)
    return frozenset(phrase.split())
