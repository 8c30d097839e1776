"""PDVSA MDP-03-S-03, second-hand from the San Cristóbal thesis (3.4.3 and Appendix B)."""

from collections.abc import Iterable, Iterator
from math import inf, sqrt
from typing import ClassVar

from xl_sizing.calc.constants import CENTIPOISE, FOOT, INCH, MINUTE, WATER_DENSITY
from xl_sizing.calc.geometry import (
    at_most,
    chord,
    circle_area,
    circle_diameter,
    segment_area,
)
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.vessels.basis import criteria
from xl_sizing.calc.vessels.basis.criteria import LEAST_BAND
from xl_sizing.calc.vessels.basis.duty import Phase
from xl_sizing.calc.vessels.methods.method import (
    FINEST_SHARE,
    NORMAL_LEVEL_RULE,
    Method,
    Size,
    held_for,
)
from xl_sizing.calc.vessels.parts import feed, nozzles, slotted
from xl_sizing.calc.vessels.parts.drag import souders_brown_velocity
from xl_sizing.calc.vessels.parts.eliminator import PAD_BELOW_ROOF, PAD_RING, Pad
from xl_sizing.calc.vessels.parts.gas_space import GasSpace
from xl_sizing.calc.vessels.parts.layout import Check, Layout
from xl_sizing.calc.vessels.parts.levels import Levels, Pool

_CRITICAL_K = 0.048
_ALARM_TIME = 5 * MINUTE
_TOLERANCE = 1.1  # on the length, for construction
_PAD_THICKNESS = 0.150
_PAD_ABOVE_LIQUID = 0.300
_LOWEST_LEVEL = 9 * INCH
_VERTICAL_PAD_DIP = 0.150  # below the low level
_TANGENTIAL_ABOVE_LIQUID, _TANGENTIAL_BELOW_TOP = 0.150, 1.200  # the first is added to D
# (share of the critical velocity, the most liquid in m³/(s·m²) that a pad takes at that share)
_VERTICAL_PAD_LOADS = ((1.0, inf), (1.2, 0.68e-3), (1.5, 0.34e-3))


