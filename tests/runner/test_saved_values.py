"""The values that Excel saved: a witness against ours, and a stand-in where we have none."""

import json

import pytest

from tests.runner.books import AREA, FLOW, VALVE, calculated, command, make, rewrite


def saved(path, cells, names=None, settings=""):
    """As `make`, but a pair is a formula with its saved value, and the file vouches for those."""

    def formulas(_, sheet):
        for place, (formula, value) in pairs.items():
            write = sheet.write_array_formula if ":" in place else sheet.write_formula
            write(place, formula, None, value)

    pairs = {place: cell for place, cell in cells.items() if isinstance(cell, tuple)}
    make(path, {place: cells[place] for place in cells.keys() - pairs.keys()}, names, formulas)
    return rewrite(path, {"xl/workbook.xml": ('fullCalcOnLoad="1"', settings)})


def named(findings):
    return {cell[2:]: finding.message for finding in findings for cell in finding.cells}


@pytest.mark.parametrize("inputs", [{}, {"D1": 1}, {"A1": 5}])
def test_a_value_that_is_not_the_saved_one_is_named(book, inputs):
    cells = {"A1": 2, "B1": ("=A1*2", 5), "B2": ("=B1+1", 6), "B3": ("=A1*3", 6)}
    warnings = named(calculated(saved(book, cells), inputs=inputs)[1].warnings)
    assert warnings == {
        "B1": "the saved inputs give 4 here, but the file was saved with 5",
        "B2": "differs from its saved value, as does a cell that it reads",
    }


def test_what_has_a_reason_to_differ_is_not(book):
    cells = {
        "A1": FLOW,
        "B1": ("=" + VALVE.format("A1"), 100),
        "B2": ('=INDIRECT("B1")*2', 200),
        "B3": ("=today+1", 11),
        "B4": ("=A1*2", 2 * FLOW),
        "B5": ("=(A1+0.1-A1-0.1)", 0),
        "B6": ("=B5*2", 0),
    }
    saved(book, cells, {"today": "=TODAY()"})
    assert calculated(book)[0]["B1"] == AREA
    assert not calculated(book)[1].warnings
    assert not calculated(book, inputs={"A1": 2 * FLOW})[1].warnings


def test_the_witness_sees_past_a_sizing_call(book):
    cells = {"B1": ("=" + VALVE.format(FLOW), 100), "B2": ("=B1*2", 300)}
    assert list(named(calculated(saved(book, cells))[1].warnings)) == ["B2"]


def test_a_librarys_placeholders_are_no_witness(book):
    values, report = calculated(make(book, {"A1": "=1+1", "A2": "=MyMacro()"}))
    assert (values, report.warnings) == ({"A1": 2, "A2": "#NAME?"}, ())


@pytest.fixture
def macro(book):
    cells = {
        "A1": 3,
        "A2": ("=A1*2", 6),
        "A3": 1,
        "B1": ("=IFERROR(MyMacro(doubled),0)", 42),
        "B2": ("=IFERROR(B1+A3,0)", 43),
        "C1:C2": ("=MyList(A1)", 8),
    }
    return saved(book, cells, {"doubled": "=S!$A$2+0", "x": "=S!$A$1", "y": "=S!$B$2"})


@pytest.mark.parametrize(("inputs", "total"), [({}, 43), ({"A3": 2}, 44), ({"A1": 3}, 43)])
def test_a_macros_value_is_kept_while_its_inputs_are(macro, inputs, total):
    values, report = calculated(macro, inputs=inputs)
    assert (values["B1"], values["B2"], values["C1"], report.errors) == (42, total, 8, ())
    assert list(named(report.warnings)) == ["B1", "C1"]
    assert "keeps its saved value" in named(report.warnings)["B1"]


def test_once_they_change_it_is_an_error_that_iferror_cannot_hide(macro):
    values, report = calculated(macro, inputs={"A1": 4})
    assert (values["B1"], values["C2"], report.warnings) == ("#NAME?", "#NAME?", ())
    assert "no longer holds" in named(report.errors)["B1"]


def test_each_case_is_judged_by_its_own_inputs(macro, tmp_path):
    (tmp_path / "list.csv").write_text("x\n3\n4\n3\n")
    report = json.loads(command("run", macro, "--cases", tmp_path / "list.csv", "--json").stdout)
    found = [(case["status"], case["results"][0]["value"]) for case in report["cases"]]
    assert found == [("warning", 43), ("error", 0), ("warning", 43)]


def test_a_macro_fed_by_a_sizing_result_that_has_moved_is_an_error(book):
    cells = {"B1": ("=" + VALVE.format(FLOW), 100), "B2": ("=MyMacro(B1)", 5)}
    assert list(named(calculated(saved(book, cells))[1].errors)) == ["B2"]


def test_a_macro_that_may_read_anything_is_lost_with_any_input(book):
    saved(book, {"A1": 1, "B1": ('=MyMacro(INDIRECT("A1"))', 5)})
    assert calculated(book)[0]["B1"] == 5
    assert calculated(book, inputs={"A1": 2})[0]["B1"] == "#NAME?"


def test_an_error_of_our_own_making_does_not_replace_a_good_value(book):
    saved(book, {"A1": "$1,500", "B1": ("=A1+1", 1501), "B2": ("=B1*2", 3002), "B3": ("=1/C1", 9)})
    values, report = calculated(book)
    assert (values["B1"], values["B2"], values["B3"]) == (1501, 3002, "#DIV/0!")
    assert set(named(report.warnings)) == {"B1", "B3"}
    assert calculated(book, inputs={"A1": 4})[0]["B2"] == 10
    assert calculated(book, inputs={"A1": "$2"})[0]["B2"] == "#VALUE!"


@pytest.mark.parametrize(
    ("entry", "formula", "value", "other", "result"),
    [
        (1000, "=_xlfn.COTH(A1)", 1, 1, 1.3130352855),  # (e² + 1)/(e² - 1)
        ("29-Feb-1900", "=DATEVALUE(A1)", 60, "2000-01-01", 36526),  # days from 30 December 1899
    ],
)
def test_nor_does_an_overflow_or_a_function_that_gives_up(
    book, entry, formula, value, other, result
):
    saved(book, {"A1": entry, "B1": (formula, value), "B2": ("=B1*2", 2 * value)})
    values, report = calculated(book)
    assert (values["B1"], values["B2"], report.errors) == (value, 2 * value, ())
    assert named(report.warnings)["B1"].startswith("keeps its saved value")
    assert calculated(book, inputs={"A1": other})[0]["B1"] == pytest.approx(result)
    assert "B1" in named(calculated(book, inputs={"A1": "none"})[1].errors)


def test_manual_calculation_is_named_as_a_likely_cause(book):
    saved(book, {"A1": "x", "B1": ("=A1+1", 2), "B2": ("=1+1", 3)}, settings='calcMode="manual"')
    values, report = calculated(book)
    assert values["B1"] == "#VALUE!"
    assert "manually" in named(report.warnings)["B2"]
