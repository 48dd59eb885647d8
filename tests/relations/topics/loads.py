"""The surcharge, and strip, line and point loads."""

from tests.relations.edits import get, height, move_one, put
from tests.relations.topic import Topic
from tests.relations.topics.defaults import shortfall

topic = Topic(__name__, order=20, settings={"loaded": {"backfill.surcharge": 15}})


def random_load(wall, dice, size=1):
    kind = dice.choice(["strip", "line", "point"])
    load = {"type": kind, "distance": dice.between(0, height(wall))}
    if kind == "strip":
        return load | {"pressure": size * dice.between(10, 90), "width": dice.between(0.1, height(wall))}
    load |= {"force": size * dice.between(10, 120)}
    return load | (dice.sometimes(0.5, offset=dice.between(-2, 2)) if kind == "point" else {})


@topic.draws
def surcharge_and_loads(wall, dice):
    wall["backfill"] |= dice.sometimes(0.35, surcharge=dice.between(0, 60))
    wall |= dice.sometimes(0.35, loads=[random_load(wall, dice) for _ in range(dice.choice([1, 1, 2]))])


@topic.no_size
def zero_load(wall, dice):
    wall.setdefault("loads", []).append(random_load(wall, dice, dice.choice([0, 1e-6])))


@topic.no_size
def slight_surcharge(wall, dice):
    put(wall, "backfill.surcharge", get(wall, "backfill.surcharge", 0) + 1e-4)


@topic.no_size
def split_strip(wall, dice):
    for load in [load for load in wall.get("loads", ()) if load["type"] == "strip"]:
        load["width"] /= 2
        wall["loads"].append(load | {"distance": load["distance"] + load["width"]})


def _with_a_close_point_load(wall):
    wall["loads"] = [{"type": "point", "force": 15 * height(wall), "distance": 0.01}]


@topic.no_size(start=_with_a_close_point_load)
def point_load_moved_along(wall, dice):
    wall["loads"][0]["offset"] = 0.05


@topic.small_change
def move_a_load(wall, dice):
    move_one(wall, dice, "loads")


@topic.worse
def more_surcharge(wall, dice):
    put(wall, "backfill.surcharge", get(wall, "backfill.surcharge", 0) + dice.between(2, 30))


@topic.worse
def another_load(wall, dice):
    wall.setdefault("loads", []).append(random_load(wall, dice))


@topic.exception(relations="more_surcharge", commands="resistance")
def surcharge_holds_passive_soil_down(pair):
    """Weight on the ground adds to its resistance, and the pressure commands take a surcharge as it is typed."""
    return pair.measure == "soil's resistance"


@topic.exception(relations=("more_surcharge", "another_load", "weaker_soil", "weak_seam"))
def a_shorter_crack_holds_less_water(pair):
    """More weight or less strength shortens a flooded crack, and its water can have pushed harder than they do."""
    if get(pair.before, "backfill.tension_crack") != "water":
        return False
    old, new = pair.values("components.water.horizontal")
    dry = pair.without(lambda wall: put(wall, "backfill.tension_crack", "dry"))
    return new < old and dry is not None and (dry.holds_as_worse or shortfall(pair) < 0 <= shortfall(dry))


STRIP = {"loads": [{"type": "strip", "pressure": 40, "distance": 1, "width": 4}]}
LINE = {"loads": [{"type": "line", "force": 50, "distance": 3.2}]}
POINT = {"loads": [{"type": "point", "force": 100, "distance": 3.2}]}
topic.key("backfill.surcharge", 10)
topic.key("wall.rigid", False, given=STRIP, idle={"resistance": "it scales the pressure of loads, which is left out"})
topic.key("loads.0.type", "point", given=LINE)
topic.key("loads.0.distance", 2, given=STRIP)
topic.key("loads.0.pressure", 60, given=STRIP)
topic.key("loads.0.width", 3, given=STRIP)
topic.key("loads.0.force", 80, given=LINE)
topic.key("loads.0.offset", 1, given=POINT)
