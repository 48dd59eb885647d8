"""What a result assumed about the wall and the ground, in words."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from earthcalc.model.units import Kind, figure
from earthcalc.pressure.ground import Ground


class Assumption(NamedTuple):
    subject: str
    text: str


def ground_assumptions(ground: Ground) -> Iterator[Assumption]:
    model = ground.model
    show = model.show
    face = f"batter {show(ground.batter, Kind.ANGLE)}" if ground.batter else "vertical"
    yield Assumption("Wall", f"{show(ground.height, Kind.LENGTH)} high, {face}{_friction(ground)}")
    if ground.profile:
        distance, rise = ground.profile[-1]
        shape = f"profile to a rise of {show(rise, Kind.LENGTH)} at {show(distance, Kind.LENGTH)}, level beyond"
    else:
        shape = f"{'rising' if ground.slope > 0 else 'falling'} at {show(abs(ground.slope), Kind.ANGLE)}"
    surcharge = f"surcharge {show(model.backfill.surcharge, Kind.PRESSURE)}" if ground.surcharge else "no surcharge"
    yield Assumption("Ground", f"{shape if ground.slope or ground.profile else 'level'}, {surcharge}")
    if water := model.water_table:
        weight = water.stated("unit_weight", show(water.unit_weight, Kind.UNIT_WEIGHT))
        state = "below the base" if water.depth >= ground.height else f"hydrostatic, {weight}"
        yield Assumption("Water", f"table {show(water.depth, Kind.LENGTH)} down, {state}")
    else:
        yield Assumption("Water", "none: the backfill is taken as drained")


def _friction(ground: Ground) -> str:
    friction = ground.model.wall.friction
    adhesion = f", adhesion {figure(ground.adhesion)} c" if ground.adhesion else ""
    if not friction or not any(bed.friction for bed in ground.beds):
        default = "" if friction else " (default)"
        return adhesion if ground.state == "at-rest" else f", no wall friction{default}{adhesion}"
    angle = f"{figure(friction.value, 3)} φ" if friction.of_phi else f"{figure(friction.value)}°"
    undrained = " (none in undrained layers)" if any(not bed.phi for bed in ground.beds) else ""
    return f", friction {angle}{undrained}{adhesion}"
