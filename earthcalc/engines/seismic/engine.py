"""From a wall and a method to the seismic diagram: the static one, and the change from it."""

from functools import partial

from earthcalc.engines.scope import prepare
from earthcalc.engines.seismic import given, methods
from earthcalc.engines.seismic.governing import Trial, governing
from earthcalc.engines.seismic.increment import Increment, Shaking, laid_on_wall
from earthcalc.engines.seismic.methods import SeismicMethod
from earthcalc.engines.seismic.slices import method as slices
from earthcalc.engines.seismic.solution import SeismicSolution, terms_of
from earthcalc.engines.seismic.westergaard import free_water_pressure
from earthcalc.engines.static.banks import warn_of_steep_ground
from earthcalc.engines.static.coulomb import warn_of_plane_passive
from earthcalc.engines.static.engine import note_unused, static_diagram
from earthcalc.engines.static.methods import StaticMethod, is_auto
from earthcalc.ground.side import Side
from earthcalc.ground.strata import Ground, place
from earthcalc.model.motion import Seismic
from earthcalc.pressure.curve import combined, force_of
from earthcalc.pressure.diagram import Diagram
from earthcalc.pressure.notes import Notes, in_words
from earthcalc.pressure.stresses import stress_piece

_PLANES = ("mononobe-okabe", "wedge", "slices")
_WAVES = [(key, in_words(key)) for key in slices.WAVE_KEYS]
_REMEDY = "cohesion, or a slope that ends (backfill.profile), may give --method wedge an answer"
_WEDGE_REMEDY = "ground that cannot stand this shaking needs a slope stability or sliding-block analysis"


def solve(
    side: Side, shaking: Shaking, passive: bool = False, method_name: str | None = None, other_sign: bool = True
) -> SeismicSolution:
    """The pressure on a side in an earthquake. Without `other_sign`, only the given sign of kv is tried."""
    auto, earthquake, notes = is_auto(method_name), shaking.earthquake, Notes()
    whole = place(side, "passive" if passive else "active") if auto else None
    method = given.default(whole, shaking) if whole else _named(method_name, shaking, notes)
    name = method.scope.name
    ground = prepare(side, method.scope, "passive" if passive else method.scope.states[0], notes, methods.SCOPES, whole)
    note_unused(ground, name, notes)
    if auto and passive and given.has_pressure(shaking):
        notes.unused("seismic.pressure", "it pushes on a wall, and is no part of a passive resistance")
    if earthquake and not name.startswith("slices"):
        note_waves_unused(earthquake, notes)
    title = notes.assumptions["Method"]
    still = static_diagram(ground, StaticMethod(method.scope, method.still), notes)
    # A given coefficient has put φ aside in the static part. The change still needs it, unless that is given too.
    static = still.diagram
    if static.ground is not ground and not (auto and not passive and given.has_pressure(shaking)):
        static = static._replace(ground=ground)
    shaking, change = governing(side, _trial(method, static), shaking, notes, other_sign)
    if auto:
        notes.assumptions["Method"] = title if name == "given" else f"{title}, chosen by auto"
    elif name in _PLANES:
        warn_of_plane_passive(ground, notes, shaking.greatest_tilt(ground))
    _note_loads(ground, name, shaking, notes)
    warn_of_steep_ground(ground, notes, shaking.kh, shaking.kv)
    water = free_water_pressure(ground, shaking, notes)
    return SeismicSolution(
        name,
        static._replace(seismic=combined(change.pressure, water, ground.height)),
        change.layers,
        notes,
        change.coefficients or still.earth.coefficients,
        change.plane,
        still.crack_depth,
        kept_keys=("psi", "plane_angle") if auto and name != "mononobe-okabe" else (),
        shaking=shaking,
        terms=terms_of(static, change.pressure, water),
        psi=change.psi,
        time=change.time,
    )


def _named(name: str | None, shaking: Shaking, notes: Notes) -> SeismicMethod:
    """A method works from kh. With no kh it gives the static part only, and the given pressure is added."""
    method, earthquake = methods.find(str(name)), shaking.earthquake
    if earthquake and not earthquake.has_kh:
        return given.with_pressure(StaticMethod(method.scope, method.still))
    if given.has_pressure(shaking):
        notes.unused(
            "seismic.pressure", f"{method.scope.name} works from kh; remove kh to add the given pressure instead"
        )
    return method


def _trial(method: SeismicMethod, static: Diagram) -> Trial[Increment]:
    ground, name = static.ground, method.scope.name
    at_hand = static.earth
    if ground.side.minimum_k and ground.state == "active":  # a decrease may not take from the least pressure
        least = [stress_piece(stratum, ground.side.minimum_k) for stratum in ground.strata]
        at_hand = combined(at_hand, least, ground.height, -1.0)

    def change_at(shaking: Shaking, notes: Notes) -> Increment:
        increment = method.increment(ground, shaking, notes)
        height = shaking.earthquake.increment_height if shaking.earthquake else None
        return increment._replace(pressure=laid_on_wall(ground, increment, at_hand, height, notes))

    return Trial(
        name,
        change_at,
        lambda found: ground.sign * force_of(found.pressure, ground.height).horizontal,
        _WEDGE_REMEDY if name == "wedge" else _REMEDY,
        partial(method.probe, ground) if method.probe else None,
    )


def _note_loads(ground: Ground, method: str, shaking: Shaking, notes: Notes) -> None:
    loads = ground.side.loads
    if ground.side.compaction and not ground.passive:
        notes.assumptions["Shaken fill"] = "keeps the pressure left by compaction, and the increment is added to it"
    if loads and not ground.passive and (method != "wedge" or any(load.type == "point" for load in loads)):
        notes.assumptions["Shaken loads"] = "elastic loads keep their static pressure; their inertia is not counted"
        if shaking.kh or shaking.kv < 0:
            notes.warn(
                "loads-not-shaken", "the inertia of loads is not counted; --method wedge counts strip and line loads"
            )


def note_waves_unused(seismic: Seismic, notes: Notes) -> None:
    """Only amplification is worth a warning: leaving it out lowers the thrust, and the rest merely describe waves."""
    if seismic.amplification != 1:
        notes.unused("amplification", "only slices take it; raise kh to allow for it")
    if given := [words for key, words in _WAVES if key in seismic.model_fields_set]:
        notes.assumptions["Not used"] = f"{', '.join(given)}: for slices only"
