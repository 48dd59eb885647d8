"""Passive resistance where a plane wedge is too high and Mylonakis's field does not fit the ground.

The force is Mylonakis's at an equivalent slope: the lesser of the slope whose wedge resists as much as the real one,
and the slope that holds the same area of ground within reach of a curved mechanism. It is never more than the wedge's,
which is an upper bound. This is a rule of thumb, and no bound itself. Loads count only where they drive it.
"""

import math
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from earthcalc.engines.static import mylonakis
from earthcalc.engines.static.automatic import is_uneven
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.engines.static.plane_ground import REACH, area_slope, under_slope
from earthcalc.engines.static.wedge import method as wedge
from earthcalc.engines.static.wedge.limits import warn_of_layers
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground
from earthcalc.ground.surface import surface
from earthcalc.pressure.curve import Curve, Piece, combined, force_of, scaled, split_at
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import CriticalSurface, SlipPlane
from earthcalc.pressure.working import Step, step

Law = Callable[[Ground, Notes], EarthPressure]
_SOURCE = "Equivalent slope"
_SHY = 1e-6  # degrees short of the steepest slope that stands


class Equivalent(NamedTuple):
    """A plane slope, and the horizontal resistance of wedges under it and under the real ground."""

    slope: float
    plane_thrust: float
    wedge_thrust: float


def solve(ground: Ground, notes: Notes) -> EarthPressure:
    """The static resistance."""
    return resistance(ground, mylonakis.solve, notes)


def resistance(
    ground: Ground, law: Law, notes: Notes, kh: float = 0.0, kv: float = 0.0, psi: float = 0.0
) -> EarthPressure:
    """`law` gives the pressure under plane ground in this earthquake, and `psi` is its greatest tilt of gravity."""
    found, own = equivalent_slope(ground, kh, kv, psi), Notes()
    earth = law(under_slope(ground, found.slope), own)
    by_law = force_of(earth.pressure, ground.height).horizontal
    # Where the ground falls more steeply than the law can, the wedge under the slope is the greater of the two.
    factor = min(1.0, found.wedge_thrust / max(by_law, found.plane_thrust)) if found.wedge_thrust < math.inf else 1.0
    if found.wedge_thrust < math.inf:
        factor *= left_by_loads(ground, kh, kv, notes)
    pressure = scaled(earth.pressure, factor)
    slip = None
    if is_uneven(ground) and max(found.plane_thrust, found.wedge_thrust) < math.inf:
        pressure, slip = _shaped_as_wedge(ground, pressure, found, kh, kv)
    _note(ground, found, factor, own, notes)
    layers = tuple(each._replace(K=factor * each.K, K_horizontal=factor * each.K_horizontal) for each in earth.layers)
    return EarthPressure(pressure, layers, searched=True, plane=slip)


def left_by_loads(ground: Ground, kh: float, kv: float, notes: Notes) -> float:
    """The share of the resistance that strip and line loads leave, with a warning where they take from it."""
    share = wedge.share_left_by_loads(ground, kh, kv)
    if share < 1 - 1e-3:
        cause = f"the loads drive a flat wedge away from the wall{' in this earthquake' * bool(kh or kv)}"
        notes.warn("loads-drive", f"{cause}, so the resistance is lowered by {100 * (1 - share):.1f} %")
    return share


@lru_cache(maxsize=4)  # a seismic run asks for the still one again at each kh and kv
def equivalent_slope(ground: Ground, kh: float, kv: float, psi: float) -> Equivalent:
    """The slope is kept to those at which every layer stands without its cohesion."""
    phi = min(layer.phi for layer in ground.layers)
    steepest = max(phi - _SHY, 0.0)
    low, high = psi - steepest, min(area_slope(ground), steepest)
    high = max(high, min(low, 0.0))
    try:
        real = wedge.bare_thrust(ground, kh, kv)
    except NoSolutionError as error:
        if error.code != "no-wedge":
            raise
        # The wall is too rough for any plane, so the lowest line of sight stands in for the wedge.
        points = surface(ground.slope, ground.profile, REACH * ground.height)[1:]
        sight = min(math.degrees(math.atan2(rise, distance)) for distance, rise in points)
        if sight < low:
            raise
        return Equivalent(min(high, sight), math.inf, math.inf)
    plane = partial(_plane_thrust, ground, kh, kv)
    above = plane(high)
    if above <= real * (1 + 1e-9) or high <= low:
        return Equivalent(high, above, real)
    if (below := plane(low)) >= real:
        return Equivalent(low, below, real)
    for _ in range(10):
        middle = (low + high) / 2
        if (thrust := plane(middle)) < real:
            low, below = middle, thrust
        else:
            high, above = middle, thrust
    return Equivalent(low + (high - low) * (real - below) / (above - below), real, real)


