"""Zero extension lines as a static method."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from earthcalc import coefficients
from earthcalc.coefficients.zel_theory import default_dilation, field, smooth_wall_inertia
from earthcalc.pressure.ground import Bed, Ground
from earthcalc.pressure.result import Log
from earthcalc.pressure.scope import ALWAYS, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.static.earth import Earth, Thrust, angles, by_coefficients, signed, thrusts_of

SCOPE = Scope(
    "zel", "Zero extension lines", "Anvar and Ghahramani (1995)", ALWAYS | {"friction", "cohesion", "adhesion"}
)


class ZelLayer(NamedTuple):
    name: str
    dilation: float
    K_static: float
    K_dynamic: float


def dilation_of(bed: Bed) -> float:
    return float(default_dilation(bed.phi)) if bed.layer.dilation is None else bed.layer.dilation


def normal_coefficients(ground: Ground, bed: Bed) -> ZelLayer:
    friction = min(bed.friction, 0.0) if ground.passive else bed.friction
    static, dynamic = coefficients.zel(bed.phi, friction, dilation_of(bed), passive=ground.passive)
    return ZelLayer(bed.name, dilation_of(bed), static, dynamic)


def theory(ground: Ground, bed: Bed, psi: float) -> Thrust:
    static = normal_coefficients(ground, bed).K_static
    return Thrust(static, 0.0 if ground.passive else ground.lean(bed.friction), static)


def solve(ground: Ground, log: Log) -> Earth:
    thrusts = thrusts_of(ground, theory)
    rough = max(ground.beds, key=lambda bed: bed.friction)
    if rough.friction and ground.passive:
        log.warn("input-left-out", "passive zel cannot take wall.friction; it is left out, which is on the safe side")
        log.assumptions["Friction"] = "the wall's is not used"
    elif rough.friction:
        wedge = coefficients.coulomb(rough.phi, rough.friction) * math.cos(math.radians(rough.friction))
        if (shortfall := 1 - thrusts[rough.number].horizontal / wedge) > 0:
            message = f"on this rough wall zel's static pressure is {100 * shortfall:.0f} % below Coulomb's"
            log.warn("below-coulomb", f"{message}, on the unsafe side")
    layers = tuple(normal_coefficients(ground, bed) for bed in ground.beds)
    if len({layer[1:] for layer in layers}) == 1:
        log.details |= {
            "dilation": layers[0].dilation,
            "K_static": layers[0].K_static,
            "K_dynamic": layers[0].K_dynamic,
        }
    else:
        log.details["zel_layers"] = layers
    if any(bed.layer.dilation is None for bed in ground.beds):
        log.assumptions["Dilation"] = "φ − 35° (default)"
    log.working.append(lambda: (found for bed in ground.beds for found in _steps(ground, bed)))
    return by_coefficients(ground, thrusts, log)


def _steps(ground: Ground, bed: Bed) -> Iterator[Step]:
    known = angles(ground, bed) | {"ν": dilation_of(bed)}

    def line(title: str, equation: str, value: float, number: str) -> Step:
        known[equation.split()[0]] = value
        return step(f"{title}, {bed.name}", signed(equation, ground), known, value, f"{SCOPE.source}, {number}")

    yield line("Dilation", "ν = {φ} − 35°" if bed.layer.dilation is None else "ν = as given", known["ν"], "fig. 4")
    rough = bed.friction and not ground.passive
    if rough:
        found = field(bed.phi, bed.friction, known["ν"])
        spiral = "λ = atan(2 × tan({φ}) × (1 − sin({φ}) × sin({ν})) / (cos({φ}) × cos({ν})) + tan({ν}))"
        factor = "f = cos({δ}) × (cos({δ}) − √(sin({φ})² − sin({δ})²)) / (cos({ν})² × cos({φ})²)"
        yield line("Mohr angle", "ω = asin(sin({δ}) / sin({φ}))", math.degrees(found.omega), "eq. 16")
        yield line("Zero extension direction", "ξ = 45° − {ν}/2", math.degrees(found.xi), "eq. 4")
        yield line("Its angle at the wall", "b = {ξ} + {δ}/2 − {ω}/2", math.degrees(found.b), "eq. 14")
        yield line("Spiral", spiral, math.degrees(found.spiral), "eq. 11")
        yield line("Decay round the spiral", "f_E = exp(−({ξ} − {b}) × π/180° × tan({λ}))", found.decay, "eq. 12")
        yield line("Wall factor", factor, found.factor, "eq. 15")
        yield line("Static coefficient", _rough_wall("K_static", "sin", "cos", "−", "+"), found.static, "eq. 18")
        yield line("Dynamic coefficient", _rough_wall("K_dynamic", "cos", "sin", "+", "−"), found.dynamic, "eq. 19")
    kind, tag = ("approximation", "_approx") if rough else ("coefficient", "")
    static = coefficients.rankine(bed.phi, passive=ground.passive)
    dynamic = smooth_wall_inertia(known["ν"], passive=ground.passive)
    yield line(f"Static {kind}", f"K_static{tag} = tan(45° ∓ {{φ}}/2)²", static, "eq. 21")
    yield line(f"Dynamic {kind}", f"K_dynamic{tag} = tan(45° ∓ {{ν}}/2)", dynamic, "eq. 21")
    if not ground.passive:
        yield line("Flat dynamic approximation", "K_flat = the paper's design value", 0.9, "eq. 22")


def _rough_wall(symbol: str, first: str, second: str, sign: str, other: str) -> str:
    """Equations 18 and 19, which differ only by sines for cosines and by two signs."""

    def spiral(x: str) -> str:
        return f"cos({{λ}}) × (sin({{φ}}) × {first}({x} − {{λ}}) {other} {second}({x} − {{λ}} + {{ν}}))"

    wall = f"sin({{b}}) × cos({{ν}}) × ({first}({{b}} + {{ν}}) {sign} sin({{φ}}) × {second}({{b}}))"
    ground = f"{second}({{ξ}}) × cos({{ν}}) × (1 {sign} sin({{φ}})) − {spiral('{ξ}')}"
    return f"{symbol} = {{f}} × ({wall} + cos({{b}} + {{ν}}) × ({spiral('{b}')} + {{f_E}} × ({ground})))"
