"""Circular segments, heads, part-full volumes and commercial sizes."""

from functools import lru_cache
from math import asin, cbrt, ceil, floor, pi, sin, sqrt

# A dished head is the ASME flanged and dished one: crown radius D, knuckle radius 0.06 D.
CROWN, KNUCKLE = 1.0, 0.06
_DISHED_DEPTH = CROWN - sqrt((CROWN - KNUCKLE) ** 2 - (0.5 - KNUCKLE) ** 2)
_DEPTH = {"flat": 0.0, "dished": _DISHED_DEPTH, "elliptical": 0.25, "hemispherical": 0.5}
_VOLUME = {"flat": 0.0, "dished": 0.080999, "elliptical": pi / 24, "hemispherical": pi / 12}

# Sizes that differ by less than this share are the same: it absorbs unit conversions.
ROUNDING_NOISE = 1e-9


def round_up(size: float, step: float) -> float:
    """The first whole number of steps, at least one, that reaches `size`."""
    return max(1, ceil(size / step * (1 - ROUNDING_NOISE))) * step


def round_down(size: float, step: float) -> float:
    return floor(size / step * (1 + ROUNDING_NOISE)) * step


def at_most(value: float, limit: float) -> bool:
    """value ≤ limit, where 4 ft typed in metres still counts as 4 ft."""
    return value <= limit + abs(limit) * ROUNDING_NOISE


def circle_area(diameter: float) -> float:
    return pi / 4 * diameter * diameter


def circle_diameter(area: float) -> float:
    return sqrt(4 / pi * area)


@lru_cache(maxsize=64)  # a search asks for the same few levels again and again
def segment_area(diameter: float, height: float) -> float:
    """Area of a circle below `height`: none below the circle, and all of it above."""
    if height <= 0:
        return 0.0
    if height >= diameter:
        return circle_area(diameter)
    angle = 4 * asin(sqrt(height / diameter))
    return diameter * diameter / 8 * (angle - sin(angle))


@lru_cache(maxsize=64)
def segment_height(diameter: float, area: float) -> float:
    """The inverse of `segment_area`."""
    share = area / circle_area(diameter)
    if share <= 0:
        return 0.0
    if share >= 1:
        return diameter
    # Newton on θ - sin θ for the smaller segment, from the first term of its series.
    target = 2 * pi * min(share, 1 - share)
    angle = cbrt(6 * target)
    if angle > 1e-3:
        angle *= 1 + angle * angle / 60
        for _ in range(4):
            angle -= (angle - sin(angle) - target) / (2 * sin(angle / 2) ** 2)
    height = diameter * sin(angle / 4) ** 2
    return height if share <= 0.5 else diameter - height


def chord(diameter: float, height: float) -> float:
    """Width of a circle at `height`, which is zero outside it."""
    return 2 * sqrt(max(height * (diameter - height), 0.0))


def wetted_perimeter(diameter: float, height: float) -> float:
    return 2 * diameter * asin(sqrt(min(max(height / diameter, 0.0), 1.0)))


def head_depth(heads: str, diameter: float) -> float:
    return _DEPTH[heads] * diameter


def head_volume(heads: str, diameter: float) -> float:
    return _VOLUME[heads] * diameter**3


def total_volume(diameter: float, length: float, heads: str) -> float:
    return circle_area(diameter) * length + 2 * head_volume(heads, diameter)


def shell_length(diameter: float, volume: float, heads: str) -> float:
    """The inverse of `total_volume`."""
    return (volume - 2 * head_volume(heads, diameter)) / circle_area(diameter)


def liquid_volume(
    orientation: str, diameter: float, length: float, level: float, heads: str
) -> float:
    """Volume below `level`, which is measured from the lowest point inside the vessel."""
    if heads == "dished":
        from fluids.geometry import V_from_h

        depth = head_depth(heads, diameter)
        ends = {"sideA": "torispherical", "sideA_a": depth, "sideA_f": CROWN, "sideA_k": KNUCKLE}
        ends |= {name.replace("A", "B"): value for name, value in ends.items()}
        return float(V_from_h(level, diameter, length, orientation == "horizontal", **ends))
    head = head_volume(heads, diameter)
    if orientation == "horizontal":
        return segment_area(diameter, level) * length + 2 * head * _filled(level / diameter)
    depth = head_depth(heads, diameter)
    in_shell = min(max(level - depth, 0.0), length)
    # The two heads together are one ellipsoid.
    in_heads = 2 * head * _filled((level - in_shell) / (2 * depth)) if depth else 0.0
    return circle_area(diameter) * in_shell + in_heads


def _filled(height_share: float) -> float:
    """Share of an ellipsoid's volume below this share of its height."""
    return height_share**2 * (3 - 2 * height_share)
