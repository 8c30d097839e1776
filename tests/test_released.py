"""What was written against a release keeps working. Add to tests/released; never change it."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

from tests.runner.books import command
from xl_sizing import recalculate
from xl_sizing.catalog import FUNCTIONS
from xl_sizing.catalog.parameters import Choice
from xl_sizing.catalog.tables import Table
from xl_sizing.cli import main
from xl_sizing.workbooks.layout.book import Book
from xl_sizing.workbooks.layout.styles import INPUT_SHADE, LINK_SHADE, NAVY
from xl_sizing.workbooks.templates import TEMPLATES

RELEASED = Path(__file__).with_name("released")
MADE_IN = {"relief_study-0.1.0": ("SI", "en"), "separator_3ph_weir-0.1.0": ("MKS", "es")}
RENAMED = {"Z": "Z at the valve", "Fire scenario": "Scenario"}
with (RELEASED / "corrections.csv").open(encoding="utf-8", newline="") as file:
    CORRECTED = {(row["workbook"], row["result"]): row["now"] for row in csv.DictReader(file)}


def surface():
    """A line for each function and each part of it that a formula can depend on."""
    for f in FUNCTIONS.values():
        yield f"{f.name} returns", [f.default_output]
        yield (
            f"{f.name} arguments",
            [f"{n}:{a.name}:{a.kind.name}" for n, a in enumerate(f.arguments)],
        )
        yield f"{f.name} options", [f"{o.name}:{o.kind.name}" for o in (*f.options, *f.filters)]
        place = "{}:" if f.tabular else ""
        yield (
            f"{f.name} outputs",
            [f"{place.format(n)}{o.name}:{o.kind.name}" for n, o in enumerate(f.outputs)],
        )
        for p in (*f.arguments, *f.options):
            if isinstance(p, Choice):
                yield f"{f.name} {p.name}", [choice.replace(" ", "_") for choice in p.choices]
            if isinstance(p, Table):
                yield f"{f.name} {p.name}", [c.name for c in (*p.required, *p.headed, *p.optional)]
    for name in main.list_commands(None):
        flags = (flag for p in main.get_command(None, name).params for flag in p.opts)
        yield f"xl-sizing {name}", [flag for flag in flags if flag.startswith("-")]
    yield "templates", list(TEMPLATES)


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.txt")), ids=lambda path: path.name)
def test_no_released_name_is_lost_moved_or_given_another_unit(path):
    today = dict(surface())
    for line in path.read_text(encoding="utf-8").splitlines():
        part, _, names = line.partition(" =")
        assert set(names.split()) <= set(today[part]), part


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.xlsx")), ids=lambda path: path.name)
def test_a_released_workbook_gives_its_saved_results_or_the_listed_corrections(path):
    """corrections.csv has each result that was wrong, what it is now, and why."""
    saved, report = openpyxl.load_workbook(path, data_only=True), recalculate(path)
    assert report.errors == ()
    assert report.results
    for result in report.results:
        [(sheet, cell)] = saved.defined_names[result.name].destinations
        before, now = saved[sheet][cell].value, CORRECTED.get((path.stem, result.name))
        assert (result.value == pytest.approx("" if before is None else before)) == (now is None), (
            result.name
        )
        if now is not None and isinstance(result.value, str):
            assert result.value.startswith(now), result.name
        elif now is not None:
            assert result.value == pytest.approx(float(now), rel=1e-4), result.name


def typed_cells(book):
    """Where each named entry is, and what stands over each column of a table that is typed in."""
    for name, defined in book.defined_names.items():
        for sheet, cell in defined.destinations:
            if ":" not in cell and book[sheet][cell].fill.fgColor.rgb[2:] == INPUT_SHADE:
                yield name, sheet, cell
    for sheet in book:
        for heading, first in zip(sheet[5], sheet[6], strict=True):
            is_heading = heading.fill.fgColor.rgb[2:] == NAVY and sheet["B5"].value
            if is_heading and first.fill.fgColor.rgb[2:] in (INPUT_SHADE, LINK_SHADE):
                yield RENAMED.get(heading.value, heading.value), sheet.title, first.coordinate


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*.xlsx")), ids=lambda path: path.name)
def test_a_template_keeps_its_released_names_and_input_cells(path):
    released, book = openpyxl.load_workbook(path), Book(*MADE_IN.get(path.stem, ("US", "en")))
    TEMPLATES[path.stem.rpartition("-")[0]].build(book)
    book.to_bytes(path.stem)  # which adds the last names
    assert set(released.defined_names) - set(book.workbook.defined_names) == set()
    assert set(typed_cells(released)) - set(typed_cells(book.workbook)) == set()


@pytest.mark.parametrize(
    ("own_case", "names", "flows"),
    [(None, ("main", "2"), [30000, 30000]), ("gassy", ("main", "Gassy"), [30000, 50000])],
)
def test_a_lists_case_column_is_a_label_unless_it_names_design_cases(
    tmp_path, own_case, names, flows
):
    """0.1.0 lists name their rows with `case`, which later became an input of vessel datasheets."""
    book, cases = tmp_path / "vessel.xlsx", tmp_path / "list.csv"
    template = RELEASED / "separator_2ph_horizontal-0.2.0.xlsx"
    recalculate(template, book, inputs={"Cases!A6": own_case, "Cases!B6": own_case and 50000})
    cases.write_text("case,gas_flow\n" + "".join(f"{name},30000\n" for name in names))
    found = json.loads(command("run", book, "--cases", cases, "--json").stdout)["cases"]
    assert [case["name"] for case in found] == list(names)
    speeds = [{r["name"]: r["value"] for r in case["results"]}["gas_velocity"] for case in found]
    assert speeds[1] / speeds[0] == pytest.approx(flows[1] / flows[0])
