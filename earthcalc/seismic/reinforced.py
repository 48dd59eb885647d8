"""Reinforced backfill: what the layers must take, and the diagram of what is left on the wall."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from earthcalc.model.structure import Reinforcement
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import combined, force_between, uniform
from earthcalc.pressure.diagram import Diagram
from earthcalc.pressure.result import Log, Solution
from earthcalc.pressure.scope import Scope, named, prepare
from earthcalc.pressure.statics import STATICS
from earthcalc.pressure.working import Step, step
from earthcalc.seismic.governing import Trial, governing
from earthcalc.seismic.increment import free_water_pressure
from earthcalc.seismic.reinforced_methods import AASHTO, SLICES, Demand, by_aashto, by_slices
from earthcalc.seismic.reinforcement import ReinforcementLayer, Tie, layer_row, ties_of
from earthcalc.static.earth import mean_layers
from earthcalc.static.engine import note_unused
from earthcalc.static.loads import elastic_pressure
from earthcalc.static.tension import water_pressure

SCOPES = (SLICES, AASHTO)
METHODS = {SLICES.name: (SLICES, by_slices), AASHTO.name: (AASHTO, by_aashto)}


def find(name: str | None) -> tuple[Scope, Callable[..., Demand]]:
    return named(name or SLICES.name, METHODS, SCOPES)


def solve(model: WallModel, method_name: str | None = None) -> Solution:
    scope, demand_of = find(method_name)
    given = model.needs(model.reinforcement, "reinforcement", "reinforced", "reinforcement: {spacing: 0.5}")
    log, seismic = Log(), model.seismic
    ground = prepare(model, scope, "active", log)
    note_unused(ground, scope.name, log)
    if model.backfill.minimum_k:
        log.unused("minimum_k", "reinforced takes the method's own pressure")
    if seismic and seismic.increment_height:
        log.unused("increment_height", "reinforced takes the method's own spread")
    ties, loads = ties_of(ground, given), elastic_pressure(ground, model.loads, log)
    load_forces = [force_between(loads, tie.top, tie.bottom) for tie in ties]

    trial = Trial(
        scope.name,
        lambda shaking, own: demand_of(ground, shaking, ties, load_forces, given, own),
        lambda demand: sum(demand.required),
        "use a stronger fill",
    )
    shaking, demand = governing(model, trial, log)
    rows = [layer_row(*parts, given) for parts in zip(ties, demand.required, demand.inside, strict=True)]
    _note_layers(model, given, ties, rows, sum(demand.left), log)
    left = [uniform(tie.top, tie.bottom, force) for tie, force in zip(ties, demand.left, strict=True) if force]
    beside = {"required_pressure": combined(demand.pressure, loads, ground.height)}
    diagram = Diagram(
        ground, left, water_pressure(ground, 0.0), (), free_water_pressure(ground, shaking.kh, log), beside
    )
    return Solution(scope.name, diagram, mean_layers(ground, demand.pressure, shaking.kv), log)


def _note_layers(
    model: WallModel, given: Reinforcement, ties: list[Tie], rows: list[ReinforcementLayer], left: float, log: Log
) -> None:
    interaction = given.stated("interaction", f"interaction {figure(given.interaction)}")
    limits = [f"{model.show(given.length, Kind.LENGTH)} long"] if given.length else []
    limits += [f"strength {model.show(given.strength, Kind.FORCE)}"] if given.strength else []
    parts = [f"{len(ties)} layers of {given.type}", *limits, interaction]
    log.assumptions["Reinforcement"] = ", ".join(parts) + "; no factors of safety"
    missing = " and ".join(name for name in ("length", "strength") if getattr(given, name) is None)
    ample = f", given ample {missing}" if missing else ""
    log.assumptions["Diagram"] = f"what is left on the wall once the layers take their share{ample}"
    if model.backfill.surcharge:
        log.assumptions["Grip"] = "the surcharge adds to pull-out resistance, so it must be permanent"
    if model.water_table and model.water_table.depth < model.wall.height:
        log.warn("water-on-facing", "water pressure is left on the wall, and is not in the layers' forces")
    if model.loads and model.seismic and model.seismic.kh:
        log.warn("loads-not-shaken", "the inertia of loads is not counted")
    overloaded = sum(row.required > 0 and (row.governs == "too short" or (row.utilisation or 0) > 1) for row in rows)
    if overloaded or left:
        cause = f"{overloaded} of {len(rows)} layers cannot give their force on the critical plane"
        cause = cause if overloaded else "on a plane other than the critical one the layers fall short"
        log.warn("reinforcement-overloaded", f"{cause}; {model.show(left, Kind.FORCE)} is left on the wall")
    known = [row.utilisation for row in rows if row.utilisation is not None]
    too_short = any(row.governs == "too short" and row.required > 0 for row in rows)
    log.details |= {
        "required_total": sum(row.required for row in rows),
        "length_needed": max(row.length_needed for row in rows),
        "utilisation": max(known) if known and not too_short else None,
        "wall_force": left,
        "reinforcement": tuple(rows),
    }
    log.working.append(lambda: _steps(given, ties, rows))


def _steps(given: Reinforcement, ties: list[Tie], rows: list[ReinforcementLayer]) -> Iterator[Step]:
    grip, source = "2 × {f} × tan({φ}) × {σ′}", "Friction on both faces"
    for number, (tie, row) in enumerate(zip(ties, rows, strict=True), 1):
        known = {"T": max(row.required, 0.0), "f": given.interaction, "φ": tie.phi, "σ′": tie.stress}
        known |= {"L_inside": min(row.length_inside, given.length or 0.0), "L": given.length or 0.0}
        yield step(f"Force, layer {number}", "T = the pressure over its share of the height", {}, row.required, STATICS)
        if row.pullout is not None:
            yield step(
                f"Pull-out, layer {number}", f"T_pullout = {grip} × ({{L}} − {{L_inside}})", known, row.pullout, source
            )
        known["L_inside"] = row.length_inside
        yield step(
            f"Length needed, layer {number}", f"L = {{L_inside}} + {{T}} / ({grip})", known, row.length_needed, source
        )
