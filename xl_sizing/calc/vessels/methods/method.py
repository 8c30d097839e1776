"""What every sizing method provides, and the inputs that several of them read alike."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from math import inf
from typing import ClassVar, NamedTuple

from xl_sizing.calc.constants import INCH, MINUTE
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, Log
from xl_sizing.calc.vessels.basis import criteria
from xl_sizing.calc.vessels.basis.duty import Duty, Phase
from xl_sizing.calc.vessels.basis.options import Options
from xl_sizing.calc.vessels.basis.usual_inputs import check_low_level
from xl_sizing.calc.vessels.parts import feed, nozzles
from xl_sizing.calc.vessels.parts.boot import Boot
from xl_sizing.calc.vessels.parts.eliminator import (
    PAD_ABOVE_LIQUID,
    Eliminator,
    read_eliminator_name,
)
from xl_sizing.calc.vessels.parts.gas_space import GasSpace
from xl_sizing.calc.vessels.parts.given import Given
from xl_sizing.calc.vessels.parts.k_choice import USUAL_DROPLET, k_of_type, read_gas_viscosity
from xl_sizing.calc.vessels.parts.k_factor import york_k
from xl_sizing.calc.vessels.parts.layout import Check, Layout, Side
from xl_sizing.calc.vessels.parts.levels import Levels, Pool
from xl_sizing.calc.vessels.parts.mechanical import Shell
from xl_sizing.calc.vessels.parts.settling import Settling

NORMAL_LEVEL_RULE = "NLL = LLL + 0.6 (HLL - LLL)"
DESIGN_VELOCITY_SHARE = 0.75  # of a K
FINEST_SHARE = 1e-6  # how closely a share of the flow is sought


class Size(NamedTuple):
    """Commercial sizes, and the same before rounding."""

    diameter: float
    length: float
    min_diameter: float | None
    min_length: float | None
    grown_for: Side | None = None  # what made it larger than the method's own size
    least_volume: float | None = None  # of a design for less flow, where that sets the length


class Nozzle(NamedTuple):
    nps: float
    least_bore: float

    @property
    def share_at_last_step(self) -> float:
        """Of the flow, above which the nominal size before this one is too small."""
        return (nozzles.nps_before(self.nps) * INCH / self.least_bore) ** 2


class Method(ABC):
    """One way of sizing one type of vessel, set up for one duty.

    `prepare` reads the options and logs what does not depend on size. The search then calls
    `needed_length` at many diameters, and `lay_out` rates a size, with any levels that are
    `given` in place of the method's own.
    """

    name: ClassVar[str]
    orientation: ClassVar[str]
    # How the low, normal and high levels and any trips are set, for the calculation sheet.
    level_rules: ClassVar[tuple[str, str, str]]
    trip_rule: ClassVar[str] = ""
    usual_heads: ClassVar[str | None] = None  # where the method fixes them
    # Whether a stubby vessel is made narrower before it is made longer.
    narrows: ClassVar[bool] = False
    # Whether it is made wider while that makes it smaller, because fixed heights waste its shell.
    widens: ClassVar[bool] = False
    # Whether its search can give less volume for more flow, as when it takes the next diameter.
    can_shrink: ClassVar[bool] = False
    # Whether the length gained by rounding counts towards the duty, at a set L/D.
    uses_rounding: ClassVar[bool] = True
    # A length of pipe, to which the customs on L/D and least diameter do not apply.
    is_pipe: ClassVar[bool] = False
    splits_flow: ClassVar[bool] = False  # whether it can have an inlet at each end
    accepted_l_over_d: ClassVar[tuple[float, float]] = criteria.ACCEPTED_L_OVER_D
    band_share: ClassVar[float] = 1 - criteria.NORMAL_LEVEL  # of residence: the most for a band
    pad_above_liquid: ClassVar[float] = PAD_ABOVE_LIQUID

    first_diameter = 0.0  # where the search starts
    least_diameter = 0.0  # which no length makes up for
    gas_sets_least_diameter = False  # in a horizontal vessel
    l_over_d_range = criteria.ACCEPTED_L_OVER_D
    proportion: float | None = None  # a set L/D, for methods that work from one
    gas_velocity_limit: float | None = None
    gas_diameter: float | None = None
    k_factor: float | None = None
    settling: Settling | None = None
    boot: Boot | None = None
    gas_space: GasSpace | None = None
    distributor_slots: int | None = None
    # Whether levels are spread further than the source asks, for control. A vessel that has no
    # room for that is rated without, and warns.
    is_roomy = True

    def __init__(self, duty: Duty, shell: Shell, options: Options, log: Log) -> None:
        self.duty, self.shell, self.options, self.log = duty, shell, options, log
        self.step = options.get("step", 6 * INCH, Kind.LENGTH)
        self.given = Given.read(options)
        if self.given.levels.low and not self.given.levels.are_set:
            check_low_level(self.given.levels.low, log)
        self.slug: float = options.typed("slug") or 0.0
        self.is_compressor_drum = bool(options.typed("compressor"))
        self.band_times = (criteria.LEAST_BAND_TIME,) * 2  # below and above the normal level
        self._log_flows()
        self.inlets: int = (self.splits_flow and options.typed("inlets")) or 1
        self.inlet_device: str | None = options.typed("inlet_device")
        self.eliminator = Eliminator(
            self.read_eliminator(), duty, options, self.orientation == "vertical"
        )
        self.mesh = self.eliminator.fitted
        self.nozzles = self._size_nozzles()
        self.inlet_nps = self.nozzles["inlet"].nps
        is_typed = options.peek("inlet_nps") is not None
        # The methods' heights count the bore that the flow needs, or a nozzle that is typed.
        self.inlet_bore = self.inlet_nps * INCH
        if not is_typed or self.given.is_as_built:
            self.inlet_bore = min(self.inlet_bore, self.nozzles["inlet"].least_bore)
        modern = {self.inlet_device, self.eliminator.name} & {"vane", "cyclone"}
        self.is_scrubber = self.is_compressor_drum or bool(modern)
        self.clearances = feed.clearances(self.inlet_nps, self.is_scrubber)
        self.prepare()

    @abstractmethod
    def prepare(self) -> None: ...

    @abstractmethod
    def needed_length(self, diameter: float) -> float:
        """The shortest shell that does the duty at this diameter; infinite if none does."""

    @abstractmethod
    def lay_out(self, size: Size, rating: bool) -> Layout:
        """Must cope with a vessel that is too small, and say so in its checks."""

    def asked_times(self, layout: Layout) -> Iterable[Check]:
        """What levels that are typed must hold, where `lay_out` does not check it."""
        return ()

    def least_vapour_height(self, diameter: float) -> float:
        return criteria.LEAST_BAND

    def fallback_length(self, diameter: float) -> float:
        """For a typed diameter at which `needed_length` is infinite."""
        with self.unspread():
            return self.needed_length(diameter)

    @contextmanager
    def unspread(self) -> Iterator[None]:
        was_roomy, self.is_roomy = self.is_roomy, False
        try:
            yield
        finally:
            self.is_roomy = was_roomy

    def own_size(self) -> Size | None:
        """For a method that does not use the common search."""
        return None

    def has_room(self, diameter: float) -> bool:
        """For the heights that the method fixes, however little the flow."""
        return diameter > 0

    def peak_shares(self, size: Size) -> Iterable[float]:
        """Shares of the flow at which a design of this diameter may be longer than `size`."""
        return ()

    def most_diameter(self) -> float:
        return float("inf")

    def most_length(self, diameter: float) -> float:
        return inf

    def proportioned_length(self, diameter: float, l_over_d: float) -> float:
        return l_over_d * diameter

    def _size_nozzles(self) -> dict[str, Nozzle]:
        gas, liquid, heavy = self.duty[:3]
        step = self.log.step
        bores = {"inlet": self._below_sonic("inlet bore", self.size_inlet(), 1 / self.inlets)}
        if gas.flow:
            bore, equation = self.gas_outlet_bore()
            limit = self.options.typed("outlet_momentum")
            if limit or self.inlet_device:
                limit = self.options.get(
                    "outlet_momentum", feed.OUTLET_MOMENTUM, Kind.MOMENTUM_FLUX
                )
                bore, equation = feed.bore_at(gas, limit), "ρv v² ≤ outlet_momentum"
            step("gas outlet bore", bore, Kind.BORE, equation)
            bores["gas_outlet"] = self._below_sonic("gas outlet bore", bore, 1.0)
        bore, equation = self.liquid_outlet_bore(liquid.volume_flow)
        bores["liquid_outlet"] = step("liquid outlet bore", bore, Kind.BORE, equation)
        if heavy.flow:
            bore, equation = self.liquid_outlet_bore(heavy.volume_flow)
            bores["heavy_outlet"] = step("heavy outlet bore", bore, Kind.BORE, equation)
        typed = {name: self.options.typed(f"{name}_nps") for name in bores}
        typed["liquid_outlet"] = self.options.typed("light_outlet_nps") or typed["liquid_outlet"]
        return {name: Nozzle(typed[name] or nozzles.next_nps(b), b) for name, b in bores.items()}

    def _below_sonic(self, name: str, bore: float, gas_share: float) -> float:
        """Only under vacuum does the speed of sound ask for a larger nozzle than momentum does."""
        subsonic = feed.subsonic_bore(self.duty, gas_share)
        if nozzles.next_nps(bore) * INCH >= subsonic:
            return bore
        return self.log.step(name, subsonic, Kind.BORE, "Mach ≤ 0.3")

    @property
    def inlet_stream(self) -> Phase:
        mixture = self.duty.mixture
        return mixture._replace(flow=mixture.flow / self.inlets)

    @property
    def has_inlet_limit(self) -> bool:
        return bool(self.inlet_device or self.options.peek("inlet_momentum"))

    def size_inlet(self) -> float:
        stream, step = self.inlet_stream, self.log.step
        if self.duty.gas.flow:
            step("mixture density", stream.density, Kind.DENSITY, "ρm = ΣW/ΣQ")
        if not self.has_inlet_limit:
            bore = nozzles.momentum_bore(stream.volume_flow, stream.density)
            return step("inlet bore", bore, Kind.BORE, "dN = √(4 Qm √ρm/(60 π)) [ft, lb, s]")
        if self.inlet_device == "tangential":
            raise BadInput("a tangential inlet is for a vertical vessel by method pdvsa")
        bore = feed.bore_at(stream, self.read_inlet_limit())
        return step("inlet bore", bore, Kind.BORE, "ρm v² ≤ inlet_momentum")

    def read_inlet_limit(self) -> float:
        usual = feed.INLET_DEVICES.get(self.inlet_device or "", feed.USUAL_MOMENTUM)
        return self.options.get("inlet_momentum", usual, Kind.MOMENTUM_FLUX, "for this device")

    def gas_outlet_bore(self) -> tuple[float, str]:
        gas = self.duty.gas
        bore = nozzles.momentum_bore(gas.volume_flow, gas.density)
        return bore, "d = √(4 Qv √ρv/(60 π)) [ft, lb, s]"

    def liquid_outlet_bore(self, volume_flow: float) -> tuple[float, str]:
        return nozzles.liquid_bore(volume_flow), "d = √(4 Q/(π × 1 m/s))"

    def pool(self, diameter: float, length: float = 0.0) -> Pool:
        along = length if self.orientation == "horizontal" else None
        return Pool(self.duty.liquid.volume_flow, diameter, along, band_time=min(self.band_times))

    def with_given(self, levels: Levels, floor: float = 0.0) -> Levels:
        """A low level typed alone is already among the method's own."""
        given = self.given.levels
        if given.are_set:
            levels = given.over(levels, floor)
        if self.is_compressor_drum and not given.high_high:
            trip = self.high_alarm(levels) + criteria.COMPRESSOR_TRIP
            high = max(levels.high, self.high_alarm(levels)) if not given.high else levels.high
            levels = levels._replace(high=high, high_high=max(levels.high_high, high, trip))
        return levels

    def high_alarm(self, levels: Levels) -> float:
        least = min(criteria.COMPRESSOR_ALARM, self.given.levels.high or inf)
        usual = max(levels.high_alarm, least) if self.is_compressor_drum else levels.high_alarm
        return self.given.levels.high_alarm or usual

    def below_inlet(self, own: float) -> float:
        """From the highest level to the inlet's centre: the method's, or a scrubber's."""
        return max(own, self.clearances[0] + self.inlet_nps * INCH / 2) if self.is_scrubber else own

    def above_inlet(self, own: float) -> float:
        return max(own, self.clearances[1] + self.inlet_nps * INCH / 2) if self.is_scrubber else own

    def read_l_over_d(self) -> float:
        usual = criteria.usual_l_over_d(self.duty.pressure - self.duty.atmospheric)
        return self.options.get("l_over_d", usual, Kind.NUMBER, "usual at this pressure")

    def limit_l_over_d(self, least: float, most: float) -> None:
        """Where L/D is a result, `l_over_d` replaces the method's upper limit."""
        most = self.options.get("l_over_d", most, Kind.NUMBER, "the method's upper limit")
        self.l_over_d_range = (min(least, most), most)

    def read_residence(self, minutes: float, reason: str = "default") -> float:
        typed = self.options.get("residence", minutes * MINUTE, Kind.TIME, reason)
        residence = self.as_time(typed)
        # A residence of a minute, as the sources use, cannot hold two bands of 30 s as well.
        self.band_times = (min(self.band_times[0], self.band_share * residence),) * 2
        return self.log.step("design residence", residence, Kind.TIME, "t × f")

    def read_holdup_and_surge(self) -> tuple[float, float]:
        service = self.options.typed("service")
        usual = criteria.HOLDUP_BY_SERVICE.get(service, criteria.USUAL_HOLDUP_AND_SURGE)
        reason = "for this service" if service else "default"
        holdup, surge = usual[0] * MINUTE, usual[1] * MINUTE
        # With two liquids, residence is the light one's time to settle.
        residence = None if self.duty.heavy.flow else self.options.typed("residence")
        if residence and not service:
            reason, total = "to make up residence", self._as_seconds(residence)
            typed_surge = self.options.peek("surge")
            surge = (1 - criteria.NORMAL_LEVEL) * total if typed_surge is None else typed_surge
            holdup = self.options.peek("holdup") or max(total - surge, criteria.LEAST_BAND_TIME)
            surge = max(total - holdup, criteria.LEAST_BAND_TIME)
        holdup = self.options.get("holdup", holdup, Kind.TIME, reason)
        surge = self.options.get("surge", surge, Kind.TIME, reason)
        if residence:
            holdup = max(holdup, self._as_seconds(residence) - surge)
        self.band_times = min(holdup, self.band_times[0]), min(surge, self.band_times[1])
        if service and all(self.options.typed(name) is not None for name in ("holdup", "surge")):
            self.log.warn("service is ignored, because holdup and surge are both given")
        return (
            self.log.step("design holdup", self.as_time(holdup), Kind.TIME, "tH × f"),
            self.log.step("design surge", self.as_time(surge), Kind.TIME, "tS × f"),
        )

    def as_time(self, typed: float | str) -> float:
        """A time or a service's residence, times the factors for staff and instruments."""
        time = self._as_seconds(typed)
        staff = self.options.get("staff", "experienced", Kind.WORDS, "f = 1")
        instruments = self.options.get("instrumentation", "good", Kind.WORDS, "f = 1")
        return time * criteria.STAFF_FACTORS[staff] * criteria.INSTRUMENTATION_FACTORS[instruments]

    @staticmethod
    def _as_seconds(typed: float | str) -> float:
        return criteria.RESIDENCE_BY_SERVICE[typed] * MINUTE if isinstance(typed, str) else typed

    def read_eliminator(self) -> str:
        return read_eliminator_name(self.options) if self.duty.gas.flow else "none"

    def size_eliminator_alone(self) -> None:
        """For a method that does not size one: as Svrcek and Monnery would."""
        if self.mesh:
            log = self.log if self.orientation == "horizontal" else Log()
            k = k_of_type(self.eliminator.name, self.options, log) or york_k(
                self.duty.pressure, log
            )
            self.eliminator.size_for(DESIGN_VELOCITY_SHARE * k, flooding_k=k)
            log.step("pad area", self.eliminator.area, Kind.AREA, "Qv/(0.75 K √((ρl - ρv)/ρv))")

    def read_droplet(self) -> float:
        return self.options.get("droplet", USUAL_DROPLET, Kind.DROPLET)

    def read_gas_viscosity(self) -> float:
        return read_gas_viscosity(self.options, self.log)

    def require(self, name: str) -> float:
        value: float | None = self.options.typed(name)
        if value is None:
            raise BadInput(
                "{name} is missing; method {method} needs it", name=name, method=self.name
            )
        return value

    def table_low_level(self, diameter: float) -> float:
        return self.given.levels.low or self.usual_low_level(diameter)

    def usual_low_level(self, diameter: float) -> float:
        if self.is_compressor_drum:
            return criteria.COMPRESSOR_LOW_LEVEL
        if self.orientation == "vertical":
            return criteria.vertical_low_level(diameter, self.duty.pressure)
        return criteria.horizontal_low_level(diameter)

    def _log_flows(self) -> None:
        gas, liquid, heavy = self.duty[:3]
        step = self.log.step
        if gas.flow:
            step("gas volume flow", gas.volume_flow, Kind.GAS_VOLUME_FLOW, "Qv = Wv/ρv")
        name = "light volume flow" if heavy.flow else "liquid volume flow"
        step(name, liquid.volume_flow, Kind.VOLUME_FLOW, "Ql = Wl/ρl")
        if heavy.flow:
            step("heavy volume flow", heavy.volume_flow, Kind.VOLUME_FLOW, "Qh = Wh/ρh")


def held_for(name: str, time: float, asked: float) -> Check:
    return Check(name, "liquid", time, asked, Kind.TIME)
