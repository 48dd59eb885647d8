"""The default methods, where two features meet: they stay safe, and do not jump."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from earthcalc import active, at_rest, compare, passive, seismic
from tests.helpers import brute_force_wedge, cli, codes, layer, plane, random_layers, seeded, wall, write

BUMP, DIP = [[30, 0], [31, 0.01]], [[30, 0], [31, -0.01]]
FAR_STRIP = {"type": "strip", "pressure": 50, "distance": 3, "width": 3}
CLOSE_LINE = {"type": "line", "force": 100, "distance": 0.5}
CLAY = {"unit_weight": 19, "undrained_strength": 40}


def force(result):
    return result.resultant.horizontal


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"slope": 15, "friction": 15},
        {"slope": 15, "cohesion": 5, "friction": 15},
        {"slope": 31, "cohesion": 12},
        {"slope": -10, "cohesion": 5, "friction": 10},
        {"batter": 10, "cohesion": 5, "water": 3, "loads": [FAR_STRIP]},
        {"profile": [[2, 0], [6, 1]], "friction": 20, "loads": [CLOSE_LINE]},
        {"profile": [[2, 0], [6, -1]]},
        {"layers": [layer(2, 18, 34), CLAY], "friction": 20, "adhesion": 0.5, "loads": [CLOSE_LINE]},
    ],
)
def test_a_slight_earthquake_leaves_the_static_default(keys):
    data = wall(**keys, seismic={"kh": 1e-6})
    for side, analysis in ((False, active), (True, passive)):
        assert tuple(seismic(data, passive=side).resultant) == approx(tuple(analysis(data).resultant), 1e-3, 1e-2)


@seeded(4)
def test_passive_resistance_tends_to_the_plane_default_as_a_profile_flattens(rng):
    keys = {"layers": random_layers(rng, 4), "water": rng.uniform(1, 5), "loads": [FAR_STRIP], "seismic": {"kh": 0.1}}
    keys |= rng.choice([{}, {"friction": "0.5 phi", "batter": rng.uniform(-8, 8), "surcharge": 10}])
    for analysis in (passive, lambda data: seismic(data, passive=True)):
        level = analysis(wall(4, **keys)).resultant
        assert tuple(analysis(wall(4, profile=[[5, 0]], **keys)).resultant) == approx(tuple(level), rel=1e-12)
        nearly = analysis(wall(4, profile=[[2, 0], [3, rng.choice([-0.001, 0.001])]], **keys)).resultant
        assert tuple(nearly) == approx(tuple(level), rel=5e-3)


def test_passive_defaults_stay_under_the_true_values():
    """Sokolovski's field gives 857 and 1315; limit analysis puts the bank between 804 and 813."""
    shaken = wall(3, 35, 19, friction=11, slope=20, seismic={"kh": 0.15})
    assert 720 < force(seismic(shaken, passive=True, method="auto")) < 857
    assert "plane-passive-high" in codes(seismic(shaken, passive=True, method="mo"))
    assert 1150 < force(passive(wall(4, 38, friction="2/3 phi", profile=DIP))) < 1315
    assert 640 < force(passive(wall(3, 36, friction=24, profile=[[3, 0], [7, 1.5]]))) < 813


@pytest.mark.parametrize("ground", [[(1, 0), (3, -1.5), (5, 2)], [(4, -3)], [(3, 2)]])
def test_passive_under_a_profile_is_never_above_a_plane_wedge(ground):
    upper = brute_force_wedge(3, 18, 30, friction=5, ground=ground, passive=True, cohesion=8)
    assert force(passive(wall(3, friction=5, cohesion=8, profile=ground))) <= 1.0001 * upper * math.cos(math.radians(5))


def test_a_wall_too_rough_for_any_plane_still_resists_under_a_profile():
    keys = {"phi": 46, "friction": 45}
    assert force(passive(wall(profile=DIP, **keys))) == approx(force(passive(wall(**keys))), rel=1e-3)


def test_loads_give_the_greater_of_their_elastic_and_their_wedge_thrust():
    for analysis in (active, seismic):
        far = {"loads": [FAR_STRIP], "seismic": {"kh": 0.02}}
        assert force(analysis(wall(5, profile=BUMP, **far))) == approx(force(analysis(wall(5, **far))), rel=1e-4)
    by_wedge = brute_force_wedge(6, 18, 30, lines=[(100, 0.5)])
    assert force(active(wall(profile=BUMP, loads=[CLOSE_LINE]))) == approx(by_wedge, rel=1e-3)


