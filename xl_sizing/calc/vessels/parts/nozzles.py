"""Nozzle sizes. The nominal size is taken as the bore."""

from math import sqrt

from xl_sizing.calc.constants import FOOT, INCH, POUND_PER_CUBIC_FOOT
from xl_sizing.calc.geometry import at_most, circle_diameter, round_up

NOMINAL_SIZES = (1, 1.5, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 24)
# v √ρ: 60 in ft/s and lb/ft³, which is PDVSA's 73.2 in SI.
MOMENTUM_LIMIT = 60 * FOOT * sqrt(POUND_PER_CUBIC_FOOT)
LIQUID_OUTLET_VELOCITY = 1.0
INSTRUMENT_NPS, PRESSURE_NPS = 2.0, 1.5
LEAST_MANWAY_NPS = 15

# (largest vessel volume in m³, NPS): López López (2013), Tables 1-1 and 1-2.
VENT_SIZES = ((1.4, 0.75), (17.0, 1.0), (71.0, 1.5), (float("inf"), 2.0))
DRAIN_SIZES = ((1.4, 1.0), (5.7, 1.5), (17.0, 2.0), (float("inf"), 3.0))


def next_nps(bore: float) -> float:
    """The first nominal size that reaches `bore`; past 24 in they go up by 6 in."""
    inches = bore / INCH
    for size in NOMINAL_SIZES:
        if at_most(inches, size):
            return float(size)
    return round_up(inches, 6.0)


def nps_before(nps: float) -> float:
    """The next nominal size down, or zero."""
    if nps > NOMINAL_SIZES[-1]:
        return nps - 6.0
    return max((size for size in NOMINAL_SIZES if size < nps), default=0.0)


def momentum_bore(volume_flow: float, density: float) -> float:
    """Least bore of an inlet, with the mixture's flow and density, or of a gas outlet."""
    return circle_diameter(volume_flow * sqrt(density) / MOMENTUM_LIMIT)


def liquid_bore(volume_flow: float) -> float:
    return circle_diameter(volume_flow / LIQUID_OUTLET_VELOCITY)


def vent_nps(volume: float) -> float:
    return next(size for largest, size in VENT_SIZES if volume <= largest)


def drain_nps(volume: float) -> float:
    return next(size for largest, size in DRAIN_SIZES if volume <= largest)


def manway_nps(diameter: float, mesh: bool) -> float:
    """The inspection opening: a manway where one fits, else each of two small openings."""
    if not at_most(diameter, 36 * INCH):
        return 24.0 if mesh else 18.0
    if at_most(24 * INCH, diameter):
        return 18.0
    if at_most(18 * INCH, diameter):
        return 2.0
    return 0.75 if at_most(diameter, 12 * INCH) else 1.5
