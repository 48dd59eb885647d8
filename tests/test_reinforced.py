import math

import pytest
from pytest import approx

from earthcalc import reinforced
from tests.cases import waves
from tests.helpers import codes, seeded, wall


def tied(kh=None, **reinforcement):
    return wall(reinforcement={"spacing": 1} | reinforcement, **waves(kh) if kh else {})


@pytest.mark.parametrize("method", ["slices", "aashto"])
def test_a_static_layer_by_hand(method):
    result = reinforced(tied(length=5, strength=50), method=method)
    row, inside, grip = result.details["reinforcement"][1], 4.5 / math.sqrt(3), 2 * 0.8 * 27 / math.sqrt(3)
    assert row[:5] == approx((1.5, 9, inside, inside + 9 / grip, grip * (5 - inside)))
    assert (row.utilisation, row.governs) == (approx(9 / 50), "strength")
    assert (result.details["required_total"], result.resultant.horizontal) == (approx(108), 0)


@pytest.mark.parametrize(("kind", "top"), [("strip", 1.7), ("bar-mat", 2.5)])
def test_steel_takes_more_near_the_top(kind, top):
    row = reinforced(tied(type=kind), method="aashto").details["reinforcement"][1]
    assert (row.required, row.length_inside) == approx((9 * (top - (top - 1.2) / 4), 1.8))


def test_aashto_adds_the_inertia_of_the_active_zone():
    assert reinforced(tied(0.2), method="aashto").details["required_total"] == approx(108 + 0.2 * 324 / math.sqrt(3))


def test_what_weak_layers_cannot_give_falls_on_the_wall():
    result = reinforced(tied(strength=2))
    assert result.resultant.horizontal == approx(108 - 12)
    assert "reinforcement-overloaded" in codes(result)


def test_the_plane_is_searched_again_for_short_layers():
    # Layers 2 m long: the plane at 45° passes behind all but those at 4.5 m and 5.5 m.
    on_that_plane = 324 * math.tan(math.radians(15)) - 2 * 10
    assert reinforced(tied(length=2, strength=10)).resultant.horizontal >= on_that_plane


@seeded(8)
def test_stronger_or_longer_layers_never_add_to_the_wall(rng):
    kh, length, strength = rng.choice([None, rng.uniform(0, 0.3)]), rng.uniform(1, 5), rng.uniform(3, 30)
    for method in ("slices", "aashto"):
        base, *better = (
            reinforced(tied(kh, length=length * a, strength=strength * b), method=method).resultant.horizontal
            for a, b in ((1, 1), (rng.uniform(1, 2), 1), (1, rng.uniform(1, 2)))
        )
        assert max(better) <= base + 1e-6
