"""A load whose fluid is given by its composition."""

from dataclasses import replace
from functools import lru_cache
from operator import attrgetter
from typing import Any

from xl_sizing.calc.fluids.fire import size_for_fire
from xl_sizing.calc.fluids.stream import properties
from xl_sizing.calc.fluids.typed import Part
from xl_sizing.calc.fluids.valve import FluidSize, size_for_fluid
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, Log, Message, message
from xl_sizing.calc.study.cases import Discharge, Relief
from xl_sizing.calc.study.phases import Conditions, relieve, relieving_pressure_of
from xl_sizing.calc.study.rows import Load, required

_FROM_THE_FLUID = (
    "molar_mass", "k", "z", "density", "density_90", "saturation_pressure", "specific_gravity",
    "liquid_flow", "volume_flow",
)  # fmt: skip
_PROPERTIES = {
    "gas": {
        "molar_mass": ("whole.molar_mass", Kind.MOLAR_MASS),
        "k": ("k", Kind.NUMBER),
        "z": ("z", Kind.NUMBER),
    },
    "liquid": {"density": ("whole.density", Kind.DENSITY)},
}


def relieve_fluid(
    load: Load, parts: tuple[Part, ...], heat: float, is_fire: bool, conditions: Conditions
) -> Relief:
    """`heat` is that of vessels whose vapour is still to be found; the rest is in `load.flow`."""
    if typed := next((name for name in _FROM_THE_FLUID if getattr(load, name) is not None), None):
        if heat:
            raise BadInput(
                "its fluid is to find the fire load; clear {name}, or give the latent heat",
                name=typed,
            )
        return _with_blanks_filled(load, parts, conditions)
    quality, log = load.quality, Log()
    if heat:
        size = _heated(heat=heat, fluid=parts, start_temperature=load.temperature, **conditions)
        assert size.flow
        flow = size.flow + (load.flow or 0.0)
        size = replace(size, area=size.area * flow / size.flow, flow=flow)
    else:
        if (is_fire or load.phase == "gas") and load.temperature is None and quality is None:
            quality = log.assume("quality", 1.0, Kind.FRACTION, "a saturated vapour")
        flow = required(load, "flow")
        size = _flowing(
            flow=flow, fluid=parts, temperature=load.temperature, quality=quality, **conditions
        )
    inlet, gas = size.inlet, size.inlet.gas
    heating_value = load.heating_value or gas.heating_value or inlet.whole.heating_value
    if heat and gas.molar_mass and inlet.state.quality == 1:
        # What boils off is lighter than the fluid, and is not let down as that fluid would be.
        discharge = Discharge(
            flow,
            size.temperature,
            gas.molar_mass,
            inlet.k,
            gas.viscosity,
            heating_value=heating_value,
        )
    else:
        temperature = size.temperature if heat else load.temperature
        discharge = Discharge(
            flow,
            temperature,
            heating_value=heating_value,
            fluid=parts,
            quality=None if heat else quality,
        )
    log.include(size.notes)
    notes = log.notes()
    if load.phase and (load.phase in ("gas", "steam")) != (inlet.state.quality == 1):
        notes = notes.warned(_other_phase(load.phase, inlet.phase))
    has_gas = inlet.state.gas is not None
    return Relief(
        replace(size, notes=notes),
        inlet.phase,
        flow,
        inlet.state.density,
        discharge,
        inlet.whole.molar_mass,
        inlet.k if has_gas else None,
        inlet.z if has_gas else None,
        inlet.whole.viscosity,
    )


def _with_blanks_filled(load: Load, parts: tuple[Part, ...], conditions: Conditions) -> Relief:
    """Typed properties keep the phase's own equation, and the fluid gives those that are blank."""
    wanted = _PROPERTIES.get(load.phase or "gas", {})
    if load.specific_gravity:
        wanted = {name: path for name, path in wanted.items() if name != "density"}
    blank, log = [name for name in wanted if getattr(load, name) is None], Log()
    if blank:
        inlet = properties(
            fluid=parts,
            pressure=relieving_pressure_of(conditions),
            temperature=required(load, "temperature"),
            quality=None,
            flow=None,
            standard_flow=None,
        )
        is_another = load.molar_mass and abs(load.molar_mass / inlet.state.molar_mass - 1) > 0.02
        if inlet.state.quality != (load.phase != "liquid") and not is_another:
            raise BadInput(
                "its fluid is {found} as it relieves, so it cannot give {name}; type that, or "
                "clear the other properties",
                found=message(inlet.phase),
                name=blank[0],
            )
        for name in () if is_another else blank:
            path, kind = wanted[name]
            value = log.assume(
                name.replace("_", " "), attrgetter(path)(inlet), kind, "from its fluid"
            )
            load = load._replace(**{name: value})
    relief = relieve(load._replace(fluid=None), conditions)
    log.include(relief.size.notes)
    return relief._replace(size=replace(relief.size, notes=log.notes()))


def _other_phase(typed: str, found: str) -> Message:
    return message(
        "its phase is given as {typed}, but this fluid is {found} as it relieves; that is used",
        typed=message(typed),
        found=message(found),
    )


# An edit elsewhere in the study then repeats no flash.
@lru_cache(maxsize=4096)
def _flowing(**inputs: Any) -> FluidSize:
    return size_for_fluid(basis=None, kij=None, **inputs)


@lru_cache(maxsize=1024)
def _heated(**inputs: Any) -> FluidSize:
    return size_for_fire(
        basis=None, kij=None, end_temperature=None, sensible_credit=False, **inputs
    )