def test_a_strip_shakes_with_the_passive_wedge():
    strip = {"type": "strip", "pressure": 90, "distance": 1, "width": 2}
    result = seismic(wall(2.5, 33, loads=[strip], seismic={"kh": 0.2}), passive=True, method="wedge")
    assert force(result) == approx(brute_force_wedge(2.5, 18, 33, kh=0.2, passive=True, strips=[(90, 1, 3)]), rel=1e-3)


def test_cohesion_behind_a_battered_wall_takes_the_wedge():
    data = wall(5, 28, batter=20, friction=14, cohesion=15)
    assert active(data).resultant == active(data, method="wedge").resultant


@pytest.mark.parametrize(
    ("code", "material", "slight"),
    [
        ("cohesion-approximate", {"friction": 17, "cohesion": 15}, {"friction": 17, "cohesion": 0.5}),
        ("slope-over-layers", {"friction": 20, "slope": 25, "water": 1}, {"friction": 20, "slope": 25, "water": 5.5}),
        ("loads-below-wedge", {"loads": [CLOSE_LINE]}, {"loads": [FAR_STRIP]}),
    ],
)
def test_unsafe_pairs_warn_only_where_the_wedge_gives_more(code, material, slight):
    for keys, warns in ((material, True), (slight, False)):
        result = active(wall(**keys))
        assert (code in codes(result)) == (force(active(wall(**keys), method="wedge")) > 1.02 * force(result)) == warns


@pytest.mark.parametrize("cap", [0.001, 0.3])
def test_a_crack_floods_under_a_cap_of_sand(cap):
    crack = 80 / 19
    by_hand = 19 * cap**2 / 6 + 9.81 * (crack**2 - cap**2) / 2 + 19 * (6 - crack) ** 2 / 2
    result = active(wall(layers=[layer(cap, 19, 30), CLAY], tension_crack="water"))
    assert (force(result), result.details["crack_depth"]) == approx((by_hand, crack))


def test_a_close_point_load_fades_slowly_along_the_wall():
    opposite, aside = (
        at_rest(wall(5, loads=[{"type": "point", "force": 100, "distance": 0, "offset": offset}])).components["loads"]
        for offset in (0, 0.05)
    )
    assert aside.horizontal / opposite.horizontal == approx(math.cos(1.1 * math.atan(0.05 / 2)) ** 2)


def test_a_closed_fan_is_no_yardstick():
    data = wall(5, slope=-20)
    result = passive(data, method="characteristics")
    assert "fan-closed" in codes(result)
    assert "exact" not in dict(result.assumptions)["Method"].lower()
    assert all(row.side is None for row in compare(data, passive=True).methods)


def test_compare_does_not_call_a_small_difference_unsafe():
    row = next(row for row in compare(wall(friction=5)).methods if row.method == "coulomb")
    assert (-1 < row.from_exact < 0, row.side) == (True, "close")


def test_the_default_row_of_compare_is_what_auto_gives():
    data = wall(3, 36, friction=24, profile=[[3, 0], [7, 1.5]], seismic={"kh": 0.1})
    for shaken, result in ((False, passive(data)), (True, seismic(data, passive=True))):
        found = compare(data, passive=True, seismic=shaken)
        assert [row.horizontal for row in found.methods if row.method == found.default] == [force(result)]


def test_water_in_front_is_named_as_unused():
    for analysis in (active, passive, at_rest, seismic):
        assert "unused-input" in codes(analysis(wall(front={"water_height": 3}, seismic={"kh": 0.1})))


def test_a_default_with_no_plane_can_be_shown_and_drawn(tmp_path):
    name = write(tmp_path / "wall.yaml", wall(friction=15, seismic={"kh": 0.1}))
    assert cli(f"seismic {name} --passive --method auto --explain --plot {tmp_path / 'wall.svg'}").exit_code == 0


def test_a_smooth_wall_under_rising_ground_keeps_mononobe_okabe():
    result = seismic(wall(slope=15, seismic={"kh": 0.1}))
    assert force(result) == approx(brute_force_wedge(6, 18, 30, ground=plane(15), kh=0.1), rel=1e-4)


