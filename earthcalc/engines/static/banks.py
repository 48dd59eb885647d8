"""Whether the ground surface stands by itself: Culmann (1866), with gravity tilted through ψ in an earthquake.

The methods take the ground as it is typed. A bank that slips loads the wall otherwise, so the user is told.
"""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

from earthcalc.coefficients.numeric import seismic_angle
from earthcalc.engines.static.plane_ground import REACH
from earthcalc.ground.side import Side
from earthcalc.ground.strata import Ground, Layer
from earthcalc.ground.surface import surface
from earthcalc.model.ground import Point, SoilLayer
from earthcalc.model.units import Kind
from earthcalc.pressure.notes import Notes

_SLIGHT = 0.05  # of the wall's height: a lower bank is a kerb


def standing_height(soil: SoilLayer, weight: float, angle: float, psi: float) -> float:
    """4 c sin α cos φ cos ψ / (γ (1 − cos(α + ψ − φ))), or without end if α + ψ is within φ."""
    if angle + psi <= soil.phi + 1e-6:
        return math.inf
    alpha, phi, tilt = map(math.radians, (angle, soil.phi, psi))
    strength = 2 * soil.shear_intercept * math.sin(alpha) * math.cos(phi) * math.cos(tilt)
    return strength / (weight * math.sin((alpha + tilt - phi) / 2) ** 2)


def warn_of_steep_ground(ground: Ground, notes: Notes, kh: float = 0.0, kv: float = 0.0) -> None:
    """Warns of the first bank that cannot stand, still or else shaken."""
    if not ground.slope and not ground.profile:
        return
    if not ground.profile and not kh and len(ground.side.deposits) == 1 and abs(ground.slope) <= ground.layers[0].phi:
        return  # the common case, which a sweep should not pay for
    for shaken in (False, True) if kh else (False,):
        if bank := next(_failing(ground, kh * shaken, kv * shaken), None):
            effect = "it may slip and change the load on the wall. Check its stability, unless it has a wall of its own"
            notes.warn("bank-too-steep", f"{bank} can stand{' in this earthquake' * shaken}; {effect}")
            return


def _failing(ground: Ground, kh: float, kv: float) -> Iterator[str]:
    side = ground.side
    for (near, first), (far, second) in _banks(ground.profile or (surface(ground.slope, (), REACH * side.height)[1],)):
        height = abs(second - first)
        angle = math.degrees(math.atan2(height, far - near))
        for name, soil, exposed, weight, shaken in _exposed(side, -max(first, second), -min(first, second)):
            limit = standing_height(soil, weight * (1 - kv), angle, seismic_angle(kh * shaken / weight, kv))
            if soil.has_strength and exposed > max(_SLIGHT * side.height, limit):
                size, place = side.show(height, Kind.LENGTH), side.show(near, Kind.LENGTH)
                bank = f"the bank that starts {place} from the wall, {size} high at {angle:.3g}°,"
                yield f"{bank if ground.profile else f'the slope of {angle:.3g}°'} is steeper than {name}"


def _exposed(side: Side, upper: float, lower: float) -> Iterator[tuple[str, SoilLayer, float, float, float]]:
    """Each soil on a bank between two depths, and again its part under water: its height, weight and shaken weight."""
    for deposit, top, bottom in side.placed(max(lower, 1e-9)):
        soil, start, end = deposit.soil, max(top, upper) if top else upper, min(bottom, lower)
        yield deposit.name, soil, end - start, soil.unit_weight, soil.unit_weight
        under, buoyant = end - max(start, side.water_depth), soil.weight_below_water - side.water_unit_weight
        if under > 0 and buoyant > 0:
            yield f"{deposit.name}, under water,", soil, under, buoyant, soil.weight_below_water


def _banks(profile: tuple[Point, ...]) -> Iterator[tuple[Point, Point]]:
    """Each straight part of the ground, and the chord of each run of parts that all rise or all fall."""
    parts = [(start, end) for start, end in pairwise(((0.0, 0.0), *profile))]
    yield from parts
    for _, run in groupby(parts, lambda part: (part[1][1] > part[0][1], part[1][1] < part[0][1])):
        first, *others = run
        if others:
            yield first[0], others[-1][1]


def held_by_cohesion(layer: Layer) -> str:
    """The words for a slope without end that friction alone would not hold."""
    return f"the slope is steeper than phi of {layer.name}, so only cohesion holds it; check its stability"
