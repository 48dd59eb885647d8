"""The ground as trial wedges see it: level bands of soil, under a surface that carries loads."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from earthcalc.errors import NoSolutionError
from earthcalc.model.ground import Load
from earthcalc.pressure.ground import Ground, Stratum, place, surface
from earthcalc.pressure.search import Array

MOST_BANDS = 60
_HORIZON = 1e5  # in sizes of the problem: where the drawn ground ends


class Terrain:
    """x runs from the top of the face, and depth down from there. The first band is the bank above that level."""

    def __init__(self, ground: Ground, loads: Sequence[Load]) -> None:
        self.ground = ground
        self.bands = _bands(ground)
        self.levels = np.array([band.top for band in self.bands[1:]])
        breaks = [distance for distance, _ in ground.profile] + [load.distance + load.width for load in loads]
        self.size = ground.height + max(breaks, default=0.0) + max((abs(y) for _, y in ground.profile), default=0.0)
        self.x, self.depth = self._surface()
        heel = ground.height * np.tan(np.radians(ground.batter))
        over_face = np.minimum(self.x[1:], heel)
        if heel > 0 and np.any(self.depth_at(over_face) / ground.height >= over_face / heel):
            raise NoSolutionError("no-wedge", "the ground falls below the back face; check the batter and the profile")
        strips = [load for load in loads if load.type == "strip"]
        edges = [edge for load in strips for edge in (load.distance, load.distance + load.width)]
        lines = [load for load in loads if load.type == "line"]
        self._knots = np.unique([*self.x, *edges, *(load.distance for load in lines)])
        middles = (self._knots[:-1] + self._knots[1:]) / 2
        self._surcharge = ground.model.backfill.surcharge
        pressure = np.full_like(middles, self._surcharge)
        steps = np.zeros_like(middles)
        for load in strips:
            pressure += load.pressure * (np.abs(middles - load.distance - load.width / 2) < load.width / 2)
        for load in lines:
            steps += load.force * (self._knots[:-1] >= load.distance)
        self._tables = [self._table(name, pressure, steps) for name in ("effective", "shaken")]

    def depth_at(self, x: Array) -> Array:
        return np.interp(x, self.x, self.depth)

    def ramp(self, depth: Array, rates: Sequence[float]) -> Array:
        """The integral from depth 0 of something that has one rate in each band."""
        rate = np.asarray(rates)
        tops = np.append(0.0, self.levels)
        at_tops = np.append(0.0, np.cumsum(rate[:-1] * np.diff(tops)))
        band = np.searchsorted(self.levels, depth, side="right")
        return np.asarray(at_tops[band] + rate[band] * (depth - tops[band]))

    def cover(self, x: Array) -> list[Array]:
        """From the wall to x: the loads, and the soil above depth 0, as effective weight and as shaken weight."""
        cell = np.maximum(np.searchsorted(self._knots, x, side="right") - 1, 0).clip(max=len(self._knots) - 2)
        along, behind = x - self._knots[cell], x < 0
        return [
            np.where(behind, self._surcharge * x, total[cell] + along * (start[cell] + along * rate[cell] / 2))
            for total, start, rate in self._tables
        ]

    def _table(self, stress: str, pressure: Array, steps: Array) -> tuple[Array, Array, Array]:
        missing = self.ramp(self.depth_at(self._knots), [getattr(band, f"{stress}_weight") for band in self.bands])
        widths, start, end = np.diff(self._knots), pressure - missing[:-1], pressure - missing[1:]
        total = np.append(0.0, np.cumsum((start + end) / 2 * widths)[:-1])
        return total + steps, start, (end - start) / widths

    def _surface(self) -> tuple[Array, Array]:
        """The surface, with a corner wherever it passes from one band to another."""
        points = [(x, -rise) for x, rise in surface(self.ground.slope, self.ground.profile, _HORIZON * self.size)]
        corners = set(points)
        for (x0, z0), (x1, z1) in pairwise(points):
            crossed = (level for level in self.levels if min(z0, z1) < level < max(z0, z1))
            corners.update((x0 + (x1 - x0) * (level - z0) / (z1 - z0), level) for level in crossed)
        x, depth = np.array(sorted(corners)).T
        return x, depth


def _bands(ground: Ground) -> list[Stratum]:
    """Strata with stresses that leave out the surcharge. Under falling ground a plane may run below the base."""
    strata = list(ground.strata)
    if ground.slope < 0 or any(rise < 0 for _, rise in ground.profile):
        friction = ground.beds[-1].friction
        strata = [
            stratum if stratum.top < ground.height else stratum._replace(bed=stratum.bed._replace(friction=friction))
            for stratum in place(ground.model, ground.state, down_to=1e8).strata
        ]
    if len(strata) > MOST_BANDS:
        raise NoSolutionError("not-applicable", f"wedge takes at most {MOST_BANDS} layers; combine the thin ones")
    if any(stratum.effective_weight <= 0 for stratum in strata):
        raise NoSolutionError(
            "not-applicable", "a layer below the base is lighter than water; give its saturated weight"
        )
    dry = strata[0].bed.layer.unit_weight
    bank = Stratum(0.0, 0.0, strata[0].bed, ground.surcharge, dry, ground.surcharge, dry)
    surcharge = ground.surcharge
    return [s._replace(effective=s.effective - surcharge, shaken=s.shaken - surcharge) for s in (bank, *strata)]
