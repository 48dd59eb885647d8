"""Any valid wall gives finite numbers or a clear refusal, and working that can be followed to the same numbers."""

import json
import math
import re

import pytest
from pytest import approx

import earthcalc
from earthcalc.analyses import Request, method_names
from tests.helpers import SAMPLES, seeded, trapezoids

REQUESTS = [
    Request("at-rest"),
    *(Request(state, method) for state in ("active", "passive") for method in method_names(state)),
    *(Request("seismic", method, side) for side in (False, True) for method in method_names("seismic")),
    *(Request("reinforced", method) for method in method_names("reinforced")),
    *(Request("displacement", m=m) for m in (-1, 0, 1, math.inf)),
    Request("history"),
    Request("stability"),
    Request("stability", seismic=True),
]


def any_wall(rng):
    def sometimes(chance, **keys):
        return {name: value for name, value in keys.items() if rng.random() < chance}

    def between(low, high):
        return rng.choice([low, high, *[rng.uniform(low, high)] * 6])

    def soil():
        strength = {"phi": between(12, 48)} | sometimes(0.3, cohesion=between(0, 40))
        strength = {"undrained_strength": between(5, 90)} if rng.random() < 0.08 else strength
        return {"unit_weight": between(14, 21), "saturated_unit_weight": 21.5} | strength

    height, count = rng.choice([0.5, 3, 6, 15]), rng.choice([1, 1, 2, 3])
    profile = [[height * (n + rng.random()), height * rng.uniform(-0.3, 0.5)] for n in range(rng.randint(1, 3))]
    strip = {"type": "strip", "pressure": 50, "distance": between(0, height), "width": between(0.1, height)}
    other = {"type": rng.choice(["line", "point"]), "force": 60, "distance": between(0, height)}
    slab = {
        "base_thickness": height / 10,
        "toe": between(0, height / 4),
        "stem_top": height / 20,
        "stem_bottom": height / 10,
    }
    section = rng.choice([{"type": "cantilever"} | slab, {"type": "gravity", "top_width": between(0, height / 4)}])
    return {
        "wall": {"height": height}
        | sometimes(0.25, batter=between(-30, 35), adhesion=rng.random())
        | sometimes(0.5, friction=f"{between(-0.3, 1)} phi"),
        "backfill": sometimes(
            0.3, surcharge=between(0, 60), **rng.choice([{"slope": between(-30, 30)}, {"profile": profile}])
        )
        | sometimes(0.15, tension_crack=rng.choice(["water", "none"]), minimum_k=0.25),
        "layers": [
            soil() | {"thickness": height / count} | sometimes(0.15, ocr=between(1, 6), k0=0.6) for _ in range(count)
        ],
        "seismic": {"kh": between(0, 0.35), "shear_wave_velocity": between(40, 400)}
        | sometimes(
            0.3,
            kv=between(-0.2, 0.2),
            both_kv_signs=True,
            pore_water="free",
            amplification=1.5,
            increment_height=0.5,
            pga=0.5,
            pgv=0.4,
        ),
        "reinforcement": {"spacing": height / 5, "type": rng.choice(["geosynthetic", "strip"])}
        | sometimes(0.5, length=between(0.1, height), strength=between(1, 60)),
        "dynamics": {
            "mass": 1,
            "base_stiffness": 1e3 * height**3,
            "motion": {"kh": between(0, 0.5), "period": 0.2, "duration": 0.1},
        }
        | sometimes(0.5, bending_stiffness=300 * height**4, separation=True),
        "section": section | {"base_width": between(0.4, 1.2) * height},
        "foundation": soil() | sometimes(0.5, adhesion=0.7),
        "front": sometimes(0.4, soil_height=between(0, height / 2), water_height=between(0, height)),
        "stability": sometimes(0.4, passive=True, toe_soil=True, vertical_thrust=False, heel_surcharge="all"),
    } | sometimes(
        0.3, water_table={"depth": between(0, 1.2 * height)}, loads=rng.choice([[strip], [other], [strip, other]])
    )


def evaluated(step):
    """The value of a step's formula with its numbers put in, read as a person would read it."""
    text = re.sub(r"\{([^{}]+)\}", lambda found: f"({step.inputs[found[1]]!r})", step.formula)
    for written, python in {
        "×": "*",
        "−": "-",
        "²": "**2",
        "³": "**3",
        "^": "**",
        "√": "sqrt",
        "π": "pi",
        "°": "",
    }.items():
        text = text.replace(written, python)
    functions = {
        name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")
    }
    functions |= {"asin": lambda x: math.degrees(math.asin(round(x, 14))), "atan": lambda x: math.degrees(math.atan(x))}
    return eval(text, functions | {"sqrt": lambda x: math.sqrt(max(x, 0)), "exp": math.exp, "pi": math.pi})


def assert_sound(result):
    json.dumps(earthcalc.to_dict(result, explain=True), allow_nan=False)
    whole, height = result.resultant, result.profile[-1].depth
    assert whole.horizontal >= -1e-9
    force, moment = trapezoids(result)
    assert force == approx(whole.horizontal, rel=1e-3, abs=1e-6)
    assert moment == approx(whole.moment, rel=1e-3, abs=1e-6 + 1e-6 * height * force)
    for step in result.working:
        assert step.source
        if step.inputs:
            assert evaluated(step) == approx(step.value, rel=1e-5, abs=1e-6), step


def sound_results(data, requests):
    model = earthcalc.load(data)
    for request in requests:
        try:
            result = request.run(model)
        except (earthcalc.NoSolutionError, earthcalc.InputError) as error:
            assert len(str(error)) > 30 and not re.search(r"\b(nan|inf)\b", str(error))
        else:
            assert_sound(result)
            yield result


@seeded(30)
def test_any_wall(rng):
    slow = [request for request in REQUESTS if request.method in ("wedge", "characteristics") or request.seismic]
    requests = [request for request in REQUESTS if request not in slow] + rng.sample(slow, 1)
    results = list(sound_results(any_wall(rng), requests))
    assert all(math.isfinite(layer.K) for result in results for layer in result.layers)


@pytest.mark.parametrize("name", ["seismic", "quay", "cantilever", "notes-active", "reinforced", "history"])
def test_the_working_of_the_samples(name):
    assert len(list(sound_results(SAMPLES / f"{name}.yaml", REQUESTS))) > 10
