"""Grødal and Realff's least-cost horizontal separator (González Hernández, 2001, 6.1.4)."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from math import inf, isfinite, radians, sqrt, tan
from typing import NamedTuple

from xl_sizing.calc.constants import BAR, GRAVITY
from xl_sizing.calc.geometry import (
    at_most,
    chord,
    circle_area,
    circle_diameter,
    head_depth,
    round_down,
    round_up,
    segment_area,
    segment_height,
    wetted_perimeter,
)
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import Impossible, Log
from xl_sizing.calc.roots import crossing, largest_factor
from xl_sizing.calc.vessels.basis.criteria import LEAST_BAND, LEAST_BAND_TIME
from xl_sizing.calc.vessels.basis.duty import Phase
from xl_sizing.calc.vessels.methods.method import Method, Size
from xl_sizing.calc.vessels.parts.drag import terminal_velocity
from xl_sizing.calc.vessels.parts.eliminator import Pad
from xl_sizing.calc.vessels.parts.gas_space import GasSpace
from xl_sizing.calc.vessels.parts.k_choice import USUAL_BUBBLE
from xl_sizing.calc.vessels.parts.layout import Check, Layout
from xl_sizing.calc.vessels.parts.levels import Levels
from xl_sizing.calc.vessels.parts.mechanical import STEEL_COST, shell_cost
from xl_sizing.calc.vessels.parts.reentrainment import VISCOUS_ABOVE, viscosity_number

# Table 6.2, in SI.
_INLET_LENGTH = 1.0
_LOWEST_LEVEL, _HEADROOM = 0.25, 0.45
_VANE_MOUNT, _VANE_HEIGHT, _VANE_UNDERSIDE = 0.1, 0.2, 0.4  # the first and last from the top
_WATER_NOZZLE, _WEIR_THICKNESS = 0.1, 0.01
_PITCH = radians(10)
_MOST_LENGTH, _MOST_DIAMETER = 20.0, 4.5
_STRESS, _CORROSION = 95e6, 0.0032

_SHORTEST_SETTLING = 0.01
_LAMINAR_FILM = 160  # as a Reynolds number
# How far back a peak of size is sought, and how closely, as shares of the flow.
_FURTHEST_PEAK, _FINEST_PEAK = 0.5, 1e-4
_NEAR_HEADROOM = 0.08  # as a slack: with more, the level bands have long ceased to set the length

_Scale = tuple[float, float]  # multiples of the gas flow and the liquid flow


class _State(NamedTuple):
    """A trial vessel. Each pair is (what it has, what it needs)."""

    levels: Levels
    gas: tuple[float, float]
    liquid: tuple[float, float]
    entrainment: tuple[float, float]
    headroom: tuple[float, float]
    lowest: tuple[float, float]
    film_reynolds: float

    @property
    def slack_above(self) -> float:
        """Of the criteria that a higher normal level makes worse."""
        return min(map(_slack, (self.gas, self.entrainment, self.headroom)))

    @property
    def is_entraining(self) -> bool:
        """Whether the gas is at the limit of re-entrainment."""
        return _slack(self.entrainment) < 1e-6

    @property
    def slack_below(self) -> float:
        return min(_slack(self.liquid), _slack(self.lowest))


def _slack(pair: tuple[float, float]) -> float:
    have, need = pair
    return (have - need) / (abs(have) + abs(need))


def _nozzle(phase: Phase) -> float:
    return 0.161 * sqrt(phase.volume_flow * sqrt(phase.density))


def _next_level(diameter: float, level: float, area: float, direction: int) -> float:
    """The further of the least gap and `area`. Past the shell it runs on, to give a gradient."""
    target, full = segment_area(diameter, level) + direction * area, circle_area(diameter)
    beyond = (max(target - full, 0.0) + min(target, 0.0)) / diameter
    by_volume = segment_height(diameter, target) + beyond
    return direction * max(direction * by_volume, direction * level + LEAST_BAND)


class Grodal(Method):
    name = "grodal"
    orientation = "horizontal"
    gas_space: GasSpace
    usual_heads = "elliptical"
    trip_rule = "Δh = max(0.08 m, 30 s × Ql)"
    level_rules = (f"LLL: {trip_rule}", "NLL", f"HLL: {trip_rule}")
    l_over_d_range = (0.0, inf)  # re-entrainment takes the place of a limit on L/D
    accepted_l_over_d = (1.5, 10.0)
    pad_above_liquid = _HEADROOM - _VANE_UNDERSIDE

    def read_eliminator(self) -> str:
        if self.options.peek("mist_eliminator") == "vane":
            self.options.typed("mist_eliminator")
        return "vane"

    def size_inlet(self) -> float:
        if self.has_inlet_limit:
            return super().size_inlet()
        bore = _nozzle(self.duty.mixture)
        return self.log.step("inlet bore", bore, Kind.BORE, "d = 0.161 √(Q √ρ) [SI]")

    def gas_outlet_bore(self) -> tuple[float, str]:
        return _nozzle(self.duty.gas), "d = 0.161 √(Q √ρ) [SI]"

    def liquid_outlet_bore(self, volume_flow: float) -> tuple[float, str]:
        return _nozzle(self.duty.liquid), "d = 0.161 √(Q √ρ) [SI]"

    def prepare(self) -> None:
        gas, liquid, step = self.duty.gas, self.duty.liquid, self.log.step
        self.viscosity = self.require("liquid_viscosity")
        self.tension = self.require("surface_tension")
        bubble = self.options.get("bubble", USUAL_BUBBLE, Kind.DROPLET)
        self.surge_volume: float = self.options.typed("surge_volume") or 0.0
        residence = self.options.typed("residence")
        self.residence = self.as_time(residence) if residence else 0.0
        self.gas_velocity_limit = self.fall = terminal_velocity(
            self.read_droplet(), liquid.density, gas.density, self.read_gas_viscosity()
        )
        step("drop velocity", self.fall, Kind.VELOCITY, "ud: Cd = 24/Re + 3/√Re + 0.34")
        self.rise = terminal_velocity(bubble, gas.density, liquid.density, self.viscosity)
        step("bubble velocity", self.rise, Kind.VELOCITY, "ub: Cd = 24/Re + 3/√Re + 0.34")
        self.gas_diameter = circle_diameter(gas.volume_flow / self.fall)

        difference = liquid.density - gas.density
        self.gas_space = GasSpace(self.duty, self.options, self.log)
        self.viscosity_number = viscosity_number(
            liquid.density, gas.density, self.viscosity, self.tension
        )
        vane = 2.38 * (self.tension * GRAVITY / liquid.density) ** 0.25
        vane *= sqrt(difference / gas.density)
        step("vane pack velocity", vane, Kind.VELOCITY, "2.38 (σ g/ρl)^¼ √(Δρ/ρv)")
        self.eliminator.size_for(vane / sqrt(difference / gas.density))
        self.outlets = _nozzle(gas), _nozzle(liquid)
        self.least_diameter = self.lowest + 4 * LEAST_BAND + _HEADROOM
        self._optimum: tuple[float, float, float] | None = None
        self._needed_lengths: dict[float, float] = {}

    @property
    def lowest(self) -> float:
        given = self.given.levels
        return (given.low_low if given.are_set else given.low) or _LOWEST_LEVEL

    def _vane_width(self, diameter: float) -> float:
        return chord(diameter, min(_VANE_MOUNT, diameter / 2))

    def _end_sections(self, diameter: float, scale: _Scale = (1, 1)) -> float:
        """Lc + Ln: the length that takes no part in settling."""
        vanes = scale[0] * self.eliminator.area / self._vane_width(diameter)
        gas, liquid = self.outlets[0] * sqrt(scale[0]), self.outlets[1] * sqrt(scale[1])
        return _INLET_LENGTH + max(vanes, gas, 2 * _WATER_NOZZLE + 2 * liquid + _WEIR_THICKNESS)

    def _overall(self, diameter: float, length: float) -> float:
        return length + 2 * head_depth(self.shell.heads, diameter) + 2 * _CORROSION

    def most_diameter(self) -> float:
        return _MOST_DIAMETER - 2 * _CORROSION

    def allows(self, diameter: float, length: float) -> bool:
        return at_most(self._overall(diameter, length), _MOST_LENGTH)

    def _entrainment_velocity(self, reynolds: float) -> float:
        """Viles' limit on the gas velocity relative to the liquid's (6.22 to 6.26).

        As published. The constants are Ishii and Grolmes' times 0.3048, so it is the stricter.
        """
        number = min(self.viscosity_number, VISCOUS_ABOVE) ** 0.8
        viscous = self.viscosity_number > VISCOUS_ABOVE
        if reynolds < _LAMINAR_FILM:
            factor = 0.4572 / sqrt(reynolds)
        elif reynolds <= 1635:
            factor = (0.4115 if viscous else 3.5905 * number) / reynolds ** (1 / 3)
            # Ours: the limit can double out of the laminar regime, which turndown returns to.
            factor = min(factor, 0.4572 / sqrt(_LAMINAR_FILM) * reynolds / _LAMINAR_FILM)
        else:
            factor = 0.03493 if viscous else 0.3048 * number
        densities = sqrt(self.duty.liquid.density / self.duty.gas.density)
        return factor * self.tension / self.viscosity * densities

    def _levels(self, diameter: float, length: float, normal: float, flow: float) -> Levels:
        """Equations 6.15, 6.16, 6.27 and 6.28."""
        given, gap = self.given.levels, flow * LEAST_BAND_TIME / length
        low = _next_level(diameter, normal, max(gap, self.surge_volume / length), -1)
        high = _next_level(diameter, normal, max(gap, self.slug / length), 1)
        if given.are_set:
            _, low, normal, high, _ = given.over(Levels.without_trips(low, normal, high))
        low_low, high_high = (
            _next_level(diameter, low, gap, -1),
            _next_level(diameter, high, gap, 1),
        )
        return Levels(given.low_low or low_low, low, normal, high, given.high_high or high_high)

    def asked_times(self, layout: Layout) -> Iterable[Check]:
        if self.surge_volume:
            held = layout.pool.between(layout.levels.low, layout.levels.normal)
            check = Check("surge volume", "liquid", held, self.surge_volume, Kind.VOLUME)
            yield check.whatever_the_flow()

    def _state(
        self, diameter: float, length: float, normal: float, scale: _Scale = (1, 1)
    ) -> _State:
        gas, liquid = self.duty.gas.volume_flow * scale[0], self.duty.liquid.volume_flow * scale[1]
        normal = min(max(normal, 1e-3 * diameter), 0.999 * diameter)
        levels = self._levels(diameter, length, normal, liquid)
        low_low, low, normal, high, high_high = levels
        normal, high = min(normal, 0.999 * diameter), max(high, 1e-3 * diameter)
        liquid_area = segment_area(diameter, normal)
        gas_area = circle_area(diameter) - liquid_area
        gas_velocity = gas / gas_area
        liquid_velocity = liquid / liquid_area
        hydraulic = 4 * segment_area(diameter, high) / wetted_perimeter(diameter, high)
        reynolds = self.duty.liquid.density * liquid_velocity * hydraulic / self.viscosity
        settling = length - self._end_sections(diameter, scale)
        # Over the normal level: the method's own limit, or what reaches the onset at the high one.
        fastest = min(
            self._entrainment_velocity(reynolds) + liquid_velocity,
            self.gas_space.onset * segment_area(diameter, diameter - high) / gas_area,
        )
        return _State(
            levels,
            gas=(settling, gas_velocity * (diameter - low) / self.fall),
            liquid=(settling, liquid_velocity * max(high / self.rise, self.residence)),
            entrainment=(fastest, gas_velocity),
            headroom=(diameter - high_high, _HEADROOM),
            lowest=(low_low + diameter, self.lowest + diameter),  # offset, as either may be zero
            film_reynolds=reynolds,
        )

    def _balanced(self, diameter: float, length: float, scale: _Scale = (1, 1)) -> _State:
        """With the normal level that leaves the most slack on the tightest criterion."""
        if self.given.levels.normal:
            return self._state(diameter, length, self.given.levels.normal, scale)

        def imbalance(normal: float) -> float:
            state = self._state(diameter, length, normal, scale)
            return state.slack_below - state.slack_above

        normal = crossing(imbalance, 0.01 * diameter, 0.99 * diameter, tolerance=1e-9)
        return self._state(diameter, length, normal, scale)

    def _least_slack(self, diameter: float, length: float, scale: _Scale = (1, 1)) -> float:
        state = self._balanced(diameter, length, scale)
        return min(state.slack_above, state.slack_below)

    def needed_length(self, diameter: float) -> float:
        if diameter not in self._needed_lengths:
            self._needed_lengths[diameter] = self._shortest_that_works(diameter)
        return self._needed_lengths[diameter]

    def _shortest_that_works(self, diameter: float) -> float:
        shortest = self._end_sections(diameter) + _SHORTEST_SETTLING
        longest = max(10 * _MOST_LENGTH, 2 * shortest)
        if self._least_slack(diameter, longest) < 0:
            return inf
        # Slack is nearer to a straight line in 1/L.
        return -1 / crossing(
            lambda x: self._least_slack(diameter, -1 / x), -1 / shortest, -1 / longest, 1e-7
        )

    def _cost_wall(self, diameter: float) -> float:
        """Equation 6.39's, whose design pressure starts from the absolute pressure."""
        pressure = max(self.duty.pressure + 2 * BAR, 1.1 * self.duty.pressure)
        return pressure * diameter / max(2 * _STRESS - 1.2 * pressure, pressure) + _CORROSION

    def _cost(self, diameter: float, length: float) -> float:
        return shell_cost(diameter, length, self._cost_wall(diameter), "elliptical", STEEL_COST)

    def most_length(self, diameter: float) -> float:
        return _MOST_LENGTH - self._overall(diameter, 0.0)

    def _find_optimum(self) -> tuple[float, float, float]:
        """Diameter, length and normal level. SLSQP starts from the narrowest vessel that works."""
        widest = self.most_diameter()
        ladder = [self.least_diameter + (widest - self.least_diameter) * n / 12 for n in range(13)]
        # SLSQP can stall short of the narrowest vessel, where two limits meet, so that is tried.
        for start in (1.000001 * ladder[0], *ladder[1:]):
            if (
                self.least_diameter < widest
                and self._least_slack(start, self.most_length(start)) >= 0
            ):
                break
        else:
            raise self._no_solution()
        length = min(self.needed_length(start), self.most_length(start))
        best = start, length, self._balanced(start, length).levels.normal
        for _ in range(2):  # a second run mends a stop at a change of film regime
            diameter, length, normal = _minimise(
                self._cost, self._slacks, best, self.least_diameter, widest
            )
            if min(self._slacks((diameter, length, normal))) < -1e-6:
                length = self.needed_length(diameter)
                if not (isfinite(length) and self.allows(diameter, length)):
                    break
                normal = self._balanced(diameter, length).levels.normal
            if self._cost(diameter, length) >= self._cost(*best[:2]) * (1 - 1e-9):
                break
            best = diameter, length, normal
        return best

    def _slacks(self, point: Sequence[float]) -> list[float]:
        diameter, length, normal = map(float, point)
        slacks = [_slack(pair) for pair in self._state(diameter, length, normal)[1:6]]
        return [*slacks, 1 - length / self.most_length(diameter)]

    def _no_solution(self) -> Impossible:
        return Impossible(
            "no size within {diameter} by {length} meets method grodal at this step; "
            "share the duty between vessels, or allow a larger droplet or bubble",
            diameter=Kind.LENGTH.of(_MOST_DIAMETER),
            length=Kind.LENGTH.of(_MOST_LENGTH),
        )

    def own_size(self) -> Size:
        """The optimum rounded up or, if that breaks a limit, the nearest size that keeps them."""
        self._optimum = best_diameter, best_length, _ = self._find_optimum()
        diameter = round_up(best_diameter, self.step)
        if not at_most(diameter, self.most_diameter()):
            diameter -= self.step
        while diameter > 0 and at_most(diameter, self.most_diameter()):
            for length in (best_length, self.needed_length(diameter)):
                rounded = round_up(length, self.step) if isfinite(length) else inf
                if length == best_length:
                    rounded = min(rounded, round_down(self.most_length(diameter), self.step))
                if self.allows(diameter, rounded) and self._least_slack(diameter, rounded) >= 0:
                    least = min(best_diameter, diameter), min(length, rounded)
                    return Size(diameter, rounded, *least)
            diameter = round_up(1.01 * diameter, self.step)
        raise self._no_solution()

    def peak_shares(self, size: Size) -> Iterator[float]:
        if self._optimum is None or not (state := self._state(*self._optimum)).is_entraining:
            return
        if _slack(state.headroom) < _NEAR_HEADROOM:
            # Where the level bands set the length, it falls once re-entrainment widens the shell.
            narrower = size.diameter - self.step
            yield self._least_share(lambda diameter, at: diameter > narrower and at.is_entraining)
        if _LAMINAR_FILM < state.film_reynolds < 2 * _LAMINAR_FILM:
            # The optimum jumps to a narrower shell as its film leaves the laminar regime.
            share = self._least_share(lambda _, at: at.film_reynolds > _LAMINAR_FILM)
            yield share * (1 - _FINEST_PEAK)

    def _least_share(self, holds: Callable[[float, _State], bool]) -> float:
        """Of the flows, at which this holds of the optimum's diameter and state."""

        def sign(share: float) -> float:
            trial = Grodal(self.duty.times(share), self.shell, self.options.copy(Log()), Log())
            optimum = trial._find_optimum()
            return 1 if holds(optimum[0], trial._state(*optimum)) else -1

        return crossing(sign, _FURTHEST_PEAK, 1.0, _FINEST_PEAK / 2)

    def lay_out(self, size: Size, rating: bool) -> Layout:
        (diameter, length), step = size[:2], self.log.step
        state = self._balanced(diameter, length)
        settling, overall = max(state.gas[0], 0.0), self._overall(diameter, length)
        reported = settling, overall
        if self._optimum and not rating and self._optimum[:2] == size[2:4]:
            best_diameter, best_length, best_level = self._optimum
            best_settling = best_length - self._end_sections(best_diameter)
            reported = best_settling, self._overall(best_diameter, best_length)
            step("optimum settling length", best_settling, Kind.LENGTH, "SLSQP: min C(D, Le, NLL)")
            step("optimum normal level", best_level, Kind.LENGTH, "SLSQP: min C(D, Le, NLL)")
            # The optimum's level stays, unless it leaves the rounded vessel on a limit.
            kept = self._state(diameter, length, best_level)
            if min(kept.slack_above, kept.slack_below) > 1e-4:
                state = kept
        outlet = self._end_sections(diameter) - _INLET_LENGTH
        step("outlet section", outlet, Kind.LENGTH, "Ln = max(Lvx, dg, 2 do + 0.21 m)")
        step("settling length", settling, Kind.LENGTH, "Le = L - 1 m - Ln")
        step("gas length", state.gas[1], Kind.LENGTH, "Qv (D - LLL)/(ud (A - A(NLL)))")
        step("bubble length", state.liquid[1], Kind.LENGTH, "Ql HLL/(ub A(NLL))")
        step("film Reynolds number", state.film_reynolds, Kind.NUMBER, "Re = ρl ul Dh/μl")
        limit = self._entrainment_velocity(state.film_reynolds)
        step("Viles' limit", limit, Kind.VELOCITY, "ug - ul ≤ f(Re, Nμ) σ/μl √(ρl/ρv)")
        step("length over heads", overall, Kind.LENGTH, "L + 2 Lh + 2 c")

        levels = Levels(*(min(max(level, 0.0), diameter) for level in state.levels))
        pool = self.pool(diameter, length)
        residence = segment_area(diameter, levels.normal) * settling / pool.flow
        least_gap = min(levels.high - levels.normal, levels.normal - levels.low)
        width = self._vane_width(diameter)
        area = self.eliminator.area
        underside = self.eliminator.typed_height or max(diameter - _VANE_UNDERSIDE, 0.0)
        layout = Layout(
            levels=levels,
            pool=pool,
            times=pool.times(levels)._replace(residence=residence),
            checks=self._checks(state, size),
            pad=Pad(True, _VANE_HEIGHT, area, underside, width, area / width),
            gas_length=state.gas[1],
            settling_length=reported[0],
            overall_length=reported[1],
            cost_wall=self._cost_wall(diameter),
            baffle_spacing=2 * least_gap / tan(_PITCH),
        )
        return self.gas_space.with_velocities(layout, diameter, levels.high, self.log)

    def _checks(self, state: _State, size: Size) -> tuple[Check, ...]:
        diameter, length = size[:2]
        # The levels move with the flows, so each capacity is found by trial.
        gas = cache(lambda: largest_factor(lambda x: self._least_slack(diameter, length, (x, 1))))
        liquid = cache(
            lambda: largest_factor(lambda x: self._least_slack(diameter, length, (1, x)))
        )
        by_time = self.residence > state.levels.high / self.rise
        overall, outside = self._overall(diameter, length), diameter + 2 * _CORROSION
        lowest = state.levels.low_low
        return (
            Check("gas length", "gas", *state.gas, Kind.LENGTH, gas),
            Check("re-entrainment", "gas", *state.entrainment, Kind.VELOCITY, gas),
            Check(
                "liquid length" if by_time else "bubble length",
                "liquid",
                *state.liquid,
                Kind.LENGTH,
                liquid,
            ),
            Check("room above the liquid", "liquid", *state.headroom, Kind.LENGTH, liquid),
            Check("lowest level", "liquid", lowest, self.lowest, Kind.LENGTH, liquid),
            Check("transport length", "size", _MOST_LENGTH, overall, Kind.LENGTH),
            Check("transport diameter", "size", _MOST_DIAMETER, outside, Kind.LENGTH),
        )


def _minimise(
    cost: Callable[[float, float], float],
    slacks: Callable[[Sequence[float]], list[float]],
    start: tuple[float, float, float],
    narrowest: float,
    widest: float,
) -> tuple[float, float, float]:
    from scipy.optimize import minimize

    usual_cost = cost(*start[:2])
    found = minimize(
        lambda point: cost(point[0], point[1]) / usual_cost,
        start,
        method="SLSQP",
        bounds=((narrowest, widest), (_INLET_LENGTH, _MOST_LENGTH), (LEAST_BAND, widest)),
        constraints={"type": "ineq", "fun": slacks},
        options={"ftol": 1e-11, "maxiter": 60},
    )
    diameter, length, normal = map(float, found.x)
    return diameter, length, normal
