"""The flare and its drums: each is sized for every scenario, and takes the largest."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from xl_sizing.calc.constants import (
    BTU,
    CLEAN_STEEL_ROUGHNESS,
    FOOT,
    HOUR,
    WATER_DENSITY,
)
from xl_sizing.calc.flare import services
from xl_sizing.calc.flare.exit_rule import check_exit
from xl_sizing.calc.flare.flame import check_burns
from xl_sizing.calc.flare.knock_out import DESIGN_PRESSURE, KnockOutDrum, horizontal_drum
from xl_sizing.calc.flare.seal_drum import SealDrum, size_seal_drum
from xl_sizing.calc.flare.stack import EQUIPMENT_FLUX, Flare, ground_radiation, stack_height
from xl_sizing.calc.flare.tip import CONTINUOUS_MACH, size_tip
from xl_sizing.calc.geometry import round_up
from xl_sizing.calc.header.segment import rate_segment
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, message
from xl_sizing.calc.properties.gas import density_at
from xl_sizing.calc.study.cases import Item

USUAL_FLUX = 1500 * BTU / HOUR / FOOT**2  # API 521's, for a few minutes in ordinary clothing
SHORTEST_STACK = 6.0
_NOZZLE_LOSS, _SEAL_OUTLET_LOSS = 1.5, 0.5  # a drum's outlet and the line's end, in velocity heads
_CONDENSATE_DENSITY = 500.0
_TRACE = 1e-3  # kg/s, so that a drum can be sized for liquid alone

# An edit changes one scenario, and the others are then not sized again.
_drum = lru_cache(maxsize=512)(horizontal_drum)
_stack = lru_cache(maxsize=512)(stack_height)
_radiation = lru_cache(maxsize=512)(ground_radiation)


class FlareOptions(NamedTuple):
    flame: Mapping[str, Any]  # as FLARE_HEIGHT takes them
    drum: Mapping[str, Any]  # as KO_DRUM_H takes them
    mach: float | None
    distance: float | None
    allowed_flux: float | None
    seal_pressure: float | None
    assist: str | None
    liquid_density: float | None
    tip_diameter: float | None
    stack_height: float | None
    knock_out_diameter: float | None
    knock_out_length: float | None
    tip_step: float
    stack_step: float
    line_length: float
    line_bore: float | None
    atmospheric: float


class Arriving(NamedTuple):
    """What reaches the end of the header in one scenario."""

    scenario: str
    flow: float
    molar_mass: float
    temperature: float
    k: float
    z: float
    viscosity: float
    heating_value: float
    liquid_flow: float
    liquid_density: float | None


@dataclass(eq=False, kw_only=True)
class Flaring(Item):
    arriving: Arriving
    tip_needed: float | None = None
    height_needed: float | None = None
    stack: Flare | None = None
    pressure_needed: float = 0.0  # at the end of the header
    gas_density: float = 0.0
    liquid_density: float = 0.0
    drum: KnockOutDrum | None = None
    steam_flow: float | None = None
    noise: float | None = None


@dataclass(eq=False, kw_only=True)
class FlareDesign(Item):
    flarings: list[Flaring] = field(default_factory=list)
    mach: float = CONTINUOUS_MACH
    allowed_flux: float = USUAL_FLUX
    tip_diameter: float | None = None
    stack_height: float | None = None
    line_bore: float = 0.0
    design_pressure: float = 0.0  # of the knock-out drum
    seal: SealDrum | None = None
    purge_flow: float | None = None


class FlareSizer:
    def __init__(self, arrivals: Sequence[Arriving], options: FlareOptions) -> None:
        self._options = options
        self.design = design = FlareDesign(place=message("the flare"))
        design.flarings = [
            Flaring(place=message("the flare in {scenario}", scenario=a.scenario), arriving=a)
            for a in arrivals
        ]
        self._burning = [flaring for flaring in design.flarings if flaring.arriving.flow > 0]

    def size_stack(self, header_bore: float) -> None:
        """Tip, stack and seal, and the pressure that they leave at the header's end."""
        design, options, log = self.design, self._options, self.design.log
        design.mach = options.mach or log.assume(
            "mach", CONTINUOUS_MACH, Kind.NUMBER, "continuous flaring"
        )
        design.allowed_flux = options.allowed_flux or log.assume(
            "allowed flux", USUAL_FLUX, Kind.HEAT_FLUX, "API 521"
        )
        if options.distance is None:
            log.assume("distance", message("the worst point"), Kind.WORDS, "the safer")
        if self._burning:
            self._size_tip_and_height()
        design.line_bore = options.line_bore or max(header_bore, design.tip_diameter or 0.0)
        if options.seal_pressure:
            design.seal = size_seal_drum(
                inlet_bore=design.line_bore,
                seal_pressure=options.seal_pressure,
                liquid_density=WATER_DENSITY,
                vapour_space=2.0,
                diameter=None,
                length=None,
                step=options.drum["step"],
            )
            log.include(design.seal.notes)
        for flaring in design.flarings:
            flaring.pressure_needed = self._pressure_needed(flaring)

    def size_drum(self, typed_pressure: float | None) -> None:
        options, flarings = self._options, self.design.flarings
        if options.knock_out_length and not options.knock_out_diameter:
            raise BadInput("length is given without diameter; give both to rate a drum")
        duties = [self._drum_duty(f, typed_pressure or f.pressure_needed) for f in flarings]

        def drums(diameter: float | None, length: float | None) -> list[KnockOutDrum]:
            return [_drum(diameter=diameter, length=length, **duty) for duty in duties]

        diameter = options.knock_out_diameter or max(drum.diameter for drum in drums(None, None))
        length = options.knock_out_length or max(drum.length for drum in drums(diameter, None))
        self.design.design_pressure = (
            options.drum["design_pressure"] or options.atmospheric + DESIGN_PRESSURE
        )
        for flaring, drum in zip(flarings, drums(diameter, length), strict=True):
            flaring.drum = drum
            flaring.log.include(drum.notes)
            if typed_pressure and flaring.pressure_needed > typed_pressure * (1 + 1e-9):
                flaring.log.fail(
                    "the seal, stack and tip need {got} at the header's end, more than "
                    "outlet_pressure, {limit}; raise that, or clear it",
                    got=Kind.PRESSURE.of(flaring.pressure_needed),
                    limit=Kind.PRESSURE.of(typed_pressure),
                )

    def _gas(self, arriving: Arriving) -> dict[str, Any]:
        names = ("flow", "molar_mass", "temperature", "k", "z")
        return {name: getattr(arriving, name) for name in names}

    def _flame(self, flaring: Flaring) -> dict[str, Any]:
        arriving, design = flaring.arriving, self.design
        return {
            **self._gas(arriving),
            **self._options.flame,
            # Steam or nitrogen alone has no flame, but still has its pressure drop.
            "heating_value": max(arriving.heating_value, 1.0),
            "diameter": design.tip_diameter,
            "mach": design.mach,
            "atmospheric": self._options.atmospheric,
        }

    def _size_tip_and_height(self) -> None:
        design, options = self.design, self._options
        for flaring in self._burning:
            flaring.tip_needed = size_tip(
                **self._gas(flaring.arriving), mach=design.mach, diameter=None, tip_k=0.0,
                atmospheric=options.atmospheric,
            ).diameter  # fmt: skip
        widest = max(flaring.tip_needed or 0.0 for flaring in self._burning)
        design.tip_diameter = options.tip_diameter or round_up(widest, options.tip_step)
        distances = {}
        for flaring in self._burning:
            flame = self._flame(flaring)
            centre = _stack(distance=0.0, allowed_flux=design.allowed_flux, **flame).fire.flame
            # People stand anywhere beyond the distance, and equipment right under the flame.
            distances[flaring] = distance = max(options.distance or 0.0, centre.centre_x)
            flaring.height_needed = max(
                _stack(distance=distance, allowed_flux=design.allowed_flux, **flame).height,
                _stack(distance=centre.centre_x, allowed_flux=EQUIPMENT_FLUX, **flame).height,
            )
        tallest = max(SHORTEST_STACK, *(flaring.height_needed or 0.0 for flaring in self._burning))
        height = design.stack_height = options.stack_height or round_up(tallest, options.stack_step)
        stacks = {
            flaring: _radiation(
                height=height,
                distance=distance,
                allowed_flux=design.allowed_flux,
                **self._flame(flaring),
            )
            for flaring, distance in distances.items()
        }
        hottest = max(stack.peak_flux for stack in stacks.values())
        for flaring, stack in stacks.items():
            self._report(flaring, stack, min(hottest, design.allowed_flux / 2))
        purge = services.purge_gas(diameter=design.tip_diameter, atmospheric=options.atmospheric)
        design.purge_flow = purge.flow

    def _report(self, flaring: Flaring, stack: Flare, mattering_flux: float) -> None:
        arriving, options, log = flaring.arriving, self._options, flaring.log
        flaring.stack = stack
        if stack.peak_flux >= mattering_flux:
            log.include(stack.notes)
        else:  # any small flow droops in a tip that is sized for a large one
            log.include(stack.notes._replace(warnings=()))
            check_burns(arriving.heating_value, arriving.molar_mass, log)
        gas = {"flow": arriving.flow, "molar_mass": arriving.molar_mass}
        if options.assist:
            rule = check_exit(
                **gas,
                heating_value=arriving.heating_value,
                diameter=stack.fire.tip.diameter,
                assist=options.assist,
            )
            log.include(rule.notes)
        flaring.steam_flow = services.smokeless_steam(**gas).steam_flow
        flaring.noise = services.flare_noise(
            flow=arriving.flow, height=stack.height, distance=options.distance or 0.0
        ).noise

    def _pressure_needed(self, flaring: Flaring) -> float:
        options, seal = self._options, self._options.seal_pressure or 0.0
        if flaring.stack is None:
            return options.atmospheric + seal
        line = rate_segment(
            **self._gas(flaring.arriving),
            outlet_pressure=flaring.stack.inlet_pressure + seal,
            diameter=self.design.line_bore,
            length=options.line_length,
            model="isothermal",
            viscosity=flaring.arriving.viscosity,
            roughness=CLEAN_STEEL_ROUGHNESS,
            friction="colebrook",
            fittings_k=_NOZZLE_LOSS + (_SEAL_OUTLET_LOSS if seal else 0.0),
            fittings=None,
            max_mach=1.0,
        )
        rule = "tip + stack + seal + line and nozzles"
        return flaring.log.step(
            "pressure at the header's end", float(line.pipe.inlet_pressure), Kind.PRESSURE, rule
        )

    def _drum_duty(self, flaring: Flaring, pressure: float) -> dict[str, Any]:
        arriving, options = flaring.arriving, self._options
        flaring.gas_density = density_at(
            pressure, arriving.temperature, arriving.molar_mass, arriving.z
        )
        flaring.liquid_density = (
            arriving.liquid_density
            or options.liquid_density
            or flaring.log.assume(
                "liquid density", _CONDENSATE_DENSITY, Kind.DENSITY, "a condensate"
            )
        )
        return {
            **options.drum,
            "gas_flow": max(arriving.flow, _TRACE),
            "gas_density": flaring.gas_density,
            "gas_viscosity": arriving.viscosity,
            "liquid_flow": arriving.liquid_flow,
            "liquid_density": flaring.liquid_density,
            "atmospheric": options.atmospheric,
        }
