"""Pairs of features on which a run once jumped, or was unsafe in silence."""

import math

import numpy as np
import pytest
from pytest import approx

from earthcalc import active, at_rest, embedded, passive, reinforced, seismic, stability
from tests.helpers import brute_force_wedge, codes, layer, plane, wall

BUMP = [[30, 0], [31, 0.01]]
GRAVITY = {
    "section": {"type": "gravity", "top_width": 1, "base_width": 4},
    "foundation": {"unit_weight": 19, "phi": 34},
}
WAVES = {"kh": 0.25, "shear_wave_velocity": 290}
SEAM = layer(0.001, 18, 44)


def force(result):
    return result.resultant.horizontal


def line(force, distance):
    return {"type": "line", "force": force, "distance": distance}


@pytest.mark.parametrize("skin", [[], [SEAM]])
def test_a_cracked_crust_under_an_overhang_bears_on_the_sand_below_it(skin):
    """One polygon: a plane through 4 m of sand to the foot of a crack through 2 m of crust, 30° under the face."""
    overhang, phi, reach = math.tan(math.radians(30)), math.radians(27), np.linspace(0, 10, 10_001)
    weight = 19 * 2 * (reach + overhang) + 17 * 4 * (reach + 2 * overhang) / 2
    theta = np.arctan2(4, reach + 6 * overhang)
    by_hand = (weight * np.sin(theta - phi) / np.cos(theta - phi + math.radians(30))).max() * math.cos(math.radians(30))
    layers = [*skin, layer(2 - 0.001 * len(skin), 19, 42, 25), layer(4, 17, 27)]
    assert force(active(wall(batter=-30, layers=layers))) == approx(by_hand, rel=2e-3)


def test_a_bent_passive_slip_does_not_run_through_a_battered_wall():
    """Limit analysis puts this wall between 995 and 1,009 kN/m."""
    clay = {"thickness": 5, "unit_weight": 14, "undrained_strength": 17}
    assert 995 < force(passive(wall(9, batter=27, layers=[clay, layer(4, 16, 26)]), method="wedge")) < 1009


@pytest.mark.parametrize("top_phi", [28, 45])
def test_a_layer_that_the_slip_misses_counts_by_its_weight_alone(top_phi):
    ground = [[3, -1.5], [1000, -1.5]]
    data = wall(3, batter=15, profile=ground[:1], layers=[layer(0.8, 18, top_phi), layer(2.2, 18, 30)])
    one_soil = brute_force_wedge(3, 18, 30, batter=15, ground=ground, passive=True) * math.cos(math.radians(15))
    assert force(passive(data, method="wedge")) == approx(one_soil, rel=1e-3)


@pytest.mark.parametrize(
    "data",
    [
        wall(9, friction="0.65 phi", layers=[layer(8, 20, 41), layer(1, 16, 15)], loads=[line(113, 0.5)]),
        wall(
            3, friction="0.9 phi", layers=[layer(0.6, 20, 26), layer(2.4, 17, 36)], surcharge=43, loads=[line(117, 0.3)]
        ),
        wall(4.5, layers=[layer(1.8, 19, 33), layer(2.7, 18, 16)], loads=[line(59, 2.7)]),
        wall(6, 29, water=2, loads=[line(16, 1)]),
    ],
    ids=["over a weak layer", "over a strong layer", "on a bent slip", "by its moment"],
)
def test_a_load_that_a_wedge_makes_worse_is_warned_of(data):
    by_formula = active(data)
    by_wedge = active(data | {"backfill": data.get("backfill", {}) | {"profile": BUMP}})
    assert by_wedge.resultant.moment > 1.02 * by_formula.resultant.moment or force(by_wedge) > 1.02 * force(by_formula)
    assert "loads-below-wedge" in codes(by_formula)


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (wall(4, 24, 16, loads=[line(79, 2.6)]), "loads-below-wedge"),
        (wall(9, 18, 19, water=2, cohesion=21, friction="0.88 phi"), "cohesion-approximate"),
        (wall(6, slope=10), "needs-wall-friction"),
    ],
)
def test_an_embedded_wall_judges_a_shortfall_against_the_thrust_above_its_dredge_line(data, code):
    assert code in codes(embedded(data))


