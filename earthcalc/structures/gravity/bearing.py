"""The check of bearing: a strip under an inclined load, on its effective width, with no depth factors. Vesic (1973)."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from earthcalc.coefficients.numeric import PRANDTL
from earthcalc.model.structure import Foundation
from earthcalc.pressure.statics import STATICS
from earthcalc.pressure.working import Step, step
from earthcalc.structures.gravity.base_pressure import BaseResultant
from earthcalc.structures.gravity.wall import GravityWall

SOURCE = "Vesic (1973)"
_UNDRAINED = {
    "Cohesion factor": "N_c = 2 + π",
    "Inclination on cohesion": "i_c = 1 − 2 × {P_base} / ({B_eff} × {c} × {N_c})",
    "Bearing capacity": "q_ult = {c} × {N_c} × {i_c} + {q}",
}
_DRAINED = {
    "Overburden factor": "N_q = exp(π × tan({φ})) × tan(45° + {φ}/2)²",
    "Cohesion factor": "N_c = ({N_q} − 1) / tan({φ})",
    "Weight factor": "N_γ = 2 × ({N_q} + 1) × tan({φ})",
    "Inclination on overburden": "i_q = (1 − {P_base} / ({V} + {B_eff} × {c} / tan({φ})))²",
    "Inclination on weight": "i_γ = {i_q}^1.5",
    "Inclination on cohesion": "i_c = {i_q} − (1 − {i_q}) / ({N_q} − 1)",
    "Bearing capacity": "q_ult = {c} × {N_c} × {i_c} + {q} × {N_q} × {i_q} + {γ′} × {B_eff} × {N_γ} × {i_γ} / 2",
}
_UNDRAINED_CUTS = {
    "Slope and tilt, on cohesion": "f_c = (1 − 2 × {β} × π/180° / {N_c}) × (1 − 2 × {α} × π/180° / {N_c})",
    "Bearing capacity": "q_ult = {c} × {N_c} × {i_c} × {f_c} + ({q} − {γ′} × {B_eff} × sin({β})) × cos({β})",
}
_DRAINED_CUTS = {
    "Slope and tilt, on overburden and weight": "f_q = (1 − tan({β}))² × (1 − {α} × π/180° × tan({φ}))²",
    "Slope and tilt, on cohesion": "f_c = ({N_q} × (1 − tan({β}))² − 1) × ({N_q} × (1 − {α} × π/180° × tan({φ}))² − 1)"
    " / ({N_q} − 1)²",
    "Bearing capacity": "q_ult = {c} × {N_c} × {i_c} × {f_c}"
    " + ({q} × {N_q} × {i_q} + {γ′} × {B_eff} × {N_γ} × {i_γ} / 2) × {f_q}",
}


class BearingFactors(NamedTuple):
    """N and i, for cohesion, overburden and weight."""

    n_c: float
    i_c: float
    n_q: float = 1.0
    i_q: float = 1.0
    n_weight: float = 0.0
    i_weight: float = 0.0


Factors = Callable[[float, float, BaseResultant], BearingFactors]  # of phi, the cohesion and the resultant


class Capacity(NamedTuple):
    """What a calculated capacity is made of. `slope` is that of ground which falls away, and cuts it as a tilt does."""

    overburden: float
    unit_weight: float
    factors: BearingFactors
    slope: float
    cut_cohesion: float
    cut_friction: float


class Bearing(NamedTuple):
    """`capacity` is on the effective width, or if `allowable` a limit to the peak. A given one has no `terms`."""

    factor: float
    capacity: float
    terms: Capacity | None = None
    allowable: bool = False
    total_stress: BaseResultant | None = None  # the resultant that was checked, where that is not the one given


def vesic_factors(phi: float, cohesion: float, base: BaseResultant) -> BearingFactors:
    """The factors of a strip. An inclination factor is never negative."""
    width, horizontal = base.effective_width, abs(base.horizontal)
    if not phi:
        i_c = max(1 - 2 * horizontal / (width * cohesion * PRANDTL), 0.0) if cohesion else 0.0
        return BearingFactors(PRANDTL, i_c)
    tangent = math.tan(math.radians(phi))
    n_q = math.exp(math.pi * tangent) * math.tan(math.radians(45 + phi / 2)) ** 2
    i_q = max(1 - horizontal / (base.vertical + width * cohesion / tangent), 0.0) ** 2
    i_c = max(i_q - (1 - i_q) / (n_q - 1), 0.0) if n_q > 1 else 0.0
    return BearingFactors((n_q - 1) / tangent, i_c, n_q, i_q, 2 * (n_q + 1) * tangent, i_q**1.5)


def slope_and_tilt_factors(phi: float, n_q: float, slope: float, tilt: float) -> tuple[float, float]:
    """Vesic's ground factor times his base factor: on cohesion, and on overburden and weight."""
    beta, alpha, tangent = math.radians(slope), math.radians(tilt), math.tan(math.radians(phi))
    if n_q <= 1:
        return (1 - 2 * beta / PRANDTL) * (1 - 2 * alpha / PRANDTL), math.cos(beta)
    ground, base = max(1 - math.tan(beta), 0.0) ** 2, (1 - alpha * tangent) ** 2
    return math.prod(max(each - (1 - each) / (n_q - 1), 0.0) for each in (ground, base)), ground * base


