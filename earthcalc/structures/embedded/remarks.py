"""The assumptions and the warnings of an embedded wall."""

import math
from itertools import pairwise

from earthcalc.engines.static.audited import warn_of_smooth_face
from earthcalc.ground.side import Side
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import pressure_at
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import Solution
from earthcalc.structures.embedded.design import MEASURES, Design, anchor_force_of, moment_of, variant
from earthcalc.structures.embedded.faces import Engines
from earthcalc.structures.embedded.pressures import active_behind, as_command, passive_in_front
from earthcalc.structures.embedded.result import Seepage
from earthcalc.structures.embedded.search import Balance
from earthcalc.structures.embedded.sides import head_across, is_frictionless, sides_of, water_levels
from earthcalc.structures.embedded.wall import EmbeddedWall

USUAL_HEAVE_FACTOR = 1.5
OWN_FACTORS = ("passive_factor", "strength_factor", "embedment_factor")
NOT_CHECKED = "deflection, vertical equilibrium, overall stability, heave of a clay base"
_METHODS = {
    "full": "cantilever, full method: the pressure reverses near the toe",
    "simplified": "cantilever, simplified method: a force at the toe; the design embedment has 1.2 on it to carry that",
    "free-earth": "free earth support: a rigid wall turns about one row of anchors, with no reduction of its moment",
}
_OF_ONE_SIDE = ("pressure-below-base", "stands-unsupported")  # these are true only of a face that ends at a base
_SIDE_SUBJECTS = ("Method", "Wall", "Water")


def note_own_factors(model: WallModel, wall: EmbeddedWall, notes: Notes) -> None:
    """Where safety enters without a code."""
    own = wall.embedded
    words = {
        "passive_factor": f"passive resistance over {own.passive_factor:g}",
        "strength_factor": f"tan φ, c and su over {own.strength_factor:g}",
        "embedment_factor": f"embedment times {own.embedment_factor:g}",
    }
    applied = [own.stated(name, words[name]) for name in OWN_FACTORS if getattr(own, name) != 1]
    notes.assumptions["Safety"] = ", and ".join(applied) or "none: every factor is 1"
    if not applied:
        notes.warn("no-safety", "every factor is 1, so the wall is at the point of failure at this embedment")
    elif len(applied) > 1 and "passive_factor" not in own.model_fields_set:
        message = "the default factor of 1.5 on passive resistance acts as well as the one that is given"
        notes.warn("factors-compound", f"{message}; set 'passive_factor: 1' for that one alone")
    if model.design and model.design.model_fields_set - {"overdig", "code"}:
        notes.unused("design", "apart from overdig, it needs a design.code or --code")


def note_all(
    model: WallModel, found: Design, faces: tuple[Solution, Solution], seepage: Seepage, engines: Engines, notes: Notes
) -> None:
    """All that there is to say. `faces` are the engines' solutions behind and in front, at the theoretical toe."""
    wall, given = found.shown.wall, found.shown.wall.embedded.embedment
    own, notes.assumptions = notes.assumptions, {}
    _assume_of_wall(found.shown, faces, notes)
    _assume_of_water(found.shown, notes)
    notes.assumptions |= own
    _assume_of_design(found, notes)
    _pass_on_warnings(found.shown, faces, notes)
    warn_of_smooth_face(faces[0], notes)
    governing = found.governing
    if len(wall.behind.deposits) > 1 or governing.case.safety.strength != (1, 1, 1):  # it meets other soil
        sides = sides_of(wall, governing.case, governing.forces.toe)
        behind, front = (face(sides, governing.case, engines).solution for face in (active_behind, passive_in_front))
        _pass_on_warnings(governing, (behind, front), notes)
    _warn_of_equilibrium(found, engines, notes)
    _warn_of_deeper_toe(found, notes)
    _warn_of_doubtful_help(found.shown, faces[0], notes)
    _warn_of_water(found.shown, seepage, notes)
    _warn_of_inputs(model, wall, max(governing.length, wall.behind.height + (given or 0.0)), notes)


