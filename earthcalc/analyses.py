"""One function a command. Each takes a wall, as a model, a path or a mapping, and returns a frozen result in SI.

A structure's code is imported where it is used, so that no command waits for the others.
"""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from earthcalc.engines.comparison import Comparison, compared
from earthcalc.engines.displacement.movement import pivot_of
from earthcalc.engines.scope import AUTO
from earthcalc.engines.seismic import automatic as seismic_default
from earthcalc.engines.seismic import engine as seismic_engine
from earthcalc.engines.seismic import methods as seismic_methods
from earthcalc.engines.seismic.governing import shaking_of
from earthcalc.engines.seismic.solution import SeismicResult
from earthcalc.engines.static import engine as static_engine
from earthcalc.engines.static import methods as static_methods
from earthcalc.engines.static.audited import warn_of_smooth_face
from earthcalc.errors import InputError, NoSolutionError
from earthcalc.ground.side import retained_side
from earthcalc.ground.strata import place
from earthcalc.model.ground import State
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.notes import Notes, Progress
from earthcalc.pressure.result import Result
from earthcalc.reading.wall_file import Source, load

if TYPE_CHECKING:
    from earthcalc.engines.bounds.result import BoundsResult
    from earthcalc.engines.displacement.history.method import HistoryResult
    from earthcalc.engines.displacement.peng import DisplacementResult
    from earthcalc.structures.embedded.result import EmbeddedResult
    from earthcalc.structures.gravity.result import StabilityResult
    from earthcalc.structures.reinforced.result import ReinforcedResult

Wall = WallModel | Source


def model_of(wall: Wall, code: str | None = None) -> WallModel:
    """The model of a wall, under a design code if one is named."""
    model = wall if isinstance(wall, WallModel) else load(wall)
    return model if code is None else model.origin.changed({"design.code": code}, "--code")


def _one_side(model: WallModel) -> Notes:
    notes = Notes()
    if model.front and model.front.water_height:
        reason = "this is the pressure on one face, not the net load; stability counts the water in front"
        notes.unused("front.water_height", reason)
    return notes


def _static(wall: Wall, state: State, method: str | None = None) -> Result:
    model = model_of(wall)
    pressure, notes = static_engine.solve(retained_side(model), state, method), _one_side(model)
    warn_of_smooth_face(pressure, notes)
    return Result(analysis=state, model=model, pressure=pressure, notes=notes)


def at_rest(wall: Wall) -> Result:
    """Pressure on a wall that does not move."""
    return _static(wall, "at-rest")


def active(wall: Wall, *, method: str | None = None) -> Result:
    """Pressure on a wall that moves away from the soil."""
    return _static(wall, "active", method)


def passive(wall: Wall, *, method: str | None = None) -> Result:
    """Resistance to a wall that is pushed into the soil."""
    return _static(wall, "passive", method)


def seismic(wall: Wall, *, method: str | None = None, passive: bool = False) -> SeismicResult:
    """Pressure in an earthquake, with the static part shown apart."""
    model = model_of(wall)
    pressure = seismic_engine.solve(retained_side(model), shaking_of(model.earthquake), passive, method)
    notes = _one_side(model)
    warn_of_smooth_face(pressure, notes)  # a given pressure is added to Rankine's
    return SeismicResult(analysis="seismic", model=model, pressure=pressure, notes=notes)


def reinforced(wall: Wall, *, method: str | None = None, code: str | None = None) -> ReinforcedResult:
    """Forces and lengths of reinforcement in the backfill.

    The diagram is what is left on the wall.
    """
    if (model := model_of(wall, code)).code:
        from earthcalc.codes.reinforced import solve_to_code

        return solve_to_code(model, method)
    from earthcalc.structures.reinforced.analysis import solve

    return solve(model, method)


