"""Gravity and cantilever walls: the section, its foundation, and what lies in front."""

import earthcalc
from tests.relations.edits import get, height, move_one, put
from tests.relations.measures import LOWER, ratio
from tests.relations.topic import WORSE, Topic
from tests.relations.topics.ground import SAND, random_soil, weaken

CANTILEVER = {
    "type": "cantilever",
    "base_width": 4.5,
    "base_thickness": 0.6,
    "toe": 1,
    "stem_top": 0.3,
    "stem_bottom": 0.5,
}
GRAVITY = {"type": "gravity", "base_width": 4, "top_width": 1}
topic = Topic(
    __name__,
    example={"section": GRAVITY, "foundation": SAND, "front": {"soil_height": 1}},
    settings={"a cantilever": {"section": CANTILEVER}},
)
BOTH = "footing"


def _bearing(result):
    """Null where the wall floats or overturns, which is no capacity at all."""
    return result["details"]["bearing"] or 0.0


FACTORS = [ratio("details.sliding", LOWER), ratio("details.overturning", LOWER), ratio("bearing", LOWER, _bearing)]
topic.command("stability", earthcalc.stability, FACTORS, tags=("structure", BOTH), without=["reinforcement"])
topic.command(
    "stability --seismic",
    earthcalc.stability,
    FACTORS,
    tags=("structure", "shaken", BOTH),
    share=0.2,
    without=["reinforcement"],
    unshaken="stability",
    seismic=True,
)


@topic.draws
def section(wall, dice):
    size = height(wall)
    slab = {
        "base_thickness": size / 10,
        "toe": dice.between(0, size / 4),
        "stem_top": size / 20,
        "stem_bottom": size / 10,
    }
    shape = dice.choice([{"type": "cantilever"} | slab, {"type": "gravity", "top_width": dice.between(0, size / 4)}])
    wall["section"] = shape | {"base_width": dice.between(0.4 * size, 1.2 * size)}
    wall["foundation"] = random_soil(dice) | dice.sometimes(0.5, adhesion=0.7)
    wall["front"] = dice.sometimes(0.4, soil_height=dice.between(0, size / 3))
    wall["front"] |= dice.sometimes(0.25, water_height=dice.between(0, size / 2))
    wall["stability"] = dice.sometimes(0.3, passive=True, toe_soil=True, vertical_thrust=False)
    wall["stability"] |= dice.sometimes(0.2, heel_surcharge=dice.choice(["all", "none"]))


@topic.draws
def as_built(wall, dice):
    size, section = height(wall), wall["section"]
    section |= dice.sometimes(0.15, upstand=dice.between(0, size / 4))
    section |= dice.sometimes(0.15, key={"width": size / 10, "depth": dice.between(size / 50, size / 5)})
    wall["front"] |= dice.sometimes(0.15, slope=dice.between(-15, 0))
    wall["front"] |= dice.sometimes(0.15, ignore_top=dice.between(0, size / 10))
    load = {"vertical": dice.between(0, 5 * size), "horizontal": dice.between(0, size)}
    wall |= dice.sometimes(0.15, wall_loads=[load | {"kind": dice.choice(["permanent", "variable"])}])


def _is_solid(wall):
    return wall["section"]["type"] != "reinforced"


@topic.no_size(commands=BOTH)
def slight_part_of_the_wall(wall, dice):
    if _is_solid(wall):
        parts = [("key", {"width": 0.001, "depth": 0.001})] + [("upstand", 1e-4)] * ("outline" not in wall["section"])
        wall["section"].setdefault(*dice.choice(parts + [("tilt", 1e-4)] * (wall["section"]["type"] == "gravity")))


@topic.no_size(commands=BOTH)
def slight_slope_in_front(wall, dice):
    wall.setdefault("front", {}).setdefault("slope", -1e-4)


@topic.no_size(commands=BOTH)
def slight_load_on_the_wall(wall, dice):
    wall["wall_loads"] = [*wall.get("wall_loads", []), {dice.choice(["vertical", "horizontal", "moment"]): 1e-4}]


