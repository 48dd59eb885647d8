"""What `auto` asks of a wall, and how it takes loads where it chooses trial wedges."""

from earthcalc.engines.static.cautions import MATERIAL
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.engines.static.loads import elastic_pressure
from earthcalc.engines.static.tension import floored
from earthcalc.engines.static.wedge import method as wedge
from earthcalc.ground.strata import Ground
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve, combined, force_of, scaled
from earthcalc.pressure.notes import Notes

_MOST_STRATA = 500  # that trial wedges take
_HANDOVER = 0.05  # the lead over the elastic thrust at which the wedge's diagram has wholly taken over


def is_uneven(ground: Ground) -> bool:
    """Whether there is a profile that is not flat."""
    return any(rise for _, rise in ground.profile)


def is_undrained(ground: Ground) -> bool:
    """Whether any layer against the wall is undrained."""
    return any(layer.soil.undrained_strength for layer in ground.layers)


def needs_wedge(ground: Ground) -> bool:
    """Whether a wall is beyond the closed forms, given that Rankine's solution does not cover it."""
    inclined_cohesion = bool(ground.batter or ground.slope) and any(layer.cohesion for layer in ground.layers)
    # Friction that drags a passive wedge the wrong way puts 2c√K above the plane wedge, which is an upper bound.
    inclined_cohesion |= ground.passive and any(layer.cohesion and layer.friction < 0 for layer in ground.layers)
    return is_uneven(ground) or (inclined_cohesion and len(ground.strata) <= _MOST_STRATA)


def active_wedge(ground: Ground, notes: Notes) -> EarthPressure:
    """Trial wedges, with loads at the greater of their elastic and their wedge thrust."""
    return with_greater_loads(ground, wedge.solve(ground, notes), notes)


def with_greater_loads(ground: Ground, earth: EarthPressure, notes: Notes) -> EarthPressure:
    """A wedge's earth pressure, still or shaken, with the component of its loads settled."""
    if earth.loaded is None:
        return earth
    base, loads, own = ground.height, ground.side.loads, Notes()
    unloaded = floored(ground, earth.pressure)
    riding = combined(floored(ground, earth.loaded), unloaded, base, -1.0)
    elastic = elastic_pressure(ground, wedge.riding_loads(ground), own)
    by_wedge, by_elasticity = (force_of(curve, base).horizontal for curve in (riding, elastic))
    greater = _greater(riding, by_wedge, elastic, by_elasticity, base)
    if by_elasticity > by_wedge:
        notes.extend(own)
    governs = own.assumptions["Loads"] if by_elasticity > by_wedge else "the wedge's"
    notes.assumptions["Loads"] = f"the greater of their elastic and their wedge thrust: here {governs}"
    _warn_of_lost_moment(ground, unloaded, riding, greater, notes)
    points = elastic_pressure(ground, [load for load in loads if load.type == "point"], notes)
    return earth._replace(loads=combined(greater, points, base))


def _warn_of_lost_moment(ground: Ground, earth: Curve, riding: Curve, taken: Curve, notes: Notes) -> None:
    """The greater force of a close load may be the elastic one, while the wedge's acts much higher."""
    of_earth, by_wedge, as_taken = (force_of(curve, ground.height).moment for curve in (earth, riding, taken))
    if by_wedge - as_taken > MATERIAL * abs(of_earth + as_taken) + 1e-9:
        more = ground.side.show(by_wedge - as_taken, Kind.MOMENT)
        cause = f"on a sliding wedge the loads push higher than by elasticity, with {more} more moment"
        notes.warn("loads-below-wedge", f"{cause}; check with --method wedge")


def _greater(riding: Curve, by_wedge: float, elastic: Curve, by_elasticity: float, base: float) -> Curve:
    """The greater force, with no less moment than the elastic one. Near a tie the two mix, so that nothing jumps."""
    if by_wedge <= by_elasticity:
        return elastic
    mixed = riding
    if by_wedge < (1 + _HANDOVER) * by_elasticity:
        share = (by_wedge / by_elasticity - 1) / _HANDOVER
        mixed = combined(scaled(riding, share), elastic, base, (1 - share) * by_wedge / by_elasticity)
    topped_up = combined(scaled(riding, 1 - by_elasticity / by_wedge), elastic, base)
    return max(mixed, topped_up, key=lambda curve: force_of(curve, base).moment)