@pytest.mark.parametrize("slight", [{"profile": [[30, 0], [31, 0.01]]}, {"batter": 0.001}])
def test_a_slight_bank_or_batter_takes_nothing_from_a_cohesive_increment(slight):
    increment = brute_force_wedge(6, 18, 30, kh=0.2) - 108
    found = seismic(wall(cohesion=10, seismic={"kh": 0.2}, **slight)).components["seismic"].horizontal
    assert found == approx(increment, rel=0.005)


def test_a_least_pressure_does_not_swallow_the_increment_of_a_wedge():
    data = wall(6, 44, 14, minimum_k=0.25, profile=[[2, 0], [4, 0.5]], seismic={"kh": 0.2})
    shaken, still = (brute_force_wedge(6, 14, 44, ground=[(2, 0), (4, 0.5)], kh=kh) for kh in (0.2, 0))
    assert seismic(data).components["seismic"].horizontal == approx(shaken - still, rel=1e-3)


def test_a_far_rise_takes_no_moment_from_a_load():
    keys = {"loads": [{"type": "strip", "distance": 5.7, "pressure": 70, "width": 1}]}
    level, uneven = (active(wall(9, 26, 16, **keys, **more)).resultant for more in ({}, {"profile": DIP}))
    assert uneven.moment >= level.moment * 0.999


def test_an_earthquake_never_raises_the_default_passive_resistance():
    data = wall(15, 37, 21, slope=25, seismic={"kh": 0.128})
    assert force(seismic(data, passive=True, method="mylonakis")) > force(passive(data))
    assert force(seismic(data, passive=True)) == approx(force(passive(data)))


@pytest.mark.parametrize("distance", [0, 0.001, 0.45])
def test_a_line_load_at_the_wall_over_clay_has_a_finite_thrust(distance):
    """At x = H/20 the sliver down to z pushes with Q z/x + γ z²/2 − su (z²/x + x). Below it, p = γ z − 2 su."""
    loads = [{"type": "line", "force": 120, "distance": distance}]
    result = active(wall(9, gamma=20, undrained_strength=59, loads=loads, profile=BUMP), method="wedge")
    sliver = (120 / 0.45) ** 2 / (4 * (59 / 0.45 - 10)) - 59 * 0.45
    assert sliver + 0.5 * 62 * 3.1 <= force(result) * 1.001 < 3 * 120 + 0.5 * 62 * 3.1
    assert ("line-load-on-clay" in codes(result)) == (distance < 0.45)


def test_a_thin_rough_seam_under_an_overhang_does_not_unbalance_a_passive_wedge():
    clay = {"unit_weight": 17, "undrained_strength": 48}
    keys = {"batter": -9.6, "friction": "1 phi", "profile": [[1.5, -1.7], [20.8, -4.4], [43.7, 1.7]]}
    seamed = wall(15, layers=[clay | {"thickness": 3.383}, layer(0.001, 18, 32), clay], **keys)
    assert force(passive(seamed)) == approx(force(passive(wall(15, layers=[clay], **keys))), rel=5e-3)


def test_a_shaken_strip_that_drives_the_passive_wedge_is_not_left_out():
    strip = {"type": "strip", "pressure": 100, "distance": 6, "width": 26}
    result = seismic(wall(4, undrained_strength=30, loads=[strip], seismic={"kh": 0.3}), passive=True)
    least = brute_force_wedge(4, 18, 0, kh=0.3, passive=True, cohesion=30, strips=[(100, 6, 32)])
    assert least < 0.95 * brute_force_wedge(4, 18, 0, kh=0.3, passive=True, cohesion=30)
    assert force(result) == approx(least, rel=2e-3) and "loads-drive" in codes(result)


def test_a_thin_top_layer_that_makes_the_whole_bank_is_warned_of():
    def warned(analysis, thickness, **keys):
        return "bank-of-top-layer" in codes(analysis(wall(layers=[layer(thickness, 14, 30), layer(6, 20, 36)], **keys)))

    for analysis in (active, passive):
        assert warned(analysis, 0.2, profile=[[6, 2]])
        assert not warned(analysis, 2, profile=[[6, 2]]) and not warned(analysis, 0.2, profile=BUMP)
    assert not warned(active, 0.2, slope=15)  # the formula lays the layers parallel to the slope


