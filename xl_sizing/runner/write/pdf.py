"""Prints calculated workbooks to PDF through LibreOffice."""

from collections.abc import Sequence
from pathlib import Path

from xl_sizing.runner.limits import Refused
from xl_sizing.runner.read.book import read_book
from xl_sizing.runner.read.package import Package, pack
from xl_sizing.runner.write.atomic import save
from xl_sizing.runner.write.destinations import Names
from xl_sizing.runner.write.libreoffice import convert
from xl_sizing.runner.write.paper.fitting import fit_to_paper

_AT_ONCE = 50


def write_pdfs(workbooks: Sequence[Path]) -> dict[Path, Path | Refused]:
    """For each workbook, the PDF written beside it or the reason that there is none."""
    made: dict[Path, Path | Refused] = {}
    names = Names(())
    for start in range(0, len(workbooks), _AT_ONCE):
        some = workbooks[start : start + _AT_ONCE]
        try:
            printed = convert([_values_only(path) for path in some], "pdf")
        except (Refused, OSError) as error:
            made |= dict.fromkeys(some, Refused(f"no PDF was made: {error}"))
            continue
        for path, pdf in zip(some, printed, strict=True):
            try:
                if pdf is None:
                    raise Refused(f"LibreOffice made no PDF of {path}")
                made[path] = target = names.claim(path.with_suffix(".pdf"))
                save(target, pdf)
            except Refused as error:
                made[path] = error
    return made


def _values_only(path: Path) -> bytes:
    """LibreOffice does not know the sizing functions, so it is left nothing to calculate."""
    book = read_book(path)
    parts = dict(book.package.parts)
    for sheet in book.sheets.values():
        cells = (sheet.rest_of(f).replace(f.element, "", 1) for f in sheet.formulas)
        parts[sheet.part] = sheet.with_formula_cells(cells).encode()
    fit_to_paper(Package(parts), is_final=True)
    return pack(parts, compress=False)
