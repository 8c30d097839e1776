"""From a method and its design cases to the finished vessel: size, rating, nozzles and shell."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from xl_sizing.calc.constants import GAS_CONSTANT
from xl_sizing.calc.geometry import at_most, circle_area, head_depth, round_up, total_volume
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import Log, Message, Result
from xl_sizing.calc.vessels.basis.duty import Duty
from xl_sizing.calc.vessels.basis.options import Options
from xl_sizing.calc.vessels.cases import Case, Cases, case_name, in_case
from xl_sizing.calc.vessels.choice import choose_size
from xl_sizing.calc.vessels.fitting import nozzle_checks
from xl_sizing.calc.vessels.methods.method import Method, Size
from xl_sizing.calc.vessels.parts import materials, mechanical
from xl_sizing.calc.vessels.parts.boot import boot_or_weir
from xl_sizing.calc.vessels.parts.conditions import Conditions, read_conditions
from xl_sizing.calc.vessels.parts.eliminator import Eliminator, Pad
from xl_sizing.calc.vessels.parts.given import LEVEL_NAMES, GivenLevels
from xl_sizing.calc.vessels.parts.layout import COMMON_SIDES, Layout
from xl_sizing.calc.vessels.parts.levels import Marks
from xl_sizing.calc.vessels.parts.settling import usual_rise
from xl_sizing.calc.vessels.rating import Rating, rate
from xl_sizing.calc.vessels.review import review_duty, review_shell
from xl_sizing.calc.vessels.schedule import Schedule, schedule

_HORIZONTAL_ABOVE_LIQUID_SHARE = 0.2


class Build(NamedTuple):
    """The shell as built. All but its shape is None for a cyclone with no pressure given."""

    heads: str
    head_depth: float
    corrosion: float | None = None
    stress: float | None = None
    shell_wall: float | None = None
    head_wall: float | None = None
    weight: float | None = None
    cost: float | None = None
    external_pressure: float | None = None
    max_external_pressure: float | None = None


class Mist(NamedTuple):
    """The mist eliminator at work. `turndown` is the least share of the gas that it works at."""

    name: str
    load: float | None = None
    turndown: float | None = None
    second_area: float | None = None
    second_height: float | None = None


@dataclass(frozen=True, kw_only=True)
class Vessel(Result):
    """Flows, times and capacities are those of the first case."""

    method: str
    orientation: str
    duty: Duty  # as stated, with no margin
    size: Size
    l_over_d: float
    overall_length: float
    volume: float
    shell_volume: float
    governing: str
    governing_case: Message
    gas_diameter: float | None
    gas_velocity_limit: float | None
    k_factor: float | None
    layout: Layout
    levels: Marks
    interface: Marks | None
    heavy_levels: Marks | None
    slug_volume: float
    surge_volume: float
    mist: Mist
    inlet_device: str | None
    inlets: int
    rating: Rating
    standard_gas_capacity: float | None
    liquid_volume_capacity: float
    nozzles: Schedule
    conditions: Conditions
    material: Message | None
    build: Build
    orientation_advice: str
    boot_or_weir: str | None


def design(method_type: type[Method], stated: Sequence[Case], options: Options, log: Log) -> Vessel:
    """Size or rate one vessel. The caller adds the notes, once it has nothing more to log."""
    duty = stated[0].duty
    duty.check_usual(log)
    # The search needs the shell first, but a checker reads about it last.
    shell_log = Log()
    conditions = _read_conditions(method_type, stated, options, shell_log)
    loaded = stated
    if margin := options.typed("margin"):
        log.step("flow factor", 1 + margin, Kind.NUMBER, "1 + margin")
        loaded = [case.times(1 + margin) for case in stated]
    cases = Cases(method_type, loaded, conditions.shell, options, log)
    method, typed = cases.methods[0], cases.lead.given
    typed.check_against(method.orientation, options, has_boot=method.boot is not None)
    size, is_rating = choose_size(cases)
    diameter, length = size[:2]
    _log_size(method, size, is_rating)
    layouts = cases.lay_out(size, is_rating)
    layout, is_vertical = layouts[0], method.orientation == "vertical"
    levels = typed.levels.marks(layout.levels)._replace(high_alarm=method.high_alarm(layout.levels))
    _log_levels(method, layout, levels, typed.levels, len(stated) > 1)
    checks = {
        name: (*each.checks, *nozzle_checks(its_method))
        for name, its_method, each in zip(cases.names, cases.methods, layouts, strict=True)
    }
    rating = rate(checks, method.duty, log)
    volume = total_volume(diameter, length, conditions.shell.heads)
    if layout.boot_diameter and layout.boot_length:
        volume += circle_area(layout.boot_diameter) * layout.boot_length
    log.step("volume", volume, Kind.VOLUME, "shell, heads and any boot")
    log.include(shell_log.notes())
    build = _build(conditions, size, layout, options, log)
    overall_length = layout.overall_length or length + 2 * build.head_depth
    review_shell(method, size, overall_length, build.shell_wall or 0.0, build.weight or 0.0)
    _review_cases(cases, stated, layouts, log)
    governing = _governing(cases, size, rating, is_rating)
    liquid_share = duty.liquid_flow / duty.mixture.flow
    # The advice is on Svrcek's settling rate, but for a vessel that has a boot.
    is_own = method.boot or method.name == "svrcek"
    rise = method.settling.rise if method.settling and is_own else None
    return Vessel(
        method=method.name,
        orientation=method.orientation,
        duty=duty,
        size=size,
        l_over_d=length / diameter,
        overall_length=overall_length,
        volume=volume,
        shell_volume=circle_area(diameter) * length,
        governing=governing[0],
        governing_case=case_name(governing[1]),
        gas_diameter=method.gas_diameter,
        gas_velocity_limit=method.gas_velocity_limit,
        k_factor=layout.k_factor or method.k_factor,
        layout=layout,
        levels=levels,
        interface=layout.interface and typed.interface.marks(layout.interface),
        heavy_levels=layout.heavy_levels and typed.heavy.marks(layout.heavy_levels),
        slug_volume=layout.pool.between(levels.normal, levels.high),
        surge_volume=layout.pool.between(levels.low, levels.normal),
        mist=_mist(method.eliminator, layout.pad, 1 + (margin or 0.0)),
        inlet_device=method.inlet_device,
        inlets=method.inlets,
        rating=rating,
        standard_gas_capacity=_in_moles(rating.gas_capacity, stated[0], options),
        liquid_volume_capacity=rating.liquid_capacity * duty.liquid_volume_flow / duty.liquid_flow,
        nozzles=schedule(
            method, diameter, volume, layout, conditions, length if is_vertical else diameter
        ),
        conditions=conditions,
        material=conditions.material and materials.named(conditions.material),
        build=build,
        orientation_advice=(
            "horizontal" if liquid_share > _HORIZONTAL_ABOVE_LIQUID_SHARE else "vertical"
        ),
        boot_or_weir=(
            boot_or_weir(method.duty, rise or usual_rise(duty), diameter, method.step)
            if duty.heavy.flow
            else None
        ),
    )


def _read_conditions(
    method_type: type[Method], cases: Sequence[Case], options: Options, log: Log
) -> Conditions:
    pressures = [case.duty.pressure for case in cases]
    common = options.typed("temperature")
    known = [t for case in cases if (t := case.options.get("temperature", common))]
    return read_conditions(
        (min(pressures), max(pressures)),
        (min(known), max(known)) if known else None,
        cases[0].duty.atmospheric,
        method_type.usual_heads,
        options,
        log,
    )


def _build(conditions: Conditions, size: Size, layout: Layout, options: Options, log: Log) -> Build:
    shell, (diameter, length) = conditions.shell, size[:2]
    depth = head_depth(shell.heads, diameter)
    if conditions.design_pressure is None:
        return Build(shell.heads, depth)
    shell_wall, head_wall, weight = shell.record(diameter, length, log)
    if layout.boot_diameter and layout.boot_length:
        weight += shell.weight(layout.boot_diameter, layout.boot_length, head_count=1)
        log.step("weight with boot", weight, Kind.MASS, "shell, heads and any boot")
    per_kg = options.typed("steel_cost") or mechanical.STEEL_COST
    cost = mechanical.shell_cost(
        diameter, length, layout.cost_wall or shell_wall, shell.heads, per_kg
    )
    log.step("cost", cost, Kind.NUMBER, "C = t Fc ρs (π Dm L + 2 Fa Fh Dm²)")
    return Build(
        shell.heads,
        depth,
        shell.corrosion,
        shell.stress,
        shell_wall,
        head_wall,
        weight,
        cost,
        shell.external,
        shell.most_external(diameter, length),
    )


def _mist(eliminator: Eliminator, pad: Pad, flow_factor: float) -> Mist:
    if not pad.fitted:
        return Mist(eliminator.name)
    load, second = eliminator.load / pad.area, eliminator.second_area
    second_height = second and pad.height + eliminator.depth - eliminator.thickness
    turndown = eliminator.least_k / load * flow_factor
    return Mist(eliminator.name, load, turndown, second, second_height)


def _in_moles(flow: float | None, case: Case, options: Options) -> float | None:
    """González Hernández (2001), 4.14 and 4.16: from the molar mass, or from Z and T."""
    if flow is None:
        return None
    molar_mass = case.options.get("molar_mass") or options.typed("molar_mass")
    temperature = options.peek("temperature")
    if not molar_mass and temperature and case.duty.pressure and (z := options.typed("z")):
        molar_mass = case.duty.gas.density * z * GAS_CONSTANT * temperature / case.duty.pressure
    return flow / molar_mass if molar_mass else None


def _review_cases(
    cases: Cases, stated: Sequence[Case], layouts: Sequence[Layout], log: Log
) -> None:
    """A warning that an earlier case has given is not repeated."""
    for method, layout in zip(cases.methods, layouts, strict=True):
        review_duty(method, layout)
    for case, method in zip(stated[1:], cases.methods[1:], strict=True):
        case.duty.check_usual(method.log)
        notes, said = method.log.notes(), log.notes().warnings
        known = {_kind_of(warning) for warning in said}
        log.warn_of(*(in_case(case.name, w) for w in notes.warnings if _kind_of(w) not in known))
        for failure in notes.failures:
            log.fail('case "{name}": {cause}', name=case_name(case.name), cause=failure)


def _kind_of(warning: Message) -> tuple[str, object]:
    cause = warning.values.get("cause")
    if isinstance(cause, Message):
        return _kind_of(cause)
    return warning.template, str(warning.values.get("name"))


def _log_size(method: Method, size: Size, is_rating: bool) -> None:
    step, typed = method.log.step, method.options.typed
    if size.min_diameter is not None:
        step("min diameter", size.min_diameter, Kind.LENGTH, "the method's choice, before rounding")
    step("diameter", size.diameter, Kind.LENGTH, "as given" if typed("diameter") else "rounded up")
    if size.min_length is not None:
        rule = "the least that meets every check" if size.grown_for else "before rounding"
        step("min length", size.min_length, Kind.LENGTH, rule)
    rule = "as given" if is_rating else "rounded up"
    if size.least_volume:
        step("volume for less flow", size.least_volume, Kind.VOLUME, "the largest such design")
        rule = "for no less than that volume"
    step("length", size.length, Kind.LENGTH, rule)
    step("slenderness", size.length / size.diameter, Kind.NUMBER, "L/D")


def _log_levels(
    method: Method, layout: Layout, levels: Marks, typed: GivenLevels, is_shared: bool
) -> None:
    step, times = method.log.step, layout.times
    low, normal, high = ("for every case",) * 3 if is_shared else method.level_rules
    low_alarm, high_alarm = "LLL + 0.25 (HLL - LLL)", "LLL + 0.8 (HLL - LLL)"
    if levels.low_alarm == (levels.low + levels.normal) / 2:
        low_alarm = "(LLL + NLL)/2"
    if levels.high_alarm == (levels.normal + levels.high) / 2:
        high_alarm = "(NLL + HLL)/2"
    high_trip = f"HHLL: {method.trip_rule}"
    if method.is_compressor_drum:
        high_alarm, high_trip = f"max({high_alarm}, 24 in)", "HHLL ≥ LAH + 12 in"
    rules = (f"LLLL: {method.trip_rule}", low, low_alarm, normal, high_alarm, high, high_trip)
    has_trip = {0: levels.low_low < levels.low, 6: levels.high_high > levels.high}
    for place, (name, level, rule) in enumerate(zip(LEVEL_NAMES, levels, rules, strict=True)):
        if has_trip.get(place, True):
            step(name.replace("_", " "), level, Kind.LENGTH, "as given" if level in typed else rule)
    if layout.interface:
        step("interface level", layout.interface.normal, Kind.LENGTH, "Hh")
    if layout.inlet_height is not None:
        step("inlet height", layout.inlet_height, Kind.LENGTH, "Hin")
    step("holdup achieved", times.holdup, Kind.TIME, "V(LLL → NLL)/Q")
    step("surge achieved", times.surge, Kind.TIME, "V(NLL → HLL)/Q")
    step("residence achieved", times.residence, Kind.TIME, "V/Q")


def _governing(cases: Cases, size: Size, rating: Rating, is_rating: bool) -> tuple[str, str]:
    """The side of the tightest criterion, of those that set the size, and its case."""
    failed = [r for r in rating.rated if not (r.check.met or r.check.advisory)]
    rated = [r for r in failed if r.check.side not in COMMON_SIDES] or failed
    rated = rated or [r for r in rating.rated if r.check.side in ("gas", "liquid", "settling")]
    method = max(cases.methods, key=lambda method: method.least_diameter)
    # A vertical vessel's height is always cut to its liquid, so its diameter tells what governs.
    narrowest = at_most(size.diameter, round_up(method.least_diameter, method.step))
    if is_rating or method.is_pipe:
        wanted = rated
    elif size.grown_for in COMMON_SIDES and not failed:
        wanted = [r for r in rating.rated if r.check.side == size.grown_for]
    elif method.orientation == "vertical":
        wanted = [r for r in rated if (r.check.side != "liquid") == narrowest]
    elif narrowest and method.gas_sets_least_diameter:
        wanted = [r for r in rated if r.check.side == "gas"]
    else:
        wanted = rated
    check, case = min(wanted or rated, key=lambda r: round(r.check.margin, 6))
    return check.side, case
