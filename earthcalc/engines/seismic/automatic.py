"""The seismic default. It starts from the static default, so that a slight earthquake takes nothing away."""

import math
from functools import partial

from earthcalc.engines.seismic import mononobe_okabe
from earthcalc.engines.seismic import mylonakis as shaken_mylonakis
from earthcalc.engines.seismic.increment import USUAL_HEIGHT, Increment, Shaking, without_pull
from earthcalc.engines.seismic.methods import METHODS, SeismicMethod
from earthcalc.engines.seismic.wedge import probe
from earthcalc.engines.static import coulomb, mylonakis, passive_profile
from earthcalc.engines.static import methods as static_methods
from earthcalc.engines.static.automatic import is_undrained, is_uneven, with_greater_loads
from earthcalc.engines.static.earth_pressure import EarthPressure, mean_layers
from earthcalc.engines.static.methods import StaticMethod
from earthcalc.engines.static.plane_ground import under_slope, with_parallel_thrust
from earthcalc.engines.static.tension import floored
from earthcalc.engines.static.wedge import method as wedge
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground
from earthcalc.pressure.curve import Curve, combined, force_of, scaled
from earthcalc.pressure.notes import Notes

_NEARLY_LEVEL = 5.0  # degrees of batter or of rise, within which the wedge hands over to Mononobe-Okabe


def automatic(ground: Ground) -> SeismicMethod:
    """The method for a wall, given whole."""
    static = static_methods.automatic(ground)
    return _passive(ground, static)._replace(still=static.solve) if ground.passive else _active(ground, static)


def _active(ground: Ground, static: StaticMethod) -> SeismicMethod:
    tilted_by_rankine = static.scope.name == "rankine" and ground.slope != 0
    held_by_cohesion = any(layer.cohesion and ground.slope > layer.phi for layer in ground.layers)
    if not (static.scope.name == "wedge" or is_undrained(ground) or held_by_cohesion):
        return METHODS["mononobe-okabe"]._replace(still=_on_a_smooth_wall if tilted_by_rankine else static.solve)
    method = METHODS["wedge"]._replace(still=static.solve, increment=_by_active_wedge)
    if not tilted_by_rankine:
        return method
    return method._replace(
        increment=lambda ground, shaking, notes: _by_active_wedge(with_parallel_thrust(ground), shaking, notes),
        probe=lambda ground, shaking, notes: probe(with_parallel_thrust(ground), shaking, notes),
    )


def _on_a_smooth_wall(ground: Ground, notes: Notes) -> EarthPressure:
    notes.assumptions["Static part"] = (
        "Coulomb's on a smooth wall, which pushes harder than Rankine's thrust parallel to the ground;"
        " give wall.friction to allow for friction"
    )
    return coulomb.solve(ground, notes)


def _passive(ground: Ground, static: StaticMethod) -> SeismicMethod:
    if is_undrained(ground):
        return METHODS["wedge"]._replace(increment=partial(_by_passive_wedge, static))
    if static.solve is passive_profile.solve:
        return METHODS[static.scope.name]._replace(increment=_by_equivalent_slope, probe=None)
    if _smooth_and_vertical(ground) and not ground.slope:
        return METHODS["mononobe-okabe"]
    return METHODS["mylonakis"]._replace(increment=_by_mylonakis)


