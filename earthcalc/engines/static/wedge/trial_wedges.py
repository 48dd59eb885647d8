"""The equilibrium of trial wedges, and the search for the worst (Coulomb, 1776; Culmann, 1866).

A wedge is cut into level bands whose faces carry the vertical stress and no shear, so that each layer's φ, c and δ act
on its own part of the slip surface. In one soil the bands add up to Coulomb's single force polygon.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from earthcalc.engines.maximum import Array, highest_from
from earthcalc.engines.static.wedge.geometry import MARGIN, Heels
from earthcalc.engines.static.wedge.terrain import Terrain
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Stratum

_UNBOUNDED = 1000  # a wedge longer than this many sizes of the problem has no end
_BATCH = 12_000  # bands of wedges worked at once: few enough to stay in the processor's cache
_NONE = np.zeros((1, 1, 1))  # a force that is absent from every band of every trial
_SEAM = 0.002  # of the depth of the heel
_MANY_BANDS = 64
_SEARCHED_HEELS = 48  # among many bands, so many heels are searched, and the rest follow their neighbours


class Polygon(NamedTuple):
    """The forces on one band of a wedge, and where the slip surface leaves the band."""

    band: Stratum
    angle: Array
    weight: Array
    inertia: Array
    cohesion: Array
    adhesion: Array
    thrust: Array
    end_x: Array
    end_depth: Array
    length: Array
    eased: Array  # whether its divisor was raised, to keep it from locking


class _Forces(NamedTuple):
    """Arrays by band, heel and direction."""

    weight: Array
    inertia: Array
    length: Array
    adhesion: Array
    thrust: Array
    divisor: Array  # cos(θ − φ − δ − η), or 1 in a layer that the slip surface misses
    along: Array  # the distance along the ray to the top of each band, and to the bottom of the last


class _Slip(NamedTuple):
    """The slip surfaces of many trials, by band. `depths` are those of the boundaries of the bands."""

    depths: Array
    heel: Array
    length: Array
    sine: Array
    layered: bool

    def bearing(self, forces: Callable[[Array], list[Array]], top: Array) -> list[Array]:
        """Forces on the face below `top`, by the band whose slip surface bears them.

        Beside a crack or falling ground the face is higher than the slip surface. No friction acts in those bands, so
        what they carry is shared along the slip surface.
        """
        if not self.layered:
            return forces(self.depths.clip(top, self.heel))
        highest = np.clip(self.heel - (self.length * self.sine).sum(axis=0), top, self.heel)
        beside, above = forces(self.depths.clip(highest, self.heel)), forces(self.depths.clip(top, highest))
        share = self.length / np.maximum(self.length.sum(axis=0), 1e-200)
        return [own + share * more.sum(axis=0) for own, more in zip(beside, above, strict=True)]


class Wedges:
    """One family of slip surfaces through the heel: planes, or `bent` to steepen in stronger layers as Rankine's do."""

    def __init__(self, terrain: Terrain, kh: float, kv: float, bent: bool) -> None:
        self.terrain, self.kh, self.kv, self.bent = terrain, kh, kv, bent
        ground, bands = terrain.ground, terrain.bands
        self._sign, self._eta = ground.sign, math.radians(ground.batter)
        phi, delta = np.radians([(band.layer.phi, band.layer.friction) for band in bands]).T * ground.sign
        self._stretch = np.tan(math.pi / 4 - phi / 2) if bent else np.ones_like(phi)
        self._depths = np.array([-1e30, *terrain.boundaries, 1e30])[:, None, None]
        self._levels = np.array([-1e30, *terrain.integral(terrain.boundaries, self._stretch), 1e30])[:, None, None]
        tops, cohesion = np.array([(band.top, band.layer.cohesion) for band in bands]).T
        self._cohesive, self._layered = bool(cohesion.any()), bool(np.ptp(phi) or np.ptp(delta))
        # Within a band, depth = offset + level / stretch, and each stress = its value at depth 0 + weight × depth.
        offset = tops - terrain.integral(tops, self._stretch) / self._stretch
        stresses = [(b.effective_at(0.0), b.effective_weight, b.shaken_at(0.0), b.shaken_weight) for b in bands]
        self._stresses = np.array(stresses).T.reshape(2, 2, -1, 1, 1)
        self._soil = np.array([phi, delta, cohesion, self._stretch, offset])[..., None, None]

    def critical(self, depths: Array, cracks: Array) -> tuple[Array, Array]:
        """For a wall cut off at each depth, with its crack: the worst direction, and the horizontal thrust."""
        if len(self._stretch) > _MANY_BANDS and len(depths) > 2 * _SEARCHED_HEELS:
            return self._critical_by_neighbours(depths, cracks)
        heels = Heels(self.terrain, self._stretch, depths, cracks)
        directions, values = highest_from(
            lambda rows, trials: self._adverse(heels, rows, trials), heels.trial_directions()
        )
        self._require_bounded(heels, directions, values)
        return directions, self._sign * values

    def polygons(self, depth: float, crack: float, direction: float) -> list[Polygon]:
        """The bands of one wedge, from the top down."""
        heels = Heels(self.terrain, self._stretch, np.array([depth]), np.array([crack]))
        forces = self._forces(heels, np.array([0]), np.array([[direction]]))
        weight, inertia, length, adhesion, thrust = (
            np.broadcast_to(each, forces.weight.shape).ravel() for each in forces[:5]
        )
        phi, delta, cohesion, stretch, offset = self._soil[:, : len(weight), 0, 0]
        run, rise, far = (
            math.cos(direction),
            math.sin(direction),
            np.maximum(forces.along[:-1], forces.along[1:]).ravel(),
        )
        ends = heels.x + far * run, offset + (heels.level - far * rise) / stretch
        angle = np.arctan2(rise, stretch * run)
        eased = (length > 0) & (forces.divisor.ravel() > np.cos(angle - phi - delta - self._eta) + 1e-9)
        columns = angle, weight, inertia, cohesion * length, adhesion, thrust, *ends, length, eased
        polygons = map(Polygon, self.terrain.bands, *columns)
        return [polygon for polygon in polygons if polygon.weight or polygon.length]

    def _critical_by_neighbours(self, depths: Array, cracks: Array) -> tuple[Array, Array]:
        """Keeps the work in step with the layers: between searched heels, only the neighbours' wedges are tried."""
        rows, restarts = np.arange(len(depths)), np.flatnonzero(np.diff(depths) < 0)[: _SEARCHED_HEELS // 4]
        spaced = np.linspace(0, rows[-1], _SEARCHED_HEELS).astype(int)
        searched = np.unique(np.concatenate([spaced, restarts, restarts + 1]))
        found = self.critical(depths[searched], cracks[searched])[0]
        heels = Heels(self.terrain, self._stretch, depths, cracks)
        reach = heels.reach(searched, found[:, None])[:, 0]
        exit_x, exit_level = heels.x[searched] + reach * np.cos(found), heels.level[searched] - reach * np.sin(found)
        after = np.searchsorted(searched, rows)
        trials = [
            np.arctan2(heels.level - exit_level[i], exit_x[i] - heels.x) for i in (np.maximum(after - 1, 0), after)
        ]
        directions = np.array([*trials, np.interp(rows, searched, found)]).clip(heels.flattest, heels.steepest).T
        values = self._adverse(heels, rows, directions)
        directions, values = directions[rows, values.argmax(axis=1)], values.max(axis=1)
        if len(lost := np.flatnonzero(np.isinf(values))):
            for part in np.array_split(lost, len(lost) // _SEARCHED_HEELS + 1):
                directions[part], thrusts = self.critical(depths[part], cracks[part])
                values[part] = self._sign * thrusts
        return directions, self._sign * values

    def _adverse(self, heels: Heels, rows: Array, directions: Array) -> Array:
        """The horizontal thrust, negated if passive so that more is worse; −∞ where the polygon cannot close."""
        values, batch = np.empty_like(directions), _BATCH // (directions.shape[1] * len(self._stretch)) + 1
        for start in range(0, len(rows), batch):
            part = slice(start, start + batch)
            forces = self._forces(heels, rows[part], directions[part])
            horizontal = (forces.thrust * np.cos(self._soil[1, : len(forces.thrust)] + self._eta)).sum(axis=0)
            adverse = self._sign * horizontal - forces.adhesion.sum(axis=0) * math.sin(self._eta)
            values[part] = np.where(forces.divisor.min(axis=0) > MARGIN, adverse, -np.inf)
        return values

    def _forces(self, heels: Heels, rows: Array, directions: Array) -> _Forces:
        """Each band's force polygon: P = (W sin(θ−φ) ± (W_h cos(θ−φ) − C cos φ − C_a sin(θ−φ−η))) / cos(θ−φ−δ−η)."""
        run, rise, reach = np.cos(directions), np.sin(directions), heels.reach(rows, directions)
        rise[rise == 0] = 1e-200
        level, depth, eta, sign = heels.level[rows, None], heels.depth[rows, None], self._eta, self._sign
        count = int(np.searchsorted(self._levels[:-1, 0, 0], (level - np.minimum(reach * rise, 0.0)).max()))
        phi, delta, cohesion, stretch, offset = self._soil[:, :count]
        along = np.minimum(np.maximum((level - self._levels[: count + 1]) / rise, 0.0), reach)
        mean_depth = offset + (level - (along[:-1] + along[1:]) * (rise / 2)) / stretch
        weights = [-np.sign(rise) * each for each in self._weights(heels.x[rows, None] + along * run, mean_depth)]
        secant = np.sqrt((stretch * run) ** 2 + rise**2) if self.bent else 1.0
        cos, sin = (stretch * run / secant, rise / secant) if self.bent else (run, rise)
        length = np.abs(along[:-1] - along[1:]) * (secant / stretch)
        slip = _Slip(self._depths[: count + 1], depth, length, sin, self._layered)
        if eta:
            top = heels.bears_from[rows, None]
            if eta < 0 and heels.crack.any():  # a crack under an overhang ends at the face
                top = np.clip((heels.x[rows, None] + reach * run) / math.tan(eta), top, depth)
            weights = [own + more for own, more in zip(weights, slip.bearing(self._over_face, top), strict=True)]

        def cos_less(angle: Array) -> Array:
            """cos(θ − angle), without the cost of a cosine for every trial."""
            return np.asarray(cos * np.cos(angle) + sin * np.sin(angle))

        weight, inertia, adhesion = (1 - self.kv) * weights[0], _NONE, _NONE
        driving = weight * cos_less(phi + math.pi / 2)
        if self.kh:
            inertia = self.kh * weights[1]
            driving += sign * inertia * cos_less(phi)
        if self._cohesive:
            driving -= length * (sign * cohesion * np.cos(phi))
        if self._cohesive and (share := self.terrain.ground.adhesion):
            grip = share * cohesion / math.cos(eta)
            (adhesion,) = slip.bearing(lambda face: [grip * np.diff(face, axis=0)], heels.adheres_from[rows, None])
            driving -= sign * adhesion * cos_less(phi + eta + math.pi / 2)
        divisor = cos_less(phi + delta + eta)
        if self._layered:
            divisor = np.where(length > 0, divisor, 1.0)
            divisor = _unlocked(divisor, weight, slip) if eta < 0 or sign < 0 else divisor
        return _Forces(weight, inertia, length, adhesion, driving / np.maximum(divisor, MARGIN), divisor, along)

    def _over_face(self, face: Array) -> list[Array]:
        """The weights over the face between depths, which are negative under an overhang."""
        return self._weights(face * self.terrain.tan_batter, (face[:-1] + face[1:]) / 2)

    def _weights(self, x: Array, mean_depth: Array) -> list[Array]:
        """The effective weight, then any shaken, over a line that crosses each band from one x to the next."""
        width, overburdens = x[1:] - x[:-1], self.terrain.overburden(x, bool(self.kh))
        return [
            (at_zero + unit_weight * mean_depth) * width + (overburden[1:] - overburden[:-1])
            for (at_zero, unit_weight), overburden in zip(self._stresses[:, :, : len(width)], overburdens, strict=False)
        ]

    def _require_bounded(self, heels: Heels, directions: Array, values: Array) -> None:
        ground, rows = self.terrain.ground, np.arange(len(values))
        if not np.isfinite(values).all():
            raise NoSolutionError("no-wedge", f"no plane gives a finite {ground.state} thrust")
        endless = heels.reach(rows, directions[:, None]).max() > _UNBOUNDED * self.terrain.size
        locked = not ground.passive and self._forces(heels, rows, directions[:, None]).divisor.min() < 1e-5
        if endless or locked or (ground.passive and values.max() > 1e-9):
            cause = "the worst wedge has no end" if endless or locked else "a wedge slides away from the wall unaided"
            raise NoSolutionError("unbounded-wedge", f"{cause}, so the ground itself does not stand")


def _unlocked(divisor: Array, weight: Array, slip: _Slip) -> Array:
    """A band's polygon locks as its divisor nears 0. That must not rule a wedge of which it is a trifling part.

    One that an overhang leaves with less than no weight would pull without limit, and a rough seam would forbid every
    plane past its own lock. Each is held to a share of the divisor of the band with the longest slip.
    """
    longest = np.take_along_axis(divisor, slip.length.argmax(axis=0)[None], axis=0)
    divisor = np.where(np.abs(slip.length * slip.sine) < _SEAM * slip.heel, np.maximum(divisor, longest / 50), divisor)
    return np.where((weight < 0) & (divisor > 0), np.maximum(divisor, longest / 2), divisor)