class _Pdvsa(Method):
    name = "pdvsa"
    gas_diameter: float
    level_rules = ("V(LLLL → LLL) ≥ (Vr - Vr1)/2", NORMAL_LEVEL_RULE, "V(LLL → HLL) ≥ Vr1")
    trip_rule = "V(LLLL → HHLL) ≥ Vr"
    spray_factor: ClassVar[float]
    pad_above_liquid = _PAD_ABOVE_LIQUID

    def prepare(self) -> None:
        gas, liquid, options, step = self.duty.gas, self.duty.liquid, self.options, self.log.step
        critical = souders_brown_velocity(_CRITICAL_K, liquid.density, gas.density)
        step("critical velocity", critical, Kind.VELOCITY, "Vc = 0.048 √((ρl - ρv)/ρv) [m/s]")
        self.share = options.get("velocity_fraction", 1.0, Kind.FRACTION)
        self.k_factor = self.share * _CRITICAL_K
        self.gas_velocity_limit = velocity = self.share * critical
        step("design gas velocity", velocity, Kind.VELOCITY, "Vv = velocity_fraction × Vc")
        self.gas_area = step("gas area", gas.volume_flow / velocity, Kind.AREA, "Av = Qv/Vv")
        self.gas_diameter = circle_diameter(self.gas_area)
        if self.eliminator.type.k:
            self.size_eliminator_alone()
        else:
            self.eliminator.size_for(self.k_factor)

        self.working_volume = self._read_time() * liquid.volume_flow
        step("working volume", self.working_volume, Kind.VOLUME, "Vr1 = t Ql")
        alarms = options.get("alarms", True, Kind.FLAG)
        self.alarm_volume = _ALARM_TIME * liquid.volume_flow if alarms else 0.0
        self.volume = self.working_volume + 2 * self.alarm_volume
        rule = "Vr = Vr1 + 10 min × Ql" if alarms else "Vr = Vr1"
        step("liquid volume", self.volume, Kind.VOLUME, rule)
        self.inlet = self.inlet_nps * INCH
        self.gas_outlet = self.nozzles["gas_outlet"].nps * INCH

    @property
    def lowest(self) -> float:
        """`low_level` typed alone is the lowest level, as the procedure has it."""
        given = self.given.levels
        return (given.low_low if given.are_set else given.low) or _LOWEST_LEVEL

    @property
    def pad_thickness(self) -> float:
        return _PAD_THICKNESS if self.eliminator.name == "mesh" else self.eliminator.thickness

    def spray_velocity(self, tension: float) -> float:
        """The fastest jet that tears no spray from the liquid (3.26), before it dissipates."""
        viscosity = self.read_gas_viscosity() / CENTIPOISE
        densities = sqrt(self.duty.gas.density / self.duty.liquid.density)
        return 5.3e-4 * tension * 1e3 / (viscosity * densities) * FOOT * self.spray_factor

    def bore_for_spray(self, tension: float) -> float:
        limit = self.spray_velocity(tension) / self.options.get("dissipation", 1.0, Kind.NUMBER)
        times = "2 × " if self.spray_factor == 2 else ""
        equation = f"VE = {times}5.3e-4 σ/(f μv √(ρv/ρl)) [ft/s, mN/m, cP]"
        self.log.step("spray velocity", limit, Kind.VELOCITY, equation)
        bore = circle_diameter(self.inlet_stream.volume_flow / limit)
        return self.log.step("inlet bore for spray", bore, Kind.BORE, "dN ≥ √(4 Qm/(π VE))")

    def prepare_distributor(self) -> None:
        if self.inlet_device == "distributor":
            limit = self.spray_velocity(self.require("surface_tension"))
            flow = self.inlet_stream.volume_flow
            self.distributor_slots = slotted.distributor_slots(flow, self.inlet, limit, self.log)

    def with_distributor(self, layout: Layout, room: float) -> Layout:
        if not self.distributor_slots:
            return layout
        length = self.distributor_slots * slotted.SLOT_PITCH
        if not at_most(length, room):
            self.log.warn(
                "the distributor is {got} long, and {limit} fits; raise inlet_nps, or use a vane "
                "inlet_device",
                got=Kind.LENGTH.of(length),
                limit=Kind.LENGTH.of(room),
            )
        return layout._replace(distributor_slots=self.distributor_slots, distributor_length=length)

    def _read_time(self) -> float:
        api = 141.5 * WATER_DENSITY / self.duty.liquid.density - 131.5
        if self.options.peek("residence") is None:
            api = self.options.get("api", api, Kind.NUMBER, "from the density as it flows")
        minutes = next(time for least, time in criteria.RESIDENCE_BY_API if api >= least)
        return self.read_residence(minutes, "by API gravity")

    def levels(self, pool: Pool) -> Levels:
        def after(level: float, volume: float) -> float:
            by_volume = max(pool.level(pool.volume(level) + volume), level)
            return pool.above(level, volume) if self.is_roomy and volume else by_volume

        given, lowest = self.given.levels, self.lowest
        low = after(lowest, self.alarm_volume)
        if given.are_set and given.low:
            low = given.low
            lowest = given.low_low or (
                pool.below(low, self.alarm_volume) if self.alarm_volume else low
            )
        elif given.low_low:
            low = max(low, lowest + LEAST_BAND)
        high = given.high or max(pool.level(pool.volume(low) + self.working_volume), low)
        normal = given.normal or Levels.between(low, high).normal
        if self.is_roomy and not given.high:
            normal = given.normal or max(normal, pool.above(low))
            high = max(high, pool.above(normal, self.slug))
        return self.with_given(Levels(lowest, low, normal, high, after(high, self.alarm_volume)))

    def asked_times(self, layout: Layout) -> Iterable[Check]:
        pool, levels = layout.pool, layout.levels
        yield held_for("residence", layout.times.residence, self.working_volume / pool.flow)
        if self.alarm_volume:
            below, above = pool.between(*levels[:2]), pool.between(*levels[3:])
            yield held_for("time to the low trip", below / pool.flow, _ALARM_TIME)
            yield held_for("time to the high trip", above / pool.flow, _ALARM_TIME)

    def check_velocity_share(self, most: float) -> None:
        most = most if self.mesh else 1.0
        if self.share > most:
            self.log.warn(
                "velocity_fraction is {got}; PDVSA allows {limit} for these inlets, pads and "
                "liquid load",
                got=Kind.FRACTION.of(self.share),
                limit=Kind.FRACTION.of(most),
            )


