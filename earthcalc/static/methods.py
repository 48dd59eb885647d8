"""The static methods. A new one is a module with a `SCOPE` and a `solve`, and one entry here."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.ground import Ground, State
from earthcalc.pressure.result import Log
from earthcalc.pressure.scope import Scope, named
from earthcalc.static import at_rest, characteristics, coulomb, mylonakis, rankine, wedge, zel
from earthcalc.static.earth import Earth


class StaticMethod(NamedTuple):
    scope: Scope
    solve: Callable[[Ground, Log], Earth]


AUTO = "auto"
AT_REST = StaticMethod(at_rest.SCOPE, at_rest.solve)
METHODS = {
    module.SCOPE.name: StaticMethod(module.SCOPE, module.solve)
    for module in (rankine, coulomb, mylonakis, zel, wedge, characteristics)
}
SCOPES = [method.scope for method in METHODS.values()]


def is_auto(name: str | None) -> bool:
    return name is None or name.strip().lower() == AUTO


def find(name: str) -> StaticMethod:
    return named(name, METHODS, SCOPES, also=(AUTO,))


def automatic(model: WallModel, state: State) -> StaticMethod:
    """The simplest method that takes all of the wall."""
    slope = model.backfill.slope
    if model.backfill.profile:
        return next(method for method in METHODS.values() if "profile" in method.scope.takes)
    if not model.wall.batter and not model.wall.friction and (slope == 0 or (slope > 0 and state == "active")):
        return METHODS["rankine"]
    return METHODS["coulomb" if state == "active" else "mylonakis"]
