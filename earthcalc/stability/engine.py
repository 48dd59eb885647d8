"""From a wall with a section to its verdict."""

from __future__ import annotations

import math
from operator import methodcaller
from typing import NamedTuple

from earthcalc.model.motion import Record
from earthcalc.model.structure import Front, Stability
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.assumptions import ground_assumptions
from earthcalc.pressure.result import Log, Solution
from earthcalc.seismic.engine import earthquake_of
from earthcalc.seismic.increment import Shaking
from earthcalc.stability.body import body_of
from earthcalc.stability.factors import Factors
from earthcalc.stability.forces import Setting, body_forces, thrust_forces
from earthcalc.stability.thrusts import passive_in_front, thrust_behind
from earthcalc.stability.yielding import note_sliding, yield_acceleration

CHECKS = ("sliding", "overturning", "bearing")
NOT_CHECKED = (
    "global slope stability, settlement, the concrete itself, compaction pressure, "
    "and the partial factors of design codes"
)


class Verdict(NamedTuple):
    """`factor` is None where nothing drives the failure. `kv` is that of the case that governs it."""

    name: str
    factor: float | None
    required_factor: float
    passes: bool
    kv: float | None


class _Case(NamedTuple):
    shaking: Shaking | None
    thrust: Solution
    factors: Factors

    def factor(self, check: str) -> float:
        found: float | None = getattr(self.factors, check)
        return math.inf if found is None else found


def solve(model: WallModel, seismic: bool = False, method: str | None = None, record: Record | None = None) -> Solution:
    setting = _setting(model)

    def case_at(shaking: Shaking | None) -> _Case:
        thrust = thrust_behind(setting, method, shaking)
        actions = [*body_forces(setting, shaking or Shaking(0.0, 0.0)), *thrust_forces(setting, thrust.diagram)]
        return _Case(shaking, thrust, Factors(setting, [*actions, *passive_in_front(setting, shaking)]))

    quake = earthquake_of(model) if seismic else None
    kvs = list(dict.fromkeys((quake.kv, -quake.kv))) if quake else []
    cases = [case_at(Shaking(quake.kh, kv)) for kv in kvs] if quake else [case_at(None)]
    required = setting.choices.required_seismic if seismic else setting.choices.required
    worst = {check: min(cases, key=methodcaller("factor", check)) for check in CHECKS}
    verdicts = [
        Verdict(check, getattr(case.factors, check), need, case.factor(check) >= need, case.shaking and case.shaking.kv)
        for check, case in worst.items()
        for need in [getattr(required, check)]
    ]
    shown = worst[min(CHECKS, key=lambda check: worst[check].factor(check) / (getattr(required, check) or 1e-9))]
    log = shown.thrust.log
    if setting.body.virtual:
        plane = dict(ground_assumptions(shown.thrust.diagram.ground))["Wall"]
        log.assumptions["Wall"] = f"taken as the plane through the heel, up to the ground: {plane}"
    _note_choices(setting, seismic, log)
    if len(cases) > 1:
        log.assumptions["Earthquake"] += " in the tables and the working; each factor is for its worse sign of kv"
    _note_verdicts(verdicts, cases, worst["bearing"].factors, log)
    if quake:
        found = yield_acceleration(lambda kh: min(case_at(Shaking(kh, kv)).factor("sliding") for kv in kvs), log)
        note_sliding(found, quake, record, log)
    log.details["forces"] = shown.factors.actions
    log.conclusions.insert(0, shown.factors.steps)
    log.outline = tuple(
        (x - setting.body.ground[-1][0], setting.body.ground[-1][1] - y) for x, y in setting.body.outline
    )
    return shown.thrust


def _setting(model: WallModel) -> Setting:
    example = "section: {type: gravity, base_width: 3, top_width: 1}"
    section = model.needs(model.section, "section", "stability", example)
    foundation = model.needs(model.foundation, "foundation", "stability", "foundation: {unit_weight: 19, phi: 32}")
    return Setting(
        model, section, foundation, model.front or Front(), model.stability or Stability(), body_of(model, section)
    )