class PdvsaVertical(_Pdvsa):
    orientation = "vertical"
    spray_factor = 1

    def read_eliminator(self) -> str:
        return "none" if self.inlet_device == "tangential" else super().read_eliminator()

    def size_inlet(self) -> float:
        if self.inlet_device == "tangential":
            stream = Phase(self.inlet_stream.volume_flow, 1.0)
            bore = feed.bore_at(stream, self.read_inlet_limit() / self.duty.gas.density)
            return self.log.step("inlet bore", bore, Kind.BORE, "ρv v² ≤ inlet_momentum")
        bore = super().size_inlet()
        if self.inlet_device == "none" and (tension := self.options.typed("surface_tension")):
            return max(bore, self.bore_for_spray(tension))
        return bore

    def prepare(self) -> None:
        super().prepare()
        step = self.log.step
        step("gas diameter", self.gas_diameter, Kind.LENGTH, "Dv = √(4 Av/π)")
        self.ring = PAD_RING if self.mesh else 0.0
        self.least_diameter = self.gas_diameter + self.ring
        if self.mesh:
            step("with the pad's ring", self.least_diameter, Kind.LENGTH, "Dv + 3 in")
            step("pad to gas outlet", self._above_pad(), Kind.LENGTH, "ho = (Dv - do)/2")
        self.limit_l_over_d(*criteria.ACCEPTED_L_OVER_D)
        # Step 9D: a plain inlet that would tear spray gets a distributor.
        tension = self.inlet_device is None and self.options.typed("surface_tension")
        if tension and not at_most(self.bore_for_spray(tension), self.inlet):
            self.inlet_device = self.log.assume(
                "inlet device", "distributor", Kind.WORDS, "against spray"
            )
        self.prepare_distributor()

    def _above_pad(self) -> float:
        area = self.eliminator.second_area or self.eliminator.area
        return max(circle_diameter(area) - self.gas_outlet, 0.0) / 2

    def _to_inlet(self, diameter: float) -> float:
        """From the highest level to the inlet's centre."""
        is_tangential = self.inlet_device == "tangential"
        clear = diameter + _TANGENTIAL_ABOVE_LIQUID if is_tangential else self.inlet
        return self.below_inlet(clear + self.inlet / 2)

    def _disengagement(self, diameter: float) -> float:
        own = max(diameter / 2, 0.610 if self.mesh else 0.920)
        if self.inlet_device == "tangential":
            own = _TANGENTIAL_BELOW_TOP
        return self.above_inlet(own + self.inlet / 2) - self.inlet / 2

    def _above_liquid(self, diameter: float) -> float:
        pad = _PAD_THICKNESS + self.eliminator.extra_depth + self._above_pad() if self.mesh else 0.0
        return self._to_inlet(diameter) + self.inlet / 2 + self._disengagement(diameter) + pad

    def needed_length(self, diameter: float) -> float:
        top = self.levels(self.pool(diameter)).high_high
        return _TOLERANCE * (top + self._above_liquid(diameter))

    def peak_shares(self, size: Size) -> Iterator[float]:
        """A smaller gas outlet needs more room above the pad."""
        outlet = self.nozzles["gas_outlet"]
        gained = _TOLERANCE * (outlet.nps - nozzles.nps_before(outlet.nps)) * INCH / 2
        is_close = self.needed_length(size.diameter) + gained > size.length
        if self.mesh and is_close and 0 < outlet.share_at_last_step < 1:
            yield outlet.share_at_last_step * (1 - FINEST_SHARE)

    def lay_out(self, size: Size, rating: bool) -> Layout:
        (diameter, length), step = size[:2], self.log.step
        area, pool = circle_area(diameter), self.pool(diameter)
        load = pool.flow / area
        self.check_velocity_share(max(share for share, most in _VERTICAL_PAD_LOADS if load < most))
        levels = self.levels(pool)
        height = levels.high_high - levels.low_low
        step("liquid height", height, Kind.LENGTH, "h ≥ Vr/A")
        rule = f"HD ≥ max(D/2, {610 if self.mesh else 920} mm)"
        rule = "HD = 1200 mm" if self.inlet_device == "tangential" else rule
        step("disengagement height", self._disengagement(diameter), Kind.LENGTH, rule)
        below = "D + 150 mm + dN" if self.inlet_device == "tangential" else "2 dN"
        rule = f"L ≥ 1.1 (LLLL + h + {below} + HD" + (" + e + ho)" if self.mesh else ")")
        step("height needed", self.needed_length(diameter), Kind.LENGTH, rule)
        # A vessel that stands has already used its tolerance for construction.
        is_typed = self.given.levels.are_set and rating and self.options.peek("length")
        room = length / (1.0 if is_typed else _TOLERANCE) - self._above_liquid(diameter)
        liquid = Check("liquid height", "liquid", room - levels.low_low, height, Kind.LENGTH)
        open_area = circle_area(max(diameter - self.ring, 0.0))
        levels = levels.within(length)
        pad = self.eliminator.round_pad(
            min(circle_diameter(self.eliminator.area), diameter - self.ring),
            length - self._above_pad() - _PAD_THICKNESS,
        )
        layout = Layout(
            levels=levels,
            pool=pool,
            times=pool.times(levels),
            checks=(
                Check("gas area", "gas", open_area, self.gas_area, Kind.AREA),
                liquid.whatever_the_flow() if self.given.levels.are_set else liquid,
            ),
            pad=pad._replace(thickness=self.pad_thickness),
            inlet_height=levels.high_high + self._to_inlet(diameter),
        )
        return self.with_distributor(layout, diameter)


