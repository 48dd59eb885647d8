"""True exceptions that arise where one topic's relation meets another topic's command."""

import math
from itertools import accumulate

from tests.relations.edits import get, put
from tests.relations.topic import NO_SIZE, SMALL_CHANGE, WORSE, Topic
from tests.relations.topics.defaults import AGREEMENT, shortfall

topic = Topic(__name__)


@topic.exception(relations=WORSE, commands=("piles", "piles to a code"))
def pressure_above_an_anchor_relieves_the_toe(pair):
    """It turns the wall the other way about the anchor, and so takes from the embedment and the span's moment."""
    if not get(pair.before, "embedded.anchor.depth"):
        return False
    at_the_top = pair.without(lambda wall: put(wall, "embedded.anchor.depth", 0))
    return at_the_top is not None and at_the_top.holds_as_worse


@topic.exception(
    relations=("own_level_at_the_water_table", "water_over_the_base"), commands=("piles", "piles to a code")
)
def seepage_sets_every_level(pair):
    """Seepage would set the water pressure, as does a layer's own level or a flooded crack. It is refused by name."""
    refusal = pair.second.refusal
    return refusal and get(pair.after, "embedded.seepage") and "remove embedded.seepage" in str(refusal)


@topic.exception(relations=("more_surcharge", "another_load"), commands="reinforced block")
def load_on_the_block_is_relied_on(pair):
    """`heel_surcharge: all` says that the load is always there, and its weight then holds the block down."""
    return get(pair.after, "stability.heel_surcharge") == "all"


@topic.exception(relations="a_weightless_roller")
def rolled_fill_holds_no_tension(pair):
    """The pressure left by any roller is at least nil, so it cuts the tension that `tension_crack: none` kept."""
    kept = get(pair.before, "backfill.tension_crack") == "none"
    return kept and (pair.first.codes == {"net-tension"} or ("tension-kept" in pair.codes and pair.worsening > 0))


@topic.exception(relations="point_load_moved_along", commands=("structure", "reinforced block"))
def a_short_contact_magnifies_a_slight_change(pair):
    """Moving the load 50 mm takes 0.2 % from its thrust. A base that lifts magnifies that."""
    failed = pair.measure == "details.utilisations.bearing" and min(pair.values(pair.measure)) > 3
    return pair.measure and (failed or "outside-middle-third" in pair.codes) and abs(shortfall(pair)) < 0.0025


@topic.exception(relations=("weaker_soil", "weak_seam"), commands=("thrust", "at-rest", "piles", "piles to a code"))
def weaker_fill_locks_in_less(pair):
    """What a roller leaves near the top is held by passive pressure, which falls with the strength."""
    if not get(pair.before, "backfill.compaction"):
        return False
    return _holds_without(pair, "backfill.compaction")


@topic.exception(relations=SMALL_CHANGE, commands="structure")
def a_line_load_crosses_the_virtual_back(pair):
    """Over the heel it is weight, and just behind it thrust. The side that flatters the wall warns, with the other."""
    if not any(load["type"] == "line" for load in pair.before.get("loads", ())):
        return False
    flattered = pair.first if pair.worsening > 0 else pair.second
    unloaded = pair.without(lambda wall: put(wall, "loads", None))
    return "load-on-heel" in flattered.codes and unloaded is not None and abs(unloaded.gap) < AGREEMENT


@topic.exception(relations=("thin_layer", "zero_load"), commands=("piles", "piles to a code"))
def a_trace_of_thrust_drives_the_wall(pair):
    """Where cohesion holds the whole cut there is no embedment to find. Any sand or load gives one."""
    return pair.first.refusal and "nothing drives the wall" in str(pair.first.refusal)


@topic.exception(relations="slight_wall_friction", commands="embedded shaken")
def a_stress_field_resists_less_in_front(pair):
    """A smooth pile's passive side takes Mononobe-Okabe, an upper bound, and a rough one's Mylonakis, a lower one."""
    old, new = (str(assumptions) for assumptions in pair.values("assumptions"))
    return pair.measure and pair.worsening >= 0 and "Mylonakis" in new and "Mylonakis" not in old


@topic.exception(relations="slight_slope_in_front", commands="stability --seismic")
def a_stress_field_resists_less_at_the_toe(pair):
    """Level ground in front takes Mononobe-Okabe, an upper bound, and sloping ground Mylonakis, a lower one."""
    unaided = pair.without(lambda wall: put(wall, "stability.passive", False))
    return pair.worsening > 0 and unaided is not None and abs(unaided.gap) < AGREEMENT


