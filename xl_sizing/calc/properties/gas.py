"""Natural gas: compressibility, density and viscosity (González Hernández, 2001, 3.1.1)."""

from dataclasses import dataclass, replace
from math import exp
from typing import Any

from xl_sizing.calc.constants import AIR_MOLAR_MASS, CENTIPOISE, GAS_CONSTANT, PSI, RANKINE
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import BadInput, Impossible, Log, Message, Result, message
from xl_sizing.calc.plausible import odd_molar_mass, odd_z
from xl_sizing.calc.relief.steam import HIGHEST_PRESSURE, saturation_temperature
from xl_sizing.calc.roots import crossing

Z_METHODS = ("dpr", "dpr wet", "ideal")

_DPR = (
    0.31506237, -1.0467099, -0.5783272, 0.53530771,
    -0.61232032, -0.10488813, 0.68157001, 0.68446549,
)  # fmt: skip
_REDUCED_TEMPERATURES, _MOST_REDUCED_PRESSURE = (1.05, 3.0), 30.0
_NATURAL_GAS_GRAVITIES = (0.55, 1.7)
_LEE_TEMPERATURES = (559.67 * RANKINE, 799.67 * RANKINE)
_LEE_MOST_PRESSURE = 8000 * PSI
# The span of molar masses that people type for each, rounded or not.
_OTHER_GASES = {
    "N₂": (27.995, 28.025), "air": (28.945, 29.005), "CO₂": (43.995, 44.025),
    "H₂O": (18.005, 18.025), "O₂": (31.99, 32.005), "H₂S": (34.07, 34.105),
    "Ar": (39.94, 39.955), "NH₃": (17.025, 17.035),
}  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class GasState(Result):
    z: float
    density: float
    viscosity: float | None = None
    reduced_temperature: float | None = None
    reduced_pressure: float | None = None


def dpr_z(reduced_temperature: float, reduced_pressure: float) -> float | None:
    """Dranchuk, Purvis and Robinson (1974), on its gas branch; None where that has no root."""
    a1, a2, a3, a4, a5, a6, a7, a8 = _DPR
    t = reduced_temperature
    ideal_density = 0.27 * reduced_pressure / t

    def excess(r: float) -> float:
        z = 1 + (a1 + a2 / t + a3 / t**3) * r + (a4 + a5 / t) * r**2 + a5 * a6 * r**5 / t
        z += a7 / t**3 * r**2 * (1 + a8 * r**2) * exp(-a8 * r**2)
        return r * z - ideal_density

    # Below the critical point pressure peaks before the liquid root, so walk up to it.
    low, below = 0.0, -ideal_density
    while low < 5:
        high = low + 0.05
        if (value := excess(high)) >= 0:
            return ideal_density / crossing(excess, low, high, tolerance=1e-13)
        if value < below and t < 1:
            return None
        low, below = high, value
    return None


def _other_gas(molar_mass: float, pressure: float, temperature: float) -> Message | None:
    """The gas with this molar mass, if it is one that the correlations would get wrong."""
    # Many natural gases are typed as 18, so that means steam only where steam could be.
    can_be_steam = (
        1e3 < pressure < HIGHEST_PRESSURE and temperature > saturation_temperature(pressure) - 2
    )
    if molar_mass == 18 and can_be_steam:
        molar_mass = 18.015
    for gas, (low, high) in _OTHER_GASES.items():
        if low <= molar_mass <= high:
            return message("air") if gas == "air" else message("{name}", name=gas)
    return None


def _pseudo_criticals(molar_mass: float, wet: bool, log: Log) -> tuple[float, float]:
    gravity = log.step("gas gravity", molar_mass / AIR_MOLAR_MASS, Kind.NUMBER, "γ = M/28.96")
    low, high = _NATURAL_GAS_GRAVITIES
    if not low <= gravity <= high:
        log.warn(
            "molar_mass is {got}, unlike a natural gas's {low} to {high}; "
            "give critical_temperature and critical_pressure, or z",
            got=molar_mass,
            low=round(low * AIR_MOLAR_MASS),
            high=round(high * AIR_MOLAR_MASS),
        )
    if wet:
        rankine, psia, rules = 238 + 210 * gravity, 740 - 100 * gravity, ("238 + 210", "740 - 100")
    else:
        rankine, psia = 167 + 316.67 * gravity, 702.5 - 50 * gravity
        rules = ("167 + 316.67", "702.5 - 50")
    if psia <= 0:
        raise Impossible("molar_mass is {got}, which is too heavy for a gas", got=molar_mass)
    temperature, pressure = rankine * RANKINE, psia * PSI
    log.step("critical temperature", temperature, Kind.ABSOLUTE_TEMPERATURE, f"{rules[0]} γ [°R]")
    log.step("critical pressure", pressure, Kind.ABSOLUTE_PRESSURE, f"{rules[1]} γ [psia]")
    return temperature, pressure


