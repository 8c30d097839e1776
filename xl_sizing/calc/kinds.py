"""What a value measures, so that it can later be shown in its reader's units."""

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from enum import StrEnum as _Members
else:

    class _Members(str):
        """A StrEnum whose members Python 3.11 finds five times as fast. Every step names one."""

        def __init_subclass__(cls) -> None:
            for name in filter(str.isupper, list(vars(cls))):
                member = cls(getattr(cls, name))
                member.name = name
                setattr(cls, name, member)

        def __reduce__(self) -> tuple[object, ...]:
            return getattr, (type(self), self.name)


class Kind(_Members):
    """A kind of value. Calculations hold each in SI; the comments give the exceptions."""

    NUMBER = "number"
    FRACTION = "fraction"
    MASS_FLOW = "mass flow"
    MASS_FLUX = "mass flux"
    VOLUME_FLOW = "liquid volume flow"
    GAS_VOLUME_FLOW = "actual gas flow"
    STANDARD_FLOW = "standard gas flow"  # kmol/s
    AIR_FLOW = "air flow of a vent"  # kmol/s
    PRESSURE = "pressure"  # held absolute, read and shown as gauge
    ABSOLUTE_PRESSURE = "absolute pressure"
    PRESSURE_DIFFERENCE = "pressure difference"
    MOMENTUM_FLUX = "momentum flux"
    TEMPERATURE = "temperature"
    ABSOLUTE_TEMPERATURE = "absolute temperature"
    TEMPERATURE_DIFFERENCE = "temperature difference"
    EXPANSION = "expansion coefficient"
    DENSITY = "density"
    LENGTH = "length"
    BORE = "bore, wall or roughness"
    DROPLET = "droplet size"
    NPS = "nominal pipe size"  # the nominal number of inches
    ORIFICE_AREA = "orifice area"
    AREA = "area"
    VOLUME = "volume"
    MASS = "mass"
    FORCE = "force"
    VELOCITY = "velocity"
    TIME = "time"
    ANGLE = "angle"
    HEAT_RATE = "heat rate"
    HEAT_FLUX = "heat flux"
    SPECIFIC_ENERGY = "latent heat or heating value"
    HEAT_CAPACITY = "heat capacity"
    CONDUCTIVITY = "thermal conductivity"
    HEAT_TRANSFER = "heat transfer coefficient"
    GAS_OIL_RATIO = "gas-oil ratio"  # kmol of gas in a cubic metre of oil
    VISCOSITY = "viscosity"
    SURFACE_TENSION = "surface tension"
    MOLAR_MASS = "molar mass"  # kg/kmol
    CONCENTRATION = "concentration"
    PPM = "parts per million"  # a mole fraction
    NOISE = "sound level"  # dB

    FLAG = "yes or no"
    TEXT = "text"  # a name or a code, shown as it is
    WORDS = "words"  # our own wording or a Message, shown in the reader's language
    STATUS = "status"  # the Notes of one table row, or the SizingError that stopped it
    GRID = "table"  # rows of numbers, Amounts, Kinds (shown as their unit) and words

    def of(self, value: float) -> "Amount":
        return Amount(value, self)


class Amount(NamedTuple):
    """A number inside a message or a grid."""

    value: float
    kind: Kind
