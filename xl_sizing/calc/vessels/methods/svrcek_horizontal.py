"""Svrcek and Monnery's horizontal gas-liquid separator (López López, 2013, 4.2)."""

from collections.abc import Iterator
from math import cbrt, inf, pi
from typing import ClassVar, NamedTuple

from xl_sizing.calc.constants import FOOT, INCH
from xl_sizing.calc.geometry import ROUNDING_NOISE, at_most, circle_area, segment_area
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.roots import crossing
from xl_sizing.calc.vessels.basis.criteria import LEAST_BAND
from xl_sizing.calc.vessels.methods.method import FINEST_SHARE, Size
from xl_sizing.calc.vessels.methods.svrcek import Svrcek
from xl_sizing.calc.vessels.parts.gas_space import GasSpace
from xl_sizing.calc.vessels.parts.given import Given
from xl_sizing.calc.vessels.parts.layout import Check, Layout
from xl_sizing.calc.vessels.parts.levels import Levels, Pool, Times

# Past this share of the diameter, a taller vapour space needs a longer shell, not a shorter one.
_MOST_USEFUL_VAPOUR_SPACE = 0.8
# These sources' K limits the gas speed along the shell, besides that of a falling drop.
_AXIAL_K_SOURCES = ("watkins", "pdvsa")
LOW_RULE = "LLL = max(9 in, 7 in + D/24)"


class Section(NamedTuple):
    """A cross-section, with the low and high liquid levels and any weir."""

    diameter: float
    low: float
    high: float
    weir: float = 0.0

    def area_below(self, level: float) -> float:
        return segment_area(self.diameter, level)

    @property
    def surface(self) -> float:
        return max(self.high, self.weir)

    @property
    def vapour_height(self) -> float:
        return self.diameter - self.surface


