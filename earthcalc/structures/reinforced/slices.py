"""The force in reinforcement by the pseudo-dynamic slices of Shekarian and Ghanbari.

The face is vertical and smooth, the ground level and the fill cohesionless. The layers take the whole thrust.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from earthcalc.engines.scope import ANY_SITE
from earthcalc.engines.seismic.increment import Shaking
from earthcalc.engines.seismic.slices import method as slices
from earthcalc.engines.static.wedge.limits import warn_of_sliding_layer
from earthcalc.pressure.curve import Curve
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import SlipPlane
from earthcalc.structures.reinforced.layers import FULL, shortfalls
from earthcalc.structures.reinforced.wall import Demand, ReinforcedWall

if TYPE_CHECKING:
    from earthcalc.engines.maximum import Array
    from earthcalc.engines.seismic.slices.sliced_wedge import SlicedWedge

SLICES = slices.SCOPE._replace(takes=ANY_SITE - {"flood"}, states=("active",))


def by_slices(wall: ReinforcedWall, shaking: Shaking, notes: Notes) -> Demand:
    """The pressure on the critical plane, and what any other plane leaves on the wall."""
    wedge, loads = slices.sliced(wall.ground, shaking), wall.by_layer(wall.other_pressure)
    plane, phase = wedge.critical()
    pressure = wedge.pressure(plane, phase)
    slices.note_waves(wedge, notes)
    slices.warn_of_one_plane(wall.ground, notes)
    warn_of_sliding_layer(wall.ground, shaking.kh, shaking.kv, notes)
    notes.working.append(lambda: slices.steps(wedge, plane, phase, pressure))
    required, inside = _required(wall, pressure, loads), _inside(wall, plane)
    length = _length_for_every_plane(wall, wedge, loads, required)
    demand = Demand(
        pressure, required, inside, SlipPlane(math.degrees(plane)), time=wedge.time_of(phase), length=length
    )
    if wall.given.length or wall.given.strength:
        angle, left = _worst_for_wall(wall, wedge, loads)
        if sum(left) > sum(shortfalls(wall.levels, required, inside)) + 1e-6 * abs(sum(required)):
            return demand._replace(wall_plane_angle=angle, left_by_wedge=left)
    return demand


def _required(wall: ReinforcedWall, pressure: Curve, loads: list[float]) -> list[float]:
    return [force + load for force, load in zip(wall.by_layer(pressure), loads, strict=True)]


def _inside(wall: ReinforcedWall, plane: float) -> list[float]:
    return [(wall.ground.height - level.depth) / math.tan(plane) for level in wall.levels]


def _pulled(grips: Array, beyond: Array, strengths: Array) -> Array:
    """What all the layers can give across each plane, from a row of their lengths beyond it."""
    held: Array = (grips * beyond).clip(0.0, strengths).sum(axis=1)
    return held


def _rises_and_grips(wall: ReinforcedWall) -> Array:
    """Each layer's height above the base, and its pull-out per length."""
    import numpy as np

    return np.array([(wall.ground.height - level.depth, level.bond * level.stress) for level in wall.levels]).T


def _length_for_every_plane(
    wall: ReinforcedWall, wedge: SlicedWedge, loads: list[float], required: list[float]
) -> float:
    """The least length, the same for all layers, at which they hold the wedge on any plane.

    No length makes up for a layer that is too weak, so such a layer is taken as just strong enough.
    """
    import numpy as np

    from earthcalc.engines.maximum import highest_one

    rises, grips = _rises_and_grips(wall)
    strengths = np.maximum([level.strength or math.inf for level in wall.levels], required)

    def length_on(planes: Array) -> Array:
        thrust, inside = wedge.adverse(planes) + sum(loads), rises / np.tan(planes)[:, None]
        short = np.zeros_like(planes)
        enough = np.where(thrust > 0, (inside + np.minimum(strengths, thrust[:, None]) / grips).max(axis=1), 0.0)
        for _ in range(40):
            length = (short + enough) / 2
            holds = _pulled(grips, length[:, None] - inside, strengths) * FULL >= thrust
            short, enough = np.where(holds, short, length), np.where(holds, length, enough)
        return enough

    return highest_one(length_on, *wedge.planes)[1]


def _worst_for_wall(wall: ReinforcedWall, wedge: SlicedWedge, loads: list[float]) -> tuple[float, list[float]]:
    """The plane whose whole wedge most exceeds all that the layers can give, and that excess by layer."""
    import numpy as np

    from earthcalc.engines.maximum import highest_one

    rises, grips = _rises_and_grips(wall)
    lengths, strengths = np.array([(level.length or math.inf, level.strength or math.inf) for level in wall.levels]).T

    def excess(planes: Array) -> Array:
        held = _pulled(grips, lengths - rises / np.tan(planes)[:, None], strengths)
        return np.asarray(wedge.adverse(planes) + sum(loads) - held)

    plane, total = highest_one(excess, *wedge.planes)
    if total <= 0:
        return math.degrees(plane), []
    required = _required(wall, wedge.pressure(plane, wedge.phase_on(plane)), loads)
    # Layers with some to spare relieve the others in proportion.
    short = shortfalls(wall.levels, required, _inside(wall, plane))
    return math.degrees(plane), [part * total / (sum(short) or 1) for part in short]