def _correlated_z(reduced_temperature: float, reduced_pressure: float, log: Log) -> float:
    log.step("reduced temperature", reduced_temperature, Kind.NUMBER, "Tpr = T/Tpc")
    log.step("reduced pressure", reduced_pressure, Kind.NUMBER, "Ppr = P/Ppc")
    z = dpr_z(reduced_temperature, reduced_pressure)
    reduced = {"tpr": reduced_temperature, "ppr": reduced_pressure}
    if z is None:
        raise Impossible(
            "at Tpr {tpr} and Ppr {ppr} the correlation finds no gas; is it a liquid?",
            **reduced,
        )
    low, high = _REDUCED_TEMPERATURES
    if not low <= reduced_temperature <= high or reduced_pressure > _MOST_REDUCED_PRESSURE:
        log.warn(
            "Tpr is {tpr} and Ppr is {ppr}; Z is fitted for Tpr 1.05 to 3, Ppr to 30", **reduced
        )
    return log.step("compressibility factor", z, Kind.NUMBER, "Dranchuk-Purvis-Robinson")


def gas_state(
    *,
    pressure: float,
    temperature: float,
    molar_mass: float,
    z: float | None,
    method: str | None,
    critical_temperature: float | None,
    critical_pressure: float | None,
) -> GasState:
    log = Log()
    criticals = {
        "critical_temperature": critical_temperature,
        "critical_pressure": critical_pressure,
    }
    reduced_temperature = reduced_pressure = None
    if z is not None or method == "ideal":
        unused = criticals | {"method": method if z is not None else None}
        for name in (name for name, value in unused.items() if value is not None):
            log.warn("{name} is ignored: this method and case do not use it", name=name)
        z = log.step("compressibility factor", z or 1.0, Kind.NUMBER, "as given")
        log.warn_of(odd_molar_mass(molar_mass), odd_z(z, pressure, molar_mass))
    else:
        if critical_temperature is None and critical_pressure is None:
            method = method or log.assume("method", "dpr", Kind.WORDS, "default")
            wet = method == "dpr wet"
            if gas := _other_gas(molar_mass, pressure, temperature):
                log.warn(
                    "molar_mass is that of {gas}, but Z is for a natural gas; if it is {gas}, "
                    "use FLUID_PROPERTIES, or give critical_temperature and critical_pressure",
                    gas=gas,
                )
            critical_temperature, critical_pressure = _pseudo_criticals(molar_mass, wet, log)
        elif critical_temperature is None or critical_pressure is None:
            raise BadInput("give both critical_temperature and critical_pressure, or neither")
        elif method == "dpr wet":
            log.warn("{name} is ignored: this method and case do not use it", name="method")
        reduced_temperature = temperature / critical_temperature
        reduced_pressure = pressure / critical_pressure
        z = _correlated_z(reduced_temperature, reduced_pressure, log)
    density = density_at(pressure, temperature, molar_mass, z)
    return GasState(
        z=z,
        density=log.step("gas density", density, Kind.DENSITY, "ρ = P M/(Z R T)"),
        reduced_temperature=reduced_temperature,
        reduced_pressure=reduced_pressure,
        notes=log.notes(),
    )


def gas_viscosity(
    *, pressure: float, temperature: float, molar_mass: float, **rest: Any
) -> GasState:
    """Lee, Gonzalez and Eakin (1966)."""
    state = gas_state(pressure=pressure, temperature=temperature, molar_mass=molar_mass, **rest)
    log = Log()
    log.include(state.notes)
    low, high = _LEE_TEMPERATURES
    if not low - 1e-6 <= temperature <= high + 1e-6 or pressure > _LEE_MOST_PRESSURE:
        log.warn(
            "the viscosity correlation is fitted from {low} to {high}, and up to {limit}",
            low=Kind.TEMPERATURE.of(low),
            high=Kind.TEMPERATURE.of(high),
            limit=Kind.PRESSURE.of(_LEE_MOST_PRESSURE),
        )
    if not _NATURAL_GAS_GRAVITIES[0] <= molar_mass / AIR_MOLAR_MASS <= _NATURAL_GAS_GRAVITIES[1]:
        log.warn(
            "molar_mass is {got}; the viscosity correlation is for natural gas", got=molar_mass
        )
    elif gas := _other_gas(molar_mass, pressure, temperature):
        log.warn(
            "molar_mass is that of {gas}, but the viscosity is for a natural gas; if it is {gas}, "
            "use FLUID_PROPERTIES",
            gas=gas,
        )
    rankine = temperature / RANKINE
    k = (9.4 + 0.02 * molar_mass) * rankine**1.5 / (209 + 19 * molar_mass + rankine)
    log.step("dilute gas term", k, Kind.NUMBER, "K = (9.4 + 0.02 M) T^1.5/(209 + 19 M + T) [°R]")
    x = 3.5 + 986 / rankine + 0.01 * molar_mass
    log.step("density term", x, Kind.NUMBER, "X = 3.5 + 986/T + 0.01 M [°R]")
    viscosity = 1e-4 * k * exp(x * (state.density / 1000) ** (2.4 - 0.2 * x)) * CENTIPOISE
    equation = "μ = 1e-4 K exp(X ρ^(2.4 - 0.2 X)) [cP, g/cm³]"
    log.step("gas viscosity", viscosity, Kind.VISCOSITY, equation)
    return replace(state, viscosity=viscosity, notes=log.notes())


def density_at(pressure: float, temperature: float, molar_mass: float, z: float) -> float:
    return pressure * molar_mass / (z * GAS_CONSTANT * temperature)
