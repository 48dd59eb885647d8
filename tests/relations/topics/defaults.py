"""Where a slight feature hands the default from one method to another, and the two rightly differ.

The default gives the textbook's number wherever a textbook has one, and textbooks' methods do not meet exactly.
"""

import math

from tests.relations.edits import edited, get, height, put
from tests.relations.measures import THRUST
from tests.relations.topic import NO_SIZE, Topic
from tests.relations.topics.ground import level

topic = Topic(__name__)
MATERIAL = 0.02  # the shortfall above which a closed form promises to warn
AGREEMENT = 0.005
LOW = {"cohesion-approximate", "slope-over-layers", "loads-below-wedge", "loads-not-shaken", "weak-layer"}


def _by_wedge(outcome):
    """An embedded wall has its own method's name, and passive cohesion on a slope has Mylonakis's."""
    assumed = [each["text"] for each in get(outcome.result, "assumptions", ())]
    return get(outcome.result, "method") == "wedge" or any("trial wedge" in text.lower() for text in assumed)


def _to_the_wedge(pair):
    return pair.first.result and _by_wedge(pair.second) and not _by_wedge(pair.first)


@topic.exception(relations=("slight_batter", "slight_wall_friction", "slight_part_of_the_wall"))
def rankine_tilts_the_thrust(pair):
    """Under rising ground Rankine's thrust is parallel to it. Any friction or batter means Coulomb's, as typed."""
    face = pair.before["wall"]
    plain = get(pair.before, "backfill.slope", 0) > 0 and not face.get("batter") and not face.get("friction")
    tilts = pair.values("components.earth.vertical")
    return plain and _loses_help(pair) and tilts[0] > 0 and abs(tilts[1]) < 1e-3 * tilts[0]


@topic.exception(relations=NO_SIZE)
def the_textbook_is_low_and_says_so(pair):
    """The closed form keeps its number and warns that a trial wedge gives more. The wedge then does."""
    warned = pair.first.codes & (LOW | {"fan-closed"} if pair.values("state")[0] == "passive" else LOW)
    if not (_to_the_wedge(pair) and warned and pair.measure):
        return False
    # Above an anchor the greater thrust of a variable load relieves the toe, and the load is then left off.
    anchored = get(pair.before, "embedded.anchor.depth") and warned == {"loads-below-wedge"}
    return _loses_help(pair) or (anchored and pair.command.startswith("embedded") and _is_the_cause(pair, _unloaded))


@topic.exception(relations="slight_earthquake")
def mononobe_okabe_takes_the_wall_as_smooth(pair):
    """With no friction given, Rankine's thrust is parallel to rising ground. A smooth wall takes more."""
    if not pair.measure or get(pair.before, "backfill.slope", 0) <= 0:
        return False
    smooth = any("on a smooth wall" in each["text"] for each in pair.second.result["assumptions"])
    return smooth and shortfall(pair) > 0


@topic.exception(relations=("slight_batter", "slight_wall_friction", "slight_slope"), commands="seismic --passive")
def a_stress_field_lies_below_a_wedge(pair):
    """A smooth vertical wall takes Mononobe-Okabe, an upper bound, and any other Mylonakis, a lower one."""
    old, new = pair.values("resultant.horizontal")
    smooth_and_vertical = not get(pair.before, "wall.batter") and not get(pair.before, "wall.friction")
    return smooth_and_vertical and not get(pair.before, "backfill.slope") and pair.measure and new < old


def _is_the_cause(pair, *removals):
    cleared = pair.without(lambda wall: [remove(wall) for remove in removals])
    return cleared is not None and abs(cleared.gap) < AGREEMENT


def shortfall(pair):
    """How far the first force is on the unsafe side of the second. The warnings go by the force, not the moment."""
    old, new = pair.values("resultant.horizontal")
    adverse = -1 if pair.values("state")[0] == "passive" else 1
    return adverse * THRUST[0].gap(old, new, pair.before)


