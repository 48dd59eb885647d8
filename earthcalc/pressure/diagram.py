"""The one diagram that every method yields, and its tables."""

import heapq
import math
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from earthcalc.frozen import FrozenDict
from earthcalc.ground.strata import Ground
from earthcalc.pressure.curve import NO_FORCE, Curve, Force, corners, distinct, force_between, force_of, piece_within
from earthcalc.pressure.stresses import effective_stress

COMPONENTS = ("earth", "water", "loads", "seismic")
_NOTHING: Mapping[str, Curve] = FrozenDict({})
_NO_VALUES: Mapping[str, float] = FrozenDict({})
_TRAPEZOID_ERROR = 4e-4


class Row(NamedTuple):
    """Horizontal pressures at a depth. `beside` holds columns for comparison, which are not in the total."""

    depth: float
    vertical_effective: float
    earth: float
    water: float
    loads: float
    seismic: float
    total: float
    beside: Mapping[str, float]


class Diagram(NamedTuple):
    """Horizontal pressure by component. `beside` holds curves for comparison, which are not in the total."""

    ground: Ground
    earth: Curve
    water: Curve = ()
    loads: Curve = ()
    seismic: Curve = ()
    beside: Mapping[str, Curve] = _NOTHING

    @property
    def curves(self) -> tuple[Curve, ...]:
        """In the order of `COMPONENTS`."""
        return self.earth, self.water, self.loads, self.seismic

    @property
    def top(self) -> float:
        """The depth at which it starts: 0, or less where water stands on the ground."""
        return min(self.ground.water_depth, 0.0)

    def forces(self) -> dict[str, Force]:
        """The integral of each component."""
        base, curves = self.ground.height, zip(COMPONENTS, self.curves, strict=True)
        return {name: force_of(curve, base) if curve else NO_FORCE for name, curve in curves}

    def retained_force(self) -> float:
        """The horizontal force, or on an embedded wall that above the dredge line, which is what drives it."""
        return sum(force_between(curve, self.top, self.ground.retained) for curve in self.curves if curve)

    def profile(self, resultant: Force, step: float | None = None) -> list[Row]:
        """Rows at every corner, and close enough on curves that trapezoids give the resultant within 0.1 %."""
        base, curves = self.ground.height, self._every_curve()
        depths = distinct([*corners(*curves), *_multiples(step, base)], base)
        if any(piece.shape for curve in curves for piece in curve):
            depths = self._refined(distinct([*depths, *_multiples(base / 10, base)], base), resultant)
        return self._rows(depths)

    def outline(self, step: float | None = None) -> list[Row]:
        """Few enough rows to read: the corners of straight lines, and tenths of the height along curves."""
        base = self.ground.height
        every = self._rows(distinct(corners(*self._every_curve()), base))
        straight = [[piece for piece in curve if not piece.shape] for curve in self._every_curve()]
        kept = {self.top, *corners(effective_stress(self.ground))}
        kept.update(upper.depth for upper, lower in pairwise(every) if upper.depth == lower.depth)
        has_curves = sum(map(len, straight)) < sum(map(len, self._every_curve()))
        if len(bends := {*corners(*straight)} - kept) <= 12:
            kept |= bends
        else:
            has_curves = True
        kept.update(_multiples(step or (base / 10 if has_curves else None), base))
        wanted = distinct(kept, base)
        rows = self._rows(distinct([*wanted, *(row.depth for row in every)], base))
        near = {round(depth / base, 8) for depth in wanted}
        return [row for row in rows if round(row.depth / base, 8) in near]

    def _every_curve(self) -> list[Curve]:
        return [effective_stress(self.ground), *self.curves, *self.beside.values()]

    def _rows(self, depths: list[float]) -> list[Row]:
        curves, rows = self._every_curve(), list[Row]()
        for top, bottom in pairwise(depths):
            pieces = [piece_within(curve, top, bottom) if curve else None for curve in curves]
            for depth in (top, bottom):
                stress, earth, water, loads, seismic, *others = [
                    _tidy(piece.at(depth)) if piece else 0.0 for piece in pieces
                ]
                beside = FrozenDict(zip(self.beside, others, strict=True)) if others else _NO_VALUES
                row = Row(depth, stress, earth, water, loads, seismic, earth + water + loads + seismic, beside)
                if depth == bottom or not rows or _jumps(rows[-1], row):
                    rows.append(row)
        return rows

    def _refined(self, depths: list[float], resultant: Force) -> list[float]:
        """Halve the span whose trapezoid is worst, until all together are good enough."""
        base = self.ground.height

        def span(top: float, bottom: float) -> tuple[float, float, float]:
            pieces = (piece_within(curve, top, bottom) for curve in self.curves)
            sag = sum(abs(p.at(top) + p.at(bottom) - 2 * p.at((top + bottom) / 2)) for p in pieces if p.shape)
            return -sag * (bottom - top) / 3, top, bottom

        spans = sorted(span(*pair) for pair in pairwise(depths))
        error = -sum(found[0] for found in spans)
        allowed = (
            _TRAPEZOID_ERROR * min(abs(resultant.horizontal), 1.5 * abs(resultant.moment) / (base - self.top)) + 1e-9
        )
        for _ in range(2000):
            if error <= allowed:
                break
            worst, top, bottom = heapq.heappop(spans)
            error += worst
            for half in (span(top, (top + bottom) / 2), span((top + bottom) / 2, bottom)):
                heapq.heappush(spans, half)
                error -= half[0]
        return distinct((top for _, top, _ in spans), base)


def _multiples(step: float | None, base: float) -> Iterable[float]:
    return (round(step * index, 12) for index in range(1, math.ceil(base / step))) if step else ()


def _tidy(value: float) -> float:
    return value if abs(value) > 1e-11 else 0.0


def _jumps(above: Row, below: Row) -> bool:
    pairs = zip((*above[1:7], *above.beside.values()), (*below[1:7], *below.beside.values()), strict=True)
    return not all(math.isclose(a, b, rel_tol=1e-7, abs_tol=1e-7) for a, b in pairs)
