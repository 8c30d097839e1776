"""Every method, from dry gas to nearly all liquid and from vacuum to 200 bar."""

import re
from math import exp, isfinite, log

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.vessels.support import reply, results, steps, value
from xl_sizing.catalog import FUNCTIONS, CellError
from xl_sizing.catalog.spanish import load_phrases

TWO_PHASE = [("SEP_V2PH", method) for method in ("svrcek", "arnold", "bradley", "pdvsa")]
TWO_PHASE += [("SEP_H2PH", method) for _, method in TWO_PHASE] + [("SEP_H2PH", "grodal")]
VESSELS = [
    *TWO_PHASE,
    *((name, method) for name in ("SEP_V3PH", "SEP_H3PH") for method in ("svrcek", "arnold")),
    *(
        (f"SEP_H3PH_{shape}", m)
        for shape in ("BOOT", "WEIR", "BUCKET")
        for m in ("svrcek", "arnold")
    ),
    ("SEP_GLCC", None),
    *((name, None) for name in ("DRUM_H", "DRUM_V", "DRUM_BOOT")),
]
HORIZONTAL = [(name, method) for name, method in VESSELS if name.startswith("SEP_H")]
EXPLAINED = re.compile("wider than|no size within|at which no")
LEVELS = ("low_low_level", "low_level", "low_alarm", "normal_level", "high_alarm", "high_level")
every_vessel = pytest.mark.parametrize(("name", "method"), VESSELS)


def spread(low, high):
    return st.floats(log(low), log(high)).map(exp)


@st.composite
def duties(draw):
    """Every argument of every vessel, in SI."""
    bara, total, liquid_per_gas = (
        draw(spread(0.1, 201)),
        draw(spread(500, 5e5)),
        draw(spread(1e-4, 1e3)),
    )
    density, viscosity = draw(st.floats(480, 950)), draw(spread(0.15, 30))
    liquid, heavy_share = total * liquid_per_gas / (1 + liquid_per_gas), draw(st.floats(0.02, 0.9))
    return {
        "gas_flow": total - liquid,
        "gas_density": bara * draw(st.floats(0.6, 1.4)),
        "liquid_flow": liquid,
        "liquid_density": density,
        "liquid_viscosity": viscosity,
        "light_flow": liquid * (1 - heavy_share),
        "light_density": density,
        "light_viscosity": viscosity,
        "heavy_flow": liquid * heavy_share,
        "heavy_density": density + draw(st.floats(30, 400)),
        "heavy_viscosity": 0.7,
        "surface_tension": draw(st.floats(5, 60)),
        "residence": draw(st.floats(2, 20)),
        "pressure": bara - 1.01325,
    }


def case(name, method, duty):
    arguments = [duty[parameter.name] for parameter in FUNCTIONS[name].arguments]
    if method == "grodal":
        arguments += [
            item for n in ("liquid_viscosity", "surface_tension") for item in (n, duty[n])
        ]
    return (name, *arguments, "SI", *(("method", method) if method else ()))


def designed(call):
    """The results, or None after checking that the refusal names its cause."""
    table, said = reply(*call)
    if isinstance(table, CellError):
        assert table.code == "#NUM!"
        assert EXPLAINED.search(said), said
        return None
    if said.startswith("FAIL") and call[0] == "SEP_H3PH" and "arnold" in call:
        # The method's largest diameter is under what the gas, L/D or a pad needs.
        largest = steps(*call)["largest diameter"]
        if largest < 1.5 or "drops would cross that layer" in said:
            return None
    return {row[0]: row[1] for row in table}


@every_vessel
@settings(max_examples=30)
@given(duty=duties(), step=st.sampled_from([None, 0.001, 0.25]))
def test_every_design_passes_its_own_rating(name, method, duty, step):
    call = (*case(name, method, duty), "step", step)
    if (vessel := designed(call)) is None:
        return
    diameter, length = vessel["diameter"], vessel["length"]
    assert vessel["passes"], vessel["status"]
    assert results(*call, "diameter", diameter, "length", length)["passes"]
    assert vessel["min_diameter"] <= diameter * (1 + 1e-8)
    assert vessel["min_length"] <= length * (1 + 1e-8)
    levels = [vessel[level] for level in (*LEVELS, "high_high_level")]
    assert levels == sorted(levels)
    assert (
        0 < levels[0] < levels[-1] < (diameter if vessel["orientation"] == "horizontal" else length)
    )


