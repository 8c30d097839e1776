"""More flow never gives a design less volume. Each service is in SI, just short of a step."""

from math import ceil, pi

import pytest

from tests.vessels.support import results, steps
from xl_sizing.catalog import FUNCTIONS

FOOT = 0.3048
GRODAL = ("method", "grodal", "gas_viscosity", 0.013, "surface_tension")
SMALL_SHELL = ("SEP_H2PH", (28700, 15.3, 4204, 800, 14.49), ("heads", "elliptical"))
SERVICES = {
    "a wider shell is used better": SMALL_SHELL,
    "level bands lengthen the narrower shell": (
        "SEP_H3PH",
        (8967, 10.9, 2753, 720, 0.6, 5805, 1020, 0.7, 11.36),
        ("method", "arnold", "gas_viscosity", 0.013),
    ),
    "half full": ("SEP_H2PH", (1952, 12.04, 35540, 720, 12.79), ("method", "bradley")),
    "a lower pad is wider": (
        "SEP_H3PH_BUCKET",
        (121100, 28.45, 2496, 720, 0.6, 2550, 1020, 0.7, 37.26),
        (),
    ),
    "a larger inlet beside that pad": (
        "SEP_H3PH_BOOT",
        (23233.0, 1.8022, 5975.8, 800.0, 1.5, 479.86, 1020.0, 0.7, 1.0088),
        (),
    ),
    "a larger gas outlet needs less room": (
        "SEP_V2PH",
        (24270, 1.69, 1526, 720, 0.9871),
        ("method", "pdvsa"),
    ),
    "a slug": ("SEP_H2PH", (84910, 28.45, 3013, 720, 37.26), ("slug", 2)),
    "cyclones": (
        "SEP_H2PH",
        (35500, 7.281, 132100, 720, 6.772),
        ("method", "bradley", "inlet_device", "vane", "mist_eliminator", "cyclone"),
    ),
    "re-entrainment widens the optimum": (
        "SEP_H2PH",
        (65830, 74.98, 94160, 800, 92.38),
        (*GRODAL, 14.84, "liquid_viscosity", 1.5),
    ),
    "the longest that can be shipped": (
        "SEP_H2PH",
        (26190, 1.191, 10460, 720, 0.6644),
        (*GRODAL, 15.89, "liquid_viscosity", 0.6),
    ),
    "the film stops being laminar": (
        "SEP_H2PH",
        (210000, 42, 2576, 880, 42.98),
        (*GRODAL, 22.2, "liquid_viscosity", 10),
    ),
}


def call_at(service, factor):
    name, arguments, options = service
    scaled = (
        number * factor if parameter.name.endswith("flow") else number
        for parameter, number in zip(FUNCTIONS[name].arguments, arguments, strict=True)
    )
    return (name, *scaled, "SI", *options)


@pytest.mark.parametrize("service", SERVICES.values(), ids=SERVICES)
def test_volume_never_falls_as_the_flows_rise_together(service):
    vessels = [results(*call_at(service, 1.03**n)) for n in range(-1, 8)]
    assert all(vessel["passes"] for vessel in vessels)
    volumes = [round(vessel["volume"], 9) for vessel in vessels]
    assert volumes == sorted(volumes)


def test_a_vessel_is_lengthened_no_further_than_the_largest_design_for_less_flow():
    """The expected length is from the volume of a cylinder with two 2:1 heads, π D³/24 each."""
    call = call_at(SMALL_SHELL, 1.06)
    vessel = results(*call)
    diameter = vessel["diameter"]
    low, high = 0.9, 1.06
    while high - low > 1e-9:
        middle = (low + high) / 2
        is_narrower = results(*call_at(SMALL_SHELL, middle))["diameter"] < diameter
        low, high = (middle, high) if is_narrower else (low, middle)
    largest = results(*call_at(SMALL_SHELL, low))["volume"]
    length = (largest - pi * diameter**3 / 12) / (pi * diameter**2 / 4)
    assert vessel["length"] == pytest.approx(ceil(length / FOOT * 2) * FOOT / 2)
    assert steps(*call)["volume for less flow"] == pytest.approx(largest)


def test_a_typed_diameter_gets_only_the_length_that_the_duty_needs():
    call = call_at(SMALL_SHELL, 1.06)
    vessel = results(*call)
    typed = results(*call, "diameter", vessel["diameter"])
    assert typed["passes"]
    assert typed["length"] < vessel["length"]


def test_a_design_by_grodal_passes_at_turndown():
    """Viles' limit halves below a film Reynolds number of 160; this film is at about 200."""
    service = (
        "SEP_H2PH",
        (92500, 23.61, 2435, 880, 24.02),
        (*GRODAL, 24.22, "liquid_viscosity", 10),
    )
    vessel = results(*call_at(service, 1.03))
    size = ("diameter", vessel["diameter"], "length", vessel["length"])
    assert all(results(*call_at(service, n / 10), *size)["passes"] for n in range(5, 11))
