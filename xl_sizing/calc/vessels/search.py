"""The trial and error that turns the criteria into a commercial size.

A method's own equations give a size first. Where the levels, the internals or another case then
need more, it grows until every check is met.
"""

from collections.abc import Callable, Iterator
from functools import cache, cached_property
from itertools import chain, takewhile
from math import cbrt, inf, isfinite

from xl_sizing.calc.geometry import ROUNDING_NOISE, at_most, round_down, round_up, total_volume
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import Impossible
from xl_sizing.calc.roots import crossing
from xl_sizing.calc.vessels.basis.criteria import LARGEST_DIAMETER
from xl_sizing.calc.vessels.cases import Cases
from xl_sizing.calc.vessels.methods.method import Method, Size
from xl_sizing.calc.vessels.parts.layout import Check

# A scan tries every step, until a step is less than this share of the diameter.
_FINEST_SCAN = 0.01
# A shell is widened only for a large saving, so that the published procedure mostly stands.
_WIDER_IF_UNDER = 0.85
# How far a size grows before the search gives up, and leaves the checks to say what is wrong.
_MOST_WIDENING, _MOST_L_OVER_D = 4.0, 40.0


class Search:
    def __init__(self, cases: Cases) -> None:
        self.cases, self.method, self.step = cases, cases.lead, cases.lead.step
        self.is_as_built = cases.lead.given.is_as_built
        self._typed = [method.given for method in cases.methods]

    def _each(self) -> Iterator[Method]:
        """Every case's method, with no levels but those that the caller typed."""
        for method, given in zip(self.cases.methods, self._typed, strict=True):
            method.given = given
            yield method

    @cached_property
    def own_size(self) -> Size:
        return max(
            (method.own_size() or _usual_size(method) for method in self._each()),
            key=lambda size: size[:2],
        )

    def _needed(self, diameter: float) -> float:
        """By the method's equations, which say nothing of a vessel whose levels are typed."""
        if self.is_as_built:
            return 0.0
        return max(method.needed_length(diameter) for method in self._each())

    def _unmet(self, size: Size, advisory: bool) -> Check | None:
        """A design that sets its levels over the unrounded length must pass as a rating too."""
        unmet = self.cases.unmet(size, False, advisory)
        if unmet or self.method.uses_rounding:
            return unmet
        return self.cases.unmet(size, True, advisory)

    def _shortest_serving(
        self, diameter: float, least: float, most: float, advisory: bool
    ) -> Size | None:
        if not isfinite(least):
            return None
        size = Size(diameter, round_up(least, self.step), diameter, least)
        if (unmet := self._unmet(size, advisory)) is None:
            return size

        def of(steps: int) -> Size:
            return Size(diameter, steps * self.step, diameter, steps * self.step, unmet.side)

        low, high = round(size.length / self.step), int(most / self.step + ROUNDING_NOISE)
        if high <= low or self._unmet(of(high), advisory):
            return None
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._unmet(of(middle), advisory) else (low, middle)
        return of(high)

    def _within_range(self, diameter: float, advisory: bool) -> Size | None:
        method = self.method
        least = max(self._needed(diameter), _shortest(method, diameter), self.step)
        if not method.options.peek("l_over_d"):
            least = max(least, method.accepted_l_over_d[0] * diameter)
        most = min(
            _longest(method, diameter), method.most_length(diameter), _MOST_L_OVER_D * diameter
        )
        if method.proportion is not None:
            most = round_up(most, self.step)
        if not at_most(round_up(least, self.step) if isfinite(least) else inf, most):
            return None
        return self._shortest_serving(diameter, least, most, advisory)

    def free_size(self) -> Size:
        own = self.own_size
        unmet = self._unmet(own, advisory=True)
        if unmet is None and not self.is_as_built:
            return own
        widest = min(_MOST_WIDENING * max(own.diameter, 1.0), LARGEST_DIAMETER)
        for advisory in (True, False):
            for diameter in takewhile(lambda d: d <= widest, _scan(own.diameter, self.step)):
                if size := self._within_range(diameter, advisory):
                    if diameter == own.diameter:
                        size = size._replace(min_diameter=own.min_diameter)
                    grown_for = unmet.side if unmet and size[:2] > own[:2] else None
                    return self._widened(size._replace(grown_for=grown_for), advisory)
        return own

    def _widened(self, size: Size, advisory: bool) -> Size:
        """A shell that has grown long may be smaller when it is wider."""
        while _may_widen(self.method) and not self.is_as_built:
            wider = self._within_range(_wider(size.diameter, self.step), advisory)
            most = _WIDER_IF_UNDER * _volume(self.method, *size[:2])
            if wider is None or _volume(self.method, *wider[:2]) >= most:
                break
            size = wider
        return size

    def serves(self, size: Size) -> bool:
        return self.cases.has_served(size) or self._unmet(size, advisory=False) is None

    def narrower(self, diameter: float) -> float:
        return _narrower(diameter, self.step)

    def excess_over(self, size: Size) -> float | None:
        """About how many times as long a design of this diameter may be; None if no longer."""
        (diameter, length), method = size[:2], self.method
        rounded = round_down if method.proportion is None else round_up
        if at_most(rounded(_longest(method, diameter), self.step), length):
            return None
        needed = max(self._needed(diameter), _shortest(method, diameter))
        if at_most(needed, length) and not self._lacks_length(size):
            return None
        return max(needed / length, 1.0)

    def _lacks_length(self, size: Size) -> bool:
        """Whether it misses a check that a longer shell comes nearer to."""
        if not (short := self.cases.all_unmet(size, False, advisory=True)):
            return False
        longer = Size(size.diameter, 2 * size.length, size.diameter, 2 * size.length)
        still = {c.criterion: c.margin for c in self.cases.all_unmet(longer, False, advisory=True)}
        return any(still.get(check.criterion, 0.0) > check.margin for check in short)

    def at_diameter(self, diameter: float) -> Size:
        needed = self._needed(diameter)
        if not isfinite(needed):
            needed = max(method.fallback_length(diameter) for method in self._each())
        if not isfinite(needed):
            raise Impossible(
                "diameter is {got}, at which no length meets method {method}; "
                "change it, or give length too to see which criterion fails",
                got=Kind.LENGTH.of(diameter),
                method=self.method.name,
            )
        shortest = _shortest_at_fixed_diameter(self.method, diameter)
        least = max(needed, shortest) or self.step
        for advisory, most in (
            (True, max(2 * least, 10 * diameter)),
            (False, _MOST_L_OVER_D * diameter),
        ):
            if size := self._shortest_serving(diameter, least, most, advisory):
                return size
        if self.is_as_built:  # no length serves, so show the one that the method would take
            own = self.method.needed_length(diameter)
            least = max(own if isfinite(own) else 3 * diameter, least)
        return Size(diameter, round_up(least, self.step), None, least)

    def least_length(self, diameter: float) -> float | None:
        if self.is_as_built or len(self.cases.methods) > 1:
            least = self._needed(diameter) or self.step
            size = self._shortest_serving(diameter, least, _MOST_L_OVER_D * diameter, False)
            return size and size.min_length
        needed = self._needed(diameter)
        needed = needed if isfinite(needed) else self.method.fallback_length(diameter)
        return needed if isfinite(needed) else None

    def narrowest_for(self, length: float) -> float:
        def candidates() -> Iterator[float]:
            return (d for d in self._diameters() if at_most(self._needed(d), length))

        if (first := next(candidates(), None)) is not None:
            widest = _MOST_WIDENING * max(first, 1.0)
            for advisory in (True, False):
                for diameter in takewhile(lambda d: d <= widest, candidates()):
                    if not self.cases.unmet(Size(diameter, length, None, None), True, advisory):
                        return diameter
            return first
        raise Impossible(
            "length is {got}, at which no diameter meets method {method}; "
            "change it, or give diameter too to see which criterion fails",
            got=Kind.LENGTH.of(length),
            method=self.method.name,
        )

    def _diameters(self) -> Iterator[float]:
        methods = self.cases.methods
        most = min(method.most_diameter() for method in methods)
        least = max(method.least_diameter for method in methods)
        return takewhile(lambda diameter: at_most(diameter, most), _scan(least, self.step))

    def lightest(self, usual: Size) -> Size:
        """The lightest commercial size within the method's range of L/D."""
        method = self.method
        if method.options.peek("l_over_d") is None:
            method.proportion = None
        weight = method.shell.weight
        best, least = usual, weight(usual.diameter, usual.length)
        for diameter in self._diameters():
            shortest = _shortest(method, diameter)
            if weight(diameter, max(shortest, self.step)) >= least:
                break
            needed = max(self._needed(diameter), shortest, self.step)
            if isfinite(needed) and weight(diameter, needed) < least:
                size = self._within_range(diameter, advisory=True)
                if size and weight(*size[:2]) < least:
                    best, least = size, weight(*size[:2])
        saved = weight(*usual[:2]) - least
        self.cases.methods[0].log.step("weight saved", saved, Kind.MASS, "by optimize")
        return best