def _plane_thrust(ground: Ground, kh: float, kv: float, slope: float) -> float:
    try:
        return wedge.bare_thrust(ground._replace(slope=slope, profile=()), kh, kv)
    except NoSolutionError as error:
        return math.inf if error.code == "no-wedge" and slope >= 0 else 0.0


def _shaped_as_wedge(
    ground: Ground, pressure: Curve, found: Equivalent, kh: float, kv: float
) -> tuple[Curve, SlipPlane | CriticalSurface | None]:
    """Moves pressure up or down the wall as the profile moves the wedge's. In one sand this is the wedge, scaled."""
    base = ground.height
    try:
        real = wedge.search(ground, kh, kv, Notes(), bare=True)
        plane = wedge.search(ground._replace(slope=found.slope, profile=()), kh, kv, Notes(), bare=True).pressure
    except NoSolutionError:
        return pressure, None
    whole, shaped = force_of(pressure, base).horizontal, pressure
    for curve, sign in ((real.pressure, 1), (plane, -1)):
        smooth = [piece._replace(shear=0.0) for piece in curve]
        shaped = combined(shaped, smooth, base, sign * whole / force_of(curve, base).horizontal)
    if any(min(piece.start, piece.end) < -1e-6 * whole / base for piece in shaped):  # soil cannot pull
        parts = (part for piece in shaped for part in split_at(piece, Piece(piece.top, piece.bottom, 0.0, 0.0)))
        shaped = [part if above else Piece(part.top, part.bottom, 0.0, 0.0) for part, above in parts]
        shaped = scaled(shaped, whole / force_of(shaped, base).horizontal)
    return shaped, real.plane


def _note(ground: Ground, found: Equivalent, factor: float, own: Notes, notes: Notes) -> None:
    warn_of_layers(ground, notes)
    if is_uneven(ground):
        notes.assumptions["Profile"] = (
            f"the wedge is scaled to Mylonakis's resistance under an equivalent slope of {found.slope:z.1f}°;"
            " this is a rule of thumb"
        )
    else:
        notes.assumptions["Cohesion"] = "the lesser of Mylonakis's resistance and the trial wedge's"
        if found.slope < ground.slope - 0.05:
            notes.assumptions["Slope"] = f"taken as {found.slope:z.1f}°, the steepest that needs no cohesion to stand"
        message = "with a batter, a slope or negative wall friction the cohesion term 2c√K is approximate"
        notes.warn("cohesion-approximate", f"{message}; the resistance is held to no more than --method wedge gives")
    notes.working += [lambda: _steps(ground, found), *own.working]
    if factor < 1 - 1e-6:
        words = "f = the share of that pressure which the trial wedge allows"
        notes.working.append(lambda: [step("Scale", words, {}, factor, _SOURCE)])


def _steps(ground: Ground, found: Equivalent) -> Iterator[Step]:
    if found.wedge_thrust < math.inf:
        words = "P_wedge = the least horizontal resistance of all planes through the heel"
        yield step("Trial wedge, without loads", words, {}, found.wedge_thrust, "Force polygon")
    if is_uneven(ground):
        words = f"β_area = the slope that holds the same area of ground within {REACH:g} H"
        yield step("Slope of equal area", words, {}, area_slope(ground), _SOURCE)
        words = "β = the lesser of β_area and the slope whose wedge resists with P_wedge"
        yield step("Equivalent slope", words, {}, found.slope, _SOURCE)
