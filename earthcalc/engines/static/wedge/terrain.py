"""The ground as trial wedges see it: level bands of soil, under a surface that carries loads."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeVar

import numpy as np

from earthcalc.engines.maximum import Array
from earthcalc.engines.static.wedge.limits import nearest_line
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground, Stratum, place
from earthcalc.ground.surface import surface, with_outcrops
from earthcalc.model.ground import Load

MOST_LAYERS = 500
_HORIZON = 1e5  # in sizes of the problem: where the drawn ground ends
_STEP_WIDTH = 1e-12  # in sizes of the problem: a vertical step leans by this much
_MOST_BREAKS = 40  # of each kind: the search aims at so many, and finds the rest by narrowing
_Item = TypeVar("_Item")


class Terrain:
    """x runs from the top of the face, and depth down from there. The first band is the bank above that level."""

    def __init__(self, ground: Ground, loads: Sequence[Load]) -> None:
        self.ground = ground
        self.bands = _bands(ground)
        self.boundaries = np.array([band.top for band in self.bands[1:]])
        self.tan_batter = float(np.tan(np.radians(ground.batter)))
        ends = [distance for distance, _ in ground.profile] + [load.distance + load.width for load in loads]
        self.size = ground.height + max(ends, default=0.0) + max((abs(y) for _, y in ground.profile), default=0.0)
        corners = _corners(ground, self.size)
        self.x, self.depth = np.array(with_outcrops(corners, self.boundaries.tolist())).T
        self._require_soil_on_face()
        strips = [(load.distance, load.distance + load.width, load.pressure) for load in loads if load.type == "strip"]
        lines = [(max(load.distance, nearest_line(ground)), load.force) for load in loads if load.type == "line"]
        load_edges = [x for strip in strips for x in strip[:2]] + [x for x, _ in lines]
        self._tabulate(np.unique([*self.x, *load_edges]), strips, lines)
        self.surface_breaks = np.unique([*_some(load_edges), *_some([x for x, _ in corners[1:-1]])])
        # A line load bears on the layer in which the slip surface passes under it, so the thrust steps at a boundary.
        changes = [lower.top for upper, lower in pairwise(self.bands) if upper.layer.phi != lower.layer.phi]
        self.buried_breaks = np.array(_some(sorted({(x, z) for x, _ in lines for z in changes}))).reshape(-1, 2)

    def depth_at(self, x: Array) -> Array:
        """The depth of the ground surface, negative on a bank."""
        return np.interp(x, self.x, self.depth)

    def soil_over(self, depth: Array) -> Array:
        """The thickness of soil over a point of the face."""
        return np.asarray(depth - self.depth_at(depth * self.tan_batter + 2 * _STEP_WIDTH * self.size * self._sunken))

    def integral(self, depth: Array, rates: Array) -> Array:
        """The integral from depth 0 of something that has one rate in each band."""
        tops = np.append(0.0, self.boundaries)
        at_tops = np.append(0.0, np.cumsum(rates[:-1] * np.diff(tops)))
        band = np.searchsorted(self.boundaries, depth, side="right")
        return np.asarray(at_tops[band] + rates[band] * (depth - tops[band]))

    def overburden(self, x: Array, shaken: bool) -> list[Array]:
        """From the wall to x, the loads and the soil above depth 0: the effective weight, then the shaken if asked."""
        cell = np.searchsorted(self._knots[1:], x, side="right")
        along = x - self._origins.take(cell)
        return [
            total.take(cell) + along * (start.take(cell) + along * half_rate.take(cell))
            for total, start, half_rate in self._tables[: 1 + shaken]
        ]

    def _tabulate(
        self, knots: Array, strips: list[tuple[float, float, float]], lines: list[tuple[float, float]]
    ) -> None:
        """The overburden is a parabola between knots. The first cell is level ground, under an overhanging face."""
        self._knots, self._origins = np.append(-np.inf, knots[:-1]), np.append(0.0, knots[:-1])
        widths, surcharge = np.diff(knots), self.ground.side.surcharge
        pressure = surcharge + sum(q * ((near <= knots[:-1]) & (knots[:-1] < far)) for near, far, q in strips)
        forces = sum(force * (knots[:-1] >= x) for x, force in lines)
        self._tables = []
        for weights in np.array([(band.effective_weight, band.shaken_weight) for band in self.bands]).T:
            missing = self.integral(self.depth_at(knots), weights)
            start, end = pressure - missing[:-1], pressure - missing[1:]
            total = np.append(0.0, np.cumsum((start + end) / 2 * widths)[:-1]) + forces
            self._tables.append(
                (np.append(0.0, total), np.append(surcharge, start), np.append(0.0, (end - start) / widths / 2))
            )

    @property
    def _sunken(self) -> bool:
        """Whether the ground steps down at the wall itself."""
        return bool(self.x[1] <= _STEP_WIDTH * self.size and self.depth[1] > 0)

    def _require_soil_on_face(self) -> None:
        height, heel = self.ground.height, self.ground.height * self.tan_batter
        over_face = np.minimum(self.x[1:], heel)
        bared = heel > 0 and np.any(self.depth_at(over_face) / height >= over_face / heel)
        if bared or (self._sunken and (heel or self.soil_over(np.array(height)) <= 0)):
            raise NoSolutionError("no-wedge", "the ground falls below the back face; check the batter and the profile")


def _some(items: list[_Item]) -> list[_Item]:
    return items[:: len(items) // _MOST_BREAKS + 1]


def _corners(ground: Ground, size: float) -> list[tuple[float, float]]:
    """The surface as (x, depth), with x always growing."""
    horizon = surface(ground.slope, ground.profile, _HORIZON * size)[-1]
    corners = [(0.0, 0.0)]
    for x, rise in (*ground.profile, horizon):
        if (x, -rise) != corners[-1]:
            corners.append((max(x, corners[-1][0] + _STEP_WIDTH * size), -rise))
    return corners


def _bands(ground: Ground) -> list[Stratum]:
    """Strata with stresses that leave out the surcharge. Under falling ground a plane may run below the base."""
    strata = list(ground.strata)
    if ground.slope < 0 or any(rise < 0 for _, rise in ground.profile):
        friction = ground.layers[-1].friction
        strata = [
            stratum
            if stratum.top < ground.height
            else stratum._replace(layer=stratum.layer._replace(friction=friction))
            for stratum in place(ground.side, ground.state, down_to=1e8).strata
        ]
        if any(stratum.effective_weight <= 0 for stratum in strata):
            cause = "a layer is lighter than water, and ground that falls away may not hold it down"
            raise NoSolutionError("not-applicable", f"{cause}; give its saturated weight, or take the ground as level")
    if len({stratum.layer.number for stratum in strata}) > MOST_LAYERS:
        raise NoSolutionError("not-applicable", f"wedge takes at most {MOST_LAYERS} layers; combine the thin ones")
    bank = ground.bank
    surcharge = ground.surcharge
    return [s._replace(effective=s.effective - surcharge, shaken=s.shaken - surcharge) for s in (bank, *strata)]