def _loses_help(pair):
    """Whether the second result is the worse, or has more thrust where a measure has no worse way or gains by it."""
    return pair.measure and (pair.worsening > 0 or shortfall(pair) > 0)


def _smooth(wall):
    put(wall, "wall.friction", None)
    put(wall, "wall.adhesion", None)


@topic.exception(relations=NO_SIZE)
def the_cohesion_term_is_for_a_smooth_wall(pair):
    """With friction or adhesion 2c√K is an approximation. Where its force is over 2 % too low it must warn."""
    cohesive = any(layer.get("cohesion") for layer in pair.before["layers"])
    return (
        _to_the_wedge(pair)
        and pair.measure
        and cohesive
        and shortfall(pair) < MATERIAL
        and _is_the_cause(pair, _smooth)
    )


@topic.exception(relations=NO_SIZE)
def loads_push_a_little_harder_on_a_wedge(pair):
    """A closed form takes loads by elasticity, and a wedge the greater thrust. Over 2 % the first must warn."""
    slight = _to_the_wedge(pair) and "loads" in pair.before and pair.measure and 0 < shortfall(pair) < MATERIAL
    return slight and _is_the_cause(pair, _unloaded)


def _unloaded(wall):
    put(wall, "loads", None)


def _is_stratified(wall):
    return len(wall["layers"]) > 1 or "water_table" in wall or "piezometric_depth" in wall["layers"][0]


def _of_one_soil(wall):
    put(wall, "layers", [{key: value for key, value in wall["layers"][-1].items() if key != "piezometric_depth"}])
    put(wall, "water_table", None)


@topic.exception(relations=NO_SIZE)
def one_plane_through_several_strata(pair):
    """A closed form gives each stratum its own plane, and a wedge has one for all. Within 2 %, neither is wrong."""
    if not (_to_the_wedge(pair) and _is_stratified(pair.before) and pair.measure and abs(shortfall(pair)) < MATERIAL):
        return False
    removals = (_of_one_soil, _smooth, _unloaded, lambda wall: get(pair.before, "backfill.slope") and level(wall))
    return any(_is_the_cause(pair, *removals[:count]) for count in (1, 2, 3, 4))


@topic.exception(relations="slight_cohesion")
def strata_are_level_under_a_slope(pair):
    """A closed form has the strata follow the ground, and a wedge has them level. Here the first is safe."""
    layered = _is_stratified(pair.before) and get(pair.before, "backfill.slope")
    if not (pair.measure and _to_the_wedge(pair) and layered):
        return False
    return (pair.worsening < 0 or shortfall(pair) < 0) and _is_the_cause(pair, _of_one_soil, _unloaded)


@topic.exception(relations="slight_slope")
def rankine_on_a_slope_has_no_adhesion(pair):
    """His exact solution for sloping ground leaves adhesion out, which is safe, and the result says so."""
    left_out = "input-left-out" in pair.second.codes and get(pair.before, "wall.adhesion")
    return left_out and pair.methods[0] == pair.methods[1] != "wedge" and _loses_help(pair)


@topic.exception(relations=("slight_batter", "slight_wall_friction"))
def the_wedge_takes_the_adhesion_that_rankine_left_out(pair):
    """The same from the other side: the first result says that it left adhesion out, and is the safer."""
    left_out = "input-left-out" in pair.first.codes and get(pair.before, "wall.adhesion")
    return left_out and get(pair.before, "backfill.slope") and _to_the_wedge(pair) and shortfall(pair) < 0


@topic.exception(relations=NO_SIZE, commands=("piles", "piles to a code"))
def the_greater_thrust_passes_a_limit_of_the_wall(pair):
    """Cohesion on a rough pile is approximate. The wedge's thrust can be too much for a wall that was at its limit."""
    if pair.first.refusal or not pair.second.codes <= {"anchor-too-deep", "reversal-too-high"} or pair.measure:
        return False
    smooth = {"wall.friction": None, "wall.adhesion": None}
    first, second = (pair.run(edited(wall, smooth)) for wall in (pair.before, pair.after))
    return any(layer.get("cohesion") for layer in pair.before["layers"]) and bool(first.refusal) == bool(second.refusal)