def _assume_of_wall(shown: Balance, faces: tuple[Solution, Solution], notes: Notes) -> None:
    wall, say = shown.wall, notes.assumptions
    side, own, show = wall.behind, wall.embedded, wall.behind.show
    say["Method"] = _METHODS[wall.method]
    friction = "no wall friction" + " (default)" * (side.friction is None)
    if side.friction and side.friction.value:
        friction = f"friction {figure(side.friction.value, 3)}{' φ' if side.friction.of_phi else '°'} on both faces"
    adhesion = f", adhesion {figure(side.adhesion)} c" * bool(side.adhesion)
    say["Wall"] = f"retains {show(side.height, Kind.LENGTH)}, vertical, {friction}{adhesion}"
    if anchor := own.anchor:
        spacing = f", every {show(wall.anchor_spacing, Kind.LENGTH)}" if wall.anchor_spacing else ""
        angle = f"inclined at {show(anchor.inclination, Kind.ANGLE)}" if anchor.inclination else "horizontal"
        say["Anchor"] = f"{show(anchor.depth, Kind.LENGTH)} down, {angle}{spacing}"
    if piles := own.piles:
        width, passive = (show(share * piles.spacing, Kind.LENGTH) for share in wall.widths)
        say["Piles"] = (
            f"every {show(piles.spacing, Kind.LENGTH)}; below the dredge line, active pressure and water act on {width}"
            f" and passive pressure on {piles.stated('arching', passive)}; diagrams are per length of wall"
        )
    behind, front = faces
    say["Behind"] = behind.notes.assumptions["Method"]
    slope = wall.front.slope
    ground = f"{'rising' if slope > 0 else 'falling'} at {show(abs(slope), Kind.ANGLE)}" if slope else "level"
    ignored = f", no resistance in the top {show(wall.front.ignore_top, Kind.LENGTH)}" * bool(wall.front.ignore_top)
    say["In front"] = f"{ground}{ignored}; {front.notes.assumptions['Method']}"
    say |= {subject: text for subject, text in behind.notes.assumptions.items() if subject not in _SIDE_SUBJECTS}
    if any(load.type != "strip" for load in side.loads) or shown.case.shaking:
        say["H"] = "the retained height, in the formulas for loads and in the height of a seismic increment"
    if shown.case.shaking:
        if "Increment" in say and say["Increment"].startswith("spread"):
            say["Increment"] += "; below the dredge line it keeps the theory's own shape"
        say["Shaken wall"] = "shaking raises every active pressure and lowers every passive one; the wall has no mass"


def _assume_of_water(shown: Balance, notes: Notes) -> None:
    wall, (behind, front, gradient) = shown.wall, shown.pressures.sides
    show = behind.show
    if behind.water_depth == front.water_depth == math.inf:
        return
    back = "none behind"
    if behind.water_depth < math.inf:
        back = f"{show(abs(behind.water_depth), Kind.LENGTH)} {'up' if behind.water_depth < 0 else 'down'} behind"
    level = "at" if abs(front.water_depth) < 1e-9 else show(abs(front.water_depth), Kind.LENGTH)
    level += "" if level == "at" else " above" if front.water_depth < 0 else " below"
    fore = wall.front.stated("water_height", f"{level} the dredge line in front")
    flow = "seeping round the toe, with the head lost evenly" if gradient else "hydrostatic on each side"
    weight = behind.stated("water_unit_weight", show(behind.water_unit_weight, Kind.UNIT_WEIGHT))
    notes.assumptions["Water"] = (
        f"{back}, {fore if front.water_depth < math.inf else 'none in front'}; {flow}; {weight}"
    )
    if any(deposit.water_depth is not None for deposit in front.deposits):
        notes.assumptions["Buried water"] = "a layer wholly below the dredge line keeps its own level on both sides"
    if shown.case.shaking and shown.case.shaking.kh and front.water_depth < 0:
        notes.assumptions["Water in front"] = "loses Westergaard's pressure"


def _assume_of_design(found: Design, notes: Notes) -> None:
    wall, say, governing = found.shown.wall, notes.assumptions, found.governing
    front = governing.pressures.sides.front
    if any(each.case.safety.passive != 1 for each in found.factored) and any(
        is_frictionless(deposit.soil) for deposit, _, _ in front.placed(governing.forces.toe - governing.dredge)
    ):
        say["Clay"] = "below the dredge line the factor on passive resistance divides su on both sides instead"
    if overdig := governing.case.safety.overdig:
        lowered = f"the factored wall has the ground in front {wall.behind.show(overdig, Kind.LENGTH)} lower"
        say["Overdig"] = f"{lowered}; every embedment is from the dredge line of the file"
    if wall.variable:
        say["Variable loads"] = "tried on and off, and the worse case governs each result"
    say["Not checked"] = NOT_CHECKED + ", the anchor's own capacity, several anchors" * bool(wall.embedded.anchor)


