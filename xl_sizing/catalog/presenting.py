"""Turns a calculation's record into the value or table that the caller asked for."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from math import isfinite
from operator import attrgetter
from typing import Any

from xl_sizing.calc.kinds import Amount, Kind
from xl_sizing.calc.names import name_key, no_such
from xl_sizing.calc.notes import BadInput, Impossible, Log, Notes, Result, Step
from xl_sizing.catalog.cells import Grid
from xl_sizing.catalog.declaration import Function, Output
from xl_sizing.catalog.unit_table import find_unit
from xl_sizing.catalog.units import Scale
from xl_sizing.catalog.wording import Wording

Shown = float | str | bool
_getter = cache(attrgetter)


class Presenter:
    """Shows one record in the caller's units, or in the unit `to` where that fits."""

    def __init__(self, function: Function, result: Result, wording: Wording, to: str | None):
        self._function = function
        self._result = result
        self._wording = wording
        self._to = to

    def single(self, output: Output) -> Shown | Grid:
        value = self._of(output)
        if value is None and output.needs:
            raise BadInput(
                "{output} needs the option {name}", output=output.name, name=output.needs
            )
        if value is None and output.absent:
            raise Impossible("{cause}", cause=output.absent)
        if value is None:
            raise Impossible(
                '{output} does not apply to this case; "output", "all" lists what does',
                output=output.name,
            )
        scales = self._scales([output.kind])
        if output.kind is Kind.GRID:
            return [[self._grid_cell(cell) for cell in row] for row in value]
        return self._show(output.name, value, output.kind, scales)

    def check_to(self) -> None:
        """Refuses a `to` that no output could be given in."""
        if self._to is not None:
            self._scales([output.kind for output in self._function.outputs])

    def everything(self) -> Grid:
        """Name, value and unit of each result that applies, and then the status."""
        known = [
            (output, value)
            for output in self._function.outputs
            if output.kind is not Kind.GRID and (value := self._of(output)) is not None
        ]
        scales = self._scales([output.kind for output, _ in known])
        rows: Grid = [
            [o.name, self._show(o.name, value, o.kind, scales), _label(o.kind, scales)]
            for o, value in known
        ]
        return [*rows, ["status", self._wording.status(self._result.notes), ""]]

    def steps(self, defaults: Iterable[Step], rows: Sequence[int] | None) -> Grid:
        """Name, equation, value and unit: first what was assumed, then each step.

        They are those of the chosen rows, where rows have steps of their own.
        """
        notes, words = self._result.notes, self._wording.words
        if rows is not None and (own := self.notes(rows)).steps:
            notes, defaults = own, ()
        lines = [
            (name, f"{words('assumed')}: {words(reason)}", value, kind)
            for name, value, kind, reason in (*defaults, *notes.assumptions)
        ]
        lines += [(name, words(rule), value, kind) for name, value, kind, rule in notes.steps]
        # Calc would show TRUE as 1 in a column of numbers.
        lines = [
            (name, rule, "yes" if value else "no", Kind.WORDS)
            if kind is Kind.FLAG
            else (name, rule, value, kind)
            for name, rule, value, kind in lines
        ]
        scales = self._scales([kind for *_, kind in lines])
        return [
            [words(name), rule, self._show(name, value, kind, scales), _label(kind, scales)]
            for name, rule, value, kind in lines
        ] or [["", "", "", ""]]

    def table(self, outputs: Sequence[Output], rows: Sequence[int] | None, headed: bool) -> Grid:
        scales = self._scales([output.kind for output in outputs])
        columns = [self._show_column(output, rows, scales) for output in outputs]
        body = list(map(list, zip(*columns, strict=True)))
        if not headed:
            return body or [[""] * len(outputs)]
        labels = [(output.name, _label(output.kind, scales)) for output in outputs]
        return [[f"{name} [{unit}]" if unit else name for name, unit in labels], *body]

    def matching_rows(self, asked: Mapping[str, str]) -> Sequence[int] | None:
        """The rows that pass every filter, or None when there is no filter."""
        rows = None
        for name in (f.name for f in self._function.filters if f.name in asked):
            text = asked[name]
            column = self._column(self._function.outputs_by_name[name], None)
            candidates: Sequence[int] = range(len(column)) if rows is None else rows
            rows = [row for row in candidates if str(column[row]) == text] or [
                row for row in candidates if name_key(str(column[row])) == name_key(text)
            ]
            if not rows:
                raise no_such(name, text, {str(column[row] or "") for row in candidates})
        return rows

    def notes(self, rows: Sequence[int] | None) -> Notes:
        """The notes of the chosen rows where rows have their own, else of the whole record."""
        if rows is None or not (status := self._function.outputs_by_name.get("status")):
            return self._result.notes
        log = Log()
        for outcome in self._column(status, rows):
            if not isinstance(outcome, Notes):
                raise outcome.with_traceback(None)
            log.include(outcome)
        return log.notes()

    def _of(self, output: Output) -> Any:
        if output.source:
            return _getter(output.source)(self._result)
        return getattr(self._result, output.name)

    def _column(self, output: Output, rows: Sequence[int] | None) -> Sequence[Any]:
        column: Sequence[Any] = self._of(output)
        return column if rows is None else [column[row] for row in rows]

    def _show_column(
        self, output: Output, rows: Sequence[int] | None, scales: Mapping[Kind, Scale]
    ) -> list[Shown]:
        column: Any = self._column(output, rows)
        if output.kind in scales and hasattr(column, "dtype"):
            numbers = scales[output.kind].array_from_si(column)
            if isfinite(numbers.sum()):
                shown: list[Shown] = numbers.tolist()
                return shown
        return [self._show(output.name, value, output.kind, scales) for value in column]

    def _scales(self, kinds: Sequence[Kind]) -> Mapping[Kind, Scale]:
        units, to = self._wording.units, self._to
        if to is None or not kinds:
            return units.plain
        # With no kind that fits, asking for the first one raises the refusal that explains why.
        fitting = [kind for kind in kinds if find_unit(kind, to)] or kinds[:1]
        return units.plain | {kind: units.named(kind, to, "to") for kind in fitting}

    def _show(self, name: str, value: Any, kind: Kind, scales: Mapping[Kind, Scale]) -> Shown:
        if value is None:
            return ""
        if isinstance(value, Kind):  # in a column whose rows each have their own
            return _label(value, scales)
        if isinstance(value, Amount):
            value, kind = value
        scale = scales.get(kind)
        if scale is not None and not isinstance(value, str):
            if isinstance(value, complex) or not isfinite(number := scale.from_si(value)):
                raise Impossible(
                    "{output} has no finite value; check the size and units of the inputs",
                    output=name,
                )
            return number
        if kind is Kind.FLAG:
            return bool(value)
        if kind is Kind.STATUS:
            return self._wording.status(value)
        return str(value) if kind is Kind.TEXT else self._wording.words(value)

    def _grid_cell(self, cell: object) -> Shown:
        if isinstance(cell, (bool, int, float)):
            return cell
        return self._show("", cell, Kind.WORDS, self._wording.units.plain)


def _label(kind: Kind, scales: Mapping[Kind, Scale]) -> str:
    return scales[kind].label if kind in scales else ""
