"""What a method can take, and what becomes of an input that it cannot: a warning if that is safe, else a refusal."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple, TypeVar

from earthcalc.errors import InputError, NoSolutionError, nearest_or_all
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.ground import Ground, State, place
from earthcalc.pressure.result import Log

Feature = Literal["friction", "batter", "slope", "profile", "cohesion", "adhesion", "undrained", "water", "loads"]
ALWAYS: frozenset[Feature] = frozenset({"water", "loads"})
PLANE_GROUND: frozenset[Feature] = ALWAYS | {"friction", "batter", "slope"}
COHESIVE: frozenset[Feature] = frozenset({"cohesion", "adhesion", "undrained"})
T = TypeVar("T")


class Scope(NamedTuple):
    """The declaration of a method. Help, `compare`, `auto` and the refusals all read it."""

    name: str
    title: str
    source: str
    takes: frozenset[Feature]
    states: tuple[State, ...] = ("active", "passive")
    aliases: tuple[str, ...] = ()


def named(name: str, methods: Mapping[str, T], scopes: Iterable[Scope], also: tuple[str, ...] = ()) -> T:
    """The method with a name or an alias."""
    if name in methods:
        return methods[name]
    spelling = name.strip().lower().replace("_", "-").replace(" ", "-")
    for scope in scopes:
        if spelling in (scope.name, *scope.aliases):
            return methods[scope.name]
    raise InputError.usage("method", f"'{name[:40]}' is not a method here", nearest_or_all(spelling, (*also, *methods)))


def prepare(model: WallModel, scope: Scope, state: State, log: Log, rivals: Iterable[Scope] = ()) -> Ground:
    """The ground as a method will see it. `rivals` are the methods that a refusal may point to."""
    if state not in scope.states:
        raise NoSolutionError(
            "not-applicable", f"{scope.name} gives no {state} pressure{_instead(model, state, rivals)}"
        )
    left_out = []
    for feature, words, safe in _features(model, state):
        if feature in scope.takes:
            continue
        if not safe:
            reason = f"{scope.name} cannot take {words}"
            reason += "" if feature == "undrained" else ", and leaving it out would be unsafe"
            raise NoSolutionError("not-applicable", reason + _instead(model, state, rivals))
        if state == "at-rest" and feature in ("friction", "cohesion", "adhesion"):
            log.unused(feature, "a wall at rest mobilises none")
        else:
            log.warn("input-left-out", f"{scope.name} cannot take {words}; it is left out, which is on the safe side")
        left_out.append(feature)
    if model.wall.batter and abs(model.wall.batter - model.backfill.slope) >= 90 - 1e-6:
        raise NoSolutionError("no-wedge", "the batter and the slope leave no soil against the wall; check their signs")
    log.assumptions["Method"] = (
        scope.source if scope.source.startswith(scope.title) else f"{scope.title}, after {scope.source}"
    )
    return place(model, state, left_out)


def _instead(model: WallModel, state: State, rivals: Iterable[Scope]) -> str:
    needed = {feature for feature, _, safe in _features(model, state) if not safe}
    able = [scope.name for scope in rivals if needed <= scope.takes and state in scope.states]
    return f"; use --method {' or '.join(able[:3])}" if able else ""


def _features(model: WallModel, state: State) -> Iterator[tuple[Feature, str, bool]]:
    """Each feature that a wall has: its name, in words, and whether leaving it out is on the safe side."""
    wall, backfill = model.wall, model.backfill
    adverse = -1 if state == "passive" else 1
    if wall.friction and wall.friction.value:
        yield "friction", "wall.friction", wall.friction.value > 0 or state == "at-rest"
    if wall.batter:
        yield "batter", f"a batter of {wall.batter:.3g}°", wall.batter < 0
    if backfill.slope:
        yield "slope", f"a slope of {backfill.slope:.3g}°", adverse * backfill.slope < 0
    if any(rise for _, rise in backfill.profile):
        yield "profile", "backfill.profile", all(adverse * rise <= 0 for _, rise in backfill.profile)
    cohesive = undrained = False
    for _, layer, _, _ in model.placed_soils(wall.height):
        cohesive = cohesive or layer.cohesion > 0
        undrained = undrained or layer.undrained_strength is not None
    if undrained:
        yield "undrained", "an undrained layer", False
    if cohesive:
        yield "cohesion", "cohesion", True
    if wall.adhesion:
        yield "adhesion", "wall.adhesion", True
    if model.water_table and model.water_table.depth < wall.height:
        yield "water", "a water table above the base", False
    if model.loads:
        yield "loads", "strip, line or point loads", state == "passive"