def _pass_on_warnings(found: Balance, faces: tuple[Solution, Solution], notes: Notes) -> None:
    """Those of the engines, once for each side. The side behind has every layer, so it says which input is unused."""
    said = {(code, message.partition(":")[0]) for code, message in notes.warnings}
    for where, solution in zip(("behind the wall", "in front"), faces, strict=True):
        for code, message in solution.notes.warnings:
            if code == "unused-input":
                if where != "in front":
                    notes.warn(code, message)
            elif code not in _OF_ONE_SIDE and (code, where) not in said:
                notes.warn(code, f"{where}: {as_command(message, solution.diagram.ground.state, found.case.shaking)}")


def _warn_of_equilibrium(found: Design, engines: Engines, notes: Notes) -> None:
    governing = found.governing
    wall, show = governing.wall, governing.wall.behind.show

    def embedment(depth: float) -> str:
        return show(depth - wall.behind.height, Kind.LENGTH)

    if found.abandoned:
        message = (
            f"with its toe {embedment(found.abandoned)} below the dredge line the wall is out of equilibrium again"
        )
        notes.warn("equilibrium-lost", f"{message}, so the design goes on to the next depth that holds")
    for each in (found.shown, governing):
        if (lost := each.lost_at()) and not any(code == "equilibrium-lost" for code, _ in notes.warnings):
            message = f"weak ground undoes the {each.case.name} equilibrium at an embedment of {embedment(lost)}"
            notes.warn("equilibrium-lost", f"{message}; a longer wall is not safer, so check overall stability")
    if any(each.pressures.statics.imbalance(each.dredge) < 0 for each in found.unfactored):
        message = "the load above the dredge line turns the wall the other way, and only deeper pressure drives it out"
        notes.warn(
            "turns-back",
            message + "; raise the anchor, or check its top for passive failure" * bool(wall.embedded.anchor),
        )
    if name := _boundary_in_reversal(found.shown) or _boundary_in_reversal(governing):
        message = f"the top of {name} lies in the reversed pressure at the toe, which takes the toe's soil throughout"
        notes.warn("boundary-at-toe", f"{message}; a toe that only just enters strong soil is flattered, so go deeper")
    if wall.method == "simplified" and (full := variant(governing, engines, "full")) and full.length > governing.length:
        message = f"the 1.2 of the simplified method is not enough here: the full method needs {embedment(full.length)}"
        notes.warn("allowance-short", f"{message}; use --method full")
    shaking = governing.case.shaking
    if shaking and shaking.kv and not (shaking.earthquake and shaking.earthquake.both_kv_signs):
        other = variant(governing, engines, kv=-shaking.kv)
        if not other or any(measure(other) > measure(governing) * (1 + 1e-6) for measure in MEASURES):
            message = f"kv = {-shaking.kv:g} needs a longer or a stronger wall"
            notes.warn("other-kv-sign-worse", f"{message}; set 'both_kv_signs: true' to take the worse")


def _warn_of_deeper_toe(found: Design, notes: Notes) -> None:
    if not found.deeper:
        return
    wall, show = found.shown.wall, found.shown.wall.behind.show
    message = "the wall passes through ground that pushes it outward, so it rests on a deeper toe than the first"
    if (moment := max(map(moment_of, found.in_service))) > max(map(moment_of, found.unfactored)):
        message += f"; there the unfactored moment is {show(moment, Kind.MOMENT)}"
        if wall.embedded.anchor:
            message += f" and the anchor force {show(max(map(anchor_force_of, found.in_service)), Kind.FORCE)}"
    notes.warn("deeper-toe", f"{message}. The design values and any section modulus allow for it")


