"""The earth pressures on the body, from the static and seismic engines."""

from __future__ import annotations

from collections.abc import Iterator

from earthcalc.errors import NoSolutionError
from earthcalc.model.ground import Backfill, Friction, Layer, Soil, Wall, WaterTable
from earthcalc.model.motion import Seismic
from earthcalc.pressure.curve import force_of
from earthcalc.pressure.result import Solution
from earthcalc.seismic import engine as seismic_engine
from earthcalc.seismic.increment import Shaking
from earthcalc.stability.body import behind
from earthcalc.stability.forces import PASSIVE, Action, Setting, pushing
from earthcalc.static import engine as static_engine
from earthcalc.static.methods import AT_REST, is_auto


def thrust_behind(setting: Setting, method: str | None, shaking: Shaking | None) -> Solution:
    model = behind(setting.model, setting.body)
    rankine_plane = setting.body.virtual and is_auto(method) and not model.backfill.profile
    if rankine_plane:
        # Mononobe-Okabe with friction equal to the slope has Rankine's thrust as its static part.
        friction = Friction(model.backfill.slope) if shaking and model.backfill.slope else None
        model = model.model_copy(update={"wall": model.wall.model_copy(update={"friction": friction, "adhesion": 0.0})})
    if shaking:
        default = "wedge" if model.backfill.profile else None
        solution = seismic_engine.solve(model, False, default if is_auto(method) else method, shaking)
    elif method and method.strip().lower() == AT_REST.scope.name:
        solution = static_engine.solve(model, "at-rest")
    else:
        solution = static_engine.solve(model, "active", "rankine" if rankine_plane else method)
    wall = setting.model.wall
    if rankine_plane and (wall.adhesion or (wall.friction and wall.friction.value)):
        reason = "the thrust on the plane through the heel is parallel to the ground; choose a --method to use it there"
        solution.log.unused("wall.adhesion" if wall.adhesion and not wall.friction else "wall.friction", reason)
    return solution


def passive_in_front(setting: Setting, shaking: Shaking | None) -> Iterator[Action]:
    """On a smooth vertical plane through the toe, in the foundation's soil."""
    front, soil = setting.front, setting.foundation
    if not setting.choices.passive or not front.soil_height:
        return
    depth = max(front.soil_height - front.water_height, 0.0)
    model = setting.model.model_copy(
        update={
            "wall": Wall.model_construct(height=front.soil_height),
            "backfill": Backfill(),
            "soil": Layer(**{name: getattr(soil, name) for name in Soil.model_fields}),
            "layers": (),
            "loads": (),
            "water_table": WaterTable(depth=depth, unit_weight=setting.model.water_unit_weight),
            "seismic": shaking and Seismic(kh=0),
        }
    )
    try:
        if shaking:
            diagram = seismic_engine.solve(model, True, "wedge" if soil.undrained_strength else None, shaking).diagram
        else:
            diagram = static_engine.solve(model, "passive").diagram
    except NoSolutionError as error:
        raise NoSolutionError(error.code, f"in front of the wall, {error}") from None
    resistance = force_of([*diagram.earth, *diagram.seismic], front.soil_height)
    if resistance.height is not None:
        yield pushing(PASSIVE, -resistance.horizontal, resistance.height)
