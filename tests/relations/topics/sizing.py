"""`size`. It searches over many runs, so it joins by promises about what it finds, and seldom."""

import earthcalc
from tests.relations.edits import edited, get
from tests.relations.topic import Topic

topic = Topic(__name__)
STEP = 0.25
KEY = "section.base_width"


def _sized(model, **options):
    limit = 2 * model.wall.height
    return earthcalc.to_dict(earthcalc.size(model, vary=f"{KEY}=0:{limit}", round=STEP, **options))


topic.key_command("size", _sized)
topic.key_command("size --seismic", lambda model: _sized(model, seismic=True))


def _passes(run, wall, width, *commands):
    """A refusal does not pass, nor does a width at which the section cannot be built."""
    from tests.relations.runs import InvalidWallError

    try:
        return all(get(run(edited(wall, {KEY: width}), command), "details.passes") for command in commands)
    except InvalidWallError:
        return False


def _is_least(wall, run, command, *checks):
    if not get(wall, KEY) or not (width := get(run(wall, command), "details.size")):
        return None
    if not _passes(run, wall, width, *checks):
        return f"{command} gives {width:g} m, at which the wall fails"
    return _passes(run, wall, width - STEP, *checks) and f"{command} gives {width:g} m, and one step less passes"


@topic.promise(commands="stability", odds=0.15)
def the_size_passes_and_one_step_less_fails(wall, result, run):
    return _is_least(wall, run, "size", "stability")


@topic.promise(commands="stability --seismic", odds=0.1)
def the_seismic_size_passes_shaken_and_still(wall, result, run):
    return _is_least(wall, run, "size --seismic", "stability --seismic", "stability")


@topic.promise(commands="stability", odds=0.15)
def the_size_does_not_hang_on_the_width_in_the_file(wall, result, run):
    if not (width := get(wall, KEY)):
        return None
    old, new = (get(run(each, "size"), "details.size") for each in (wall, edited(wall, {KEY: 1.3 * width})))
    return old != new and f"it is {old} from {width:g} m, and {new} from {1.3 * width:g} m"


@topic.promise(commands="stability", odds=0.15)
def more_surcharge_needs_no_less_width(wall, result, run):
    kept_on = get(wall, "stability.heel_surcharge") == "all" or get(wall, "backfill.surcharge_kind") == "permanent"
    if kept_on or not get(wall, KEY):
        return None
    loaded = edited(wall, {"backfill.surcharge": get(wall, "backfill.surcharge", 0) + 15})
    old, new = (get(run(each, "size"), "details.size") for each in (wall, loaded))
    return old and new and new < old and f"15 kPa more takes it from {old:g} m to {new:g} m"


@topic.exception(relations="more_surcharge_needs_no_less_width")
def thrust_props_a_wall_that_leans_back(pair):
    """`heel_surcharge: none` keeps the load's thrust on, and that centres a resultant which lay behind the middle."""
    sized = _sized(earthcalc.load(pair.before))
    return get(pair.before, "stability.heel_surcharge") == "none" and sized["details"]["eccentricity"] < 0


@topic.exception(relations="more_surcharge_needs_no_less_width")
def a_shorter_crack_needs_less_width(pair):
    """The surcharge closes a flooded crack, whose water pushed harder than it does."""
    if get(pair.before, "backfill.tension_crack") != "water":
        return False
    dry = edited(pair.before, {"backfill.tension_crack": "dry"})
    return not more_surcharge_needs_no_less_width(dry, None, lambda wall, _: _sized(earthcalc.load(wall)))


topic.key("stability.required.sliding", 2.5, commands="size")
topic.key("stability.required_seismic.sliding", 1.8, commands="size --seismic")