def displacement(wall: Wall, *, mode: str | None = None, m: float | None = None) -> DisplacementResult:
    """Passive pressure for a mode of wall movement.

    `mode` and `m` replace the file's `movement`.
    """
    from earthcalc.engines.displacement.peng import DisplacementResult, solve

    model, notes = model_of(wall), Notes()
    pivot = pivot_of(model.movement, model.origin, mode, m, notes)
    pressure, ratio = solve(retained_side(model), pivot, notes)
    return DisplacementResult(analysis="displacement", model=model, pressure=pressure, pivot=pivot, upper_ratio=ratio)


def history(wall: Wall, *, progress: Progress | None = None) -> HistoryResult:
    """The wall's response to shaking, through time.

    `progress` is called with the steps done and the steps in all.
    """
    from earthcalc.engines.displacement.history.method import HistoryResult, solve
    from earthcalc.reading.records import record_of

    model = model_of(wall)
    pressure, response = solve(retained_side(model), model.dynamics, record_of(model), progress)
    return HistoryResult(analysis="history", model=model, pressure=pressure, response=response)


def stability(
    wall: Wall, *, method: str | None = None, seismic: bool = False, code: str | None = None
) -> StabilityResult:
    """Sliding, overturning and bearing; exits 1 if a factor is missed.

    `details["passes"]` holds the verdict.
    """
    return stability_of(model_of(wall, code), seismic, method)


def stability_of(model: WallModel, seismic: bool, method: str | None, extras: bool = True) -> StabilityResult:
    """To the model's code, if it has one. Without `extras`, only what the verdict hangs on is found."""
    if model.code:
        from earthcalc.codes.stability import solve_to_code

        return solve_to_code(model, seismic, method, extras)
    from earthcalc.structures.gravity.analysis import solve

    return solve(model, seismic, method, extras)


def embedded(
    wall: Wall, *, method: str | None = None, seismic: bool = False, code: str | None = None
) -> EmbeddedResult:
    """Embedment, anchor force and moments of sheet piles or soldier piles."""
    if (model := model_of(wall, code)).code:
        from earthcalc.codes.embedded import solve_to_code

        return solve_to_code(model, seismic, method)
    from earthcalc.structures.embedded.analysis import solve

    return solve(model, seismic, method)


def bounds(
    wall: Wall,
    *,
    passive: bool = False,
    seismic: bool = False,
    gap: float | None = None,
    time_limit: float | None = None,
    progress: Progress | None = None,
) -> BoundsResult:
    """A lower and an upper bound on the horizontal force, by limit analysis.

    `gap` is the bracket to refine to, in per cent, and `time_limit` is in seconds.
    """
    from earthcalc.engines.bounds.result import bracketed

    model = model_of(wall)
    backfill = model.backfill.model_copy(update={"compaction": 0.0, "minimum_k": 0.0})  # as the bracket leaves them out
    same_wall = model.model_copy(update={"backfill": backfill})
    methods = partial(_compare, same_wall, "passive" if passive else "active", seismic)
    return bracketed(model, passive, seismic, methods, gap, time_limit, progress)


def compare(wall: Wall, *, passive: bool = False, seismic: bool = False) -> Comparison:
    """Every method that applies, side by side."""
    found = _compare(model_of(wall), "passive" if passive else "active", seismic)
    if not found.model.reinforcement:
        return found
    from earthcalc.structures.reinforced.comparison import with_reinforcement

    return with_reinforcement(found)


def _compare(model: WallModel, state: State, shaken: bool) -> Comparison:
    ground, outcomes = place(retained_side(model), state), dict[str, Result | InputError | NoSolutionError]()
    default = seismic_default.automatic(ground) if shaken and model.earthquake else static_methods.automatic(ground)
    for name in (AUTO, *(seismic_methods.METHODS if shaken else static_methods.METHODS)):
        try:
            outcomes[name] = (
                seismic(model, method=name, passive=ground.passive) if shaken else _static(model, state, name)
            )
        except (InputError, NoSolutionError) as error:
            outcomes[name] = error
    return compared(model, state, shaken, default.scope.name, outcomes)
