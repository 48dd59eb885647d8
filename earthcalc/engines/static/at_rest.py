"""At rest: Jaky (1944); Mayne and Kulhawy (1982). The wall does not move, and mobilises no friction or cohesion.

Rising ground raises K0 by 1 + sin β. A profile stands for the plane slope that gives the same active thrust.
"""

import math
from collections.abc import Iterator

from earthcalc import coefficients
from earthcalc.coefficients.numeric import require_standing_ground
from earthcalc.engines.scope import ANY_SITE, Scope
from earthcalc.engines.static.active_slope import ActiveSlope, active_slope
from earthcalc.engines.static.banks import held_by_cohesion
from earthcalc.engines.static.earth_pressure import (
    Coefficients,
    EarthPressure,
    angles,
    by_coefficients,
    coefficients_of,
)
from earthcalc.engines.static.given import GIVEN, coefficient_step, warn_not_adjusted
from earthcalc.engines.static.plane_ground import under_slope
from earthcalc.errors import NoSolutionError
from earthcalc.ground.side import not_factorable
from earthcalc.ground.strata import Ground, Layer
from earthcalc.ground.surface import overburden_factor
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.working import Step, step

SCOPE = Scope(
    "at-rest",
    "At rest",
    "Jaky (1944); Mayne and Kulhawy (1982)",
    ANY_SITE | {"batter", "slope", "profile", "undrained", "given"},
    states=("at-rest",),
)


def level_coefficient(layer: Layer) -> float:
    """K0 under level ground."""
    if given := layer.soil.given("at-rest"):
        return given
    if not layer.soil.has_strength or layer.soil.undrained_strength:
        soil = "an undrained soil" if layer.soil.undrained_strength else "the soil"
        raise NoSolutionError("needs-k0", f"{soil} has no phi from which to find K0; give it k0 or at_rest_pressure")
    return float(coefficients.at_rest(layer.phi, layer.soil.ocr))


def rising_slope(ground: Ground) -> ActiveSlope:
    """The plane slope that the rule takes. Falling ground is taken as level."""
    if any(rise > 0 for _, rise in ground.profile):
        return active_slope(ground.height, ground.batter, ground.profile, _mean_phi(ground))
    return ActiveSlope(max(ground.slope, 0.0))


def _mean_phi(ground: Ground) -> float:
    """Of the layers, by thickness. Where there is no φ, Jaky's rule is read backwards, within the range of soils."""
    total = 0.0
    for layer in ground.layers:
        phi = layer.phi or math.degrees(math.asin(1 - min(max(level_coefficient(layer), 0.3), 0.7)))
        total += phi * (layer.bottom - layer.top)
    return total / ground.height


def ground_factor(batter: float, rising: ActiveSlope) -> float:
    """The horizontal pressure, over that on a vertical face under level ground."""
    return (1 + math.sin(math.radians(rising.slope))) * overburden_factor(batter, rising.slope) ** 2 * rising.excess


def _coefficients(ground: Ground, layer: Layer, rising: ActiveSlope) -> Coefficients:
    level = level_coefficient(layer)
    if layer.soil.at_rest_pressure:
        return Coefficients(level, 0.0, level)
    if layer.soil.has_strength and not layer.soil.shear_intercept:
        require_standing_ground(layer.phi, ground.slope)
    horizontal = level * ground_factor(ground.batter, rising)
    # A battered face carries the stress on a vertical plane, and the weight of the soil over the face.
    over_face = math.tan(math.radians(ground.batter)) * overburden_factor(ground.batter, rising.slope) / horizontal
    return Coefficients(horizontal, math.tan(math.radians(rising.slope)) + over_face, horizontal)


