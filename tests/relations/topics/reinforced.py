"""Reinforced backfill."""

import math

import earthcalc
from tests.relations.edits import edited, get, height, move_one, put
from tests.relations.measures import HIGHER, LOWER, force, length, ratio
from tests.relations.topic import NO_SIZE, WORSE, Topic

topic = Topic(__name__, example={"reinforcement": {"spacing": 0.75, "length": 4, "strength": 60}})


def _layer(index):
    """A layer's force times the number of layers, which puts it on the scale of a thrust."""
    return lambda result: (layers := result["details"]["reinforcement"])[index]["required"] * len(layers)


MEASURES = [
    force("details.required_total", HIGHER),
    force("top layer's force", HIGHER, _layer(0)),
    force("lowest layer's force", HIGHER, _layer(-1)),
    force("resultant.horizontal", HIGHER),
    length("details.length_needed", HIGHER),
    ratio("details.utilisation", HIGHER),
]
REFUSED = ("wall.batter",)
BOTH, BLOCK = "reinforced fill", "reinforced block"
topic.command(
    "reinforced", earthcalc.reinforced, MEASURES, tags=("structure", BOTH), share=0.15, without=(*REFUSED, "seismic")
)
topic.command(
    "reinforced shaken",
    earthcalc.reinforced,
    MEASURES,
    tags=("structure", "shaken", BOTH),
    share=0.15,
    without=REFUSED,
    unshaken="reinforced",
)
topic.command(
    "reinforced to AASHTO",
    earthcalc.reinforced,
    MEASURES,
    tags=("structure", BOTH),
    share=0.15,
    without=(*REFUSED, "seismic", "design"),
    code="aashto-lrfd",
)


def _block(model):
    """The wall's own section gives way to the block, which has the reinforcement's length."""
    length = model.reinforcement.length or model.wall.height
    return earthcalc.stability(
        model.origin.changed({"section": {"type": "reinforced"}, "reinforcement.length": length}, "block")
    )


topic.command(
    BLOCK,
    _block,
    [ratio("details.sliding", LOWER), ratio("details.overturning", LOWER)],
    share=0.15,
    without=(*REFUSED, "seismic", "design"),
)


@topic.draws
def reinforcement(wall, dice):
    size = height(wall)
    wall["reinforcement"] = {
        "spacing": size / 5,
        "type": dice.choice(["geosynthetic", "geosynthetic", "strip", "bar-mat"]),
    }
    wall["reinforcement"] |= dice.sometimes(
        0.6, length=dice.between(0.2 * size, 1.2 * size), strength=dice.between(0.3 * size**2, 3 * size**2)
    )
    wall["reinforcement"] |= dice.sometimes(
        0.3,
        coverage=dice.between(0.05, 1),
        pullout_factor=[dice.between(0.7, 2), dice.between(0.3, 0.7)],
        retained={"unit_weight": dice.between(16, 21), "phi": dice.between(28, 36)},
    )


@topic.small_change(commands=BOTH)
def move_the_reinforcement(wall, dice):
    # A change of spacing adds or drops a whole layer.
    spacing = get(wall, "reinforcement.spacing")
    move_one(wall, dice, "reinforcement")
    put(wall, "reinforcement.spacing", spacing)


@topic.worse(commands=BOTH)
def poorer_reinforcement(wall, dice):
    path = f"reinforcement.{dice.choice(['length', 'strength', 'coverage'])}"
    if value := get(wall, path):
        put(wall, path, round(value * dice.uniform(0.5, 0.95), 3))


def _unbreakable(wall):
    put(wall, "reinforcement.strength", None)
    put(wall, "reinforcement.length", None)


@topic.promise(commands=BOTH, start=_unbreakable)
def the_length_needed_is_enough(wall, result, run):
    """With layers only just strong enough, since spare strength hides a plane that passes behind some of them."""
    strength = max(1.05 * max(layer["required"] for layer in result["details"]["reinforcement"]), 1)
    if "combinations" in result["details"]:
        strength /= 0.65  # the least factor on tension
    wall = edited(wall, {"reinforcement.strength": strength})
    ample = run(wall)["details"]
    if not (needed := ample["length_needed"]):
        return None
    built = run(edited(wall, {"reinforcement.length": needed * 1.001}))["details"]
    utilisation, left = built["utilisation"], built["wall_force"] - ample["wall_force"]
    if (utilisation or 0) > 1.001 or left > 0.001 * ample["required_total"]:
        return (
            f"at {strength:.4g} kN/m and {needed:.4g} m, utilisation is {utilisation}; {left:.4g} kN/m is on the wall"
        )
    return None


@topic.promise(commands=BOTH)
def a_weak_seam_between_layers_counts(wall, result, run):
    top, spacing = wall["layers"][0], wall["reinforcement"]["spacing"]
    if top.get("thickness", height(wall)) < 1.3 * spacing or "phi" not in top or top.get("cohesion"):
        return None
    rest = top | ({"thickness": top["thickness"] - 1.3 * spacing} if "thickness" in top else {})
    seam = [top | {"thickness": 0.7 * spacing}, top | {"thickness": 0.6 * spacing, "phi": 0.8 * top["phi"]}]
    weaker = run(wall | {"layers": [*seam, rest, *wall["layers"][1:]]})
    total = result["details"]["required_total"]
    return weaker and weaker["details"]["required_total"] <= total and f"required_total stays at {total:.5g} or less"


@topic.exception(relations=NO_SIZE, commands=(BOTH, BLOCK))
def only_vertical(pair):
    """Reinforced fill is worked out for a vertical face, and one that leans forward is refused by name."""
    return pair.second.codes == {"not-applicable"} and any(get(pair.after, path) for path in REFUSED)


