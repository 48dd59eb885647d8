"""The soil above the top of the face. Distance runs back from the face, and rise up from its top."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Layer
from earthcalc.ground.surface import surface, with_outcrops
from earthcalc.model.ground import LONGEST, Point

_FAR = 1e3  # heights of fall, by which no cover is left on any layer
NOMINAL_LENGTH = 0.7  # of the height: the width over which FHWA averages a slope, whatever the layers' length


class Stretch(NamedTuple):
    """A length of a layer over which the vertical stress is linear. `stress` is that at its start."""

    start: float
    end: float
    stress: float
    gradient: float

    def stress_at(self, distance: float) -> float:
        """The vertical effective stress."""
        return self.stress + self.gradient * (distance - self.start)


class Backslope(NamedTuple):
    """A slope or a profile. `unit_weight` is that of soil above the top, and `fill` is the soil below it."""

    slope: float
    profile: tuple[Point, ...]
    unit_weight: float
    fill: tuple[Layer, ...]

    def rise_at(self, distance: float) -> float:
        """The height of the ground above the top of the face."""
        return surface(self.slope, self.profile, distance)[-1][1]

    def area_to(self, distance: float) -> float:
        """The area of soil above the top of the face, out to a distance."""
        points = [(x, max(rise, 0.0)) for x, rise in surface(self.slope, self.profile, distance)]
        return sum((far - near) * (first + second) / 2 for (near, first), (far, second) in pairwise(points))

    def equivalent_height(self, height: float) -> float:
        """S = 0.35 H tan β, at most the rise. A profile takes the worst broken slope through any of its points."""
        reach = NOMINAL_LENGTH * height
        points = [*surface(self.slope, self.profile, reach)[1:], (reach / 2, self.rise_at(reach / 2))]
        return max(self.area_to(reach) / reach, *(rise / max(2 * x / reach, 1.0) for x, rise in points))

    def meets(self, start: float, run: float) -> Point:
        """Where a line from `start` on the level of the top, going back `run` for each unit up, meets the ground."""
        if self.rise_at(start) <= 0:
            return start, 0.0
        ground = [(x, rise) for x, rise in surface(self.slope, self.profile, 100 * LONGEST) if x >= start]
        for (near, first), (far, second) in pairwise([(start, self.rise_at(start)), *ground]):
            before, after = start + run * first - near, start + run * second - far
            if after <= 0 < before:
                share = before / (before - after)
                return near + share * (far - near), first + share * (second - first)
        raise NoSolutionError("slope-too-steep", "the slope is steeper than the edge of the active zone; flatten it")

    def along_layer(self, stress: float) -> Iterator[Stretch]:
        """The stress on a layer that has this stress at the face. It ends where the ground falls to the layer."""
        for stretch in self._stretches(stress):
            if stretch.stress <= 0:
                return
            bare = stretch.start - stretch.stress / stretch.gradient if stretch.gradient < 0 else math.inf
            yield stretch._replace(end=min(stretch.end, bare))

    def _stretches(self, stress: float) -> Iterator[Stretch]:
        gradient, base = math.tan(math.radians(self.slope)), self.fill[-1].bottom
        if not self.profile and gradient >= 0:
            yield Stretch(0.0, math.inf, stress, gradient * self.unit_weight)
            return
        ground = [(0.0, 0.0), *(self.profile or [(-_FAR * base / gradient, -_FAR * base)])]
        corners = with_outcrops(ground, [-layer.top for layer in self.fill])
        points = [(x, stress + self._weight_of(rise)) for x, rise in corners]
        for (near, first), (far, second) in pairwise(points):
            if far > near:  # else it is a step
                yield Stretch(near, far, first, (second - first) / (far - near))
        yield Stretch(points[-1][0], math.inf, points[-1][1], 0.0)

    def _weight_of(self, rise: float) -> float:
        """Of the soil above the top of the face, or less that of the fill which falling ground has taken away."""
        if rise >= 0:
            return rise * self.unit_weight
        *upper, last = (layer for layer in self.fill if layer.top < -rise)
        whole = sum(layer.soil.unit_weight * (layer.bottom - layer.top) for layer in upper)
        return (rise + last.top) * last.soil.unit_weight - whole
