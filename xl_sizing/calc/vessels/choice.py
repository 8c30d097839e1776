"""Which search gives the size, by what the caller has typed of it."""

from xl_sizing.calc.notes import Impossible
from xl_sizing.calc.vessels.cases import Cases
from xl_sizing.calc.vessels.less_flow import no_smaller_than_for_less
from xl_sizing.calc.vessels.methods.method import Size
from xl_sizing.calc.vessels.search import Search


def choose_size(cases: Cases) -> tuple[Size, bool]:
    """The size to build, and whether the caller set it, which makes this a rating."""
    first = cases.methods[0]
    diameter, length, optimize = map(first.options.typed, ("diameter", "length", "optimize"))
    search = Search(cases)
    if diameter is None and length is None:
        size = search.free_size()
        if optimize:
            return search.lightest(size), False
        return no_smaller_than_for_less(search, size), False
    if optimize:
        first.log.warn("optimize is ignored, because diameter or length is given")
    if diameter is None:
        diameter = search.narrowest_for(length)
    try:
        min_diameter = search.own_size.min_diameter
    except Impossible:
        min_diameter = None
    if length is None:
        return search.at_diameter(diameter)._replace(min_diameter=min_diameter), False
    return Size(diameter, length, min_diameter, search.least_length(diameter)), True
