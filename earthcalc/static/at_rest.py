"""At-rest pressure."""

from __future__ import annotations

import math
from collections.abc import Iterator

from earthcalc import coefficients
from earthcalc.coefficients.numeric import require_standing_ground
from earthcalc.errors import NoSolutionError
from earthcalc.pressure.ground import Bed, Ground, overburden_factor
from earthcalc.pressure.result import Log
from earthcalc.pressure.scope import ALWAYS, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.static.earth import Earth, Thrust, angles, by_coefficients, thrusts_of

SCOPE = Scope(
    "at-rest",
    "At rest",
    "Jaky (1944); Mayne and Kulhawy (1982)",
    ALWAYS | {"batter", "slope", "undrained"},
    states=("at-rest",),
)


def level_coefficient(bed: Bed) -> float:
    """K0 under level ground."""
    if bed.layer.k0 is not None:
        return bed.layer.k0
    if bed.layer.undrained_strength:
        raise NoSolutionError("needs-k0", "an undrained soil has no phi from which to find K0; give it k0")
    return float(coefficients.at_rest(bed.phi, bed.layer.ocr))


def theory(ground: Ground, bed: Bed, psi: float) -> Thrust:
    if not bed.layer.shear_intercept:
        require_standing_ground(bed.phi, ground.slope)
    # Falling ground is taken as level.
    slope = max(ground.slope, 0.0)
    upright = level_coefficient(bed) * (1 + math.sin(math.radians(slope)))
    # A battered face carries the stress on a vertical plane, and the weight of the soil over the face.
    deeper = overburden_factor(ground.batter, slope)
    horizontal = upright * deeper**2
    lean = math.tan(math.radians(slope)) + math.tan(math.radians(ground.batter)) * deeper / horizontal
    return Thrust(horizontal, lean, horizontal)


def solve(ground: Ground, log: Log) -> Earth:
    thrusts = thrusts_of(ground, theory)
    if ground.slope < 0:
        log.warn("input-left-out", "at rest, a falling slope is taken as level, which is on the safe side")
    for bed in ground.beds:
        if bed.layer.k0 is not None and bed.layer.ocr != 1:
            log.unused("ocr", "k0 overrides the correlation")
        if bed.phi and (k0 := level_coefficient(bed)) > (limit := coefficients.rankine(bed.phi, passive=True)):
            log.warn("k0-above-passive", f"in {bed.name} K0 is {k0:.3g}, above the passive limit Kp = {limit:.3g}")
    if all(bed.layer.k0 is None and "ocr" not in bed.layer.model_fields_set for bed in ground.beds):
        log.assumptions["History"] = "normally consolidated, OCR 1 (default)"
    log.working.append(lambda: _steps(ground, thrusts))
    without_cohesion = tuple(s._replace(bed=s.bed._replace(cohesion=0.0)) for s in ground.strata)
    beds = tuple(bed._replace(cohesion=0.0) for bed in ground.beds)
    return by_coefficients(ground._replace(beds=beds, strata=without_cohesion), thrusts, log)


def _steps(ground: Ground, thrusts: list[Thrust]) -> Iterator[Step]:
    for bed, thrust in zip(ground.beds, thrusts, strict=True):
        known = angles(ground, bed) | {"OCR": bed.layer.ocr, "K_0": level_coefficient(bed)}
        title = f"At-rest coefficient, {bed.name}"
        if bed.layer.k0 is None:
            yield step(title, "K_0 = (1 − sin({φ})) × {OCR}^sin({φ})", known, known["K_0"], SCOPE.source)
        else:
            yield step(title, "K_0 = as given", known, known["K_0"], "Input")
        if ground.slope > 0:
            equation = "K_h = {K_0} × (1 + sin({β}))" + (" × (1 + tan({η}) × tan({β}))²" if ground.batter else "")
            yield step(f"Under rising ground, {bed.name}", equation, known, thrust.horizontal, "Empirical rule")