@topic.exception(relations=NO_SIZE, commands=(BOTH, BLOCK))
def no_water_above_the_ground(pair):
    """A facing does not hold back water that stands above the fill, so that is refused by name."""
    return pair.second.codes == {"not-applicable"} and get(pair.after, "water_table.above_ground")


@topic.exception(relations="move_a_number", commands=BOTH)
def steel_takes_its_ratio_at_each_layer(pair):
    """Kr/Ka is that at a layer's own depth, so a layer gained at the base moves the total by a few per cent."""
    (old, new), (before, after) = pair.values("details.reinforcement"), pair.values("details.required_total")
    steel = get(pair.after, "reinforcement.type") != "geosynthetic"
    return steel and len(old) != len(new) and abs(after / before - 1) < 0.04


@topic.exception(relations=WORSE, commands=BLOCK)
def the_block_is_pushed_backward(pair):
    """Water in front pushes the block toward the retained soil, so more thrust from behind holds it."""
    return "pushed-backward" in pair.first.codes


@topic.exception(relations="higher_water", commands="reinforced to AASHTO")
def steel_in_weak_fill_takes_more_than_water(pair):
    """Where the factored Kr is above 1, buoyancy takes more off a layer than the water's own pressure adds."""
    ratio_at_top = {"strip": 1.7, "bar-mat": 2.5}.get(get(pair.after, "reinforcement.type"), 1)
    phi = min(layer.get("phi", 90) for layer in pair.after["layers"])
    return 1.35 * ratio_at_top * math.tan(math.radians(45 - phi / 2)) ** 2 > 1


@topic.exception(relations="more_surcharge", commands=BOTH)
def a_surcharge_that_is_always_there_grips(pair):
    """It adds more to pull-out than to the force. The file says that it is permanent, or counts in every check."""
    always = (
        get(pair.after, "backfill.surcharge_kind") == "permanent"
        or get(pair.after, "stability.heel_surcharge") == "all"
    )
    return always and pair.measure in ("details.length_needed", "details.utilisation", "resultant.horizontal")


@topic.exception(relations=("move_a_number", "weaker_soil", "weak_seam"), commands=BLOCK)
def two_surfaces_hold_about_as_much(pair):
    """The weaker of the base and the fill is chosen under the block's own weight, with a warning where it is close."""
    return "sliding-surface-doubtful" in pair.second.codes and pair.measure == "details.sliding"


@topic.exception(relations="more_shaking", commands=BOTH)
def the_plane_turns_as_the_shaking_grows(pair):
    """The slices' plane flattens, so the lowest layer may be a little worse off between the shakings that are tried."""
    old, new = (outcome.result["details"]["reinforcement"][-1]["required"] for outcome in (pair.first, pair.second))
    return pair.measure == "lowest layer's force" and pair.second.result["method"] == "slices" and new > 0.98 * old


@topic.exception(relations="higher_water", commands=BOTH)
def water_bears_on_the_facing(pair):
    """The layers take effective stress, which water lowers. Its own pressure is left on the wall, with a warning."""
    return "water-on-facing" in pair.second.codes and pair.measure != "resultant.horizontal"


@topic.exception(relations="higher_water", commands="reinforced to AASHTO")
def water_in_front_is_not_counted_as_help(pair):
    """Below the level in front the layers take no net water either way, and water behind makes the fill lighter."""
    return get(pair.after, "front.water_height", 0) > 0


@topic.exception(relations=("weaker_soil", "weak_seam"), commands=BOTH)
def slices_share_one_plane(pair):
    """A weaker soil turns the one plane of all the slices away from the worst for another. The total still rises."""
    old, new = pair.values("details.required_total")
    return "one-plane" in pair.second.codes and pair.measure.endswith("layer's force") and new >= old


@topic.exception(relations="move_a_number", commands=BOTH)
def a_taller_wall_gains_a_layer(pair):
    """At a fixed spacing layers come in whole numbers, so their shares jump when one is added. The total does not."""
    old, new = pair.values("details.reinforcement")
    return len(old) != len(new) and pair.measure != "details.required_total"


topic.key("reinforcement.type", "strip", "bar-mat", commands=BOTH)
topic.key("reinforcement.spacing", 0.5, commands=BOTH)
topic.key("reinforcement.depths", [1, 3, 5.5], commands=BOTH, given={"reinforcement": {"depths": [1, 3, 5]}})
topic.key("reinforcement.length", 6, commands=BOTH)
topic.key("reinforcement.strength", 15, commands=BOTH)
topic.key("reinforcement.interaction", 0.6, commands=BOTH)
topic.key("reinforcement.coverage", 0.5, commands=BOTH)
topic.key("reinforcement.pullout_factor", 0.3, [2, 0.6], commands=BOTH)
BEHIND = {"reinforcement.retained": {"unit_weight": 19, "phi": 30}}
WET = BEHIND | {"water_table": {"depth": 3}}
topic.key("reinforcement.retained.name", "till", commands=BLOCK, given=BEHIND)
topic.key("reinforcement.retained.unit_weight", 21, commands=BLOCK, given=BEHIND)
topic.key("reinforcement.retained.saturated_unit_weight", 22, commands=BLOCK, given=WET)
topic.key("reinforcement.retained.phi", 26, commands=BLOCK, given=BEHIND)
topic.key("reinforcement.retained.cohesion", 5, commands=BLOCK, given=BEHIND)
topic.key("reinforcement.retained.undrained_strength", 40, commands=BLOCK, given=BEHIND, refused=True)
topic.key("backfill.surcharge_kind", "permanent", commands=BOTH, given={"backfill.surcharge": 10})