@topic.exception(relations=NO_SIZE, commands="shaken")
def cohesion_holds_a_wedge_past_the_limit(pair):
    """Mononobe-Okabe has no solution once the tilt passes phi, and says so. A wedge with cohesion still has one."""
    cohesive = any(layer.get("cohesion") for layer in pair.after["layers"])
    return pair.first.codes == {"kh-too-high"} and pair.methods[1] == "wedge" and cohesive


@topic.exception(relations=NO_SIZE)
def a_wedge_ends_before_the_slope_does(pair):
    """A closed form refuses endless ground that cannot stand. A wedge that ends has an answer, and warns."""
    refused = pair.first.refusal and pair.first.codes <= {"slope-too-steep", "kh-too-high"}
    slides = "slide the ground along" in str(pair.values("warnings")[1])
    return refused and (slides or pair.second.codes & {"bank-too-steep", "slope-held-by-cohesion"})


@topic.exception(relations="slight_wall_friction")
def a_wedge_finds_that_the_slope_fails(pair):
    """Rankine's solution warns that only cohesion holds a slope. A wedge takes it as endless, and refuses it."""
    return "slope-held-by-cohesion" in pair.first.codes and pair.second.codes == {"unbounded-wedge"}


@topic.exception(relations=(NO_SIZE, "higher_water", "move_a_number"))
def ground_that_cannot_stand(pair):
    """A limit, and no law: on a bank that fails unaided the wedge is erratic, and every answer says that it fails."""
    answers = [outcome for outcome in (pair.first, pair.second) if outcome.result]
    refused = all(outcome.codes == {"unbounded-wedge"} for outcome in (pair.first, pair.second) if outcome.refusal)
    by_wedge = not pair.measure or (pair.methods == ["wedge"] * 2 and "passive" in pair.values("state"))
    return refused and by_wedge and all("bank-too-steep" in outcome.codes for outcome in answers)


@topic.exception(relations="thin_layer", commands="shaken")
def a_lighter_skin_tilts_further(pair):
    """Under water the tilt of gravity at the surface is set by the top soil's weight, and this one's passes φ."""
    under_water = get(pair.before, "water_table.depth") == 0 and pair.after["layers"][0]["thickness"] == 0.001
    return under_water and pair.second.codes == {"kh-too-high"}


@topic.exception(relations="slight_cohesion")
def a_falling_slope_runs_under_water(pair):
    """The water table is level, so a slope that falls without end goes under. There it fails, and a wedge says so."""
    slope, water = get(pair.before, "backfill.slope", 0), get(pair.before, "water_table.depth")
    if slope >= 0 or water is None or pair.second.codes != {"kh-too-high"}:
        return False
    in_reach = water < 3 * height(pair.before) * math.tan(math.radians(-slope))
    dry = pair.run(edited(pair.after, {"water_table": None}))
    return dry.result and (not in_reach or "bank-too-steep" in pair.first.codes)


@topic.exception(relations="slight_cohesion")
def a_falling_slope_uncovers_confined_water(pair):
    """Level layers under an endless fall lose their cover, and a wedge finds that one blows out."""
    confined = any("piezometric_depth" in layer for layer in pair.before["layers"][1:])
    falls = get(pair.before, "backfill.slope", 0) < 0
    return confined and falls and pair.second.codes == {"unbounded-wedge"}


@topic.exception(relations="thin_layer")
def the_bank_is_of_the_top_soil(pair):
    """Ground above the top of the wall is made of the first layer, however thin, and a warning says so."""
    return "bank-of-top-layer" in pair.second.codes - pair.first.codes
