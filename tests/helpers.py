"""Walls to test with, and answers found by routes that share no code with earthcalc."""

import json
import math
import random
import shlex
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import yaml
from typer.testing import CliRunner

from earthcalc.cli import app

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "sample_inputs"
WALL_KEYS = ("batter", "friction", "adhesion", "rigid")
BACKFILL_KEYS = ("slope", "profile", "surcharge", "tension_crack", "minimum_k")
SOIL_KEYS = ("cohesion", "undrained_strength", "saturated_unit_weight", "ocr", "k0", "dilation", "dry_unit_weight")


def wall(height=6, phi=30, gamma=18, water=None, **keys):
    """A wall file as a mapping, with each key put in its section."""
    soil = {"unit_weight": gamma} | ({} if "undrained_strength" in keys else {"phi": phi})
    data = {"wall": {"height": height}, "soil": soil}
    for section, names in (("wall", WALL_KEYS), ("backfill", BACKFILL_KEYS), ("soil", SOIL_KEYS)):
        for name in set(names) & set(keys):
            data.setdefault(section, {})[name] = keys.pop(name)
    if water is not None:
        data["water_table"] = {"depth": water}
    if "layers" in keys:
        del data["soil"]
    return data | keys


def layer(thickness, gamma, phi, cohesion=0):
    return {
        "thickness": thickness,
        "unit_weight": gamma,
        "saturated_unit_weight": gamma,
        "phi": phi,
        "cohesion": cohesion,
    }


def seeded(count):
    """Runs a test with so many random generators, the same ones every time."""

    def decorate(test):
        return pytest.mark.parametrize(
            "rng", [random.Random(f"{test.__name__}{n}") for n in range(count)], ids=map(str, range(count))
        )(test)

    return decorate


def random_layers(rng, height, cohesive=True):
    count = rng.randint(1, 3)
    cohesions = [0, rng.uniform(2, 25)] if cohesive else [0]
    return [
        layer(height / count, rng.uniform(16, 21), rng.uniform(22, 42), rng.choice(cohesions)) for _ in range(count)
    ]


def cli(command, stdin=None, **options):
    return CliRunner(**options).invoke(app, shlex.split(command), input=stdin, prog_name="earthcalc")


def cli_json(command, stdin=None):
    return [json.loads(line) for line in cli(f"{command} --format json", stdin).stdout.splitlines()]


def write(name, data):
    Path(name).parent.mkdir(exist_ok=True, parents=True)
    Path(name).write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")
    return name


def codes(result):
    return {warning.code for warning in result.warnings}


def trapezoids(result):
    """The force and the moment of a result's profile."""
    base, force, moment = result.profile[-1].depth, 0, 0
    for a, b in pairwise(result.profile):
        upper, lower = base - a.depth, base - b.depth
        force += (a.total + b.total) * (upper - lower) / 2
        moment += (a.total * (2 * upper + lower) + b.total * (upper + 2 * lower)) * (upper - lower) / 6
    return force, moment


def brute_force_wedge(height, gamma, phi, friction=0, batter=0, ground=((1e4, 0),), kh=0, kv=0, passive=False, **more):
    """The inclined thrust, by closing the force polygon of every wedge from the heel to a point of the ground.

    `more` may hold surcharge, cohesion, adhesion (a stress), strips (pressure, from, to) and lines (force, at).
    """
    sign = -1 if passive else 1
    phi, delta, eta = math.radians(sign * phi), math.radians(sign * friction), math.radians(batter)
    corners = [x for x, _ in ground] + [x for _, *edges in more.get("strips", ()) for x in edges]
    corners += [x for _, x in more.get("lines", ())]
    x = np.unique(
        np.concatenate([[0], np.geomspace(1e-3, 300, 40_000) * height, [c for c in corners if c < 300 * height]])
    )
    y = np.interp(x, [0, *(p[0] for p in ground)], [0, *(p[1] for p in ground)])
    run, rise = x - height * math.tan(eta), y + height
    area = np.append(0, np.cumsum(run[1:] * rise[:-1] - run[:-1] * rise[1:]) / 2)
    theta = np.arctan2(rise, run)
    weight = gamma * area + more.get("surcharge", 0) * x
    weight += sum(q * np.clip(x - start, 0, end - start) for q, start, end in more.get("strips", ()))
    weight += sum(force * (x >= at) for force, at in more.get("lines", ()))
    cohesion, adhesion = (
        sign * more.get("cohesion", 0) * np.hypot(run, rise),
        sign * more.get("adhesion", 0) * height / math.cos(eta),
    )
    across = sign * kh * weight - cohesion * np.cos(theta) + adhesion * math.sin(eta)
    up = (1 - kv) * weight - cohesion * np.sin(theta) - adhesion * math.cos(eta)
    # P (cos(δ+η), sin(δ+η)) + R (−sin(θ−φ), cos(θ−φ)) = (across, up), by Cramer's rule.
    determinant = math.cos(delta + eta) * np.cos(theta - phi) + math.sin(delta + eta) * np.sin(theta - phi)
    real = (determinant > 1e-6) & (theta <= np.minimum.accumulate(theta)) & (x > 0)
    thrust = (across * np.cos(theta - phi) + up * np.sin(theta - phi))[real] / determinant[real]
    return thrust.min() if passive else thrust.max()


def plane(slope):
    return ((1e5, 1e5 * math.tan(math.radians(slope))),)
