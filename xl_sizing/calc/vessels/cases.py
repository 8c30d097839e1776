"""One vessel for several design cases: the same nozzles, internals and levels in each."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from math import sqrt
from typing import NamedTuple

from xl_sizing.calc.notes import Log, Message, SizingError, message
from xl_sizing.calc.vessels.basis.duty import Duty, Phase
from xl_sizing.calc.vessels.basis.options import Options
from xl_sizing.calc.vessels.fitting import fit_out
from xl_sizing.calc.vessels.methods.method import Method, Size
from xl_sizing.calc.vessels.parts.eliminator import Eliminator
from xl_sizing.calc.vessels.parts.layout import Check, Layout
from xl_sizing.calc.vessels.parts.mechanical import Shell

MAIN_CASE = "main"  # the name of the call's own arguments
MOST_CASES = 30


class CaseRow(NamedTuple):
    """A row of the table of cases. None is as in the call."""

    row: int
    case: str
    gas_flow: float | None = None
    gas_density: float | None = None
    gas_viscosity: float | None = None
    liquid_flow: float | None = None
    liquid_density: float | None = None
    liquid_viscosity: float | None = None
    light_flow: float | None = None
    light_density: float | None = None
    light_viscosity: float | None = None
    heavy_flow: float | None = None
    heavy_density: float | None = None
    heavy_viscosity: float | None = None
    surface_tension: float | None = None
    pressure: float | None = None
    temperature: float | None = None


class Case(NamedTuple):
    """`options` are those that this case has of its own, such as its temperature."""

    name: str
    duty: Duty
    options: Mapping[str, float]

    def times(self, factor: float) -> "Case":
        return self._replace(duty=self.duty.times(factor))


class Cases:
    """A method set up for each case. The first is the one whose results are shown.

    With several, `lead` has the worst of them all. It only proposes levels; each case is then
    rated on those as if they had been typed.
    """

    def __init__(
        self,
        method_type: type[Method],
        cases: Sequence[Case],
        shell: Shell,
        options: Options,
        log: Log,
    ) -> None:
        self.names = [case.name for case in cases]
        self._stated, self._options = cases, options
        # The sizes that served a single case, so that the one chosen is not laid out again.
        self._served: dict[tuple[object, ...], tuple[Layout, Log]] = {}
        if len(cases) == 1:
            self.lead = method_type(cases[0].duty, shell, options, log)
            self.methods = [self.lead]
            return
        self._options = typed = options.copy(Log())

        def set_up(case: Case, shared: Mapping[str, float]) -> Method:
            own_log = Log()
            own = typed.copy(own_log)
            own.fix({**case.options, **shared})
            with naming(case.name):
                return method_type(case.duty, shell, own, own_log)

        alone = [set_up(case, {}) for case in cases]
        shared = {
            f"{name}_nps": max(method.nozzles[name].nps for method in alone)
            for name in alone[0].nozzles
        }
        options.fix({**cases[0].options, **shared})
        first = method_type(cases[0].duty, shell, options, log)
        self.methods = [first, *(set_up(case, shared) for case in cases[1:])]
        self.lead = set_up(_envelope(cases, alone), shared)
        everyone = [*self.methods, self.lead]
        Eliminator.make_one([method.eliminator for method in everyone])
        if slots := max(method.distributor_slots or 0 for method in self.methods):
            for method in self.methods:
                method.inlet_device, method.distributor_slots = "distributor", slots

    def times(self, factor: float) -> "Cases":
        """The same cases with every flow multiplied, for a trial. Nothing is logged."""
        cases, log = [case.times(factor) for case in self._stated], Log()
        return Cases(type(self.lead), cases, self.lead.shell, self._options.copy(log), log)

    def lay_out(self, size: Size, rating: bool) -> list[Layout]:
        """Levels are spread for control, unless that would fail the vessel on more checks."""
        if served := self._served.get(_key(size, rating)):
            self.lead.log.include(served[1].notes())
            return [served[0]]
        if failed := len(self.all_unmet(size, rating, advisory=False)):
            with self.lead.unspread():
                if len(self.all_unmet(size, rating, advisory=False)) < failed:
                    return self._lay_out(size, rating)
        return self._lay_out(size, rating)

    def has_served(self, size: Size) -> bool:
        return _key(size, not self.lead.uses_rounding) in self._served

    def unmet(self, size: Size, rating: bool, advisory: bool) -> Check | None:
        """A check that this size misses in some case. Nothing is logged."""
        return next(iter(self.all_unmet(size, rating, advisory)), None)

    def all_unmet(self, size: Size, rating: bool, advisory: bool) -> list[Check]:
        logs = [method.log for method in self.methods]
        for method in self.methods:
            method.log = trial_log = Log()
        try:
            layouts = self._lay_out(size, rating)
        finally:
            for method, log in zip(self.methods, logs, strict=True):
                method.log = log
        checks = (check for layout in layouts for check in layout.checks)
        unmet = [c for c in checks if not c.met and (advisory or not c.advisory)]
        if not unmet and self.lead.is_roomy and len(layouts) == 1:
            self._served[_key(size, rating)] = layouts[0], trial_log
        return unmet

    def _lay_out(self, size: Size, rating: bool) -> list[Layout]:
        if len(self.methods) == 1:
            return [fit_out(self.lead, size, rating)]
        self.lead.log = Log()
        proposed = fit_out(self.lead, size, rating)
        return [self._rated_on(proposed, method, size, rating) for method in self.methods]

    def _rated_on(self, proposed: Layout, method: Method, size: Size, rating: bool) -> Layout:
        method.given = self.lead.given.fixed_as(proposed)
        if method.boot:
            method.boot.diameter, method.boot.depth = proposed.boot_diameter, proposed.boot_height
        return fit_out(method, size, rating)


def _key(size: Size, rating: bool) -> tuple[object, ...]:
    """All that a layout depends on."""
    return size.diameter, size.length, size.min_length, rating


@contextmanager
def naming(case: str) -> Iterator[None]:
    try:
        yield
    except SizingError as error:
        error.message = in_case(case, error.message)
        raise


def case_name(name: str) -> Message:
    """A name that was typed is never translated."""
    return message("main") if name == MAIN_CASE else message("{name}", name=name)


def in_case(name: str, text: Message) -> Message:
    return message('case "{name}": {cause}', name=case_name(name), cause=text)


def _envelope(cases: Sequence[Case], methods: Sequence[Method]) -> Case:
    """The gas of the case that loads the vessel most, with the most of each liquid."""

    def gas_load(index: int) -> float:
        gas, liquid = cases[index].duty[:2]
        return (
            gas.volume_flow * sqrt(gas.density / (liquid.density - gas.density))
            if gas.flow
            else liquid.flow
        )

    worst = cases[max(range(len(cases)), key=gas_load)]
    duties, duty = [case.duty for case in cases], worst.duty

    def most(phases: Sequence[Phase], density: float) -> Phase:
        flow = max(phase.volume_flow for phase in phases) * density
        return Phase(flow, density, max(phase.viscosity for phase in phases))

    liquid, heavy = most([d.liquid for d in duties], duty.liquid.density), duty.heavy
    if heavy.flow:
        difference = min(d.heavy.density - d.liquid.density for d in duties)
        heavy = most([d.heavy for d in duties], liquid.density + difference)
    envelope = duty._replace(liquid=liquid, heavy=heavy)
    # Another case may re-entrain first, and so need more room over the liquid.
    spaces = [method.gas_space.least_area for method in methods if method.gas_space]
    if spaces:
        own = methods[cases.index(worst)].gas_space
        share = max(spaces) / own.least_area if own else 1.0
        envelope = envelope._replace(gas=duty.gas._replace(flow=share * duty.gas.flow))
    return worst._replace(duty=envelope)
