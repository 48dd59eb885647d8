"""Rankine (1857), with the exact c-φ solution of Mazindrani and Ganjali (1997) on a slope.

The face is vertical, the ground is a plane at yield throughout, and the thrust is parallel to it.
"""

import math
from collections.abc import Iterator
from functools import lru_cache, partial

from earthcalc import coefficients
from earthcalc.coefficients.coulomb_theory import critical_plane
from earthcalc.coefficients.rankine_theory import rankine_pressure
from earthcalc.engines.scope import ANY_SITE, COHESIVE, Scope
from earthcalc.engines.static.banks import held_by_cohesion
from earthcalc.engines.static.earth_pressure import (
    Coefficients,
    EarthPressure,
    angles,
    by_coefficients,
    coefficients_of,
    in_layer,
    pressure_points,
    signed,
)
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground, Layer, Stratum
from earthcalc.pressure.curve import Curve, curved
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import SlipPlane, layer_result
from earthcalc.pressure.working import Step, step

SCOPE = Scope("rankine", "Rankine", "Rankine (1857)", ANY_SITE | COHESIVE | {"slope", "friction"})
_ON_A_SLOPE = "Mazindrani and Ganjali (1997)"


@lru_cache(maxsize=1024)
def _thrust(phi: float, slope: float, passive: bool) -> Coefficients:
    beta = math.radians(slope)
    horizontal = coefficients.rankine(phi, slope, passive=passive) * math.cos(beta)
    return Coefficients(horizontal, math.tan(beta), horizontal)


def theory(ground: Ground, layer: Layer, psi: float) -> Coefficients:
    """A layer's coefficients."""
    return _thrust(layer.phi, ground.slope, ground.passive)


def solve(ground: Ground, notes: Notes) -> EarthPressure:
    """The earth pressure, with its warnings and its working."""
    _compare_friction(ground, notes)
    if ground.sign * ground.slope < 0:
        message = (
            f"Rankine's {ground.state} thrust on this slope needs negative wall friction, and is far on the safe side"
        )
        notes.warn(
            "rankine-reversed-slope", f"{message}; --method {'mylonakis' if ground.passive else 'coulomb'} is closer"
        )
    if ground.slope:
        notes.assumptions["Thrust"] = "parallel to the ground"
    if ground.slope and any(layer.cohesion for layer in ground.layers):
        return _cohesive_slope(ground, notes)
    thrusts = coefficients_of(ground, theory)
    plane = None
    if len(ground.layers) == 1 and (phi := ground.layers[0].phi):
        plane = SlipPlane(critical_plane(phi, ground.sign * ground.slope, 0, ground.slope, 0, ground.passive))
    notes.working.append(lambda: _steps(ground, thrusts))
    return by_coefficients(ground, thrusts, notes, SCOPE.source)._replace(plane=plane)


def _compare_friction(ground: Ground, notes: Notes) -> None:
    """Rankine's thrust is parallel to the ground, which fixes the wall friction whatever the file says."""
    if not ground.side.friction:
        return
    implied = ground.sign * ground.slope
    for layer in ground.layers:
        if layer.phi and layer.friction < implied - 1e-9:
            reason = (
                f"rankine assumes a wall friction of {implied:z.3g}° here, more than the wall's {layer.friction:.3g}°"
            )
            raise NoSolutionError("not-applicable", f"{reason}; use --method auto")
        if layer.phi and layer.friction > implied + 1e-9:
            message = f"rankine cannot take wall friction; it assumes {implied:z.3g}°, which is on the safe side"
            notes.warn("input-left-out", message)
            notes.assumptions["Friction"] = "the wall's is not used"


def _cohesive_pressure(ground: Ground, stratum: Stratum, depth: float) -> float:
    layer, stress = stratum.layer, stratum.effective_at(depth)
    try:
        along: float = rankine_pressure(stress, layer.phi, layer.cohesion, ground.slope, passive=ground.passive)
    except NoSolutionError as error:
        raise in_layer(error, ground, layer) from None
    return along * math.cos(math.radians(ground.slope))


def _cohesive_slope(ground: Ground, notes: Notes) -> EarthPressure:
    tan_slope = math.tan(math.radians(ground.slope))
    pressure = [curved(s.top, s.bottom, partial(_cohesive_pressure, ground, s), tan_slope) for s in ground.strata]
    layers = {}
    for stratum, piece in zip(ground.strata, pressure, strict=True):
        layer = stratum.layer
        if abs(ground.slope) <= layer.phi:
            coefficient = theory(ground, layer, 0.0).horizontal
        else:
            coefficient = max(piece.end, 0.0) / stratum.effective_at(layer.bottom)
            notes.warn("slope-held-by-cohesion", f"{held_by_cohesion(layer)}. K is given at the layer's base")
        layers[layer.number] = layer_result(layer, coefficient, piece.tan_inclination)
    if ground.adhesion:
        notes.warn(
            "input-left-out", "on a slope rankine cannot take wall adhesion; it is left out, which is on the safe side"
        )
    notes.assumptions["Method"] = f"Rankine, c-φ soil on a slope: {_ON_A_SLOPE}"
    notes.working.append(lambda: _cohesive_steps(ground, pressure))
    return EarthPressure(pressure, tuple(layers.values()))


def _steps(ground: Ground, thrusts: list[Coefficients]) -> Iterator[Step]:
    root = "√(cos({β})² − cos({φ})²)"
    sloping = f"K_h = cos({{β}})² × (cos({{β}}) ∓ {root}) / (cos({{β}}) ± {root})"
    equation = signed(sloping if ground.slope else "K_h = tan(45° ∓ {φ}/2)²", ground)
    for layer, thrust in zip(ground.layers, thrusts, strict=True):
        title = f"{ground.state.capitalize()} coefficient, {layer.name}"
        yield step(title, equation, angles(ground, layer), thrust.horizontal, SCOPE.source)


def _cohesive_steps(ground: Ground, pressure: Curve) -> Iterator[Step]:
    root = "√(({σ′} × cos({β})² × sin({φ}) + {c} × cos({φ}))² − ({σ′} × cos({β}) × sin({β}) × cos({φ}))²)"
    centre = f"({{σ′}} × cos({{β}})² + {{c}} × cos({{φ}}) × sin({{φ}}) ∓ {root}) / cos({{φ}})²"
    equation = signed(f"p = cos({{β}})² × (2 × {centre} − {{σ′}})", ground)
    for title, layer, stress, value in pressure_points(ground, pressure):
        yield step(title, equation, angles(ground, layer) | {"σ′": stress, "c": layer.cohesion}, value, _ON_A_SLOPE)
