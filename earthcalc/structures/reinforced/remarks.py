"""What the inside of a reinforced wall says in words: its assumptions and its warnings."""

import math
from collections.abc import Iterator

from earthcalc.engines.scope import Scope
from earthcalc.engines.seismic.engine import note_waves_unused
from earthcalc.engines.static.banks import warn_of_steep_ground
from earthcalc.engines.static.engine import note_unused
from earthcalc.engines.static.wedge.limits import warn_of_thin_top
from earthcalc.ground.strata import place
from earthcalc.model.reinforcement import ByLayer, Reinforcement, each_of
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.notes import Notes
from earthcalc.structures.reinforced import NOT_CHECKED
from earthcalc.structures.reinforced.aashto import AASHTO
from earthcalc.structures.reinforced.block import side_of_retained
from earthcalc.structures.reinforced.fill import surcharge_grips
from earthcalc.structures.reinforced.layers import DEEP
from earthcalc.structures.reinforced.result import ReinforcedResult
from earthcalc.structures.reinforced.wall import ReinforcedWall


def note_inputs(model: WallModel, wall: ReinforcedWall, scope: Scope, automatic: bool, notes: Notes) -> None:
    """States how the file was read, and warns of what the method leaves out."""
    if automatic:
        notes.assumptions["Method"] += ", chosen by auto"
    _note_reinforcement(model, wall, notes)
    _note_ground(model, wall, notes)
    if wall.given.steel and scope is not AASHTO:
        cause = "steel is too stiff to let the soil reach its active state, so slices understates its forces"
        notes.warn("stiff-reinforcement", f"{cause}; use --method aashto")
    if wall.given.steel and not wall.given.coverage:
        cause = "steel is taken as a continuous sheet, which overstates the pull-out of strips or mats many times"
        notes.warn("coverage-assumed", f"{cause}; give reinforcement.coverage, their width over their spacing")
    for doubt in _doubts_of_friction(model, wall):
        notes.warn("pullout-factor-doubtful", f"reinforcement.pullout_factor {doubt}")
    note_unused(wall.ground, scope.name, notes)
    backfill = model.backfill
    for name, is_given, reason in (
        ("minimum_k", backfill.minimum_k, "reinforced takes the method's own pressure"),
        ("tension_crack", backfill.tension_crack != "dry", "reinforced fill is taken as cohesionless, so it has none"),
        ("compaction", backfill.compaction, "no method here adds it to the layers; keep rollers back from the facing"),
        ("wall_loads", model.wall_loads, "only stability takes them; for the layers, give them as loads too"),
        ("design", model.design and not model.code and model.design.model_fields_set, "no code is given"),
    ):
        if is_given:
            notes.unused(name, reason)


def note_earthquake(model: WallModel, scope: Scope, notes: Notes) -> None:
    """States how the earthquake was taken."""
    earthquake = model.earthquake
    if scope is AASHTO:
        note_waves_unused(earthquake, notes)
        if earthquake.kh:
            notes.assumptions["Inertia"] = "kh times the weight of the active zone, shared equally by the layers"
    if earthquake.increment_height:
        notes.unused("increment_height", "reinforced takes the method's own spread")
    if earthquake.pressure is not None:
        notes.unused("seismic.pressure", "it acts behind the block, in stability; the layers take their load from kh")
    if earthquake.kh and any(load.type != "pressure" for load in model.loads):
        notes.warn("loads-not-shaken", "the inertia of loads is not counted")


def _in_range(model: WallModel, value: ByLayer | None, kind: Kind) -> str:
    """One value, or the least and the greatest of a list."""
    least, most = (model.show(pick(each_of(value)), kind) for pick in (min, max))
    return least if least == most else f"{least.partition(' ')[0]} to {most}"


def _note_reinforcement(model: WallModel, wall: ReinforcedWall, notes: Notes) -> None:
    given, count = wall.given, len(wall.levels)
    parts = [f"{count} layer{'s' * (count > 1)} of {given.type}"]
    parts += [f"{_in_range(model, given.length, Kind.LENGTH)} long"] if given.length else []
    parts += [f"strength {_in_range(model, given.strength, Kind.FORCE)}"] if given.strength else []
    parts += [f"coverage {_in_range(model, given.coverage, Kind.NUMBER)}"] if given.coverage else []
    safety = "forces and resistances are factored" if model.code == "aashto-lrfd" else "no factors of safety"
    notes.assumptions["Reinforcement"] = f"{', '.join(parts)}; {safety}"
    surcharge = (
        "the surcharge grips the layers"
        if surcharge_grips(model)
        else "the surcharge loads the layers and does not grip them"
    )
    notes.assumptions["Pull-out"] = _friction(model, given) + f"; {surcharge}" * bool(model.backfill.surcharge)


