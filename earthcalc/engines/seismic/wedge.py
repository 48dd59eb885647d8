"""Trial wedges in an earthquake: the increment is the shaken wedge less the still one, loads and cohesion included."""

from earthcalc.engines.seismic.increment import USUAL_HEIGHT, Increment, Shaking
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.engines.static.tension import floored
from earthcalc.engines.static.wedge import method as wedge
from earthcalc.ground.strata import Ground
from earthcalc.pressure.curve import Curve, combined
from earthcalc.pressure.notes import Notes


def increment(ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    """The change from the still wedge."""

    def with_loads(earth: EarthPressure) -> Curve:
        return floored(ground, earth.loaded or earth.pressure)

    shaken = wedge.search(ground, shaking.kh, shaking.kv, notes)
    still = wedge.search(ground, 0.0, 0.0, Notes())
    change = combined(with_loads(shaken), with_loads(still), ground.height, -1.0)
    return Increment(change, shaken.layers, USUAL_HEIGHT, may_pull=True, plane=shaken.plane)


def probe(ground: Ground, shaking: Shaking, notes: Notes) -> None:
    """Refuses what `increment` would, without finding the diagram."""
    wedge.require_solution(ground, shaking.kh, shaking.kv)
