"""One load through its valve, by the method for its phase."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from xl_sizing.calc.constants import GAS_CONSTANT, WATER_DENSITY
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, Impossible, Log
from xl_sizing.calc.plausible import odd_gas, odd_liquid_density
from xl_sizing.calc.properties.gas import density_at
from xl_sizing.calc.relief.device import relieving_device
from xl_sizing.calc.relief.gas import size_for_gas
from xl_sizing.calc.relief.liquid import size_for_liquid
from xl_sizing.calc.relief.selection import DeviceSize
from xl_sizing.calc.relief.steam import STEAM_K, size_for_steam
from xl_sizing.calc.relief.two_phase import size_for_two_phase
from xl_sizing.calc.study.cases import Discharge, Relief
from xl_sizing.calc.study.rows import Load, required

WATER_MOLAR_MASS = 18.015
_AMBIENT = 288.15

Conditions = Mapping[str, Any]  # what `relieving_device` takes, and kd and kb

# What a phase would leave out of the area, were it typed on that phase's row.
_FOREIGN = {
    "gas": ("density_90", "saturation_pressure", "quality"),
    "steam": ("density_90", "saturation_pressure", "quality", "liquid_flow"),
    "liquid": ("density_90", "saturation_pressure", "quality", "liquid_flow"),
    "two-phase": ("quality",),
}


def relieve(load: Load, conditions: Conditions) -> Relief:
    """`load.flow` already has any fire load in it."""
    phase = load.phase or "gas"
    if foreign := next((name for name in _FOREIGN[phase] if getattr(load, name)), None):
        raise BadInput(
            'its phase is "{phase}", which would ignore {name}; change the phase, or clear that',
            phase=phase,
            name=foreign,
        )
    if phase == "liquid":
        return _liquid(load, conditions)
    if phase == "gas" and load.liquid_flow:
        return _wet_gas(load, conditions)
    return {"gas": _gas, "steam": _steam, "two-phase": _two_phase}[phase](load, conditions)


def relieving_pressure_of(conditions: Conditions) -> float:
    own = {name: value for name, value in conditions.items() if name not in ("kd", "kb")}
    return relieving_device(Log(), **own).relieving_pressure


def _gas(load: Load, conditions: Conditions) -> Relief:
    flow, molar_mass, temperature, k = (
        required(load, name) for name in ("flow", "molar_mass", "temperature", "k")
    )
    log = Log()
    z = load.z or log.assume("z", 1.0, Kind.NUMBER, "default")
    size = size_for_gas(
        flow=flow, temperature=temperature, molar_mass=molar_mass, k=k, z=z, **conditions
    )
    density = density_at(size.device.relieving_pressure, temperature, molar_mass, z)
    discharge = Discharge(
        flow, temperature, molar_mass, k, load.viscosity, heating_value=load.heating_value
    )
    return Relief(
        _noted(size, log), "gas", flow, density, discharge, molar_mass, k, z, load.viscosity
    )


def _wet_gas(load: Load, conditions: Conditions) -> Relief:
    """Gas with liquid that does not flash: the omega method, with only the gas expanding."""
    gas, molar_mass, temperature, k, liquid, liquid_density = (
        required(load, name)
        for name in ("flow", "molar_mass", "temperature", "k", "liquid_flow", "liquid_density")
    )
    log = Log()
    z = load.z or log.assume("z", 1.0, Kind.NUMBER, "default")
    pressure = relieving_pressure_of(conditions)
    log.warn_of(*odd_gas(molar_mass, k, z, pressure), odd_liquid_density(liquid_density))
    flow, gas_volume = gas + liquid, gas / density_at(pressure, temperature, molar_mass, z)
    density, density_90 = (
        flow / (gas_volume * ratio ** (-1 / k) + liquid / liquid_density) for ratio in (1.0, 0.9)
    )
    log.step("inlet density", density, Kind.DENSITY, "ρ0 = W/(Wg/ρg + Wl/ρl)")
    log.step("density at 90 %", density_90, Kind.DENSITY, "ρ9 = W/(0.9^(-1/k) Wg/ρg + Wl/ρl)")
    size = size_for_two_phase(
        flow=flow, density=density, density_90=density_90, saturation_pressure=None, **conditions
    )
    discharge = Discharge(
        gas, temperature, molar_mass, k, load.viscosity, liquid, liquid_density,
        heating_value=load.heating_value,
    )  # fmt: skip
    size = replace(_noted(size, log), temperature=temperature)
    return Relief(size, "two-phase", flow, density, discharge, molar_mass, k, z)


def _steam(load: Load, conditions: Conditions) -> Relief:
    flow = required(load, "flow")
    size = size_for_steam(flow=flow, temperature=load.temperature, **conditions)
    assert size.temperature
    # As an ideal gas it is a little too light, which is on the safe side for the inlet loss.
    density = density_at(size.device.relieving_pressure, size.temperature, WATER_MOLAR_MASS, 1.0)
    discharge = Discharge(flow, size.temperature, WATER_MOLAR_MASS, STEAM_K, heating_value=0.0)
    return Relief(size, "steam", flow, density, discharge, WATER_MOLAR_MASS)


def _liquid(load: Load, conditions: Conditions) -> Relief:
    given = {load.specific_gravity and load.specific_gravity * WATER_DENSITY, load.density}
    densities = sorted(filter(None, given)) or list(filter(None, [load.liquid_density]))
    if not densities:
        raise BadInput("{name} is missing", name="specific_gravity")
    if densities[-1] > 1.01 * densities[0]:
        raise BadInput("specific_gravity and density disagree; clear one of them")
    density = densities[0]
    if load.flow and load.volume_flow and abs(load.flow / density / load.volume_flow - 1) > 0.01:
        raise BadInput("flow and volume_flow disagree; clear one of them")
    volume_flow = load.volume_flow or required(load, "flow") / density
    others = {name: value for name, value in conditions.items() if name != "kb"}
    size = size_for_liquid(
        volume_flow=volume_flow,
        specific_gravity=density / WATER_DENSITY,
        viscosity=load.viscosity,
        edition=10,
        kw=conditions["kb"],
        **others,
    )
    flow = volume_flow * density
    discharge = Discharge(
        0.0, load.temperature or _AMBIENT, liquid_flow=flow, liquid_density=density,
        liquid_viscosity=load.viscosity,
    )  # fmt: skip
    size = replace(size, temperature=load.temperature)
    return Relief(size, "liquid", flow, density, discharge, inlet_viscosity=load.viscosity)


def _two_phase(load: Load, conditions: Conditions) -> Relief:
    """`flow` is all of it, and `liquid_flow` the part that is still liquid in the header."""
    flow, density, density_90 = (required(load, name) for name in ("flow", "density", "density_90"))
    saturation = load.saturation_pressure
    size = size_for_two_phase(
        flow=flow,
        density=density,
        density_90=density_90,
        saturation_pressure=saturation,
        **conditions,
    )
    liquid, temperature = load.liquid_flow or 0.0, load.temperature or _AMBIENT
    if liquid > flow:
        raise Impossible(
            "liquid_flow is {got}; on a two-phase row it is a part of flow, {limit}",
            got=Kind.MASS_FLOW.of(liquid),
            limit=Kind.MASS_FLOW.of(flow),
        )
    molar_mass = load.molar_mass
    if molar_mass is None and liquid < flow:
        # The gas that has the volume which the omega law gives the mixture in the open.
        air, omega = size.device.atmospheric, 9 * (density / density_90 - 1)
        flashing = max(saturation or size.device.relieving_pressure, air)
        volume = (omega * (flashing / air - 1) + 1) / density * flow / (flow - liquid)
        molar_mass = GAS_CONSTANT * temperature / (air * volume)
    discharge = Discharge(
        flow - liquid, temperature, molar_mass, load.k, None, liquid,
        required(load, "liquid_density") if liquid else None, heating_value=load.heating_value,
    )  # fmt: skip
    return Relief(
        replace(size, temperature=load.temperature),
        "two-phase",
        flow,
        density,
        discharge,
        load.molar_mass,
    )


def _noted(size: DeviceSize, log: Log) -> DeviceSize:
    log.include(size.notes)
    return replace(size, notes=log.notes())
