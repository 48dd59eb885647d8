"""Every force on the body, with its arm about the toe."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from earthcalc.model import polygon
from earthcalc.model.ground import Point
from earthcalc.model.structure import CrossSection, Foundation, Front, Stability
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import force_of
from earthcalc.pressure.diagram import COMPONENTS, Diagram
from earthcalc.pressure.ground import place
from earthcalc.seismic.increment import Shaking, westergaard_force
from earthcalc.stability.body import Body

Counts = Literal["all", "bearing"]
PASSIVE = "passive resistance"
_THRUSTS = {"earth": "earth thrust", "water": "water behind", "loads": "thrust from loads", "seismic": "seismic thrust"}


class Action(NamedTuple):
    """A force that is either horizontal, positive toward the toe, or vertical, positive down.

    `moment` is about the toe, positive when it holds the wall up. `counts` names the checks that it enters.
    """

    name: str
    horizontal: float
    vertical: float
    arm: float
    moment: float
    counts: Counts


def pushing(name: str, force: float, height: float, counts: Counts = "all") -> Action:
    return Action(name, force, 0.0, height, -force * height, counts)


def weighing(name: str, force: float, distance: float, counts: Counts = "all") -> Action:
    return Action(name, 0.0, force, distance, force * distance, counts)


class Setting(NamedTuple):
    """A wall with all that its stability needs."""

    model: WallModel
    section: CrossSection
    foundation: Foundation
    front: Front
    choices: Stability
    body: Body

    @property
    def head_behind(self) -> float:
        """Height of the water table over the base; negative if it lies below."""
        return self.model.wall.height - self.model.water_table.depth if self.model.water_table else -math.inf


class _Mass(NamedTuple):
    name: str
    weight: float
    centre: Point
    counts: Counts = "all"


def body_forces(setting: Setting, shaking: Shaking) -> Iterator[Action]:
    masses = [mass for mass in _masses(setting) if mass.weight]
    for name, weight, (x, _), counts in masses:
        yield weighing(name, (1 - shaking.kv) * weight, x, counts)
    for name, weight, (_, y), counts in masses if shaking.kh else ():
        yield pushing(f"inertia of {name}", shaking.kh * weight, y, counts)
    yield from _water(setting, shaking.kh)


def _summed(name: str, parts: list[tuple[float, Point]], counts: Counts = "all") -> _Mass:
    weight = sum(part for part, _ in parts)
    x, y = (sum(part * centre[axis] for part, centre in parts) / (weight or 1) for axis in (0, 1))
    return _Mass(name, weight, (x, y), counts)


def _slice(corners: list[Point], low: float, high: float, unit_weight: float) -> tuple[float, Point]:
    """Weight and centre of the part of a clockwise region between two levels."""
    area, centre = polygon.area_and_centroid(polygon.between(corners, low, high))
    return -area * unit_weight, centre


def _before_wall(body: Body) -> list[Point]:
    """The space over the toe, clockwise. Where the wall overhangs its toe the area is negative, as buoyancy needs."""
    return [(0.0, body.front[0][1]), *body.front]


def _masses(setting: Setting) -> Iterator[_Mass]:
    model, section, foundation, front, choices, body = setting
    height, outline = model.wall.height, body.outline[::-1]
    split = section.base_thickness if section.type == "cantilever" else 0.0
    yield _summed("base", [_slice(outline, 0.0, split, section.unit_weight)])
    yield _summed("stem" if split else "wall", [_slice(outline, split, math.inf, section.unit_weight)])
    if body.heel:
        strata = place(model, "active").strata
        parts = [_slice(body.heel_soil, height, math.inf, strata[0].bed.layer.unit_weight)]
        for stratum in strata:
            wet = height - stratum.top <= setting.head_behind + 1e-9
            weight = stratum.bed.layer.weight_below_water if wet else stratum.bed.layer.unit_weight
            parts.append(_slice(body.heel_soil, height - stratum.bottom, height - stratum.top, weight))
        yield _summed("soil on heel", parts)
        if choices.heel_surcharge != "none":
            yield from _on_heel(model, body, choices.heel_surcharge)
    if choices.toe_soil:
        level, region = min(front.water_height, front.soil_height), _before_wall(body)
        buoyant = foundation.weight_below_water - model.water_unit_weight  # its water is in the water's own row
        parts = [_slice(region, 0.0, level, buoyant), _slice(region, level, front.soil_height, foundation.unit_weight)]
        yield _summed("soil on toe", [part for part in parts if part[0] > 0])


def _on_heel(model: WallModel, body: Body, counts: Counts) -> Iterator[_Mass]:
    start, level = body.ground[0][0], (body.ground[0][1] + body.ground[-1][1]) / 2
    yield _Mass("surcharge on heel", model.backfill.surcharge * body.heel, (start + body.heel / 2, level), counts)
    parts = []
    for load in model.loads:
        if load.type != "point" and load.distance < body.heel:
            width = min(load.width, body.heel - load.distance)
            parts.append((load.force + load.pressure * width, (start + load.distance + width / 2, level)))
    yield _summed("loads on heel", parts, counts)


def _water(setting: Setting, kh: float) -> Iterator[Action]:
    model, front, body = setting.model, setting.front, setting.body
    weight, toe, heel = model.water_unit_weight, front.water_height, max(setting.head_behind, 0.0)
    if toe:
        yield pushing("water in front", -weight * toe**2 / 2, toe / 3)
        over_toe, (x, _) = _slice(_before_wall(body), 0.0, toe, weight)
        if over_toe:
            yield weighing("water on toe", over_toe, x)
    bed = 0.0 if model.seismic and model.seismic.pore_water == "free" else front.soil_height
    if kh and toe > bed:
        yield pushing("Westergaard in front", westergaard_force(kh, weight, toe - bed), bed + 0.4 * (toe - bed))
    if toe or heel:
        yield weighing(
            "uplift", -weight * (toe + heel) / 2 * body.width, body.width * (toe + 2 * heel) / (3 * (toe + heel))
        )


def thrust_forces(setting: Setting, diagram: Diagram) -> Iterator[Action]:
    height, width = diagram.ground.height, setting.body.width
    lean = math.tan(math.radians(diagram.ground.batter))
    for name, curve in zip(COMPONENTS, diagram.curves, strict=True):
        whole = force_of(curve, height)
        if whole.height is not None:
            yield pushing(_THRUSTS[name], whole.horizontal, whole.height)
        if abs(whole.vertical) > 1e-9 and (setting.choices.vertical_thrust or name == "water" or whole.vertical < 0):
            lift = sum(
                piece.lean * force_of([piece], height).moment
                + piece.drag * (piece.bottom - piece.top) * (height - (piece.top + piece.bottom) / 2)
                for piece in curve
            )
            yield weighing(f"{_THRUSTS[name]}, vertical", whole.vertical, width - lean * lift / whole.vertical)