def _all_permanent(wall):
    for load in wall["loads"]:
        load["kind"] = "permanent"


@topic.exception(relations="split_strip", commands="structure")
def half_a_strip_may_be_absent(pair):
    """Each variable load is tried on and off, and one half can relieve the wall: on a heel, or above an anchor."""
    lasting = pair.without(_all_permanent)
    return pair.worsening >= 0 and lasting is not None and abs(lasting.gap) < AGREEMENT


@topic.exception(relations=("weaker_soil", "weak_seam"))
def the_least_pressure_tops_up_another_shape(pair):
    """`minimum_k` adds to a wedge's diagram only where that is low. A weaker soil fills it more evenly."""
    if not get(pair.before, "backfill.minimum_k") or "wedge" not in pair.methods or abs(shortfall(pair)) > AGREEMENT:
        return False
    return _holds_without(pair, "backfill.minimum_k")


@topic.exception(relations=("weaker_soil", "weak_seam"), commands="resistance")
def adverse_friction_falls_with_phi(pair):
    """Wall friction that drags the wrong way, typed as a fraction of phi, lessens as the soil weakens."""
    friction = str(get(pair.before, "wall.friction", ""))
    if not (friction.startswith("-") and friction.endswith("phi")):
        return False
    angle = float(friction.split()[0]) * min(layer.get("phi", 90) for layer in pair.after["layers"])
    fixed = pair.without(lambda wall: put(wall, "wall.friction", angle))
    return fixed is not None and fixed.holds_as_worse


@topic.exception(relations="more_shaking", commands="reinforced shaken")
def both_waves_keep_one_phase(pair):
    """Slices shake sideways in step with kv, so a slight kh spoils the instant at which kv alone was worst."""
    if pair.methods != ["slices"] * 2 or "other-kv-sign-worse" not in pair.second.codes:
        return False
    either = pair.without(lambda wall: put(wall, "seismic.both_kv_signs", True))
    return either is not None and either.holds_as_worse


def _holds_without(pair, *paths):
    cleared = pair.without(lambda wall: [put(wall, path, None) for path in paths])
    return cleared is not None and cleared.holds_as_worse


def _drained(wall):
    put(wall, "water_table", None)
    for layer in wall["layers"]:
        layer.pop("piezometric_depth", None)


@topic.exception(relations="more_surcharge", commands="seismic")
def a_surcharge_steadies_submerged_soil(pair):
    """It adds as much to what bears down as to what is shaken, and so lessens the tilt of gravity below water."""
    dry = pair.without(_drained)
    return dry is not None and dry.before != pair.before and dry.holds_as_worse


@topic.exception(relations="higher_water", commands="shaken")
def kv_acts_on_the_buoyant_weight(pair):
    """Water is not shaken up and down, so where it takes the place of the soil's thrust, kv adds less."""
    undrained = any("undrained_strength" in layer for layer in pair.before["layers"])
    flooded = get(pair.before, "backfill.tension_crack") == "water"
    return get(pair.before, "seismic.kv") and (undrained or flooded) and _holds_without(pair, "seismic.kv")


@topic.exception(relations="higher_water", commands="thrust")
def water_takes_the_place_of_undrained_thrust(pair):
    """A wedge in undrained soil keeps its total force, and the part that is now water acts up to 1 % lower."""
    undrained = any("undrained_strength" in layer for layer in pair.before["layers"]) and "wedge" in pair.methods
    return undrained and pair.measure == "resultant.moment" and shortfall(pair) > -1e-4 and pair.gap > -0.01


@topic.exception(relations="a_flood")
def a_flood_only_weighs_on_a_layer_with_its_own_level(pair):
    """Its pore pressure stays, so the flood adds to what bears down and not to what is shaken."""
    own = [
        f"layers.{n}.piezometric_depth" for n, each in enumerate(pair.before["layers"]) if "piezometric_depth" in each
    ]
    return own and get(pair.before, "seismic.kh") and _holds_without(pair, *own)


@topic.exception(relations=("more_surcharge", "another_load"), commands="footing")
def a_closed_crack_lets_adhesion_act(pair):
    """Load shortens the crack, and the adhesion on the face that it gains holds the wall down."""
    return get(pair.before, "wall.adhesion") and _holds_without(pair, "wall.adhesion")