@topic.worse(commands=BOTH)
def variable_load_on_the_wall(wall, dice):
    if get(wall, "stability.heel_surcharge") != "all":
        load = {name: dice.between(-10, 20) for name in ("vertical", "horizontal", "moment")}
        wall["wall_loads"] = [*wall.get("wall_loads", []), load]


@topic.worse(commands=BOTH)
def ground_falls_away_in_front(wall, dice):
    put(wall, "front.slope", min(get(wall, "front.slope") or 0, 0) - dice.between(1, 8))


@topic.no_size(commands=BOTH)
def slight_soil_or_water_in_front(wall, dice):
    wall.setdefault("front", {}).setdefault(dice.choice(["soil_height", "water_height"]), 1e-4)


@topic.no_size(commands=BOTH)
def trapezoid_as_an_outline(wall, dice):
    section = wall["section"]
    if (
        section["type"] == "gravity"
        and "top_width" in section
        and section["top_width"]
        and "upstand" not in section
        and not get(wall, "wall.batter")
    ):
        base, top, size = section.pop("base_width"), section.pop("top_width"), height(wall)
        section["outline"] = [[0, 0], [base, 0], [base, size], [base - top, size]]


@topic.small_change(commands=BOTH)
def move_the_section(wall, dice):
    move_one(wall, dice, "section", "foundation", "front")


@topic.worse(commands=BOTH)
def weaker_foundation(wall, dice):
    weaken(wall["foundation"], dice)


def _counting_on_passive(wall):
    put(wall, "stability.passive", True)
    put(wall, "front.soil_height", height(wall) / 5)


@topic.promise(commands=BOTH, start=_counting_on_passive)
def passive_resistance_does_not_help_bearing(wall, result, run):
    without = run(wall | {"stability": wall["stability"] | {"passive": False}})
    if without and _bearing(result) > 1.001 * _bearing(without):
        return f"it raises the bearing factor from {_bearing(without):.4g} to {_bearing(result):.4g}"
    return None


@topic.exception(relations=("more_surcharge", "another_load"), commands=BOTH)
def load_on_the_heel_is_relied_on(pair):
    """`heel_surcharge: all` says that the load is always there, and its weight then holds the wall down."""
    return get(pair.after, "stability.heel_surcharge") == "all"


@topic.exception(relations=WORSE, commands=BOTH)
def thrust_centres_a_resultant_behind_the_middle(pair):
    """On a long heel the resultant lies behind the middle, so more thrust widens the base that bears."""
    old, new = pair.values("details.eccentricity")
    return pair.measure == "bearing" and old is not None and new is not None and old < 0 and old <= new


@topic.exception(relations="slight_soil_or_water_in_front", commands=BOTH)
def water_in_front_submerges_the_foundation(pair):
    """Water of any depth in front stands on the soil under the base, all of which is then buoyant, as a key is."""
    submerged = pair.measure == "bearing" or "key" in pair.after["section"]
    return submerged and pair.worsening > 0 and "front.water_height" in pair.change


@topic.exception(relations="higher_water", commands=BOTH)
def water_level_on_both_sides_floats_a_wall_on_clay(pair):
    """Up to the level in front, water takes weight off the wall and leaves an undrained strength as it was."""
    on_clay = get(pair.after, "foundation.undrained_strength")
    return pair.measure == "bearing" and bool(on_clay and get(pair.after, "front.water_height"))


@topic.exception(relations=WORSE, commands=BOTH)
def thrust_holds_a_wall_that_is_pushed_backward(pair):
    """Where the water in front pushes harder than the backfill, more thrust lessens the net force."""
    return pair.measure.endswith(("sliding", "bearing")) and "pushed-backward" in pair.codes


