"""The equilibrium of trial wedges, and the search for the worst.

A wedge is cut into level bands whose faces carry the vertical stress and no shear, so that each layer's φ, c and δ act
on its own part of the slip surface. In one soil the bands add up to Coulomb's single force polygon.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from earthcalc.errors import NoSolutionError
from earthcalc.pressure.ground import Stratum
from earthcalc.pressure.search import Array, highest
from earthcalc.static.terrain import Terrain

_UNBOUNDED = 1000  # a wedge longer than this many sizes of the problem has no end
_SHY = 1e-9


class Polygon(NamedTuple):
    """The forces on one band of many wedges, and where the slip surface leaves the band."""

    band: Stratum
    angle: Array
    weight: Array
    inertia: Array
    cohesion: Array
    adhesion: Array
    thrust: Array
    squareness: Array  # the cosine that the thrust is divided by; 1 where the wedge misses the band
    end_x: Array
    end_depth: Array
    length: Array


@dataclass(frozen=True)
class Wedges:
    """One family of slip surfaces through the heel, which end in a vertical crack if `crack` is above 0.

    A `bent` surface steepens in stronger layers as Rankine's would. It is straight once depths are stretched.
    """

    terrain: Terrain
    kh: float
    kv: float
    bent: bool = False
    crack: float = 0.0

    @property
    def _stretch(self) -> list[float]:
        sign = self.terrain.ground.sign
        return [
            math.tan(math.radians(45 - sign * band.bed.phi / 2)) if self.bent else 1.0 for band in self.terrain.bands
        ]

    def critical(self, depths: Array) -> tuple[Array, Array]:
        """For a wall cut off at each depth: the worst direction, and the horizontal thrust."""
        ground, sight = self.terrain.ground, _Sight(self, depths, self._stretch)

        def adverse(directions: Array) -> Array:
            total, possible = np.zeros_like(directions), np.ones_like(directions, dtype=bool)
            for polygon in self._polygons(sight, directions):
                total += polygon.thrust / math.hypot(1, ground.lean(polygon.band.bed.friction))
                total -= polygon.adhesion * ground.sign * math.sin(math.radians(ground.batter))
                possible &= polygon.squareness > _SHY
            return np.where(possible, ground.sign * total, -np.inf)

        directions, values = highest(adverse, sight.flattest + _SHY, sight.steepest - _SHY)
        self._require_bounded(sight, directions, values)
        return directions, ground.sign * values

    def polygons(self, depth: float, direction: float) -> list[Polygon]:
        """The bands of one wedge, from the top down."""
        found = self._polygons(_Sight(self, np.array([depth]), self._stretch), np.array([[direction]]))
        return [polygon for polygon in found if polygon.weight.item() or polygon.length.item()]

    def _require_bounded(self, sight: _Sight, directions: Array, values: Array) -> None:
        passive = self.terrain.ground.passive
        if not np.isfinite(values).all():
            raise NoSolutionError("no-wedge", f"no plane gives a finite {self.terrain.ground.state} thrust")
        directions = directions[:, None]
        endless = sight.reach(directions).max() > _UNBOUNDED * self.terrain.size
        locked = not passive and min(p.squareness.min() for p in self._polygons(sight, directions)) < 1e-5
        if endless or locked or (passive and values.max() > 1e-9):
            cause = "the worst wedge has no end" if endless or locked else "a wedge slides away from the wall unaided"
            raise NoSolutionError("unbounded-wedge", f"{cause}, so the ground itself does not stand")

    def _polygons(self, sight: _Sight, directions: Array) -> Iterator[Polygon]:
        terrain, ground = self.terrain, self.terrain.ground
        eta, heel = math.radians(ground.batter), sight.depth
        run, rise = np.cos(directions), np.sin(directions)
        rise = np.where(rise == 0, 1e-300, rise)
        reach = sight.reach(directions)
        edges = [-1e30, *terrain.levels, 1e30]
        stretched = [-1e30, *terrain.ramp(terrain.levels, self._stretch), 1e30]
        for index, (band, stretch) in enumerate(zip(terrain.bands, self._stretch, strict=True)):
            with np.errstate(over="ignore"):
                limits = [((sight.level - edge) / rise).clip(0, reach) for edge in stretched[index : index + 2]]
            near, far = np.minimum(*limits), np.maximum(*limits)
            upper, lower = (np.clip(edge, self.crack, heel) for edge in edges[index : index + 2])
            if not ((far > near).any() or (lower > upper).any()):
                continue
            origin = stretched[max(index, 1)]
            depths = [band.top + (sight.level - along * rise - origin) / stretch for along in (near, far)]
            slip = self._carried(band, sight.x + near * run, sight.x + far * run, (depths[0] + depths[1]) / 2)
            # A line load at the very top of the face belongs to the wedge, so the face starts just before it.
            starts = upper * math.tan(eta) - 1e-12 * ((upper == self.crack) & (lower > upper))
            face = self._carried(band, starts, lower * math.tan(eta), (upper + lower) / 2)
            weight, inertia = (1 - self.kv) * (slip[0] + face[0]), self.kh * (slip[1] + face[1])
            angle = np.arctan2(rise, stretch * run)
            length = (far - near) * np.hypot(run, rise / stretch)
            bed, sign = band.bed, ground.sign
            phi, delta = math.radians(sign * bed.phi), math.radians(sign * bed.friction)
            cohesion, adhesion = bed.cohesion * length, ground.adhesion * bed.cohesion * (lower - upper) / math.cos(eta)
            held = inertia * np.cos(angle - phi) - cohesion * math.cos(phi) - adhesion * np.sin(angle - phi - eta)
            squareness = np.where((far > near) | (lower > upper), np.cos(angle - phi - delta - eta), 1.0)
            thrust = (weight * np.sin(angle - phi) + sign * held) / np.maximum(squareness, _SHY)
            end_x = sight.x + far * run
            yield Polygon(
                band, angle, weight, inertia, cohesion, adhesion, thrust, squareness, end_x, depths[1], length
            )

    def _carried(self, band: Stratum, start: Array, end: Array, depth: Array) -> list[Array]:
        """The effective and the shaken weight over a straight line in a band, given its mean depth."""
        below = depth - band.top
        stresses = band.effective + band.effective_weight * below, band.shaken + band.shaken_weight * below
        covers = zip(stresses, self.terrain.cover(start), self.terrain.cover(end), strict=True)
        return [stress * (end - start) + after - before for stress, before, after in covers]


class _Sight:
    """How the ground, lowered by the crack, looks from each heel. Depths are stretched, and called levels."""

    def __init__(self, wedges: Wedges, depths: Array, stretch: list[float]) -> None:
        terrain = wedges.terrain
        self.depth = depths[:, None]
        self.x = self.depth * math.tan(math.radians(terrain.ground.batter))
        self.level = terrain.ramp(self.depth, stretch)
        self._ground_x = np.append(-terrain.x[-1], terrain.x)
        self._ground_level = terrain.ramp(np.append(0.0, terrain.depth) + wedges.crack, stretch)
        across, up = self._ground_x - self.x, self.level - self._ground_level
        bearings = np.where((across <= 0) & (up <= 0), math.pi, np.arctan2(up, across))
        self._lowest_yet = np.minimum.accumulate(bearings, axis=1)
        self.steepest = np.arctan2(self.level, -self.x)[:, 0]
        self.flattest = np.minimum(self._lowest_yet[:, -1], self.steepest - 3 * _SHY)

    def reach(self, directions: Array) -> Array:
        """How far each ray runs before it first comes out."""
        passed = [np.searchsorted(-lowest, -row) for lowest, row in zip(self._lowest_yet, directions, strict=True)]
        corner = np.clip(passed, 1, len(self._ground_x) - 1)
        x, level = self._ground_x[corner], self._ground_level[corner]
        run, fall = x - self._ground_x[corner - 1], level - self._ground_level[corner - 1]
        x, level = (
            np.where(corner > 1, self._ground_x[corner - 1], x),
            np.where(corner > 1, self._ground_level[corner - 1], level),
        )
        closing = np.sin(directions) * run + np.cos(directions) * fall
        return np.asarray(
            np.maximum(((self.level - level) * run + (x - self.x) * fall) / np.maximum(closing, 1e-100), 0.0)
        )
