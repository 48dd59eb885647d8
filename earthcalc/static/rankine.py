"""Rankine's method, with the exact c-φ solution on a slope."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache, partial

from earthcalc import coefficients
from earthcalc.coefficients.coulomb_theory import critical_plane
from earthcalc.coefficients.rankine_theory import rankine_pressure
from earthcalc.errors import NoSolutionError
from earthcalc.pressure.curve import Curve, curved
from earthcalc.pressure.ground import Bed, Ground, Stratum
from earthcalc.pressure.result import Log, layer_result
from earthcalc.pressure.scope import ALWAYS, COHESIVE, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.static.earth import Earth, Thrust, angles, by_coefficients, in_bed, pressure_points, signed, thrusts_of

SCOPE = Scope("rankine", "Rankine", "Rankine (1857)", ALWAYS | COHESIVE | {"slope", "friction"})
_ON_A_SLOPE = "Mazindrani and Ganjali (1997)"


@lru_cache(maxsize=1024)
def _thrust(phi: float, slope: float, passive: bool) -> Thrust:
    beta = math.radians(slope)
    horizontal = coefficients.rankine(phi, slope, passive=passive) * math.cos(beta)
    return Thrust(horizontal, math.tan(beta), horizontal)


def theory(ground: Ground, bed: Bed, psi: float) -> Thrust:
    return _thrust(bed.phi, ground.slope, ground.passive)


def solve(ground: Ground, log: Log) -> Earth:
    _compare_friction(ground, log)
    if ground.sign * ground.slope < 0:
        message = (
            f"Rankine's {ground.state} thrust on this slope needs negative wall friction, and is far on the safe side"
        )
        log.warn(
            "rankine-reversed-slope", f"{message}; --method {'mylonakis' if ground.passive else 'coulomb'} is closer"
        )
    if ground.slope:
        log.assumptions["Thrust"] = "parallel to the ground"
    if ground.slope and any(bed.cohesion for bed in ground.beds):
        return _cohesive_slope(ground, log)
    thrusts = thrusts_of(ground, theory)
    if len(ground.beds) == 1 and (phi := ground.beds[0].phi):
        log.details["plane_angle"] = critical_plane(phi, ground.sign * ground.slope, 0, ground.slope, 0, ground.passive)
    log.working.append(lambda: _steps(ground, thrusts))
    return by_coefficients(ground, thrusts, log)


def _compare_friction(ground: Ground, log: Log) -> None:
    """Rankine's thrust is parallel to the ground, which fixes the wall friction whatever the file says."""
    if not ground.model.wall.friction:
        return
    implied = ground.sign * ground.slope
    for bed in ground.beds:
        if bed.phi and bed.friction < implied - 1e-9:
            reason = (
                f"rankine assumes a wall friction of {implied:z.3g}° here, more than the wall's {bed.friction:.3g}°"
            )
            raise NoSolutionError("not-applicable", f"{reason}; use --method auto")
        if bed.phi and bed.friction > implied + 1e-9:
            message = f"rankine cannot take wall.friction; it assumes {implied:z.3g}°, which is on the safe side"
            log.warn("input-left-out", message)
            log.assumptions["Friction"] = "the wall's is not used"


def _cohesive_slope(ground: Ground, log: Log) -> Earth:
    beta = math.radians(ground.slope)

    def horizontal(stratum: Stratum, depth: float) -> float:
        bed, stress = stratum.bed, stratum.effective_at(depth)
        try:
            along: float = rankine_pressure(stress, bed.phi, bed.cohesion, ground.slope, passive=ground.passive)
        except NoSolutionError as error:
            raise in_bed(error, ground, bed) from None
        return along * math.cos(beta)

    pressure = [curved(s.top, s.bottom, partial(horizontal, s), math.tan(beta)) for s in ground.strata]
    layers = {}
    for stratum, piece in zip(ground.strata, pressure, strict=True):
        bed = stratum.bed
        if abs(ground.slope) <= bed.phi:
            coefficient = theory(ground, bed, 0.0).horizontal
        else:
            coefficient = max(piece.end, 0.0) / stratum.effective_at(bed.bottom)
            message = f"the slope is steeper than phi of {bed.name}, so only cohesion holds it; check its stability"
            log.warn("slope-held-by-cohesion", f"{message}. K is given at the layer's base")
        layers[bed.number] = layer_result(bed, coefficient, piece.lean)
    if ground.adhesion:
        log.warn(
            "input-left-out", "on a slope rankine cannot take wall.adhesion; it is left out, which is on the safe side"
        )
    log.assumptions["Method"] = f"Rankine, c-φ soil on a slope: {_ON_A_SLOPE}"
    log.working.append(lambda: _cohesive_steps(ground, pressure))
    return Earth(pressure, tuple(layers.values()))


def _steps(ground: Ground, thrusts: list[Thrust]) -> Iterator[Step]:
    root = "√(cos({β})² − cos({φ})²)"
    sloping = f"K_h = cos({{β}})² × (cos({{β}}) ∓ {root}) / (cos({{β}}) ± {root})"
    equation = signed(sloping if ground.slope else "K_h = tan(45° ∓ {φ}/2)²", ground)
    for bed, thrust in zip(ground.beds, thrusts, strict=True):
        title = f"{ground.state.capitalize()} coefficient, {bed.name}"
        yield step(title, equation, angles(ground, bed), thrust.horizontal, SCOPE.source)


def _cohesive_steps(ground: Ground, pressure: Curve) -> Iterator[Step]:
    root = "√(({σ′} × cos({β})² × sin({φ}) + {c} × cos({φ}))² − ({σ′} × cos({β}) × sin({β}) × cos({φ}))²)"
    centre = f"({{σ′}} × cos({{β}})² + {{c}} × cos({{φ}}) × sin({{φ}}) ∓ {root}) / cos({{φ}})²"
    equation = signed(f"p = cos({{β}})² × (2 × {centre} − {{σ′}})", ground)
    for title, bed, stress, value in pressure_points(ground, pressure):
        yield step(title, equation, angles(ground, bed) | {"σ′": stress, "c": bed.cohesion}, value, _ON_A_SLOPE)
