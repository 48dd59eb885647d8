"""Kinds of wall on which limit analysis has found a plane or a formula more than 5 % on the unsafe side.

Trial wedges would not show these. The limits are drawn round the walls that `scripts/audit_defaults.py` finds, with
some room, and only decide whether to warn.
"""

import math
from itertools import pairwise

from earthcalc.coefficients.mylonakis_theory import fan
from earthcalc.engines.static import coulomb, mylonakis, rankine
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground, Layer, Stratum, place
from earthcalc.ground.surface import surface
from earthcalc.pressure.curve import force_between
from earthcalc.pressure.diagram import Diagram
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import Solution
from earthcalc.pressure.stresses import effective_stress

_MATERIAL = 0.035  # of the horizontal force
_PER_DEGREE_OF_OVERHANG = 0.0015  # of the vertical stress: what a plane misses in cracked soil
_WEAK = 0.7  # of the strength of the layer above, at the same stress
_UNDER_BASE = 1.25  # of the height: how deep a curved passive slip goes under level ground
_CHECK = "check with earthcalc bounds"


def warn_of_audited_kinds(diagram: Diagram, earth: EarthPressure, notes: Notes) -> None:
    """Warns of each such kind that a wall belongs to."""
    ground = diagram.ground
    if not ground.passive:
        if _material(plane_shortfall(ground, earth), diagram):
            cause = "under an overhang or falling ground a curved slip surface pushes harder than any plane"
            notes.warn("curved-slip-worse", f"{cause}, so the thrust may be too low; {_CHECK}")
        if bank_overloads_clay(ground):
            cause = "the bank nearly squeezes the undrained clay out, along a surface that is not a plane"
            notes.warn("curved-slip-worse", f"{cause}, so the thrust may be too low; {_CHECK}")
        return
    effect = f"so the resistance may be too high; {_CHECK} --passive"
    if layer := weak_layer(ground):
        notes.warn("weak-layer", f"a slip can run along {layer.name}, which is weaker than the soil above it, {effect}")
    if is_rough_berm(ground):
        notes.warn("berm-approximate", f"on a rough wall a curved slip can come out through the falling bank, {effect}")
    if falls_into_other_ground(ground) and all(code != "slope-over-layers" for code, _ in notes.warnings):
        notes.warn("slope-over-layers", f"the falling slope runs into lower layers or under the water table, {effect}")


def warn_of_smooth_face(pressure: Solution, notes: Notes) -> None:
    """For a real face with no friction. On a virtual back the soil itself gives the friction that Rankine needs."""
    ground = pressure.diagram.ground
    if pressure.method != "rankine" or ground.passive or ground.side.friction or ground.slope <= 0:
        return
    shortfall = sum(
        (coulomb.theory(ground, layer, 0.0).horizontal - rankine.theory(ground, layer, 0.0).horizontal)
        * _stress_on(ground, layer)
        for layer in ground.layers
        if layer.phi > ground.slope
    )
    if _material(shortfall, pressure.diagram):
        cause = f"Rankine's thrust needs a wall friction of {ground.slope:.3g}°, and a smooth wall takes more"
        notes.warn(
            "needs-wall-friction", f"{cause}; give wall.friction, or check with earthcalc active --method coulomb"
        )


def plane_shortfall(ground: Ground, earth: EarthPressure) -> float:
    """The active force that a plane misses. With an open fan the truth is over halfway to Mylonakis's value."""
    if ground.batter >= 0 and ground.slope >= 0:
        return 0.0
    shortfall = 0.0
    for layer, found in zip(ground.layers, earth.layers, strict=True):
        if layer.cohesion and ground.batter < 0 and earth.crack:
            shortfall += _PER_DEGREE_OF_OVERHANG * -ground.batter * _stress_on(ground, layer)
        try:
            plane, field = (method.theory(ground, layer, 0.0).horizontal for method in (coulomb, mylonakis))
            is_open = layer.phi and fan(*mylonakis.arguments(ground, layer, 0.0)).opening > 0
        except NoSolutionError:
            continue
        if is_open and (earth.searched or math.isclose(found.K_horizontal, plane)):
            shortfall += 0.6 * (field - plane) * _stress_on(ground, layer)
    return shortfall


def bank_overloads_clay(ground: Ground) -> bool:
    """Whether the weight of a bank and of the soil under it passes 4.5 su at the base of the wall."""
    last = ground.strata[-1]
    if not last.layer.soil.undrained_strength:
        return False
    rise = max(rise for _, rise in surface(ground.slope, ground.profile, 2 * ground.height))
    stress = last.effective_at(ground.height) + last.pore_at(ground.height) + rise * ground.layers[0].soil.unit_weight
    return rise > 0.2 * ground.height and stress > 4.5 * last.layer.cohesion


def weak_layer(ground: Ground) -> Layer | None:
    """One near the base of a rough wall, or anywhere in the lower half under falling ground."""
    if len(ground.side.deposits) < 2:
        return None
    fall, height = _fall(ground), ground.height
    if fall > 0.1 * height:
        highest = 0.45 * height
    elif max(layer.friction for layer in ground.layers) - ground.batter > 8:
        highest = 0.9 * height
    else:
        return None
    strata = place(ground.side, ground.state, down_to=_UNDER_BASE * height + fall / 2).strata
    for above, stratum in pairwise(strata):
        in_the_way = stratum.layer.bottom > highest and stratum.top > highest * 2 / 3
        if in_the_way and _strength(stratum.layer, stratum) < _WEAK * _strength(above.layer, stratum):
            return stratum.layer
    return None


def is_rough_berm(ground: Ground) -> bool:
    """Whether a profile falls by a fifth of the height near a wall with more than a little friction."""
    rough = max(layer.friction for layer in ground.layers) - ground.batter > 14
    return bool(ground.profile) and rough and _fall(ground) > 0.2 * ground.height


def falls_into_other_ground(ground: Ground) -> bool:
    """Whether a steep falling slope meets another layer or the water, level as they are, within reach of the slip."""
    if ground.slope > -10:
        return False
    reach = ground.height * max(1.0, 3 * math.tan(math.radians(-ground.slope)))
    soils = {(each.soil.phi, each.soil.shear_intercept) for each, _, _ in ground.side.placed(reach)}
    return len(soils) > 1 or 0 < ground.water_depth < reach


def _fall(ground: Ground) -> float:
    """How far the ground falls within reach of a passive slip."""
    return -min(rise for _, rise in surface(ground.slope, ground.profile, 2.5 * ground.height))


def _strength(layer: Layer, at: Stratum) -> float:
    """A passive slip surface carries about twice the vertical stress."""
    return layer.cohesion + 2 * at.effective * math.tan(math.radians(layer.phi))


def _stress_on(ground: Ground, layer: Layer) -> float:
    return force_between(effective_stress(ground), layer.top, layer.bottom)


def _material(shortfall: float, diagram: Diagram) -> bool:
    return shortfall > 1e-9 and shortfall > _MATERIAL * diagram.retained_force()
