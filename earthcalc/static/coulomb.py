"""Coulomb's method."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from earthcalc import coefficients
from earthcalc.coefficients.coulomb_theory import critical_plane, plane_wedge
from earthcalc.pressure.ground import Bed, Ground
from earthcalc.pressure.result import Log
from earthcalc.pressure.scope import COHESIVE, PLANE_GROUND, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.static.earth import Earth, Thrust, angles, by_coefficients, horizontal_step, inclined, signed, thrusts_of

SCOPE = Scope("coulomb", "Coulomb", "Coulomb (1776)", PLANE_GROUND | COHESIVE)
SEISMIC_SOURCE = "Okabe (1926); Mononobe and Matsuo (1929)"
_EQUATION = (
    "K = cos({φ} ∓ {η} − {ψ})² / (cos({ψ}) × cos({η})² × cos({δ} ± {η} + {ψ}) × "
    "(1 ± √(sin({φ} + {δ}) × sin({φ} ∓ {β} − {ψ}) / (cos({δ} ± {η} + {ψ}) × cos({β} − {η}))))²)"
)
_cached_wedge = lru_cache(maxsize=1024)(plane_wedge)  # sweeps repeat most of their coefficients


def _coefficient(ground: Ground, bed: Bed, psi: float) -> float:
    coefficient: float = _cached_wedge(bed.phi, bed.friction, ground.batter, ground.slope, psi, ground.passive)
    return coefficient


def theory(ground: Ground, bed: Bed, psi: float) -> Thrust:
    return inclined(ground, bed.friction, _coefficient(ground, bed, psi))


def solve(ground: Ground, log: Log) -> Earth:
    thrusts = thrusts_of(ground, theory)
    warn_of_plane_passive(ground, log)
    note_plane(ground, 0.0, log)
    log.working.append(lambda: (found for bed in ground.beds for found in steps(ground, bed, 0.0)))
    return by_coefficients(ground, thrusts, log)


def note_plane(ground: Ground, psi: float, log: Log) -> None:
    """The closed form gives the plane only for one soil with no cohesion."""
    bed = ground.beds[0]
    if len(ground.beds) == 1 and bed.phi and not bed.cohesion:
        log.details["plane_angle"] = critical_plane(
            bed.phi, bed.friction, ground.batter, ground.slope, psi, ground.passive
        )


def warn_of_plane_passive(ground: Ground, log: Log) -> None:
    if not ground.passive:
        return
    for bed in ground.beds:
        if bed.friction > bed.phi / 3 + 1e-9:
            slope = ground.slope if abs(ground.slope) <= bed.phi else 0.0
            safe = coefficients.mylonakis(bed.phi, bed.friction, ground.batter, slope, passive=True)
            message = f"a plane overestimates passive pressure once wall friction passes phi/3; in {bed.name}"
            log.warn("plane-passive-high", f"{message}, Mylonakis gives a static K of {safe:.4g}")
            return


def steps(ground: Ground, bed: Bed, psi: float) -> Iterator[Step]:
    equation, source = _EQUATION, SEISMIC_SOURCE
    if not psi:
        source = SCOPE.source
        for term in (" − {ψ}", " + {ψ}", "cos({ψ}) × "):
            equation = equation.replace(term, "")
    coefficient = _coefficient(ground, bed, psi)
    title = f"{'Seismic' if psi else ground.state.capitalize()} coefficient, {bed.name}"
    yield step(title, signed(equation, ground), angles(ground, bed, psi), coefficient, source)
    yield from horizontal_step(ground, bed, coefficient)