def _note_choices(setting: Setting, seismic: bool, log: Log) -> None:
    model, section, soil, front, choices, body = setting
    show = model.show
    weight = section.stated("unit_weight", show(section.unit_weight, Kind.UNIT_WEIGHT))
    where = "the vertical plane through the heel" if body.virtual else "the back face"
    log.assumptions["Section"] = f"{section.type}, base {show(body.width, Kind.LENGTH)}, {weight}; thrust on {where}"
    friction = soil.stated("friction", f"friction {show(soil.friction.against(soil.phi), Kind.ANGLE)}")
    adhesion = soil.stated("adhesion", f"adhesion {figure(soil.adhesion)} c") if soil.shear_intercept else "no cohesion"
    log.assumptions["Base"] = f"{friction}, {adhesion}; {'undrained' if soil.undrained_strength else 'drained'} bearing"
    surcharge = {"bearing": "counts for bearing only", "all": "counts in every check", "none": "is left out"}
    helps = {True: "counts", False: "is left out"}
    log.assumptions["Vertical thrust"] = choices.stated("vertical_thrust", helps[choices.vertical_thrust])
    log.assumptions["Heel surcharge"] = choices.stated("heel_surcharge", surcharge[choices.heel_surcharge])
    log.assumptions["Soil on toe"] = choices.stated("toe_soil", helps[choices.toe_soil])
    log.assumptions["Passive in front"] = choices.stated("passive", helps[choices.passive])
    if setting.head_behind > 0 or front.water_height:
        log.assumptions["Uplift"] = "straight from the head at the heel to the head at the toe"
    log.assumptions["Not checked"] = NOT_CHECKED + ("; inertia of the foundation soil" if seismic else "")
    if not soil.friction.against(soil.phi) and not soil.adhesion * soil.shear_intercept:
        log.warn(
            "no-base-grip",
            "the base has neither friction nor adhesion; give foundation.adhesion, a fraction of its strength",
        )
    if any(load.type == "point" and load.distance < body.heel for load in model.loads):
        log.warn(
            "point-load-on-heel", "a point load over the heel is taken at the heel's end, and its weight is left out"
        )
    if (choices.passive or choices.toe_soil) and not front.soil_height:
        log.unused("stability.passive" if choices.passive else "stability.toe_soil", "front.soil_height is zero")
    if model.reinforcement:
        log.unused("reinforcement", "stability checks the wall without it")


def _note_verdicts(verdicts: list[Verdict], cases: list[_Case], bearing: Factors, log: Log) -> None:
    bases = [base for case in cases for base in (case.factors.base, case.factors.unloaded)]
    missed = [verdict.name for verdict in verdicts if not verdict.passes]
    words = f"misses the required factor for {' and '.join(missed)}" if missed else "meets every required factor"
    stands = all(base.contact for base in bases)
    if any(base.eccentricity is None for base in bases):
        words = "floats: uplift is more than its weight"
        log.warn("wall-floats", f"the wall {words}")
    elif not stands:
        words = "overturns: the resultant lies outside the base"
        log.warn("resultant-outside-base", f"the wall {words}")
    elif any(base.contact < base.width for base in bases):
        log.warn("outside-middle-third", "the resultant leaves the middle third, so part of the base lifts off")
    if any(case.factors.backward for case in cases):
        log.warn("pushed-backward", "the net force is toward the backfill; sliding is for that way, on the base alone")
    toe, heel = bearing.base.pressures
    log.details |= {verdict.name: verdict.factor for verdict in verdicts}
    log.details |= {
        "eccentricity": bearing.base.eccentricity,
        "toe_pressure": toe,
        "heel_pressure": heel,
        "contact_width": bearing.base.contact,
        "bearing_capacity": bearing.capacity.pressure if bearing.capacity else None,
        "passes": stands and not missed,
        "verdict": f"the wall {words}",
        "factors": tuple(verdicts),
    }