def check_bearing(
    wall: GravityWall, base: BaseResultant, head: float, seismic: bool = False, factors: Factors = vesic_factors
) -> Bearing | None:
    """Against the allowable pressure if one is given, and else against the capacity."""
    if base.contact and (allowable := wall.foundation.allowable(seismic)):
        return Bearing(allowable / base.peak, allowable, allowable=True)
    return check_capacity(wall, base, head, factors)


def check_capacity(
    wall: GravityWall, base: BaseResultant, head: float, factors: Factors = vesic_factors
) -> Bearing | None:
    """None if the resultant misses the base. `head` is that of the water at the heel, negative if below the base."""
    soil, width = wall.foundation, base.effective_width
    if not width:
        return None
    if soil.bearing_resistance:
        return Bearing(soil.bearing_resistance * width / base.vertical, soil.bearing_resistance)
    if not soil.strength_is_known:
        remedy = "add phi or undrained_strength, or the soils report's bearing_resistance"
        raise wall.side.origin.fault(("foundation", "phi"), "is missing, and the bearing capacity needs it", remedy)
    overburden, weight = _overburden_and_weight(wall, width, head)
    slope, found = max(-wall.front.slope, 0.0), factors(soil.phi, soil.shear_intercept, base)
    if slope and not soil.phi:  # the weight of undrained soil under a slope drives the failure
        found = found._replace(n_weight=-2 * math.sin(math.radians(slope)), i_weight=1.0)
    n_c, i_c, n_q, i_q, n_weight, i_weight = found
    on_cohesion, on_friction = slope_and_tilt_factors(soil.phi, n_q, slope, base.tilt)
    by_friction = overburden * n_q * i_q + weight * width * n_weight * i_weight / 2
    capacity = max(soil.shear_intercept * n_c * i_c * on_cohesion + by_friction * on_friction, 0.0)
    terms = Capacity(overburden, weight, found, slope, on_cohesion, on_friction)
    return Bearing(capacity * width / base.vertical, capacity, terms)


def _overburden_and_weight(wall: GravityWall, width: float, head: float) -> tuple[float, float]:
    soil, front = wall.foundation, wall.front
    buoyant = soil.weight_below_water - wall.side.water_unit_weight
    wet = min(max(front.water_height, 0.0), front.soil_height)
    # Water within a width below the base lightens the soil that fails, in proportion.
    dry_share = min(max(-max(head, wall.level_in_front) / width, 0.0), 1.0)
    weight = max(buoyant, 0.0) + (soil.unit_weight - max(buoyant, 0.0)) * dry_share
    return buoyant * wet + soil.unit_weight * (front.soil_height - wet), weight


def bearing_steps(check: Bearing, base: BaseResultant, soil: Foundation) -> Iterator[Step]:
    """The working, which follows that of the effective width."""
    known = {"B_eff": base.effective_width, "V": base.vertical, "P_base": abs(base.horizontal), "q_ult": check.capacity}
    if check.allowable:
        known = {"q_allow": check.capacity, "q_peak": base.peak}
        yield step("Allowable pressure", "q_allow = given", {}, check.capacity, "Given")
        yield step("Bearing", "FS_bearing = {q_allow} / {q_peak}", known, check.factor, STATICS)
        return
    if check.terms:
        yield from _capacity_steps(check.terms, base.tilt, soil, known)
    else:
        yield step("Bearing capacity", "q_ult = given", {}, check.capacity, "Given")
    yield step("Bearing", "FS_bearing = {q_ult} × {B_eff} / {V}", known, check.factor, STATICS)


def _capacity_steps(terms: Capacity, tilt: float, soil: Foundation, known: dict[str, float]) -> Iterator[Step]:
    known = known | dict(zip(("N_c", "i_c", "N_q", "i_q", "N_γ", "i_γ"), terms.factors, strict=True))
    known |= {"φ": soil.phi, "c": soil.shear_intercept, "q": terms.overburden, "γ′": terms.unit_weight}
    known |= {"β": terms.slope, "α": tilt, "f_c": terms.cut_cohesion, "f_q": terms.cut_friction}
    equations = {"Overburden beside the base": "q = effective weight of the soil in front"}
    equations |= _DRAINED if soil.phi else _UNDRAINED
    if terms.slope or tilt:
        del equations["Bearing capacity"]
        equations |= _DRAINED_CUTS if soil.phi else _UNDRAINED_CUTS
    for title, equation in equations.items():
        symbol = equation.split()[0]
        is_cut = not known[symbol] and symbol[0] in "iqf"  # its formula would not show the cut at zero
        yield step(title, f"{symbol} = none" if is_cut else equation, known, known[symbol], SOURCE)