def _by_mylonakis(ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    """His bound is poorest where the fan is wide. A tilt narrows the fan, and so can raise it: that is no real gain."""
    own = Notes()
    change = shaken_mylonakis.increment(ground, shaking, own)
    if ground.slope > 0 and shaking.kh:
        upright_notes = Notes()
        upright = shaken_mylonakis.increment(ground, shaking._replace(kh=0.0), upright_notes)
        if force_of(change.pressure, ground.height).horizontal > force_of(upright.pressure, ground.height).horizontal:
            change, own = upright._replace(psi=None), upright_notes
            own.assumptions["Shaken resistance"] = "held to its value with no kh, which Mylonakis's formula would pass"
    notes.extend(own)
    return change


def _smooth_and_vertical(ground: Ground) -> bool:
    return not ground.batter and not any(layer.friction for layer in ground.layers)


def _by_active_wedge(ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    # The increment goes on top of any least pressure, as Mononobe-Okabe's does.
    unfloored = ground._replace(side=ground.side._replace(minimum_k=0.0))
    shaken = with_greater_loads(unfloored, wedge.search(ground, shaking.kh, shaking.kv, notes), notes)
    still = with_greater_loads(unfloored, wedge.search(ground, 0.0, 0.0, Notes()), Notes())
    base, resting = ground.height, floored(unfloored, still.pressure)
    of_loads = combined(shaken.loads or (), still.loads or (), base, -1.0)
    change = combined(combined(floored(unfloored, shaken.pressure), resting, base, -1.0), of_loads, base)
    increment = Increment(change, shaken.layers, USUAL_HEIGHT, plane=shaken.plane, of_loads=of_loads)
    return _meeting_level_ground(ground, shaking, increment, resting, notes)


def _meeting_level_ground(ground: Ground, shaking: Shaking, found: Increment, still: Curve, notes: Notes) -> Increment:
    """Level ground takes Mononobe-Okabe's increment, which cohesion or layers can put above the wedge's."""
    sights = (math.degrees(math.atan2(rise, distance)) for distance, rise in ground.profile if rise)
    # A smooth vertical wall takes it under any rising slope too.
    slope = min(ground.slope, max(abs(layer.friction) for layer in ground.layers))
    share = 1 - max(map(abs, (ground.batter, slope, *sights))) / _NEARLY_LEVEL
    if share <= 0 or is_undrained(ground):
        return found
    try:
        closed_form = mononobe_okabe.increment(ground._replace(profile=()), shaking, Notes()).pressure
    except NoSolutionError:  # level ground has no such increment either
        return found
    if force_of(closed_form, ground.height).horizontal < 0:
        closed_form = without_pull(closed_form, still, ground.height)
    by_wedge, by_formula = (force_of(curve, ground.height).horizontal for curve in (found.pressure, closed_form))
    if by_formula <= by_wedge + 1e-4 * abs(by_wedge):
        return found
    words = f"{100 * share:.0f} % of the way from the wedge's increment to Mononobe-Okabe's, which is greater"
    notes.assumptions["Nearly level"] = words
    mixed = combined(scaled(found.pressure, 1 - share), closed_form, ground.height, share)
    return found._replace(pressure=mixed, of_loads=scaled(found.of_loads, 1 - share))


def _by_passive_wedge(static: StaticMethod, ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    """The static resistance loses the same share as the wedge's does."""
    base, resting = ground.height, static.solve(ground, Notes()).pressure
    shaken = wedge.search(ground, shaking.kh, shaking.kv, notes, bare=True)
    still = wedge.search(ground, 0.0, 0.0, Notes(), bare=True).pressure
    share = force_of(resting, base).horizontal / force_of(still, base).horizontal
    left = passive_profile.left_by_loads(ground, shaking.kh, shaking.kv, notes)
    left /= wedge.share_left_by_loads(ground, 0.0, 0.0)
    change = scaled(combined(scaled(shaken.pressure, left), still, base, -1.0), share)
    if abs(share - 1) > 1e-3:
        notes.assumptions["Shaken resistance"] = "the static resistance loses the same share as the wedge's does"
    return Increment(change, mean_layers(ground, combined(resting, change, base), shaking.kv), plane=shaken.plane)


def _by_equivalent_slope(ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    base = ground.height

    def by_mylonakis(plane: Ground, own: Notes) -> EarthPressure:
        change = _by_mylonakis(plane, shaking, own)
        return EarthPressure(combined(mylonakis.solve(plane, Notes()).pressure, change.pressure, base), change.layers)

    def meeting_mononobe_okabe(plane: Ground, own: Notes) -> EarthPressure:
        """A smooth vertical wall takes Mononobe-Okabe under level ground, so the rule must tend to that."""
        level, earth = under_slope(plane, 0.0), by_mylonakis(plane, own)
        changes = (
            by(level, shaking, Notes()).pressure for by in (mononobe_okabe.increment, shaken_mylonakis.increment)
        )
        resting = force_of(mylonakis.solve(level, Notes()).pressure, base).horizontal
        by_plane, by_field = (resting + force_of(change, base).horizontal for change in changes)
        notes.assumptions["Smooth wall"] = f"times {by_plane / by_field:.3f}, to meet Mononobe-Okabe under level ground"
        return earth._replace(pressure=scaled(earth.pressure, by_plane / by_field))

    law = meeting_mononobe_okabe if is_uneven(ground) and _smooth_and_vertical(ground) else by_mylonakis
    shaken = passive_profile.resistance(ground, law, notes, shaking.kh, shaking.kv, shaking.greatest_tilt(ground))
    return Increment(
        combined(shaken.pressure, passive_profile.solve(ground, Notes()).pressure, base, -1.0),
        shaken.layers,
        plane=shaken.plane,
    )