SLAB = {"section": CANTILEVER, "wall.batter": None}
SOLID = {"section": GRAVITY}
COHESIVE = {"foundation.cohesion": 10}
PEAKS = {"seismic.peak_acceleration": 0.6, "seismic.peak_velocity": 0.4}
COURSES = {"section": {"type": "gravity", "courses": [{"width": 4, "height": 3}, {"width": 3, "height": 3}]}}
KEYED = {"section.key": {"width": 0.5, "depth": 0.5}}
PASSIVE = {"stability.passive": True}
LOADED = {"wall_loads": [{"vertical": 20, "horizontal": 5}]}
for path, value, given in (
    ("section.courses.1.width", 2.5, COURSES),
    ("section.courses.1.setback", 0.5, COURSES),
    ("section.joint_friction", 35, COURSES),
    ("section.tilt", 5, SOLID),
    ("section.upstand", 1, {}),
    ("section.key.width", 0.8, KEYED),
    ("section.key.depth", 0.8, KEYED),
    ("section.key.distance", 0.3, KEYED),
    ("foundation.friction_coefficient", 0.55, {}),
    ("foundation.passive_pressure", 45, PASSIVE),
    ("foundation.allowable_bearing", 300, {}),
    ("foundation.bearing_resistance", 900, {}),
    ("front.slope", -10, {}),
    ("front.ignore_top", 0.3, PASSIVE),
    ("stability.passive_fraction", 0.5, PASSIVE),
    ("stability.thrust_on", "back", SLAB),
    ("stability.stem_pressure", "at-rest", SLAB),
    ("wall_loads.0.vertical", 40, LOADED),
    ("wall_loads.0.horizontal", 10, LOADED),
    ("wall_loads.0.moment", 10, LOADED),
    ("wall_loads.0.distance", 0.5, LOADED),
    ("wall_loads.0.height", 7, LOADED),
    ("wall_loads.0.kind", "permanent", {"wall_loads": [{"vertical": 20}]}),
    ("section.base_width", 5, {}),
    ("section.base_thickness", 0.8, SLAB),
    ("section.toe", 1.4, SLAB),
    ("section.stem_top", 0.4, SLAB),
    ("section.stem_bottom", 0.6, SLAB),
    ("section.top_width", 1.5, SOLID),
    (
        "section.outline",
        [[0, 0], [4, 0], [4, 6], [2, 6]],
        {"section": {"type": "gravity", "outline": [[0, 0], [4, 0], [4, 6], [3, 6]]}},
    ),
    ("section.unit_weight", 22, {}),
    ("foundation.unit_weight", 19, {}),
    ("foundation.saturated_unit_weight", 21, {"water_table.depth": 5}),
    ("foundation.phi", 35, {}),
    ("foundation.cohesion", 10, {}),
    (
        "foundation.undrained_strength",
        150,
        {"foundation": {"unit_weight": 19, "undrained_strength": 100, "adhesion": 1}},
    ),
    ("foundation.friction", 28, {}),
    ("foundation.adhesion", 0.5, COHESIVE),
    ("front.soil_height", 1.5, {}),
    ("stability.vertical_thrust", False, SOLID | {"wall.friction": 20}),
    ("stability.toe_soil", True, {}),
    ("stability.passive", True, {}),
):
    topic.key(path, value, commands=BOTH, given=given)
topic.key("section.courses.1.height", 2, commands=BOTH, given=COURSES, refused=True)
topic.key("foundation.allowable_bearing_seismic", 400, commands="stability --seismic")
topic.key("section.type", "cantilever", commands=BOTH, given=SOLID, refused=True)
topic.key("front.water_height", 1, commands=(BOTH, "at-rest", "active", "passive", "seismic", "seismic --passive"))
topic.key("stability.heel_surcharge", "all", "none", commands=BOTH, given=SLAB | {"backfill.surcharge": 20})
for check in ("sliding", "overturning", "bearing"):
    topic.key(f"stability.required.{check}", 1.25, commands="stability")
    topic.key(f"stability.required_seismic.{check}", 1.25, commands="stability --seismic")
topic.key("seismic.peak_acceleration", 0.7, commands="stability --seismic", given=PEAKS)
topic.key("seismic.peak_velocity", 0.5, commands="stability --seismic", given=PEAKS)
topic.key(
    "loads.0.kind",
    "permanent",
    commands=BOTH,
    given=SLAB | {"loads": [{"type": "line", "distance": 1, "force": 30}]},
)