def test_a_gravity_wall_is_warned_that_rankine_needs_friction_on_its_back():
    """At 10°, the horizontal K is 0.344 by Rankine and 0.374 on a smooth wall."""
    assert "needs-wall-friction" in codes(stability(wall(slope=10, **GRAVITY)))
    assert "needs-wall-friction" not in codes(stability(wall(slope=10, friction=20, **GRAVITY)))


@pytest.mark.parametrize("profile", [{}, {"profile": BUMP}])
def test_a_lightening_earthquake_takes_nothing_from_the_least_pressure_or_from_elastic_loads(profile):
    data = wall(4, 40, 14, minimum_k=0.2, loads=[line(94, 4)], seismic={"kh": 0, "kv": 0.2}, **profile)
    down_to_the_least = (0.2 - math.tan(math.radians(25)) ** 2) * 14 * 4**2 / 2
    assert seismic(data).components["seismic"].horizontal == approx(down_to_the_least, rel=1e-3)


@pytest.mark.parametrize("batter", [0, 1e-4])
def test_a_decrease_is_cut_in_the_crack_by_formula_and_by_wedge_alike(batter):
    """With no kh the soil weighs 0.8 as much, so the thrust is Rankine's cracked one for γ = 12."""
    ka = math.tan(math.radians(39)) ** 2
    by_hand = (ka * 12 * 15 - 2 * 30 * math.sqrt(ka)) ** 2 / (2 * ka * 12)
    assert force(seismic(wall(15, 12, 15, cohesion=30, batter=batter, seismic={"kh": 0, "kv": 0.2}))) == approx(
        by_hand, rel=1e-3
    )
    shaken = {"cohesion": 30, "seismic": {"kh": 0.06, "kv": 0.2}}
    assert force(seismic(wall(15, 12, 15, batter=batter, **shaken))) == approx(
        force(seismic(wall(15, 12, 15, **shaken))), rel=1e-3
    )


@pytest.mark.parametrize(("kv", "warned"), [(-0.2, True), (0.2, False)])
def test_loads_that_an_earthquake_would_make_heavier_are_warned_of(kv, warned):
    result = seismic(wall(loads=[line(50, 4)], seismic={"kh": 0, "kv": kv}))
    assert ("loads-not-shaken" in codes(result)) == warned


def test_a_dry_seam_does_not_halve_the_dynamic_pressure_of_free_water():
    wet = layer(3, 20, 35) | {"piezometric_depth": 0}
    shaking = {"kh": 0.1, "pore_water": "free"}
    whole, parted = (seismic(wall(layers=each, seismic=shaking)) for each in ([wet, wet], [wet, SEAM, wet]))
    assert force(parted) == approx(force(whole), rel=1e-3)
    westergaard = [step.value for step in parted.working if step.source == "Westergaard (1933)"]
    assert westergaard == [approx(7 / 12 * 0.1 * 9.81 * 5.999**2)]


def test_a_seam_does_not_lend_its_strength_to_a_layer_with_a_given_coefficient():
    given = {"thickness": 1.5, "unit_weight": 14, "passive_pressure": 45}
    plain, seamed = (
        force(passive(wall(profile=[[2, -1]], layers=[layer(1, 14, 38), given, *seam, given, layer(2, 14, 18)])))
        for seam in ([], [SEAM])
    )
    assert seamed == approx(plain, rel=2e-3)


@pytest.mark.parametrize("depths", [[10], [4, 6]])
def test_a_given_resistance_loses_one_share_however_its_layer_is_split(depths):
    """Kp is 3, and 2.6291 at kh = 0.2. By φ and c the resistance is 2,700 + 693, and it loses 900 × 0.3709."""
    layers = [layer(depth, 18, 30, 20) | {"kp": 2} for depth in depths]
    result = seismic(wall(10, layers=layers, seismic={"kh": 0.2}), passive=True)
    assert force(result) == approx(1800 * (1 - 900 * 0.3709 / 3392.8), rel=1e-4)