def _friction(model: WallModel, given: Reinforcement) -> str:
    if len(ends := each_of(given.pullout_factor)) == 2:
        return f"F* α from {figure(ends[0])} at the top to {figure(ends[1])} at {model.show(DEEP, Kind.LENGTH)}"
    if ends:
        return f"F* α {_in_range(model, given.pullout_factor, Kind.NUMBER)}"
    return given.stated("interaction", f"friction of {figure(given.interaction)} tan φ")


def _doubts_of_friction(model: WallModel, wall: ReinforcedWall) -> Iterator[str]:
    """Slips in `pullout_factor` that flatter the layers."""
    values, levels = each_of(wall.given.pullout_factor), wall.levels
    if len(values) == 2:
        ends = f"the values at the top and from {model.show(DEEP, Kind.LENGTH)} down"
        if len(levels) == 2 and values[0] != values[1]:
            taken = " and ".join(figure(level.friction) for level in levels)
            yield f"is read as {ends}, and not as one a layer, so the two layers take {taken}"
        elif values[0] < values[1]:
            yield f"rises with depth, where F* usually falls; give {ends}, in that order"
    soil = [math.tan(math.radians(level.phi)) for level in levels]
    if values and not wall.given.steel and any(each.friction > most for each, most in zip(levels, soil, strict=True)):
        cause = f"is above the fill's own tan φ, {figure(min(soil), 3)}, which a geosynthetic seldom reaches"
        yield f"{cause}; give a share of tan φ as reinforcement.interaction instead"


def _note_ground(model: WallModel, wall: ReinforcedWall, notes: Notes) -> None:
    sloping = model.backfill.slope or any(rise for _, rise in model.backfill.profile)
    if sloping and not wall.backslope.slope and not wall.backslope.profile:
        notes.assumptions["Slope"] = "taken as level, since within 3 H the ground rises or falls by under H / 500"
    elif sloping:
        height = wall.backslope.equivalent_height(wall.ground.height)
        load = f"loads the layers as {model.show(height, Kind.LENGTH)} of fill" if height else "takes off no load"
        notes.assumptions["Slope"] = f"{load}; pull-out has the real depth of soil over each layer"
        side, earthquake = side_of_retained(wall.ground.side, wall.given), model.seismic
        warn_of_thin_top(side, notes)
        warn_of_steep_ground(place(side, "active"), notes, *((earthquake.kh, earthquake.kv) if earthquake else ()))
    if wall.given.retained:
        slope = ", and on the layers as the weight of the slope" * bool(
            wall.backslope.equivalent_height(model.wall.height)
        )
        notes.assumptions["Retained soil"] = f"acts on the outside of the block{slope}"


def note_outcome(result: ReinforcedResult, notes: Notes) -> None:
    """States what the figures are, and warns of layers that fall short."""
    model, rows, wall = result.model, result.reinforcement, result.cases[0].wall
    missing = " and ".join(name for name in ("length", "strength") if getattr(wall.given, name) is None)
    ample = f", given ample {missing}" if missing else ""
    if ample or result.resultant.horizontal:
        notes.assumptions["Diagram"] = f"what is left on the wall once the layers take their share{ample}"
    if wall.factors.water and (wall.on_face.water or wall.ground.water_depth < wall.ground.height):
        notes.assumptions["Water on the facing"] = "the layers take it, less that of any water in front"
    elif result.diagram.water:
        notes.warn("water-on-facing", "water pressure is left on the wall, and is not in the layers' forces")
    if result.cases[0].shaking.moves:
        notes.assumptions["Layers"] = "each has the worse of its static and shaken force; the total is the shaken one"
    if result.length_needed > 1.001 * max(row.length_needed for row in rows):
        cause = "set by a plane other than the critical one; the lengths in the table of layers do not hold that plane"
        notes.assumptions["Length needed"] = cause
    notes.assumptions["Not checked"] = "; ".join((*NOT_CHECKED, "the outside of the block, which stability checks"))
    if not result.holds:
        count = sum(row.overloaded for row in rows)
        cause = f"{count} of {len(rows)} layers cannot give their force"
        cause = cause if count else "on a plane other than the critical one the layers fall short"
        left = model.show(result.wall_force, Kind.FORCE)
        notes.warn("reinforcement-overloaded", f"{cause}; {left} is left on the wall")


def warn_if_level_is_worse(result: ReinforcedResult, level: ReinforcedResult) -> None:
    """Warns where a slope seems to help, only because it rules out the slices."""
    figures = {"required_total": ("a total force of", Kind.FORCE), "length_needed": ("a length of", Kind.LENGTH)}
    figures["wall_force"] = "a force left on the wall of", Kind.FORCE
    if greater := [
        f"{words} {result.model.show(getattr(level, name), kind)}"
        for name, (words, kind) in figures.items()
        if getattr(level, name) > 1.001 * getattr(result, name) + 1e-9
    ]:
        cause = (
            "the slices cannot take this slope, but under level ground they ask more than the simplified method does"
        )
        result.notes.warn("slices-ask-more", f"{cause} here: {' and '.join(greater)}")
