"""From the worst wedge at each depth to a pressure diagram, with the tension crack.

The crack is searched with the plane, for the wall cut off at each depth. It may be deeper than Rankine's, but no
deeper than a vertical cut can stand unsupported, 4c/γ tan(45° + φ/2).
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from earthcalc import coefficients
from earthcalc.engines.maximum import Array, highest_from
from earthcalc.engines.static.wedge.terrain import Terrain
from earthcalc.engines.static.wedge.thrust_rate import rate_of
from earthcalc.engines.static.wedge.trial_wedges import Polygon, Wedges
from earthcalc.ground.strata import Ground
from earthcalc.model.ground import Load
from earthcalc.pressure.curve import Curve, distinct

_SPREAD = 0.1  # of the height: the depth over which a force at one level is spread
_RIPPLE = 2e-4  # of the vertical stress: a pressure that may come only of fitting a line to the thrust
_TOP = 1e-8  # of the height: a wall of no height
_LIGHTEST = 1e-6  # kN/m³: stands for the weight of buoyant fill where a crack is estimated
_STATIONS = np.linspace(0.0, 1.0, 9)  # of the height: where the crack is searched
_CRACKS = np.array([0, 0.14, 0.28, 0.42, 0.55, 2 / 3, 0.83, 0.97, 1])  # of the deepest that there may be


class SlipSurface(NamedTuple):
    """Whether a slip surface bends at the layer boundaries, and the depth of the crack that ends it."""

    bent: bool
    crack: float


class WedgeSearch:
    """Every family of wedges behind one wall, under one set of loads and one earthquake."""

    def __init__(self, ground: Ground, loads: Sequence[Load], kh: float, kv: float) -> None:
        self.ground = ground
        self.force_at_top = 0.0
        self.cuts_tension = ground.state == "active" and ground.side.tension_crack != "none"
        self._terrain = Terrain(ground, loads)
        shapes = (False, True) if len({band.layer.phi for band in self._terrain.bands}) > 1 else (False,)
        self._families = [Wedges(self._terrain, kh, kv, bent) for bent in shapes]
        self._deepest_crack = _unsupported_height(ground) if self.cuts_tension else 0.0
        self._tension_zones = _tension_zones(ground, self._deepest_crack)

    def critical(self) -> tuple[SlipSurface, list[Polygon], float]:
        """The worst wedge on the whole wall: its slip surface, its bands and its horizontal thrust."""
        base = np.array([self.ground.height])
        crack = self._station_cracks[-1:] if self._deepest_crack else np.zeros(1)
        crack = crack * self._has_wedge(base, crack)
        found = [(family, *family.critical(base, crack)) for family in self._families]
        family, direction, thrust = max(found, key=lambda each: self.ground.sign * each[2].item())
        polygons = family.polygons(base.item(), crack.item(), direction.item())
        return SlipSurface(family.bent, crack.item()), polygons, thrust.item()

    def thrust(self) -> float:
        """The horizontal thrust on the whole wall, with no diagram, and without `minimum_k`.

        It is the area of the diagram unless tension is cut below the crack, as in a buried stiff clay. The fall in
        thrust is then seen only at the layer boundaries and at eighths of the height, so this may be a little less.
        """
        ground = self.ground
        may_fall = any(layer.cohesion for layer in ground.layers) or len(self._terrain.buried_breaks)
        if not (self.cuts_tension and may_fall):
            return float(self._thrusts(np.array([ground.height]), cracking=False)[0])
        boundaries = [layer.top * side for layer in ground.layers[1:] for side in (1, 1 + 1e-6)]
        depths = np.unique(np.append(ground.height * _STATIONS[1:], boundaries).clip(max=ground.height))
        return float(np.diff(self._thrusts(depths, cracking=True), prepend=0.0).clip(min=0.0).sum())

    def probe(self) -> None:
        """Raises what `pressure` would raise at any tenth of the height."""
        self._thrusts(self.ground.height * np.linspace(_TOP, 1, 11), cracking=False)

    def pressure(self, *, cracking: bool = True) -> Curve:
        """The rate at which the worst thrust grows with depth. Any tension is still in it."""
        ground, top, spread = self.ground, _TOP * self.ground.height, _SPREAD * self.ground.height
        # A steep bank or a load at the wall pushes even on a wall of no height. That force is spread, to be drawn.
        at_top, at_base = self._thrusts(np.array([top, ground.height]), cracking)
        at_top = float(at_top) if at_top > 1e-5 * abs(at_base) + 1e-6 * ground.height**2 else 0.0
        self.force_at_top = max(self.force_at_top, at_top)
        corners = [stratum.top for stratum in ground.strata] + [spread] * bool(at_top)
        if cracking and self._deepest_crack:
            corners += self._tension_zones[1, -1:].tolist()

        def thrust(depths: Array) -> Array:
            found = self._thrusts(np.maximum(depths, top), cracking)
            return np.where(depths > 0, found - at_top * np.maximum(1 - depths / spread, 0.0), 0.0)

        pieces, layers = [], iter(ground.layers)
        layer, ripple = next(layers), _RIPPLE * ground.strata[-1].effective_at(ground.height)
        for piece in rate_of(thrust, distinct(corners, ground.height)):
            while (piece.top + piece.bottom) / 2 > layer.bottom:
                layer = next(layers)
            if piece.start < 0 < piece.end < ripple:  # it would close the crack, and keep its water out
                piece = piece._replace(end=0.0)
            shear = ground.adhesion_shear(layer) if piece.start or piece.end else 0.0
            pieces.append(piece._replace(tan_inclination=ground.tan_inclination(layer.friction), shear=shear))
        return pieces

    def _thrusts(self, depths: Array, cracking: bool) -> Array:
        """The worst thrust down to each depth. It tries Rankine's crack, and those of the stations either side."""
        if not (cracking and self._deepest_crack):
            return self._worst(depths, np.zeros_like(depths))
        stations, found = self.ground.height * _STATIONS, self._station_cracks
        below = np.searchsorted(stations, depths).clip(1, len(stations) - 1)
        between = np.interp(depths, stations, found)
        cracks = np.array([self._rankine_crack(depths), between, found[below - 1], found[below]])
        repeated = np.array([np.isclose(cracks[:i], crack, 1e-4, 0).any(axis=0) for i, crack in enumerate(cracks)])
        thrusts = np.full(cracks.shape, -np.inf)
        thrusts[~repeated] = self._worst(np.broadcast_to(depths, cracks.shape)[~repeated], cracks[~repeated])
        # Where a crack can reach the heel, the soil can part from the wall altogether.
        parted = np.where(depths <= self._deepest_crack * (1 + 1e-9), 0.0, -np.inf)
        return np.asarray(np.maximum(thrusts.max(axis=0), parted))

    def _worst(self, depths: Array, cracks: Array) -> Array:
        """The worst thrust of any family, for each pair of a depth and a crack."""
        sign, thrusts, real = self.ground.sign, np.zeros_like(depths), self._has_wedge(depths, cracks)
        if real.any():
            adverse = [sign * family.critical(depths[real], cracks[real])[1] for family in self._families]
            thrusts[real] = sign * np.max(adverse, axis=0)
        return thrusts

    def _has_wedge(self, depths: Array, cracks: Array) -> Array:
        return np.asarray(cracks < self._terrain.soil_over(depths) - 1e-7 * depths)

    @cached_property
    def _station_cracks(self) -> Array:
        """The worst crack for the wall cut off at each station."""
        depths = self.ground.height * _STATIONS[1:]
        soil = self._terrain.soil_over(depths).clip(min=0.0)[:, None]
        deepest = np.minimum(soil, self._deepest_crack)
        rankine = self._rankine_crack(depths)[:, None].clip(0.01 * deepest, 0.99 * deepest)

        def thrusts(rows: Array, cracks: Array) -> Array:
            return self._worst(np.repeat(depths[rows], cracks.shape[1]), cracks.ravel()).reshape(cracks.shape)

        grid = np.sort(np.hstack([deepest * _CRACKS, rankine]))
        return np.append(0.0, highest_from(thrusts, grid, rounds=3)[0])

    def _rankine_crack(self, depths: Array) -> Array:
        """The worst crack down to each depth behind a smooth vertical wall under level ground."""
        starts, cracks = self._tension_zones
        return np.asarray(cracks[np.searchsorted(starts, depths, side="right") - 1])