def _warn_of_doubtful_help(shown: Balance, behind: Solution, notes: Notes) -> None:
    """Cohesion near the surface and high water in front both shorten the wall, and neither need last."""
    wall, diagram = shown.wall, behind.diagram
    side, height = wall.behind, wall.behind.height
    cohesive = any(deposit.soil.shear_intercept for deposit, _, _ in side.placed(height / 2))
    depths = (height * eighths / 8 for eighths in range(1, 5))
    if cohesive and all(pressure_at(diagram.earth, z) + pressure_at(diagram.water, z) <= 0 for z in depths):
        message = "cohesion leaves no earth pressure on the upper half of the retained height, and may not last"
        notes.warn("cohesion-holds", f"{message}; set backfill.minimum_k or 'tension_crack: water'")
    exposed = next(deposit for deposit in side.deposits if deposit.bottom > height + 1e-6)
    if water_levels(wall, shown.case)[1] < min(side.water_depth_in(exposed), shown.forces.toe) - 1e-6:
        message = "the water is higher in front than behind, and its push helps to hold the wall"
        remedy = "the ground behind seldom stays the drier, so check water_table, and give the lowest water in front"
        notes.warn("water-holds", f"{message}; {remedy}")


def _boundary_in_reversal(found: Balance) -> str | None:
    """The name of a layer whose top lies within the full method's triangle, and whose strength is not that above."""
    deposits = found.wall.behind.deposits
    for piece in found.forces.reversal:
        for upper, lower in pairwise(deposits):
            strengths = [(d.soil.phi, d.soil.shear_intercept, d.soil.given("passive")) for d in (upper, lower)]
            if piece.top < upper.bottom <= piece.bottom * (1 + 1e-6) and strengths[0] != strengths[1]:
                return lower.name
    return None


def _warn_of_water(shown: Balance, seepage: Seepage, notes: Notes) -> None:
    own, (behind, front, gradient) = shown.wall.embedded, shown.pressures.sides
    if own.seepage and not gradient:
        notes.unused("embedded.seepage", "the water is no higher on one side than on the other")
    elif seepage.heave_factor and seepage.heave_factor < USUAL_HEAVE_FACTOR:
        message = f"the factor against heave is only {figure(seepage.heave_factor, 3)}, where 1.5 to 2 is usual"
        notes.warn("heave-close", f"{message}; lengthen the wall, or check with a flow net")
    elif "seepage" not in own.model_fields_set and _may_seep(behind, front, shown.forces.toe):
        message = "the water is higher behind than in front and is taken as still; flow round the toe weakens the soil"
        notes.warn("seepage-left-out", f"{message} in front, so try 'seepage: true', or set it false to accept this")
    if own.piles and behind.water_depth < behind.retained_height and head_across(behind, front) > 1e-9:
        notes.assumptions["Lagging"] = "holds the water behind it, as if it did not drain"


def _may_seep(behind: Side, front: Side, toe: float) -> bool:
    wet = [deposit for deposit, _, bottom in behind.placed(toe) if bottom > behind.water_depth]
    drained = not any(deposit.soil.undrained_strength or deposit.water_depth is not None for deposit in wet)
    return drained and behind.retained_height + front.water_depth < toe and head_across(behind, front) > 1e-9


def _warn_of_inputs(model: WallModel, wall: EmbeddedWall, length: float, notes: Notes) -> None:
    show, piles = wall.behind.show, wall.embedded.piles
    if model.soils[-1].thickness and (end := sum(soil.thickness or 0.0 for soil in model.soils)) < length:
        message = f"the layers end {show(end, Kind.LENGTH)} down, above the toe, and the last is taken to go on"
        notes.warn("soil-ends", f"{message}; describe the ground down to below the toe")
    if piles:
        soils = [
            deposit.soil for deposit, _, bottom in wall.behind.placed(length) if bottom > wall.behind.height + 1e-6
        ]
        most = min(
            max(min(0.08 * soil.phi, 3.0), 1.0) if soil.phi else 3.0 if soil.given("passive") else 2.0 for soil in soils
        )
        if min(piles.arching, piles.spacing / piles.width) > most * 1.01:
            message = f"an arching factor of {piles.arching:g} is above the {figure(most, 3)} that Caltrans allows here"
            notes.warn("arching-high", f"{message}: 0.08 φ and at most 3 in sand, 1 to 2 in clay")
    for given in wall.behind.pressures:
        if given.bottom > length:
            notes.warn("pressure-below-base", "the part of a given pressure that lies below the toe is not counted")
    if model.wall_loads:
        notes.unused(
            "wall_loads", "they are for stability; give a load on an embedded wall as 'type: pressure' in loads"
        )
    if model.foundation:
        notes.unused("foundation", "the layers run on below the dredge line, on both sides of an embedded wall")
    if wall.front.soil_height:
        notes.unused("front.soil_height", "the ground in front of an embedded wall is at wall.height below its top")