def test_the_wedges_crack_does_not_flood_a_cap_of_sand():
    """Rankine leaves the cap dry, and the wedge must meet him as the batter vanishes."""
    keys = {"layers": [layer(1, 21, 46), layer(2, 21, 31, 11)], "water": 1, "tension_crack": "water"}
    assert force(active(wall(3, batter=1e-4, **keys))) == approx(force(active(wall(3, **keys))), rel=5e-3)


def test_passive_cohesion_with_negative_friction_is_held_to_the_wedge():
    result = passive(wall(4, 38, 19, cohesion=30, friction=-6))
    assert force(result) <= 1.0001 * brute_force_wedge(4, 19, 38, -6, passive=True, cohesion=30) * math.cos(
        math.pi / 30
    )


def test_the_line_of_action_under_a_passive_profile_does_not_jump():
    def height(thickness):
        layers, profile = [layer(thickness, 14.57, 26), layer(9, 17.55, 48)], [[12, 1.75], [25, 6.3], [36.3, -1.2]]
        return passive(wall(15, friction="-0.169 phi", profile=profile, layers=layers)).resultant.height

    heights = [height(8.6 + 0.2 * n) for n in range(5)]
    steps = [after - before for before, after in pairwise(heights)]
    assert max(steps) - min(steps) < 0.01 * heights[0]


def test_a_slight_batter_takes_nothing_from_a_decrease_under_kv():
    keys = {"phi": 12, "gamma": 15, "cohesion": 30, "seismic": {"kh": 0.1, "kv": 0.2}}
    assert force(seismic(wall(15, batter=1e-4, **keys))) == approx(force(seismic(wall(15, **keys))), rel=5e-3)


def test_clay_that_rides_on_a_slight_batter_does_not_lock_the_wedge():
    """Rankine: ½ × 11 × 11/21 in the clay, and Ka (63 × 3 + ½ × 19 × 9) in the sand."""
    layers = [{"thickness": 3, "unit_weight": 21, "undrained_strength": 26}, layer(3, 19, 40)]
    upright = 0.5 * 11**2 / 21 + math.tan(math.radians(25)) ** 2 * 274.5
    assert force(active(wall(batter=1e-4, layers=layers))) == approx(upright, rel=2e-3)
    assert upright < force(active(wall(batter=1, layers=layers))) < 1.1 * upright


def test_a_line_load_on_a_weak_top_layer_is_warned_of():
    loads = [{"type": "strip", "distance": 3, "pressure": 18, "width": 6}, CLOSE_LINE | {"distance": 1, "force": 120}]
    data = wall(layers=[layer(2, 18, 21, 29), layer(4, 21, 35)], loads=loads)
    assert force(active(data, method="wedge")) > 1.1 * force(active(data))
    assert "loads-below-wedge" in codes(active(data))


def test_a_buried_layer_on_which_the_ground_slides_is_warned_of():
    """tan 12° is 0.213."""
    layers = [layer(4, 20, 33), layer(2, 19, 12), layer(3, 18, 37)]
    for kh in (0.2, 0.23):
        assert ("curved-slip-worse" in codes(seismic(wall(9, layers=layers, profile=DIP, seismic={"kh": kh})))) == (
            kh > 0.213
        )


def test_a_clay_in_tension_beside_a_given_layer_has_a_result():
    """Its mean coefficient by the wedge is negative, which the estimate of the cautions must not take the root of."""
    given = {"thickness": 2, "unit_weight": 18, "ka": 0.3}
    layers = [layer(2, 18, 32), layer(2, 18, 30, 40), given]
    result = active(wall(layers=layers, friction=15, profile=BUMP, loads=[FAR_STRIP], tension_crack="dry"))
    assert force(result) > 0.3 * 18 * 10
    assert force(active(wall(layers=layers, friction=15, slope=5, loads=[FAR_STRIP]))) > 0.3 * 18 * 10


@pytest.mark.parametrize(("strength", "warned"), [(25, True), (30, False)])
def test_a_wedge_warns_of_a_slope_too_steep_for_a_buried_clay(strength, warned):
    """At the base the shear along the slope is 18 × 6 × sin 15° cos 15° = 27 kPa."""
    layers = [{"thickness": 3, "unit_weight": 18, "phi": 32}, {"unit_weight": 18, "undrained_strength": strength}]
    result = active({"wall": {"height": 6}, "backfill": {"slope": 15}, "layers": layers}, method="wedge")
    assert ("slope-over-layers" in codes(result)) == warned