def test_passive_cohesion_under_a_slope_too_steep_for_a_buried_layer_is_warned_of():
    result = passive(wall(9, slope=24, layers=[layer(4, 19, 35, 1), layer(5, 14, 16)]))
    assert any("slide the ground along layer 2" in warning.message for warning in result.warnings)


@pytest.mark.parametrize("cohesion", [0, 1e-4])
def test_compaction_takes_coulombs_coefficient_behind_a_cohesive_wedge(cohesion):
    """The locked-in pressure √(2 × 50 × 14 / π) is reached at the depth K p / γ, with K found by trial wedges."""
    k, locked = (
        brute_force_wedge(1, 2, 31, ground=[(1e5, -1e5 * math.tan(math.radians(25)))]),
        math.sqrt(1400 / math.pi),
    )
    data = wall(3, 31, 14, cohesion=cohesion, backfill={"slope": -25, "compaction": 50})
    assert force(active(data)) == approx(locked * (3 - k * locked / 14 / 2), rel=1e-4)


def test_a_reinforced_wall_warns_that_a_skin_on_its_fill_becomes_the_slope():
    data = wall(slope=20, layers=[SEAM, layer(6, 21, 34)], reinforcement={"spacing": 1, "length": 6})
    block = {"section": {"type": "reinforced"}, "foundation": GRAVITY["foundation"]}
    assert "bank-of-top-layer" in codes(reinforced(data)) & codes(stability(data | block))


def test_falling_ground_takes_each_soil_off_the_reinforcement_at_its_own_weight():
    """The ground has fallen 1.5 m before the zone ends, which leaves 1 m of the lower soil over the layer at 2.5 m."""
    layers = [layer(0.5, 22, 30), layer(5.5, 16, 30)]
    data = wall(
        profile=[[1, -1.5]], layers=layers, reinforcement={"depths": [2.5, 4.5], "length": 8, "interaction": 0.8}
    )
    beyond = 8 - 3.5 * math.tan(math.radians(30))
    assert reinforced(data).reinforcement[0].pullout == approx(2 * 0.8 * math.tan(math.radians(30)) * 16 * beyond)


@pytest.mark.parametrize("profile", [{}, {"profile": BUMP}])
def test_a_close_load_is_warned_of_where_only_its_moment_is_low(profile):
    """The moment about the base is the integral, down the wall, of the worst thrust on the wall above."""
    depths = (np.arange(40) + 0.5) / 10
    thrusts = [brute_force_wedge(depth, 20, 26, 15, lines=[(30, 0.6)]) * math.cos(math.radians(15)) for depth in depths]
    result = active(wall(4, 26, 20, friction=15, loads=[line(30, 0.6)], **profile))
    assert sum(thrusts) / 10 > 1.15 * result.resultant.moment
    assert "loads-below-wedge" in codes(result)


def test_a_far_load_does_not_hide_a_close_one_and_is_not_warned_of_itself():
    far = {"type": "strip", "distance": 5.5, "width": 4.6, "pressure": 53}
    assert "loads-below-wedge" in codes(active(wall(6, 36, 20, rigid=False, loads=[far, line(45, 0.08)])))
    assert "loads-below-wedge" not in codes(active(wall(6, 36, 20, rigid=False, loads=[far])))


