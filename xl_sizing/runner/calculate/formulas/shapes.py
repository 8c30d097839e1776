"""Rewrites each shape of formula once.

A column filled down holds one formula with different digits. Its rewriting is kept as a template
with gaps, which each cell fills from the same places in its own text.
"""

import re
from collections.abc import Callable
from operator import itemgetter
from typing import NamedTuple

from xl_sizing.runner.addresses import Area, column_number, parse_area
from xl_sizing.runner.calculate import engine
from xl_sizing.runner.calculate.formulas.parser import Call, parse
from xl_sizing.runner.calculate.formulas.pieces import COPY, THIS_ROW
from xl_sizing.runner.calculate.formulas.references import Layout
from xl_sizing.runner.calculate.formulas.rewriter import CallSite, Rewriter
from xl_sizing.runner.read.tokens import FormulaError, Token, tokenize

_NO_DIGITS = bytes.maketrans(b"123456789", b"000000000")
# T0 and Q2000000 are names, though they look like cells once their digits are hidden.
# Likewise 3:3 is a row, and 0:0 is not.
_DOUBTFUL = re.compile(rb"[A-Za-z$](?:0|1[01]{6})|[01]:[01]")
_ONES_AND_ZEROS = bytes.maketrans(b"23456789", b"11111111")
_DIGITS = re.compile(r"\d+")
_RANGE = re.compile(r"\$?([A-Za-z]+)\$?(\d+):\$?([A-Za-z]+)\$?(\d+)")


class Shape(NamedTuple):
    template: str
    gaps: Callable[[str], object]
    hint: str = ""  # the likely cause, if the result is an error
    failed: bool = False  # the formula cannot be calculated, and the template is its error
    caution: str = ""  # why the result may not be Excel's
    suits: Callable[[str, int], bool] | None = None  # given a copy and its row; None for every one

    def fill(self, formula: str, row: int = 0) -> str:
        text = self.template % self.gaps(formula)
        return text.replace(COPY, str(row)) if self.suits else text


# Formulas that differ only in digits: how to read the digits that matter, and a shape for each.
_Family = tuple[Callable[[str], object], dict[object, Shape]]


class Shapes:
    """The formulas of one sheet. `call_site` is the Rewriter's; `number` is the sheet's."""

    def __init__(self, layout: Layout, sheet: str, number: int, call_site: CallSite) -> None:
        self._layout, self._sheet, self._number, self._call_site = layout, sheet, number, call_site
        self._known: dict[bytes, _Family] = {}
        self._outlined: dict[bytes, _Family] = {}  # the same, found with less work
        self._failed: dict[str, Shape] = {}

    def plain(self, formula: str, row: int, column: int) -> Shape:
        encoded = formula.encode("utf-8", "surrogatepass")
        outline = encoded.translate(_ONES_AND_ZEROS)
        words, shapes = self._outlined.get(outline) or self._family(formula, encoded, outline)
        shape = shapes.get(words(formula)) or self._failed.get(formula)
        if shape is None or (shape.suits and not shape.suits(formula, row)):
            shape, reusable = self._rewrite(formula, Area(row, column, row, column), array=False)
            if reusable and shape.failed:
                self._failed[formula] = shape
            elif reusable:
                shapes[words(formula)] = shape
        return shape

    def _family(self, formula: str, encoded: bytes, outline: bytes) -> _Family:
        is_doubtful = _DOUBTFUL.search(outline)
        key = encoded + b"\0" if is_doubtful else encoded.translate(_NO_DIGITS)
        if key not in self._known:
            self._known[key] = _slicer(_digits_in_words(formula)), {}
        if not is_doubtful:
            self._outlined[outline] = self._known[key]
        return self._known[key]

    def array(self, formula: str, area: Area) -> Shape:
        return self._rewrite(formula, area, array=True)[0]

    def _rewrite(
        self, formula: str, host: Area, *, array: bool, flatten: bool = False
    ) -> tuple[Shape, bool]:
        rewriter = Rewriter(self._layout, self._sheet, host, self._call_site, flatten=flatten)
        try:
            if COPY in formula:
                raise FormulaError("the formula holds a null character")
            text = rewriter.formula(formula, array=array)
            if rewriter.sizing_calls and not (
                rewriter.sizing_calls == 1 and _always_calls(formula, text)
            ):
                # A call on a branch that is no longer taken must not keep its old status.
                text = f"IF(XL_BEGIN({self._number},ROW(),COLUMN()),{text})"
            shape = _shape(formula, text)._replace(
                hint=rewriter.hint, caution=rewriter.caution, suits=_suiting(formula, rewriter)
            )
            if complaint := engine.complaint(shape.fill(formula, host.top)):
                if not flatten:
                    return self._rewrite(formula, host, array=array, flatten=True)
                raise FormulaError(f"the formula cannot be calculated here ({complaint})")
        except RecursionError:
            return failure(FormulaError("the formula and its names are nested too deeply")), False
        except FormulaError as error:
            is_general = not (rewriter.fits_only_here or rewriter.rows or rewriter.assumed)
            return failure(error), is_general
        return shape, not rewriter.fits_only_here


def _suiting(formula: str, rewriter: Rewriter) -> Callable[[str, int], bool] | None:
    rows, pairs = rewriter.rows, [[_shape(formula, text) for text in p] for p in rewriter.assumed]
    if rows is None and not pairs:
        return None
    return lambda copy, row: (
        (rows is None or row in rows) and all(a.fill(copy) == b.fill(copy) for a, b in pairs)
    )


def failure(error: FormulaError) -> Shape:
    return Shape(error.code, _slicer([]), str(error), failed=True)


def _always_calls(formula: str, rewritten: str) -> bool:
    node = parse(formula)
    return (
        rewritten.startswith("XL_CALL(")
        and isinstance(node, Call)
        and all(isinstance(argument, Token) for argument in node.arguments)
    )


def _shape(formula: str, text: str) -> Shape:
    pieces = [part.split(COPY) for part in text.split(THIS_ROW)]
    template = COPY.join("%s".join(p.replace("%", "%%") for p in parts[::2]) for parts in pieces)
    gaps = [
        (slice(int(start), int(end)), "".join(rest))
        for start, end, *rest in (p.split(":") for parts in pieces for p in parts[1::2])
    ]
    if not any(attribute or _RANGE.fullmatch(formula[span]) for span, attribute in gaps):
        return Shape(template, _slicer([span for span, _ in gaps]))

    def fillings(text: str) -> tuple[object, ...]:
        return tuple(
            getattr(parse_area(text[span]), attribute) if attribute else _in_order(text[span])
            for span, attribute in gaps
        )

    return Shape(template, fillings)


def _in_order(text: str) -> str:
    """The engine refuses a range written backwards, as A$5:A3 is in a shared formula."""
    match = _RANGE.fullmatch(text)
    if match is None:
        return text
    left, top, right, bottom = match.groups()
    if int(top) <= int(bottom) and column_number(left) <= column_number(right):
        return text
    return str(parse_area(text))


def _slicer(spans: list[slice]) -> Callable[[str], object]:
    return itemgetter(*spans) if spans else lambda _: ()


def _digits_in_words(formula: str) -> list[slice]:
    """The digits that change the shape: those of names of any kind, and of fixed ranges."""
    try:
        copied = [token for token in tokenize(formula) if token.kind in ("area", "number", "text")]
    except FormulaError:
        copied = []
    words = list(formula)
    for token in copied:
        if not token.is_fixed_range:
            words[token.start : token.end] = " " * len(token.text)
    return [slice(*match.span()) for match in _DIGITS.finditer("".join(words))]
