"""What the methods that keep one residence time below one normal level share."""

from xl_sizing.calc.geometry import circle_area, segment_area
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.vessels.basis.criteria import LEAST_BAND
from xl_sizing.calc.vessels.methods.method import Method
from xl_sizing.calc.vessels.parts.gas_space import GasSpace
from xl_sizing.calc.vessels.parts.levels import Levels, Pool, Times


def rules_around(normal: str, ceiling: str) -> tuple[str, str, str]:
    high = f"HLL = NLL + min(2 (NLL - LLL)/3, ({ceiling} - NLL)/2)"
    return "from the table of low levels, but at most half way to NLL", f"NLL = {normal}", high


class RetentionMethod(Method):
    band_share = 0.25

    def _low_level(self, normal: float, floor: float, diameter: float) -> float:
        typed = self.given.levels.low
        if typed is not None and floor <= typed < normal:
            return typed
        return min(floor + self.usual_low_level(diameter), (floor + normal) / 2)

    def levels_around(self, pool: Pool, normal: float, ceiling: float, floor: float) -> Levels:
        """For a method that sets only the normal level, above an interface or the bottom."""
        low = self._low_level(normal, floor, pool.diameter)
        levels = Levels.around(low, normal, ceiling)
        if not self.is_roomy:
            return levels
        if low != self.given.levels.low:
            low = min(low, max(pool.below(normal), floor + (normal - floor) / 4))
        return Levels.without_trips(low, normal, max(levels.high, pool.above(normal, self.slug)))

    def warn_of_low_level(self, levels: Levels, floor: float) -> None:
        if (typed := self.given.levels.low) not in (None, levels.low):
            self.log.warn(
                "low_level is {got}, outside {low} to {high}, so {used} is used",
                got=Kind.LENGTH.of(typed or 0.0),
                low=Kind.LENGTH.of(floor),
                high=Kind.LENGTH.of(levels.normal),
                used=Kind.LENGTH.of(levels.low),
            )

    @staticmethod
    def times_at(levels: Levels, pool: Pool) -> Times:
        return pool.times(levels)._replace(residence=pool.volume(levels.normal) / pool.flow)


class HalfFull(RetentionMethod):
    """Horizontal. The high level is ours, so it gives up to half its rise to the gas."""

    orientation = "horizontal"
    can_shrink = True
    level_rules = (*rules_around("D/2", "D")[:2], "HLL = NLL + min(2 (NLL - LLL)/3, D/4); Uva ≤ Ur")
    gas_space: GasSpace
    gas_sets_least_diameter = splits_flow = True

    def interface(self, diameter: float, normal: float) -> float:
        return 0.0

    def widen_for_gas_space(self) -> None:
        def lowest_high_level(diameter: float) -> float:
            return _lowest_high_level(self._usual_levels(diameter, diameter / 2))

        self.size_eliminator_alone()
        self.gas_space = GasSpace(self.duty, self.options, self.log, self.inlets)
        least = self.gas_space.least_diameter(lowest_high_level)
        self.log.step("re-entrainment diameter", least, Kind.LENGTH, "A(D - HLL) ≥ Qv/Ur")
        self.least_diameter = max(self.least_diameter, least)

    def _usual_levels(self, diameter: float, normal: float) -> Levels:
        low = self._low_level(normal, self.interface(diameter, normal), diameter)
        return Levels.around(low, normal, diameter)

    def levels(self, pool: Pool) -> Levels:
        diameter = pool.diameter
        normal = self.with_given(Levels.between(diameter / 4, 2 * diameter / 3)).normal
        normal = min(normal, 0.99 * diameter) if self.given.levels.are_set else diameter / 2
        floor, usual = self.interface(diameter, normal), self._usual_levels(diameter, normal)
        below_pad = diameter - self.eliminator.least_vapour_height
        for_gas = max(self.gas_space.highest_level(diameter), _lowest_high_level(usual))
        high = min(usual.high, for_gas, max(below_pad, normal + LEAST_BAND))
        if self.is_roomy:
            high = max(high, pool.above(normal, self.slug))
        low = self.levels_around(pool, normal, diameter, floor).low
        levels = self.with_given(Levels.without_trips(low, normal, high), floor)
        self.warn_of_low_level(levels, floor)
        return levels.within(diameter)

    def share_of_half(self, levels: Levels, diameter: float) -> float:
        """The liquid's section, over that of a shell that is half full."""
        share = 2 * segment_area(diameter, levels.normal) / circle_area(diameter)
        return min(share, 1.999) if self.given.levels.are_set else 1.0


def _lowest_high_level(usual: Levels) -> float:
    return (usual.normal + usual.high) / 2
