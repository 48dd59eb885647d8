"""From the worst wedge at each depth to a pressure diagram, with the tension crack."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from earthcalc import coefficients
from earthcalc.model.ground import Load
from earthcalc.pressure.curve import Curve, distinct
from earthcalc.pressure.ground import Ground
from earthcalc.pressure.result import Log
from earthcalc.pressure.search import Array
from earthcalc.static.earth import Thrust, by_coefficients
from earthcalc.static.tension import crack_depth
from earthcalc.static.terrain import Terrain
from earthcalc.static.thrust_rate import rate_of
from earthcalc.static.trial_wedges import Polygon, Wedges

_SPREAD = 0.1  # of the height: the depth over which a force at one level is spread


class WedgeSearch:
    """Every family of wedges behind one wall, under one set of loads and one earthquake."""

    def __init__(self, ground: Ground, loads: Sequence[Load], kh: float, kv: float) -> None:
        self.ground = ground
        self.force_at_top = 0.0
        terrain = Terrain(ground, loads)
        shapes = (False, True) if len({band.bed.phi for band in terrain.bands}) > 1 else (False,)
        self.intact = [Wedges(terrain, kh, kv, bent) for bent in shapes]
        self.cuts_tension = ground.state == "active" and ground.model.backfill.tension_crack != "none"

    @cached_property
    def cracked(self) -> list[Wedges]:
        """The families with the crack that is worst for the whole wall, which is no deeper than Rankine's."""
        low, high = 0.0, min(_rankine_crack(self.ground), self.ground.height * (1 - 1e-6))
        if not self.cuts_tension or not high:
            return []
        for _ in range(3):
            depths = np.linspace(low, high, 5)
            thrusts = [self._worst([replace(family, crack=depth) for family in self.intact])[2] for depth in depths]
            best = int(np.argmax(thrusts))
            low, high = depths[max(best - 1, 0)], depths[min(best + 1, 4)]
        worth_it = depths[best] and thrusts[best] > 0
        return [replace(family, crack=float(depths[best])) for family in self.intact] if worth_it else []

    def critical(self) -> tuple[Wedges, list[Polygon], float]:
        """The worst wedge on the whole wall: its family, its bands and its horizontal thrust."""
        family, direction, thrust = self._worst(self.intact + self.cracked)
        return family, family.polygons(self.ground.height, direction), thrust

    def probe(self) -> None:
        for family in self.intact + self.cracked:
            family.critical(family.crack + (self.ground.height - family.crack) * np.linspace(1e-8, 1, 11))

    def pressure(self, *, cracking: bool = True) -> Curve:
        ground, sign = self.ground, self.ground.sign
        families = self.intact + (self.cracked if cracking else [])
        corners = [stratum.top for stratum in ground.strata] + [family.crack for family in families]
        thrusts = [self._thrust_by_depth(family, corners) for family in families]

        def thrust(depths: Array) -> Array:
            return np.asarray(sign * np.max([sign * each(depths) for each in thrusts], axis=0))

        pieces, beds = [], iter(ground.beds)
        bed = next(beds)
        for piece in rate_of(thrust, distinct(corners, ground.height)):
            while (piece.top + piece.bottom) / 2 > bed.bottom:
                bed = next(beds)
            drag = ground.drag(bed) if piece.start or piece.end else 0.0
            pieces.append(piece._replace(lean=ground.lean(bed.friction), drag=drag))
        return pieces

    def _worst(self, families: list[Wedges]) -> tuple[Wedges, float, float]:
        found = [(family, family.critical(np.array([self.ground.height]))) for family in families]
        family, (direction, thrust) = max(found, key=lambda each: self.ground.sign * each[1][1].item())
        return family, direction.item(), thrust.item()

    def _thrust_by_depth(self, family: Wedges, corners: list[float]) -> Callable[[Array], Array]:
        """A steep bank or a load at the wall pushes even on a wall of no height. That force is spread, to be drawn."""
        height, start = self.ground.height, family.crack
        first = start + 1e-8 * height
        spread = min(_SPREAD * height, height - start)
        at_start, at_base = family.critical(np.array([first, height]))[1]
        at_start = at_start if at_start > 1e-5 * abs(at_base) else 0.0
        if at_start:
            self.force_at_top = max(self.force_at_top, at_start)
            corners.append(start + spread)

        def thrust(depths: Array) -> Array:
            found = family.critical(np.maximum(depths, first))[1]
            return np.where(depths > start, found - at_start * np.maximum(1 - (depths - start) / spread, 0.0), 0.0)

        return thrust


def _rankine_crack(ground: Ground) -> float:
    level = ground._replace(adhesion=0.0)
    thrusts = [Thrust(k, 0.0, k) for k in (coefficients.rankine(bed.phi) for bed in ground.beds)]
    return crack_depth(by_coefficients(level, thrusts, Log()).pressure)
