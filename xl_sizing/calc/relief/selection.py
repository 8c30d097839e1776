"""From a required area to a valve: one that can be bought, or the verdict on one installed."""

from collections.abc import Iterable
from dataclasses import dataclass

from xl_sizing.calc.constants import RANKINE, ZERO_FAHRENHEIT
from xl_sizing.calc.kinds import Kind
from xl_sizing.calc.notes import Log, Result
from xl_sizing.calc.relief.accumulation import NOISE
from xl_sizing.calc.relief.bodies import Body, Service, choose_body, no_body, record_body
from xl_sizing.calc.relief.device import Device
from xl_sizing.calc.relief.orifices import ORIFICES, Selection, check_fill, report_selection

CHATTER_LOAD = 0.25
AMBIENT = ZERO_FAHRENHEIT + 100 * RANKINE  # up to this, a flange has its full rating


@dataclass(frozen=True, kw_only=True, init=False)
class DeviceSize(Result):
    """`area` and the selected area are those of all the valves together."""

    area: float
    selection: Selection | None
    body: Body | None
    device: Device
    flow: float | None  # what `area` passes
    critical: bool
    kd: float
    kb: float  # with any loss to subcritical flow
    temperature: float | None
    is_liquid: bool

    def __init__(self, **fields: object) -> None:
        # A frozen dataclass sets its fields one by one, which is a tenth of a whole sizing.
        object.__setattr__(self, "__dict__", fields)

    @property
    def rated_flow(self) -> float | None:
        if self.flow is None or self.selection is None:
            return None
        return self.flow * self.selection.area / self.area

    @property
    def count(self) -> int:
        return self.selection.number if self.selection else self.device.number

    @property
    def orifice(self) -> str | None:
        return self.selection.name or None if self.selection else None

    @property
    def orifice_area(self) -> float | None:
        return self.selection.area if self.selection else None

    @property
    def inlet_nps(self) -> float | None:
        return self.selection.inlet_nps if self.selection else None

    @property
    def outlet_nps(self) -> float | None:
        return self.selection.outlet_nps if self.selection else None

    @property
    def body_name(self) -> str | None:
        return self.body.name if self.body else None

    @property
    def inlet_class(self) -> int | None:
        return self.body.inlet_class if self.body else None

    @property
    def outlet_class(self) -> int | None:
        return self.body.outlet_class if self.body else None


def device_size(
    device: Device,
    area: float,
    log: Log,
    *,
    flow: float | None,
    critical: bool,
    kd: float,
    kb: float,
    temperature: float | None,
    is_liquid: bool = False,
) -> DeviceSize:
    """`temperature` is the fluid's, which the body must stand unless it has a design one."""
    selection = body = None
    if not device.is_one_case:
        selection, body = choose_valve(device, area, [temperature], is_liquid, log)
    return DeviceSize(
        area=area,
        selection=selection,
        body=body,
        device=device,
        flow=flow,
        critical=critical,
        kd=kd,
        kb=kb,
        temperature=temperature,
        is_liquid=is_liquid,
        notes=log.notes(),
    )


def choose_valve(
    device: Device, area: float, temperatures: Iterable[float | None], is_liquid: bool, log: Log
) -> tuple[Selection | None, Body | None]:
    """The orifice for an area, and the body that stands every one of these temperatures."""
    selection, body = device.select(area), None
    if selection:
        _check_capacity(device, selection, area, is_liquid, log)
    if selection and (letter := selection.letter):
        body = _body(device, letter, area, body_temperatures(device, temperatures, log), log)
    if selection and body:
        selection = _with_flanges(selection, body, device, log)
    return selection, body


def body_temperatures(device: Device, fluid: Iterable[float | None], log: Log) -> list[float]:
    """The coldest and the hottest, once each."""
    known = [device.design_temperature] if device.design_temperature else list(filter(None, fluid))
    if not known:
        return [log.assume("design temperature", AMBIENT, Kind.TEMPERATURE, "default")]
    return known if len(known) == 1 else sorted({min(known), max(known)})


def _check_capacity(
    device: Device, selection: Selection, area: float, is_liquid: bool, log: Log
) -> None:
    if device.installed:
        log.step("installed area", selection.area, Kind.ORIFICE_AREA, "As")
    else:
        report_selection(area, selection, log, device.number)
    load = log.step("share of rated flow", area / selection.area, Kind.FRACTION, "A/As")
    if load > 1 + NOISE:
        log.fail(
            "the load needs {area}, more than the {installed} installed",
            area=Kind.ORIFICE_AREA.of(area),
            installed=Kind.ORIFICE_AREA.of(selection.area),
        )
    else:
        check_fill(area, selection, log)
    # A thermal valve is the smallest made, and weeps rather than pops.
    is_thermal = is_liquid and selection.area <= ORIFICES[0].area * (1 + NOISE)
    if load < CHATTER_LOAD and device.valve != "disc" and not is_thermal:
        log.warn(
            "the load is {share} of the rated flow, under 25%, so the valve may chatter",
            share=Kind.FRACTION.of(load),
        )


def _body(
    device: Device, letter: str, area: float, temperatures: list[float], log: Log
) -> Body | None:
    back_gauge, bodies = device.back_pressure - device.atmospheric, []
    for temperature in temperatures:
        service = Service(device.set_gauge, back_gauge, temperature, device.valve, device.material)
        if (body := choose_body(letter, service)) is None:
            log.warn_of(no_body(letter, area, service, device.atmospheric))
            return None
        bodies.append(body)
    body = bodies[0] if len(bodies) == 1 else max(bodies, key=_heaviness)
    record_body(body, device.atmospheric, log)
    log.step("cold test pressure", device.test_pressure, Kind.PRESSURE, "(Ps - Pconst) × ft")
    return body


def _heaviness(body: Body) -> tuple[int, int, float]:
    return body.inlet_class, body.outlet_class, -body.max_set


def _with_flanges(selection: Selection, body: Body, device: Device, log: Log) -> Selection:
    """A higher class can be a larger body. One that is installed keeps the size typed for it."""
    typed = device.installed and device.installed.flanges
    if not typed:
        size, area, inlet, outlet, number = selection
        if inlet == body.inlet_nps and outlet == body.outlet_nps:
            return selection
        return Selection(size, area, body.inlet_nps, body.outlet_nps, number)
    if typed[0] < body.inlet_nps or typed[1] < body.outlet_nps:
        log.warn(
            "the installed body is smaller than the {body} that API 526 gives for this service; "
            "check its nameplate",
            body=body.name,
        )
    return selection
