"""Values as they cross between a spreadsheet and a function."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from xl_sizing.calc.names import name_key
from xl_sizing.calc.notes import SizingError

_QUOTED_LENGTH = 60


@dataclass(frozen=True)
class CellError:
    """An Excel error value, such as `#N/A`."""

    code: str

    def __str__(self) -> str:
        return self.code


Cell: TypeAlias = float | str | bool | CellError | None
Range: TypeAlias = Sequence[Sequence[Cell]]
Argument: TypeAlias = Cell | Range
Grid: TypeAlias = list[list[float | str | bool]]
Value: TypeAlias = float | str | bool | CellError | Grid


class ErrorInInput(SizingError):
    """An input cell holds an error, which passes through."""

    def __init__(self, name: str, error: CellError) -> None:
        super().__init__("{name} holds {code}; mend that cell first", name=name, code=error.code)
        self.code = error.code


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip(" \t\r\n\xa0\u200b\ufeff"))


def unwrap(argument: Argument) -> Argument:
    """A range of one cell is that cell."""
    if isinstance(argument, (list, tuple)) and len(argument) == 1 and len(argument[0]) == 1:
        cell: Cell = argument[0][0]
        return cell
    return argument


def as_text(cell: object) -> str:
    """A cell as a name: the number 101 and the text "101" name the same thing."""
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return " ".join(str(cell).split())


def quoted(cell: object) -> str:
    """A cell as a message shows it."""
    text = as_text(cell)
    if len(text) > _QUOTED_LENGTH:
        text = text[:_QUOTED_LENGTH] + "…"
    return f'"{text}"' if isinstance(cell, str) else text


def name_keys(cells: Iterable[Cell]) -> set[str]:
    """The different names that these cells hold, however they are spelt."""
    return {name_key(as_text(cell)) for cell in cells if not is_blank(cell)}
