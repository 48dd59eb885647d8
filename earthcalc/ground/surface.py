"""The shape of the ground surface."""

import math
from collections.abc import Sequence
from itertools import pairwise

from earthcalc.model.ground import Point


def overburden_factor(batter: float, slope: float) -> float:
    """cos(η − β) / (cos η cos β): the depth of soil over a point of the face, over its depth below the wall's top."""
    return 1 + math.tan(math.radians(batter)) * math.tan(math.radians(slope)) if batter and slope else 1.0


def surface(slope: float, profile: tuple[Point, ...], reach: float) -> list[Point]:
    """The ground as (distance, rise) points from the top of the wall to a distance. A step is two at one distance."""
    if not profile:
        return [(0.0, 0.0), (reach, reach * math.tan(math.radians(slope)))]
    points = [(0.0, 0.0)]
    for distance, rise in profile:
        if distance >= reach:
            near, low = points[-1]
            return [*points, (reach, low + (rise - low) * (reach - near) / (distance - near))] if reach else points
        if (distance, rise) != points[-1]:
            points.append((distance, rise))
    return [*points, (reach, points[-1][1])]


def with_outcrops(points: Sequence[Point], levels: Sequence[float]) -> list[Point]:
    """A surface, with a corner wherever it passes one of some levels."""
    found = list(points[:1])
    for (x0, y0), (x1, y1) in pairwise(points):
        crossed = (y for y in levels if min(y0, y1) < y < max(y0, y1))
        found += [*sorted((x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in crossed), (x1, y1)]
    return found
