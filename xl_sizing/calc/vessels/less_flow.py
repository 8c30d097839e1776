"""Keeps a design from having less volume than the design for any smaller share of its flows.

A wider shell uses its section better, so the first design at a diameter can be smaller than the
last at the one before. A few lengths also peak, and then fall as flow grows. Both are found by
designing for less flow, and the vessel is lengthened to match.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from math import ceil, log

from xl_sizing.calc.geometry import at_most, round_down, round_up, shell_length, total_volume
from xl_sizing.calc.notes import SizingError
from xl_sizing.calc.vessels.methods.method import FINEST_SHARE, Size
from xl_sizing.calc.vessels.search import Search

# Looking back ends at a design with this share of the volume, or at this share of the flow.
_SAFELY_SMALLER, _LEAST_SHARE = 0.65, 0.02
# What one look back multiplies the flow by.
_LONGEST_STRIDE, _SHORTEST_STRIDE = 0.7, 0.95
_UNDERSHOOT = 0.98  # length falls a little more slowly than flow
# Under this share of the diameter, steps are too many to visit and too slight to matter.
_SLIGHT_STEP = 0.009


def no_smaller_than_for_less(search: Search, size: Size) -> Size:
    if not search.serves(size):
        return size
    look, designs, least = _LookBack(search, size), {}, 0.0
    with suppress(SizingError):  # a flow that has no design sets no size
        for trial in look.trials():
            if trial.serves:
                designs[trial.share] = trial.size[:2]
    for _, (diameter, length) in sorted(designs.items()):
        if diameter != size.diameter:  # that design was itself lengthened, and rounded up
            length = max(length, look.length_holding(least, diameter))
        least = max(least, look.volume(diameter, length))
    if at_most(least, look.volume(*size[:2])):
        return size
    longer = size._replace(length=look.length_holding(least, size.diameter), least_volume=least)
    return longer if search.serves(longer) else size


class _Trial:
    """The design for a share of the flows."""

    def __init__(self, share: float, search: Search) -> None:
        self.share, self.search = share, search

    @cached_property
    def size(self) -> Size:
        return self.search.free_size()

    @property
    def serves(self) -> bool:
        return self.search.serves(self.size)


class _LookBack:
    def __init__(self, search: Search, size: Size) -> None:
        self._search, self._method, self._step = search, search.method, search.step
        self._heads = search.method.shell.heads
        self._design = _Trial(1.0, search)
        self._design.size = size

    def volume(self, diameter: float, length: float) -> float:
        return total_volume(diameter, length, self._heads)

    def length_holding(self, volume: float, diameter: float) -> float:
        return round_up(shell_length(diameter, volume, self._heads), self._step)

    def trials(self) -> Iterator[_Trial]:
        """Designs for less flow. If any is larger than this one, the largest is among them."""
        method, size = self._method, self._design.size
        yield from map(self._trial, method.peak_shares(size))
        if method.can_shrink:
            # These can make a narrow shell far longer than the method's equations say.
            is_irregular = method.slug or method.eliminator.name == "cyclone"
            yield from self._at_every_stride() if is_irregular else self._at_each_widening()

    def _trial(self, share: float) -> _Trial:
        return _Trial(share, Search(self._search.cases.times(share)))

    def _is_far_enough(self, trial: _Trial) -> bool:
        small = _SAFELY_SMALLER * self.volume(*self._design.size[:2])
        return trial.share < _LEAST_SHARE or self.volume(*trial.size[:2]) < small

    def _at_every_stride(self) -> Iterator[_Trial]:
        """At fixed flows, so that every design sees the same ones; faster where none differ."""
        high, flow = self._design, self._method.duty.liquid.flow
        strides, pace = ceil(log(flow, _SHORTEST_STRIDE)), 1
        while not self._is_far_enough(high):
            low = self._trial(_SHORTEST_STRIDE**strides / flow)
            yield from (low, *self._between(low, high))
            is_settled = low.share < _LONGEST_STRIDE and low.size[:2] == high.size[:2]
            pace = 2 * pace if is_settled else 1
            high, strides = low, strides + pace

    def _at_each_widening(self) -> Iterator[_Trial]:
        """As far back as the next narrower shell may have been the larger."""
        high, diameter = self._design, self._design.size.diameter
        while self._method.has_room(narrower := self._search.narrower(diameter)):
            excess = high.search.excess_over(self._harmless(narrower))
            if excess is None or self._is_far_enough(high):
                return
            low = self._trial(
                high.share * min(max(_UNDERSHOOT / excess, _LONGEST_STRIDE), _SHORTEST_STRIDE)
            )
            if low.search.own_size.diameter < diameter and low.size.diameter < diameter:
                yield from (low, *self._between(low, high))
                diameter = low.size.diameter
            high = low

    def _harmless(self, narrower: float) -> Size:
        """The longest such shell that would not lengthen the design, though each step rounds up."""
        diameter, length = self._design.size[:2]
        while not at_most(diameter, narrower):
            volume = self.volume(diameter, length)
            diameter = max(self._search.narrower(diameter), narrower)
            length = round_down(shell_length(diameter, volume, self._heads), self._step)
        return Size(diameter, length, diameter, length)

    def _between(self, low: _Trial, high: _Trial) -> Iterator[_Trial]:
        if high.share - low.share > FINEST_SHARE * high.share and self._may_peak(low, high):
            middle = self._trial((low.share + high.share) / 2)
            yield from (middle, *self._between(low, middle), *self._between(middle, high))

    def _may_peak(self, low: _Trial, high: _Trial) -> bool:
        diameter, length = low.size[:2]
        if diameter == high.size.diameter:
            return length > high.size.length
        if abs(diameter - high.size.diameter) < _SLIGHT_STEP * diameter:
            return False
        if diameter != self._search.narrower(high.size.diameter):
            return True
        harmless = self._harmless(diameter)
        return bool(high.search.excess_over(max(low.size, harmless, key=lambda s: s.length)))