class TwoPhaseHorizontal(Svrcek):
    """The three-phase types add their settling to this one's holdup and gas criteria."""

    orientation = "horizontal"
    gas_space: GasSpace
    narrows = widens = can_shrink = splits_flow = True
    level_rules = (LOW_RULE, "A(NLL) = ALLL + VH/L", "HLL = D - Hv")
    # D³ = first_guess[0] (VH + VS)/(first_guess[1] π L/D)
    first_guess: ClassVar[tuple[int, float]] = (4, 0.6)
    freeboard: ClassVar[float] = 0.0  # from the high level up to a weir

    def prepare(self) -> None:
        super().prepare()
        # Each is found once, for the levels that are given and whether they are spread.
        self._lengths: dict[tuple[Section, bool, Given], float] = {}
        self._sections: dict[tuple[float, bool, Given], Section | None] = {}
        step = self.log.step
        self.holdup_flow, symbol = self.flow_held_up()
        self.holdup_volume = self.holdup * self.holdup_flow
        step("holdup volume", self.holdup_volume, Kind.VOLUME, f"VH = tH {symbol}")
        self.surge_volume = max(self.surge * self.duty.liquid.volume_flow, self.slug)
        rule = "VS = max(tS Ql, slug)" if self.slug else "VS = tS Ql"
        step("surge volume", self.surge_volume, Kind.VOLUME, rule)
        self.volume = self.holdup_volume + self.surge_volume
        self.prepare_liquids()
        self.choose_start()
        self.gas_space = GasSpace(self.duty, self.options, self.log, self.inlets)
        has_source = self.k_factor and not (self.options.peek("k_factor") or self.eliminator.type.k)
        if has_source and self.options.peek("k_method") in _AXIAL_K_SOURCES:
            self.gas_space.hold_to(self.velocity)
        self.least_diameter = self.gas_space.least_diameter(
            lambda diameter: self._lowest_useful_surface(self.low_level(diameter))
        )
        self.gas_sets_least_diameter = True
        # No narrower shell has room for the method's heights.
        widest = self.first_diameter + 20 * FOOT
        self.first_diameter = crossing(self._spare_height, self.first_diameter, widest)

    def _spare_height(self, diameter: float) -> float:
        needed = self.lowest_surface(self.low_level(diameter)) + self.usual_vapour_height(diameter)
        return diameter - needed

    def has_room(self, diameter: float) -> bool:
        return diameter > 0 and self._spare_height(diameter) > -ROUNDING_NOISE

    def choose_start(self) -> None:
        times, share = self.first_guess
        self.first_diameter = cbrt(times * self.volume / (share * pi * self.read_l_over_d()))
        equation = f"D = ({times} (VH + VS)/({share} π L/D))^⅓"
        self.log.step("first diameter", self.first_diameter, Kind.LENGTH, equation)

    def prepare_liquids(self) -> None:
        """What a second liquid adds."""

    def flow_held_up(self) -> tuple[float, str]:
        return self.duty.liquid.volume_flow, "Ql"

    def low_level(self, diameter: float) -> float:
        return self.table_low_level(diameter)

    def section_at(self, diameter: float, low: float, surface: float) -> Section:
        return Section(diameter, low, surface)

    def lowest_surface(self, low: float) -> float:
        return low + self.freeboard + self.is_roomy * 2 * LEAST_BAND

    def _lowest_useful_surface(self, low: float) -> float:
        return max(self.lowest_surface(low), low + self.freeboard + 2 * LEAST_BAND)

    def holdup_length(self, section: Section) -> float:
        return self.length_holding(section, self.holdup_volume, self.surge_volume)

    def length_holding(self, section: Section, holdup: float, surge: float) -> float:
        """For both volumes between the levels, with a band on each side of the normal one."""
        low, high = section.area_below(section.low), section.area_below(section.high)
        if high <= low:
            return inf
        length = (holdup + surge) / (high - low)
        if not self.is_roomy or section.high - section.low < 1.5 * LEAST_BAND:
            return length
        under_top_band = section.area_below(section.high - LEAST_BAND) - low
        over_bottom_band = high - section.area_below(section.low + LEAST_BAND)
        return max(length, holdup / under_top_band if surge else 0.0, surge / over_bottom_band)

    def liquid_length(self, section: Section) -> float:
        return self.holdup_length(section)

    def gas_length(self, section: Section) -> float:
        height = section.vapour_height
        return self.gas_area * height / section.area_below(height)

    def length_for_gas(self, section: Section) -> float:
        return self.gas_length(section)

    def usual_vapour_height(self, diameter: float) -> float:
        return max(0.2 * diameter, 2 * FOOT + self.eliminator.extra_depth if self.mesh else FOOT)

    def vapour_rule(self) -> str:
        return f"Hv ≥ max(0.2 D, {2 if self.mesh else 1} ft); Lgas ≤ Lliq; Uva ≤ Ur"

    def _liquid_length(self, section: Section) -> float:
        key = section, self.is_roomy, self.given
        if (length := self._lengths.get(key)) is None:
            length = self._lengths[key] = self.liquid_length(section)
        return length

    def _section(self, diameter: float) -> Section | None:
        key = diameter, self.is_roomy, self.given
        if key not in self._sections:
            self._sections[key] = self._balanced_section(diameter)
        return self._sections[key]

    def _balanced_section(self, diameter: float) -> Section | None:
        """With the least vapour space or, where gas governs, the one that balances the lengths."""
        low, least = self.low_level(diameter), self.usual_vapour_height(diameter)
        most = diameter - self.lowest_surface(low)
        if not at_most(least, most) or at_most(diameter - least, low + self.freeboard):
            return None

        def liquid_excess(vapour_height: float) -> float:
            section = self.section_at(diameter, low, diameter - vapour_height)
            return 1 - self.length_for_gas(section) / self._liquid_length(section)

        most = max(least, min(most, _MOST_USEFUL_VAPOUR_SPACE * diameter))
        return self.section_at(diameter, low, diameter - crossing(liquid_excess, least, most))

    def _with_gas_space(self, section: Section, length: float = inf) -> Section:
        """With the surface lowered for the gas, as far as the liquid allows in this length."""
        diameter, low = section[:2]
        wanted = max(self.gas_space.highest_level(diameter), self._lowest_useful_surface(low))
        if wanted >= section.surface:
            return section
        if length == inf:
            return self.section_at(diameter, low, wanted)

        def spare_length(level: float) -> float:
            needed = self.liquid_length(self.section_at(diameter, low, level))
            return 1 + ROUNDING_NOISE - needed / length

        return self.section_at(diameter, low, crossing(spare_length, wanted, section.surface))

    def as_given(self, section: Section) -> Section:
        levels = self.with_given(Levels.between(section.low, section.high))
        if not self.given.levels.are_set:
            return section
        # A level above the shell fails a check, and is held inside it to be rated.
        high = min(levels.high, 0.99 * section.diameter - self.freeboard)
        return self.section_at(
            section.diameter, min(levels.low, 0.99 * high), high + self.freeboard
        )

    def needed_length(self, diameter: float) -> float:
        section = self._section(diameter)
        if section is None:
            return inf
        section = self._with_gas_space(section)
        return max(self._liquid_length(section), self.length_for_gas(section))

    def peak_shares(self, size: Size) -> Iterator[float]:
        """Once the gas lowers the surface, the pad lies lower, and so is wider and shorter."""
        diameter, area = size.diameter, self.gas_space.least_area
        if not self.mesh or area <= segment_area(diameter, self.usual_vapour_height(diameter)):
            return
        if (section := self._section(diameter)) is None:
            return
        onset = section.area_below(section.vapour_height) / area
        pad = self.eliminator.pad_above(section.surface, diameter)
        # The inlet shares the length, so its last step up is a second peak.
        for share in (onset, self.nozzles["inlet"].share_at_last_step * (1 + FINEST_SHARE)):
            length = share * pad.area / pad.width + self.inlets * self.inlet_nps * INCH
            if onset <= share < 1 and length > size.length:
                yield share

    def lay_out(self, size: Size, rating: bool) -> Layout:
        (diameter, length), step = size[:2], self.log.step
        section, checks = self._section(diameter), []
        if section is None:
            # Too narrow for the method's heights: rate it with them scaled down, and fail it.
            low, vapour = self.low_level(diameter), self.usual_vapour_height(diameter)
            needed = self._lowest_useful_surface(low) + vapour
            scale = diameter / needed
            surface = diameter - vapour * scale
            section = self.section_at(diameter, low * scale, surface)
            section = section._replace(high=surface - self.freeboard * scale)
            if not (self.given.levels.high or self.given.weir_height):
                room = Check("room for levels and vapour", "liquid", diameter, needed, Kind.LENGTH)
                checks.append(room.whatever_the_flow())
        else:
            section = self._with_gas_space(section, length)
        section = self.as_given(section)
        vapour = section.vapour_height
        step("cross-section", circle_area(diameter), Kind.AREA, "AT = π D²/4")
        step("area below low level", section.area_below(section.low), Kind.AREA, "ALLL = A(LLL)")
        is_typed = self.given.levels.high or self.given.weir_height
        step("vapour space", vapour, Kind.LENGTH, "as given" if is_typed else self.vapour_rule())
        step("vapour area", section.area_below(vapour), Kind.AREA, "Av = A(Hv)")
        equation = "Lliq = (VH + VS)/(AT - Av - ALLL)"
        step("holdup length", self.holdup_length(section), Kind.LENGTH, equation)
        step("drop fall time", vapour / self.velocity, Kind.TIME, "φ = Hv/Uv")
        gas_length = step("gas length", self.gas_length(section), Kind.LENGTH, "Lgas = φ Qv/Av")
        for_gas = length - (self.length_for_gas(section) - gas_length)
        checks.append(Check("gas length", "gas", for_gas, gas_length, Kind.LENGTH))
        layout = self.lay_out_liquid(section, length)
        layout = self.gas_space.with_check(layout, diameter, section.surface, self.log)
        return layout._replace(
            checks=(*checks, *layout.checks),
            gas_length=gas_length,
            settling_length=layout.settling_length or gas_length,
            pad=self.eliminator.pad_above(max(section.weir, layout.levels.high_high), diameter),
        )

    def lay_out_liquid(self, section: Section, length: float) -> Layout:
        return self.held_in(self.pool(section.diameter, length), section)

    def held_in(self, pool: Pool, section: Section, least_normal: float = 0.0) -> Layout:
        """Holdup sets the normal level, and surge has the rest of the way to the vapour space."""
        levels = normal_between(pool, section, self.holdup_volume, self.surge_volume, least_normal)
        levels = self.with_given(levels).within(section.diameter)
        held = pool.between(section.low, section.high)
        holdup = pool.between(levels.low, levels.normal) / self.holdup_flow
        surge = pool.between(levels.normal, levels.high) / self.duty.liquid.volume_flow
        return Layout(
            levels=levels,
            pool=pool,
            times=Times(holdup, surge, holdup + surge),
            checks=(Check("holdup and surge volume", "liquid", held, self.volume, Kind.VOLUME),),
        )


def normal_between(
    pool: Pool, section: Section, holdup: float, surge: float, least: float = 0.0
) -> Levels:
    """The normal level holds `holdup`, and rises to a band or to `least` if `surge` allows."""
    low, high = section.low, section.high
    for_holdup = pool.level(pool.volume(low) + holdup)
    raised = min(max(low + LEAST_BAND, least), pool.level(pool.volume(high) - surge))
    return Levels.without_trips(low, min(max(for_holdup, raised), high), high)