@topic.exception(relations="higher_water", commands="footing")
def water_lightens_the_least_pressure_beside_a_flooded_crack(pair):
    """A water table adds nothing to the water in the crack, and `minimum_k` then acts on a buoyant weight."""
    flooded = get(pair.before, "backfill.tension_crack") == "water" and get(pair.before, "backfill.minimum_k")
    return flooded and _holds_without(pair, "backfill.tension_crack")


@topic.exception(relations="higher_water", commands="coded")
def uplift_relieves_a_wall_on_clay(pair):
    """Uplift takes weight off undrained soil and none of its strength, and from 1 % the result warns of that."""
    on_clay = get(pair.before, "foundation.undrained_strength") and pair.measure
    return on_clay and ("uplift-relieves-clay" in pair.second.codes or abs(pair.gap) < 0.01)


@topic.exception(relations="slight_soil_or_water_in_front", commands="footing")
def a_submerged_key_is_lighter_on_clay(pair):
    """Water of any depth in front buoys the key, and leaves an undrained strength as it was."""
    keyed_in_clay = get(pair.after, "section.key") and get(pair.after, "foundation.undrained_strength")
    return keyed_in_clay and "front.water_height" in pair.change and (pair.measure or "").endswith("bearing")


@topic.exception(relations=NO_SIZE, commands="footing")
def any_push_slides_a_base_with_no_grip(pair):
    """With no thrust there is no factor against sliding. With a trace of it and no grip the factor is 0."""
    return "no-base-grip" in pair.codes and pair.measure == "details.sliding" and pair.values(pair.measure) == [None, 0]


@topic.exception(relations=("weaker_soil", "weak_seam"), commands="at-rest")
def friction_locks_in_the_stress_of_an_old_load(pair):
    """In (1 − sin φ) OCR^(sin φ) the second factor grows with φ, and from an OCR of about 3 it can win."""
    changed = [path.rpartition(".")[0] + ".ocr" for path in pair.change]
    return all(get(pair.before, path, 1) > 2.7 for path in changed) and _holds_without(pair, *changed)


@topic.exception(relations="far_rise", commands=("reinforced", "reinforced shaken", "reinforced to AASHTO"))
def a_layer_reaches_the_far_rise(pair):
    """The rise is 30 m away, and a layer that needs to be longer than that lies under it."""
    return pair.measure == "details.length_needed" and min(pair.values(pair.measure)) > 30


@topic.exception(relations=("slight_part_of_the_wall", "slight_soil_or_water_in_front"), commands="shaken")
def the_ground_in_front_cannot_stand_the_shaking(pair):
    """Any depth of soil before the base or a key is asked for its resistance, and this ground has none."""
    return pair.second.codes == {"kh-too-high"} and str(pair.second.refusal).startswith("in front of the wall")


@topic.exception(relations="move_a_number", commands=("reinforced", "reinforced shaken", "reinforced to AASHTO"))
def a_boundary_passes_a_layer_of_reinforcement(pair):
    """A layer is gripped by the soil in which it lies, so its pull-out jumps as it comes to lie in another."""
    boundaries = accumulate(layer.get("thickness", math.inf) for layer in pair.before["layers"])
    depths = [row["depth"] for row in pair.first.result["details"]["reinforcement"]]
    moved = all(path.endswith("thickness") for path in pair.change)
    return moved and any(abs(boundary - depth) < 1e-3 for boundary in boundaries for depth in depths)


@topic.exception(relations="thin_layer", commands="reinforced shaken")
def a_layer_slides_under_the_slices(pair):
    """The shaking would slide the ground along a weak layer, as both runs warn. The flat plane then feels any seam."""
    return pair.measure and "curved-slip-worse" in pair.first.codes & pair.second.codes and abs(pair.gap) < 0.02


@topic.exception(relations="thin_layer", commands="displacement")
def a_plane_flatters_a_rough_seam(pair):
    """With wall friction near phi, Coulomb's Kp passes 50 and a millimetre counts. The result warns that it is high."""
    rough = max(layer["K_horizontal"] for layer in pair.second.result["layers"]) > 50 if pair.measure else False
    return rough and "plane-passive-high" in pair.second.codes


@topic.exception(relations="slight_slope", commands=("footing", "reinforced block"))
def the_ground_falls_below_a_layers_own_level(pair):
    """Over the heel the ground then lies under the water level of the top layer, which is refused by name."""
    falls = get(pair.after, "backfill.slope") < 0
    return falls and pair.second.codes == {"ground-lifts"} and get(pair.after, "layers.0.piezometric_depth") == 0