def _tension_zones(ground: Ground, deepest: float) -> Array:
    """Two rows: the depths from which Rankine's thrust is less than anywhere above, and where it stops falling."""
    zones, thrust, least = [(0.0, 0.0)], 0.0, 0.0
    for stratum in ground.strata:
        if stratum.top >= deepest:
            break
        ka, thickness = coefficients.rankine(stratum.layer.phi), min(stratum.bottom, deepest) - stratum.top
        start = ka * stratum.effective - 2 * stratum.layer.cohesion * math.sqrt(ka)
        rate = ka * max(stratum.effective_weight, _LIGHTEST)
        tension = min(max(-start / rate, 0.0), thickness)
        if (lowest := thrust + tension * (start + rate * tension / 2)) < least:
            down = (-start - math.sqrt(max(start**2 - 2 * rate * (thrust - least), 0.0))) / rate
            zones.append((stratum.top + max(down, 0.0), stratum.top + tension))
            least = lowest
        thrust += thickness * (start + rate * thickness / 2)
    return np.array(zones).T


def _unsupported_height(ground: Ground) -> float:
    """4c/γ tan(45° + φ/2) in one soil. In layers, the thickness in which σ′ is less than 4c tan(45° + φ/2)."""
    height, surcharge = 0.0, ground.strata[0].effective
    for stratum in ground.strata:
        strength = 4 * stratum.layer.cohesion / math.sqrt(coefficients.rankine(stratum.layer.phi))
        standing = (strength - stratum.effective + surcharge) / max(stratum.effective_weight, _LIGHTEST)
        height += min(max(standing, 0.0), stratum.bottom - stratum.top)
    return height