@every_vessel
@settings(max_examples=15)
@given(duty=duties(), diameter=spread(0.05, 20), length=spread(0.05, 60))
def test_any_existing_vessel_can_be_rated(name, method, duty, diameter, length):
    call = (*case(name, method, duty), "diameter", diameter, "length", length)
    vessel = results(*call)
    assert all(isfinite(number) for number in vessel.values() if isinstance(number, float))
    assert vessel["status"].startswith("FAIL") != vessel["passes"]
    assert not isinstance(value(*call, "output", "steps"), CellError)


@every_vessel
@settings(max_examples=10)
@given(duty=duties())
def test_the_unit_system_never_changes_the_vessel(name, method, duty):
    pound, foot = 0.45359237, 0.3048
    factors = {"flow": 1 / pound, "density": foot**3 / pound, "pressure": 14.503773773}
    in_us = {key: number * factors.get(key.split("_")[-1], 1) for key, number in duty.items()}
    si = designed(case(name, method, duty))
    us = designed((*case(name, method, in_us), "US"))
    assert (si is None) == (us is None)
    if si:
        for size in ("diameter", "length", "normal_level"):
            assert us[size] * foot == pytest.approx(si[size], rel=1e-4)


@every_vessel
@settings(max_examples=10)
@given(duty=duties(), more=st.floats(1.01, 3))
def test_more_flow_never_needs_a_smaller_vessel(name, method, duty, more):
    if (vessel := designed(case(name, method, duty))) is None:
        return
    larger = {
        key: number * more if key.endswith("flow") else number for key, number in duty.items()
    }
    fixed = ("diameter", vessel["diameter"])
    before, after = (designed((*case(name, method, d), *fixed)) for d in (duty, larger))
    if after is not None and after["passes"]:
        assert after["length"] >= before["length"]
    if grown := designed(case(name, method, larger)):
        assert grown["volume"] >= vessel["volume"] * (1 - 1e-9)


@pytest.mark.parametrize(("name", "method"), [*TWO_PHASE, ("SEP_V3PH", "svrcek"), ("DRUM_V", None)])
@settings(max_examples=10)
@given(duty=duties())
def test_a_vessel_handles_its_stated_liquid_capacity(name, method, duty):
    if (vessel := designed(case(name, method, duty))) is None:
        return
    # A capacity takes the inlet as it stands, so that is held.
    size = ("diameter", vessel["diameter"], "length", vessel["length"])
    size += ("inlet_nps", 0.01)
    capacity = results(*case(name, method, duty), *size)["liquid_capacity"]
    share = 0.999 * capacity / duty["liquid_flow"]
    full = duty | {key: duty[key] * share for key in ("liquid_flow", "light_flow", "heavy_flow")}
    assert results(*case(name, method, full), *size)["passes"]


# Not pdvsa: its gas outlet cannot be held, and a larger one takes from the length.
@pytest.mark.parametrize(("name", "method"), [v for v in HORIZONTAL if v[1] != "pdvsa"])
@settings(max_examples=10)
@given(duty=duties())
def test_a_horizontal_vessel_handles_its_stated_gas_capacity(name, method, duty):
    if (vessel := designed(case(name, method, duty))) is None:
        return
    size = ("diameter", vessel["diameter"], "length", vessel["length"], "inlet_nps", 0.01)
    capacity = results(*case(name, method, duty), *size)["gas_capacity"]
    full = results(*case(name, method, duty | {"gas_flow": 0.999 * capacity}), *size)
    assert full["gas_margin"] >= 0


@every_vessel
@settings(max_examples=15)
@given(duty=duties(), diameter=spread(0.05, 20))
def test_the_margins_fit_the_eight_rows_that_saved_workbooks_have(name, method, duty, diameter):
    call = (*case(name, method, duty), "diameter", diameter, "length", 3 * diameter)
    assert len(value(*call, "output", "margins")) <= 8


@every_vessel
@settings(max_examples=5)
@given(duty=duties())
def test_the_calculation_sheet_fits_its_page_and_is_translated(name, method, duty):
    spanish = load_phrases("xl_sizing.catalog.spanish")
    sheet = value(*case(name, method, duty), "temperature", 50, "output", "steps")
    if isinstance(sheet, CellError):
        return
    assert len(sheet) <= (70 if name.startswith("DRUM") else 110)
    for step, equation, _, _ in sheet:
        rule = equation.removeprefix("assumed: ")
        assert step in spanish
        assert len(equation) <= 72
        assert rule in spanish or not re.search(r"\b[a-z]{2,} [a-z]{2,}\b", rule), rule
