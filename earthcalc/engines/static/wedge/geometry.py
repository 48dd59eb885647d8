"""Where a slip surface from the heel comes out: at the ground, or at the foot of a vertical crack."""

import math

import numpy as np

from earthcalc.engines.maximum import Array
from earthcalc.engines.static.wedge.terrain import Terrain

MARGIN = 1e-9  # radians: how far a trial keeps from a limit or a break
_GRID = np.linspace(0.0, 1.0, 33)
_GRAZE = 0.002  # of the depth: how far a ray may cut into the face, so that a seam at the heel forbids none
_DEEP_CRACK = 2 / 3  # of the soil over the heel


class Heels:
    """Many walls cut off at some depth, each with its own depth of crack, and the rays from their heels.

    A level is a depth stretched by one factor in each band, so that a slip surface that bends is a straight ray.
    """

    def __init__(self, terrain: Terrain, stretch: Array, depth: Array, crack: Array) -> None:
        self.terrain, self._stretch, self.depth, self.crack = terrain, stretch, depth, crack
        self.x, self.level = depth * terrain.tan_batter, terrain.integral(depth, stretch)
        soil = terrain.soil_over(depth)
        cracked_share = crack / soil
        self.adheres_from = depth - (1 - cracked_share) * (depth if terrain.tan_batter else np.minimum(soil, depth))
        # Soil over a battered face rides on the wedge. Beside a deep crack a second one, over the face, sheds it by
        # degrees: otherwise a slip surface of no length would carry that whole block, however strong the soil.
        shed = np.maximum(cracked_share - _DEEP_CRACK, 0.0) / (1 - _DEEP_CRACK)
        self.bears_from = depth * shed * (terrain.tan_batter >= 0)
        self._ground_x = np.append(-terrain.x[-1], terrain.x)
        self._ground_level = terrain.integral(np.append(0.0, terrain.depth) + crack[:, None], stretch)
        lowest_yet = np.minimum.accumulate(self._bearings(self._ground_x, self._ground_level), axis=1)
        self._sorted_bearings = (10.0 * np.arange(len(depth))[:, None] - lowest_yet).ravel()
        behind_heel = np.where(crack > 0, math.pi / 2, math.pi)  # where the foot of a crack must lie
        self.steepest = np.minimum(self._along_face(), behind_heel) - MARGIN
        self.flattest = np.minimum(lowest_yet[:, -1] + MARGIN, self.steepest - MARGIN)

    def trial_directions(self) -> Array:
        """For each heel, a rising row: an even grid, and a ray just either side of each break in ground or load."""
        terrain, low, high = self.terrain, self.flattest[:, None], self.steepest[:, None]
        feet = terrain.integral(terrain.depth_at(terrain.surface_breaks) + self.crack[:, None], self._stretch)
        buried_x, buried_depth = terrain.buried_breaks.T
        buried = self._bearings(buried_x, terrain.integral(buried_depth, self._stretch))
        aims = np.hstack([self._bearings(terrain.surface_breaks, feet), buried])
        aims = np.hstack([aims - MARGIN, aims + MARGIN])
        spare = low + (high - low) * (np.arange(1, aims.shape[1] + 1) * math.sqrt(2) % 1)
        aims = np.where((low < aims) & (aims < high), aims, spare)
        return np.sort(np.hstack([low + (high - low) * _GRID, aims]), axis=1)

    def reach(self, rows: Array, directions: Array) -> Array:
        """How far each ray from these heels runs before it first comes out."""
        rows, count = rows[:, None], len(self._ground_x)
        passed = np.searchsorted(self._sorted_bearings, 10.0 * rows - directions) - count * rows
        after = passed.clip(1, count - 1)
        run = self._ground_x[after] - self._ground_x[after - 1]
        fall = self._ground_level[rows, after] - self._ground_level[rows, after - 1]
        near = np.maximum(after - 1, 1)  # never the far horizon, which would cost digits
        offset = (self.level[rows] - self._ground_level[rows, near]) * run + (
            self._ground_x[near] - self.x[rows]
        ) * fall
        closing = np.sin(directions) * run + np.cos(directions) * fall
        return np.asarray(np.maximum(offset / np.maximum(closing, 1e-100), 0.0))

    def _along_face(self) -> Array:
        """The steepest ray that stays in the soil. One that bends may meet a battered face below its top."""
        terrain, to_top = self.terrain, np.arctan2(self.level, -self.x)
        if not terrain.tan_batter or not np.ptp(self._stretch):
            return np.asarray(to_top)
        across = terrain.boundaries * terrain.tan_batter - (self.x + _GRAZE * self.depth)[:, None]
        up = self.level[:, None] - terrain.integral(terrain.boundaries, self._stretch)
        return np.asarray(np.minimum(to_top, np.where(up > 0, np.arctan2(up, across), math.pi).min(axis=1)))

    def _bearings(self, x: Array, level: Array) -> Array:
        across, up = x - self.x[:, None], self.level[:, None] - level
        return np.where((across <= 0) & (up <= 0), math.pi, np.arctan2(up, across))