def _usual_size(method: Method) -> Size:
    step, needed_at = method.step, cache(method.needed_length)

    def fits(diameter: float) -> bool:
        is_wide_enough = diameter > 0 and at_most(method.least_diameter, diameter)
        return is_wide_enough and _is_short_enough(method, diameter, needed_at(diameter))

    def is_stubby(diameter: float) -> bool:
        return not at_most(_shortest(method, diameter), round_up(needed_at(diameter), step))

    min_diameter = max(method.first_diameter, method.least_diameter)
    diameter = start = round_up(min_diameter, step)
    _check_buildable(diameter)
    if not fits(diameter):
        min_diameter = _diameter_that_just_fits(method, needed_at, start)
        diameter = round_up(min_diameter, step)
        if diameter - step > start and fits(diameter - step):
            diameter -= step  # rounding its length up is enough
        nearby = (diameter + count * step for count in range(5))
        diameter = next((d for d in chain(nearby, _scan(diameter, step)) if fits(d)), inf)
    elif method.narrows:
        while is_stubby(diameter) and fits(narrower := _narrower(diameter, step)):
            diameter = narrower
    _check_buildable(diameter)

    def length_at(diameter: float) -> float:
        return max(needed_at(diameter), _shortest(method, diameter))

    length = length_at(diameter)
    while _may_widen(method):
        wider = _wider(diameter, step)
        shorter = length_at(wider)
        if _volume(method, wider, shorter) >= _WIDER_IF_UNDER * _volume(method, diameter, length):
            break
        diameter, length = wider, shorter
    return Size(diameter, round_up(length, step), min(min_diameter, diameter), length)