class PdvsaHorizontal(_Pdvsa):
    """L/D is that of the effective length, between the inlets and the gas outlet."""

    orientation = "horizontal"
    gas_space: GasSpace
    uses_rounding = False
    splits_flow = can_shrink = True
    spray_factor = 2

    def size_inlet(self) -> float:
        bore = super().size_inlet()
        if self.inlet_device in ("vane", "cyclone", "distributor"):
            return bore  # these do not point a jet at the liquid
        tension = self.options.typed("surface_tension")
        if tension is None:
            self.log.warn("surface_tension is not given, so the inlet is not checked for spray")
            return bore
        return max(bore, self.bore_for_spray(tension))

    def prepare(self) -> None:
        super().prepare()
        self.proportion = self.read_l_over_d()
        if self.inlets > 1:
            self.gas_area = self.log.step(
                "gas area", self.gas_area / 2, Kind.AREA, "Av = Qv/(2 Vv)"
            )
            self.gas_diameter = circle_diameter(self.gas_area)
        self.first_diameter = self.gas_diameter
        self.ends = self.inlets * self.inlet + self.gas_outlet
        self.check_velocity_share(1.25 if self.inlets > 1 else 1.0)
        self.gas_space = GasSpace(self.duty, self.options, self.log, self.inlets)
        self.prepare_distributor()

    def proportioned_length(self, diameter: float, l_over_d: float) -> float:
        return _TOLERANCE * (l_over_d * diameter + self.ends)

    def _above_pad(self) -> float:
        return max((sqrt(self.eliminator.area) - self.gas_outlet) / 2, PAD_BELOW_ROOF)

    def least_vapour_height(self, diameter: float) -> float:
        pad = min(self._above_pad(), slotted.COLLECTOR_CLEARANCE) + self.pad_thickness
        return max(0.2 * diameter, pad + _PAD_ABOVE_LIQUID if self.mesh else 0.300)

    def _liquid_area(self, diameter: float, for_gas: float) -> float:
        """The most that is left for liquid above the lowest level."""
        for_height = segment_area(diameter, self.least_vapour_height(diameter))
        vapour = max(self.gas_area, for_gas, for_height)
        return circle_area(diameter) - vapour - segment_area(diameter, self.lowest)

    def _length_for(self, area: float) -> float:
        return _TOLERANCE * (self.volume / area + self.ends) if area > 0 else inf

    def needed_length(self, diameter: float) -> float:
        return self._length_for(self._liquid_area(diameter, self.gas_space.least_area))

    def fallback_length(self, diameter: float) -> float:
        """The procedure's own, in which the gas then fails on re-entrainment."""
        return self._length_for(self._liquid_area(diameter, 0.0))

    def lay_out(self, size: Size, rating: bool) -> Layout:
        diameter, step = size.diameter, self.log.step
        # The procedure sets its levels over Leff, and keeps what rounding adds as tolerance.
        length = size.length if rating or size.min_length is None else size.min_length
        effective = max(length / _TOLERANCE - self.ends, 1e-3 * length)
        rule = f"L = 1.1 (Leff + {'2 ' * (self.inlets > 1)}dN + do)"
        step("effective length", effective, Kind.LENGTH, rule)
        area = step("cross-section", circle_area(diameter), Kind.AREA, "AT = π D²/4")
        pool = self.pool(diameter, effective)
        levels = self.levels(pool).within(diameter)
        bottom, wet = (segment_area(diameter, level) for level in levels[::4])
        step("area below low level", bottom, Kind.AREA, "Ab = A(LLLL)")
        step("liquid area", wet - bottom, Kind.AREA, "Al ≥ Vr/Leff")
        vapour = step("vapour area", area - wet, Kind.AREA, "AT - Ab - Al")
        rule = "max(0.2 D, 300 mm + e + ho)" if self.mesh else "max(0.2 D, 300 mm)"
        step("least vapour space", self.least_vapour_height(diameter), Kind.LENGTH, rule)
        checks = [Check("gas area", "gas", vapour, self.gas_area, Kind.AREA)]
        if not self.given.levels.are_set:
            held = self._liquid_area(diameter, self.gas_space.least_area) * effective
            checks.append(Check("liquid volume", "liquid", held, self.volume, Kind.VOLUME))
        layout = Layout(
            levels=levels,
            pool=pool,
            times=pool.times(levels),
            checks=tuple(checks),
            gas_length=0.0,
            settling_length=effective,
        )
        if self.mesh:
            layout = self._with_pads(layout, diameter, size.length)
        layout = self.with_distributor(layout, chord(diameter, (diameter + levels.high_high) / 2))
        return self.gas_space.with_check(layout, diameter, levels.high_high, self.log)

    def _with_pads(self, layout: Layout, diameter: float, length: float) -> Layout:
        """Step 12: the pad under the outlet or a collector, and a vertical one for each inlet."""
        area, highest, step = self.eliminator.area, layout.levels.high_high, self.log.step
        thickness, typed = self.pad_thickness, self.eliminator.typed_height
        room = diameter - (typed or highest + _PAD_ABOVE_LIQUID) - thickness
        clearance, width, rule = self._above_pad(), inf, "ho = (√Av - do)/2"
        has_collector = clearance > max(room, slotted.COLLECTOR_CLEARANCE)
        if has_collector:
            along = max(length - self.inlets * self.inlet, 1e-3 * length)
            clearance = slotted.collector_clearance(area / along, self.gas_outlet)
            clearance, rule = (
                min(clearance, max(room, slotted.COLLECTOR_CLEARANCE)),
                "with a slotted gas collector",
            )
            width = slotted.widest_pad(clearance, self.gas_outlet)
        step("pad to gas outlet", clearance, Kind.LENGTH, rule)
        height = typed or max(diameter - clearance - thickness, 0.0)
        step("liquid to pad", height - highest, Kind.LENGTH, "≥ 300 mm")
        pad = Pad.rectangular(area, height, diameter, thickness)
        if width < pad.width:
            pad = pad._replace(width=width, length=area / width)
        rows = slots = vertical_area = None
        if has_collector:
            rows, slots = slotted.collector(pad, clearance, self.gas_outlet, self.log)
        if self.inlets > 1 and self.share > 1:
            foot = max(layout.levels.low - _VERTICAL_PAD_DIP, 0.0)
            vertical_area = circle_area(diameter) - segment_area(diameter, foot)
            step("vertical pad area", vertical_area, Kind.AREA, "AT - A(LLL - 150 mm)")
        return layout._replace(
            pad=pad,
            collector_rows=rows,
            collector_slots=slots,
            vertical_mesh_area=vertical_area,
        )
