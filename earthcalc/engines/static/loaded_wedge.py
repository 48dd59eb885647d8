"""A rough figure for what strip and line loads add to the worst active wedge. It needs no numpy, and only warns."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise

from earthcalc.coefficients.rankine_theory import unconfined_strength
from earthcalc.ground.strata import Ground
from earthcalc.model.ground import Load

_SHARES = (1.0, 0.5, 0.25, 0.1, 0.01)  # of the height: where the wall is cut off
_BOUNDARIES = 3  # so many from the top are looked at
_LEAST_DIVISOR = 0.1  # nearer than this to locking, a plane is left out


def wedge_thrust_of_loads(ground: Ground, loads: Sequence[Load]) -> tuple[float, list[float]]:
    """The horizontal force of the loads together, and of each alone.

    The diagram keeps the push of a shallow wedge where tension is cut, where there is a least pressure, and where
    a deeper plane passes under the load in stronger soil.
    """
    stronger_below = any(lower.phi > upper.phi for upper, lower in pairwise(ground.layers))
    keeps_peaks = ground.side.minimum_k or ground.cohesive or stronger_below
    depths = {*(share * ground.height for share in _SHARES), *_boundaries(ground)} if keeps_peaks else {ground.height}
    alone = [max(_added_down_to(ground, [load], depth) for depth in depths) for load in loads]
    if len(loads) == 1:
        return alone[0], alone
    whole = _added_down_to(ground, loads, ground.height)
    return max(whole, sum(alone)) if keeps_peaks else whole, alone


def depth_of_thrust(ground: Ground, load: Load) -> float:
    """A load starts to push where a plane from it is as steep as φ, and does so fully on Rankine's plane."""
    phi = math.radians(ground.layers[0].phi)
    distance = load.distance + min(load.width, ground.height / 2) / 2
    return min(distance * (math.tan(phi) + math.tan(math.pi / 4 + phi / 2)) / 2, ground.height)


def _boundaries(ground: Ground) -> list[float]:
    return [layer.bottom for layer in ground.layers[:-1][:_BOUNDARIES]]


def _added_down_to(ground: Ground, loads: Sequence[Load], height: float) -> float:
    """On the wall cut off at a depth. The soil is one mean soil, but each load bears on the layer under it."""
    stress, phi, delta, cohesion = _mean_soil(ground, height)
    eta, tan_slope = math.radians(ground.batter), math.tan(math.radians(ground.slope))
    heel, bottoms = height * math.tan(eta), [layer.bottom for layer in ground.layers[:-1]]
    stress *= 1 + math.tan(eta) * tan_slope
    bare = loaded = 0.0
    for reach in _reaches(ground, loads, height):
        run, rise = reach - heel, height + reach * tan_slope
        theta = math.atan2(rise, run)
        if not run or theta <= phi or math.cos(theta - phi - delta - eta) < _LEAST_DIVISOR:
            continue
        driving = stress * reach * math.sin(theta - phi) - cohesion * math.hypot(run, rise) * math.cos(phi)
        thrust = driving * _horizontal(theta, phi, delta, eta)
        bare = max(bare, thrust)
        for distance, force in _carried(loads, reach):
            depth = height - (distance - heel) * rise / run if (distance - heel) * run > 0 else height
            layer = ground.layers[bisect_left(bottoms, min(depth, height))]
            under, friction = math.radians(layer.phi), math.radians(layer.friction)
            bent = math.atan2(rise * math.tan(math.pi / 4 - phi / 2), run * math.tan(math.pi / 4 - under / 2))
            steeper = max(theta, bent)  # a slip surface may steepen in stronger soil
            thrust += force * max(math.sin(steeper - under), 0.0) * _horizontal(steeper, under, friction, eta)
        loaded = max(loaded, thrust)
    return loaded - bare


def _horizontal(theta: float, phi: float, delta: float, eta: float) -> float:
    """The horizontal thrust that closes the polygon, for each unit of force that drives it."""
    return math.cos(delta + eta) / max(math.cos(theta - phi - delta - eta), _LEAST_DIVISOR)


def _mean_soil(ground: Ground, height: float) -> tuple[float, float, float, float]:
    """Down to a depth: the mean σ′, φ and δ in radians as that stress weighs them, and the mean cohesion."""
    area = phi = delta = cohesion = 0.0
    for stratum in ground.strata:
        if (thickness := min(stratum.bottom, height) - stratum.top) <= 0:
            break
        layer, part = stratum.layer, thickness * stratum.effective_at(stratum.top + thickness / 2)
        area, phi, delta = area + part, phi + part * layer.phi, delta + part * layer.friction
        cohesion += thickness * layer.cohesion
    top = ground.layers[0]
    if top.cohesion and ground.side.tension_crack != "none":  # there is no cohesion in the crack
        unconfined = unconfined_strength(top.phi, top.cohesion)
        crack = max(unconfined - ground.surcharge, 0.0) / max(ground.strata[0].effective_weight, 1e-6)
        cohesion -= top.cohesion * min(crack, top.bottom, height)
    return area / height, math.radians(phi / area), math.radians(delta / area), cohesion / height


def _reaches(ground: Ground, loads: Sequence[Load], height: float) -> Iterator[float]:
    """Where the planes come out: evenly, at the far edge of each load, and so as to pass under it at a boundary."""
    heel, tan_slope = height * math.tan(math.radians(ground.batter)), math.tan(math.radians(ground.slope))
    yield from (height * n / 10 for n in range(1, 31))
    for load in loads:
        yield (edge := load.distance + load.width + 1e-9 * height)
        for depth in _boundaries(ground):
            for rise in (height - depth - 1e-6 * height, height - depth + 1e-6 * height):
                if edge > heel and rise > max(tan_slope * (edge - heel), 0.0):
                    yield (height * (edge - heel) + heel * rise) / (rise - tan_slope * (edge - heel))


def _carried(loads: Sequence[Load], reach: float) -> Iterator[tuple[float, float]]:
    """The distance and the force of each load that a wedge carries; a strip comes in thirds."""
    for load in loads:
        if load.distance > reach:
            continue
        if load.type == "line":
            yield load.distance, load.force
        else:
            third = min(reach - load.distance, load.width) / 3
            yield from ((load.distance + (n + 0.5) * third, load.pressure * third) for n in range(3))