def solve(ground: Ground, notes: Notes) -> EarthPressure:
    """The earth pressure, with its warnings and its working."""
    rising = rising_slope(ground)
    thrusts = coefficients_of(ground, lambda ground, layer, _: _coefficients(ground, layer, rising))
    _note_soils(ground, notes)
    if any(not layer.soil.at_rest_pressure for layer in ground.layers):
        _note_ground(ground, rising, notes)
    if any(layer.soil.at_rest_pressure for layer in ground.layers):
        warn_not_adjusted(ground, "pressure at rest", notes)
    notes.working.append(lambda: _steps(ground, rising, thrusts))
    plane = under_slope(ground, rising.slope) if ground.profile else ground
    without_cohesion = tuple(s._replace(layer=s.layer._replace(cohesion=0.0)) for s in plane.strata)
    layers = tuple(layer._replace(cohesion=0.0) for layer in ground.layers)
    source = GIVEN if all(layer.soil.given("at-rest") for layer in layers) else "Jaky (1944)"
    return by_coefficients(plane._replace(layers=layers, strata=without_cohesion), thrusts, notes, source)


def _note_soils(ground: Ground, notes: Notes) -> None:
    for layer in ground.layers:
        if layer.soil.given("at-rest"):
            key = layer.soil.given_key("at-rest")
            if ground.side.tan_phi_factor != 1:
                raise not_factorable(key, layer.name)
            if layer.soil.ocr != 1:
                notes.unused("ocr", "the given pressure at rest is used instead")
        if layer.phi and (k0 := level_coefficient(layer)) > (limit := coefficients.rankine(layer.phi, passive=True)):
            notes.warn("k0-above-passive", f"in {layer.name} K0 is {k0:.3g}, above the passive limit Kp = {limit:.3g}")
    if not any(layer.soil.given("at-rest") or "ocr" in layer.soil.model_fields_set for layer in ground.layers):
        notes.assumptions["History"] = "normally consolidated, OCR 1 (default)"
    if any(layer.soil.at_rest_pressure for layer in ground.layers):
        notes.assumptions["Given"] = (
            "the fluid at rest, horizontal, with the slope in it; surcharge and water are added"
        )


def _note_ground(ground: Ground, rising: ActiveSlope, notes: Notes) -> None:
    if not rising.slope and (ground.slope or any(rise for _, rise in ground.profile)):
        shape = "a falling slope" if ground.slope else "ground that falls, or rises only far from the wall,"
        notes.warn("input-left-out", f"at rest, {shape} is taken as level, which is on the safe side")
    elif rising.slope and ground.profile:
        words = f"taken as a plane slope of {rising.slope:.1f}°, which gives the same active thrust"
        if rising.excess > 1:
            words = f"pushes harder than a slope of {rising.slope:.1f}°, whose pressure is raised in proportion"
        notes.assumptions["Profile"] = f"{words}; this is an approximation"
    if held := next((layer for layer in ground.layers if layer.soil.cohesion and ground.slope > layer.phi), None):
        notes.warn("slope-held-by-cohesion", held_by_cohesion(held))
    if rising.slope and any(layer.soil.k0 for layer in ground.layers):
        notes.assumptions["Given k0"] = (
            "is for level ground, and is raised for the slope; an equivalent fluid would not be"
        )


def _steps(ground: Ground, rising: ActiveSlope, thrusts: list[Coefficients]) -> Iterator[Step]:
    if rising.slope and ground.profile:
        words = "β = the plane slope that gives the same active wedge thrust in dry sand"
        yield step("Slope that stands for the profile", words, {}, rising.slope, "Coulomb (1776); Culmann (1866)")
    for layer, thrust in zip(ground.layers, thrusts, strict=True):
        known = angles(ground, layer) | {"OCR": layer.soil.ocr, "K_0": level_coefficient(layer)}
        known |= {"β": rising.slope, "f": rising.excess}
        if layer.soil.given("at-rest"):
            yield coefficient_step(layer, "at-rest")
        else:
            title = f"At-rest coefficient, {layer.name}"
            yield step(title, "K_0 = (1 − sin({φ})) × {OCR}^sin({φ})", known, known["K_0"], SCOPE.source)
        if rising.slope and not layer.soil.at_rest_pressure:
            equation = "K_h = {K_0} × (1 + sin({β}))" + (" × (1 + tan({η}) × tan({β}))²" if ground.batter else "")
            equation += " × {f}" if rising.excess > 1 else ""
            yield step(f"Under rising ground, {layer.name}", equation, known, thrust.horizontal, "Empirical rule")