@pytest.mark.parametrize(
    ("result", "code"),
    [
        (lambda: seismic(wall(6, 36, slope=10, seismic={"pressure": 12, "shape": "inverted"})), "needs-wall-friction"),
        (
            lambda: active(wall(4, batter=14, slope=14, layers=[layer(4, 19, 21) | {"piezometric_depth": 0}])),
            "slope-over-layers",
        ),
        (lambda: active(wall(9, 37, 14, cohesion=30, friction=-11, tension_crack="water")), "cohesion-approximate"),
        (lambda: at_rest(wall(4, 17, slope=25, cohesion=1)), "slope-held-by-cohesion"),
        (
            lambda: reinforced(
                wall(layers=[layer(2, 16, 47), layer(4, 21, 12)], seismic=WAVES, reinforcement={"spacing": 1})
            ),
            "curved-slip-worse",
        ),
    ],
    ids=["given pressure", "own water level", "flooded crack", "at rest", "sliding layer"],
)
def test_a_warning_holds_however_its_cause_is_typed(result, code):
    assert code in codes(result())


@pytest.mark.parametrize("kv", [0.2, -0.2])
@pytest.mark.parametrize("keys", [{"phi": 24}, {"phi": 40}, {"phi": 27, "cohesion": 15, "batter": 1e-4}])
def test_kv_scales_a_given_pressure_whatever_phi_is(keys, kv):
    data = wall(3, **keys, seismic={"kh": 0, "kv": kv})
    data["soil"]["ka"] = 0.35
    assert force(seismic(data)) == approx((1 - kv) * 0.35 * 18 * 3**2 / 2, rel=1e-4)


def test_a_slight_batter_keeps_the_increment_of_a_cohesive_slope():
    """Cohesion holds the whole height, which leaves Mononobe-Okabe's increment of a sand."""
    still, shaken = (brute_force_wedge(4, 15, 30, ground=plane(9), kh=kh) for kh in (0, 0.1))
    data = wall(4, 30, 15, cohesion=22, slope=9, batter=1e-4, seismic={"kh": 0.1})
    assert force(seismic(data)) == approx(shaken - still, rel=1e-3)


@pytest.mark.parametrize(
    ("data", "change"),
    [
        (wall(6, 39, 21, cohesion=16, friction=-8), {"backfill": {"profile": [[12, 0]]}}),
        (
            wall(6, 31, 21, water=6.0005, seismic={"kh": 0.17, "pore_water": "free"}, embedded={"seepage": True}),
            {"water_table": {"depth": 5.9995}},
        ),
    ],
    ids=["adverse friction", "free water"],
)
def test_an_embedment_does_not_hang_on_how_deep_the_ground_was_looked_at(data, change):
    old, new = (embedded(each, seismic="seismic" in data).details for each in (data, data | change))
    for name in ("theoretical_embedment", "embedment"):
        assert new[name] == approx(old[name], rel=3e-3)


def test_a_wall_too_rough_for_any_passive_plane_has_one_answer_however_its_layers_are_split():
    whole, split = (
        force(passive(wall(3, batter=-30, friction="0.26 phi", slope=19, layers=[layer(1, 14, 14, 30), *sand])))
        for sand in ([layer(2, 15, 39)], [layer(1, 15, 39)] * 2)
    )
    assert whole == approx(split)


@pytest.mark.parametrize("batter", [0, -1e-4])
def test_a_given_pressure_takes_the_tilt_from_phi_and_its_weight_from_kv(batter):
    data = wall(3, 27, cohesion=15, batter=batter, seismic={"kh": 0.2, "kv": 0.1})
    data["soil"]["ka"] = 0.4
    by_tilt = brute_force_wedge(3, 18, 27, kh=0.2, kv=0.1) - brute_force_wedge(3, 18, 27, kv=0.1)
    assert force(seismic(data)) == approx(0.9 * 0.4 * 18 * 3**2 / 2 + by_tilt, rel=1e-3)


@pytest.mark.parametrize("cap", [0.001, 0.005])
def test_a_trace_of_sand_leaves_a_wedges_crack_flooded_to_its_foot(cap):
    """The crack is 2 × 25 / 16 × tan 58° = 5.001 m deep."""
    layers = [layer(cap, 18, 28), layer(6, 16, 26, 25)]
    result = active(wall(batter=1e-4, tension_crack="water", layers=layers))
    assert result.components["water"].horizontal == approx(9.81 * 5.001**2 / 2, rel=2e-3)