def _may_widen(method: Method) -> bool:
    return method.widens and method.options.peek("l_over_d") is None


def _volume(method: Method, diameter: float, length: float) -> float:
    return total_volume(diameter, length, method.shell.heads)


def _check_buildable(diameter: float) -> None:
    if diameter > LARGEST_DIAMETER:
        raise Impossible(
            "the vessel would be wider than {limit}; check the flows and their units, "
            "or share the duty between vessels",
            limit=Kind.LENGTH.of(LARGEST_DIAMETER),
        )


def _shortest(method: Method, diameter: float) -> float:
    if method.proportion is None:
        return method.l_over_d_range[0] * diameter
    return method.proportioned_length(diameter, method.proportion)


def _longest(method: Method, diameter: float) -> float:
    if method.proportion is None:
        return method.l_over_d_range[1] * diameter
    return method.proportioned_length(diameter, method.proportion)


def _shortest_at_fixed_diameter(method: Method, diameter: float) -> float:
    if method.proportion is not None and method.options.typed("l_over_d") is not None:
        return method.proportioned_length(diameter, method.proportion)
    # The horizontal methods cure a low L/D by the diameter, so here it is only warned of.
    return method.l_over_d_range[0] * diameter if method.orientation == "vertical" else 0.0


def _is_short_enough(method: Method, diameter: float, needed: float) -> bool:
    if not isfinite(needed):
        return False
    longest = _longest(method, diameter)
    if method.proportion is None:
        return at_most(round_up(needed, method.step), longest)
    return at_most(needed, round_up(longest, method.step) if method.uses_rounding else longest)


def _diameter_that_just_fits(
    method: Method, needed_at: Callable[[float], float], start: float
) -> float:
    def spare_length(diameter: float) -> float:
        """L/D falls about as the cube of D, so this is nearly a straight line."""
        return cbrt(_longest(method, diameter) / needed_at(diameter)) - 1

    low, high = start, 1.5 * start
    while spare_length(high) < 0:
        _check_buildable(low)
        low, high = high, 1.5 * high
    return crossing(spare_length, low, high, tolerance=1e-8)


def _narrower(diameter: float, step: float) -> float:
    return (round(diameter / step) - max(1, int(_FINEST_SCAN * diameter / step))) * step


def _scan(start: float, step: float) -> Iterator[float]:
    count = round(round_up(start, step) / step)
    while count * step <= LARGEST_DIAMETER:
        yield count * step
        count += max(1, int(_FINEST_SCAN * count))


def _wider(diameter: float, step: float) -> float:
    return (round(diameter / step) + max(1, int(_FINEST_SCAN * diameter / step))) * step
