"""Given values in an earthquake: a given seismic pressure, and the change in layers with a given coefficient."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from earthcalc.engines.seismic.automatic import automatic
from earthcalc.engines.seismic.increment import Increment, Shaking
from earthcalc.engines.seismic.methods import SeismicMethod
from earthcalc.engines.static import given
from earthcalc.engines.static import methods as static_methods
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.engines.static.methods import StaticMethod
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground, Layer
from earthcalc.model.motion import Seismic
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve, Piece, combined, force_between, force_of, scaled, side_by_side
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import LayerResult
from earthcalc.pressure.stresses import effective_stress
from earthcalc.pressure.working import Step, step

_SHAPES = {  # the share of the peak at the top and at the base
    "uniform": (1.0, 1.0, "uniform"),
    "triangle": (0.0, 1.0, "at the base of a triangle"),
    "inverted": (1.0, 0.0, "at the top of an inverted triangle"),
}


def pressure_curve(earthquake: Seismic, height: float) -> Curve:
    """`seismic.pressure` over a height."""
    top, base, _ = _SHAPES[earthquake.shape or "uniform"]
    peak = earthquake.pressure or 0.0
    return [Piece(0.0, height, top * peak, base * peak)]


def has_pressure(shaking: Shaking) -> bool:
    """Whether the earthquake is given as a pressure."""
    return shaking.earthquake is not None and shaking.earthquake.pressure is not None


def default(whole: Ground, shaking: Shaking) -> SeismicMethod:
    """The method of `auto`, with any given values in place of what they replace."""
    side, state = whole.side, whole.state
    has_given = side.has_given(state)
    by_pressure = has_pressure(shaking) and (state == "active" or not shaking.moves)
    if not has_given and not by_pressure:
        return automatic(whole)
    if by_pressure:
        return with_pressure(static_methods.with_given(side, state) if has_given else static_methods.automatic(whole))
    static = static_methods.with_given(side, state, _static_part)
    lacking = [deposit.name for deposit, _, _ in side.placed(side.height) if not deposit.soil.has_strength]
    if not lacking:
        method = automatic(whole)
        scope = method.scope._replace(takes=method.scope.takes | {"given"})
        return method._replace(scope=scope, still=static.solve, increment=partial(_by_strength, method, static))
    if shaking.moves and (state == "active" or (shaking.earthquake and not has_pressure(shaking))):
        other = "the soils report's seismic.pressure" + ", to keep the given resistance as it is" * (state == "passive")
        cause = f"{lacking[0]} has no phi from which to find the change in {state} pressure in an earthquake"
        raise NoSolutionError("needs-phi", f"{cause}; add phi, or give {other}")
    return SeismicMethod(static.scope, static.solve, partial(_unchanged, static))


def _static_part(ground: Ground) -> StaticMethod:
    return StaticMethod(static_methods.automatic(ground).scope, automatic(ground).still)


def with_pressure(static: StaticMethod) -> SeismicMethod:
    """A static method, with the given pressure as its increment."""
    return SeismicMethod(static.scope, static.solve, partial(_by_pressure, static))


def _by_pressure(static: StaticMethod, ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    earthquake = shaking.earthquake
    if ground.passive or not earthquake:
        return _unchanged(static, ground, shaking, notes)
    pressure, peak = pressure_curve(earthquake, ground.retained), earthquake.pressure or 0.0
    shape = _SHAPES[earthquake.shape or "uniform"][2]
    notes.assumptions["Increment"] = f"given: {ground.side.show(peak, Kind.PRESSURE)}, {shape}"
    if earthquake.increment_height:
        notes.unused("increment_height", "the given seismic pressure has its own shape")
    if earthquake.has_kh or shaking.kv:
        notes.assumptions["Accelerations"] = "the given pressure takes their place in the soil's thrust"
    notes.working.append(lambda: [step(f"Seismic pressure, {shape}", "p_change = as given", {}, peak, given.GIVEN)])
    return Increment(pressure, _still(static, ground).layers, laid=True)


def _unchanged(static: StaticMethod, ground: Ground, shaking: Shaking, notes: Notes) -> Increment:
    if ground.passive and (shaking.moves or has_pressure(shaking)):
        lacking = "phi" if shaking.moves else "kh"
        message = f"the passive resistance keeps its static value, as there is no {lacking} from which to lower it"
        notes.warn("passive-not-shaken", f"{message}; shaking does lower it, so check that the report allows this")
    return Increment((), _still(static, ground).layers)


def _by_strength(
    method: SeismicMethod, static: StaticMethod, ground: Ground, shaking: Shaking, notes: Notes
) -> Increment:
    """The change that φ gives. A given resistance often holds a factor of safety, so it loses the same share."""
    change, still = method.increment(ground, shaking, notes), _still(static, ground)
    words = "found from phi, and added to the given static pressure"
    if ground.passive:
        words = "the given resistance loses the same share as the one found from phi"
        by_phi = method.still(ground, Notes()).pressure
        change = change._replace(pressure=list(_in_proportion(ground, change.pressure, still.pressure, by_phi)))
    elif shaking.kv:
        words = "that from kh is found from phi, and that from kv is a share of the given static pressure"
        more = _kv_on_given(method, ground, shaking, change, still.pressure, notes)
        change = change._replace(pressure=combined(change.pressure, more, ground.height))
    notes.assumptions["Seismic change"] = words
    return change._replace(layers=_layers(ground, still, change.pressure, shaking.kv))


def _kv_on_given(
    method: SeismicMethod, ground: Ground, shaking: Shaking, change: Increment, taken: Curve, notes: Notes
) -> Curve:
    """What to add to the change from φ. kv alters the soil's weight, and so the given pressure; φ gives the tilt."""
    base, layers, kv = ground.height, given.given_in(ground), shaking.kv
    tilt = method.increment(ground, shaking._replace(kh=shaking.kh / (1 - kv), kv=0.0), Notes())
    by_tilt, by_phi = (combined(each.pressure, each.of_loads, base, -1.0) for each in (tilt, change))
    swap = combined(combined(scaled(by_tilt, 1 - kv), taken, base, -kv), by_phi, base, -1.0)
    pieces = [
        piece
        for piece, _ in side_by_side(base, swap, effective_stress(ground))
        if any(layer.top < (piece.top + piece.bottom) / 2 < layer.bottom for layer in layers)
    ]
    parts = {"P_tilt": by_tilt, "P_given": taken, "P_phi": by_phi}
    notes.working.append(lambda: [_kv_step(layers, kv, parts, force_of(pieces, base).horizontal)])
    return pieces


def _kv_step(layers: list[Layer], kv: float, parts: dict[str, Curve], added: float) -> Step:
    known = {name: sum(force_between(curve, each.top, each.bottom) for each in layers) for name, curve in parts.items()}
    title = "Added where K is given, so that of the change from phi only that from the tilt remains"
    equation = "P = (1 − {k_v}) × {P_tilt} − {k_v} × {P_given} − {P_phi}"
    return step(title, equation, known | {"k_v": kv}, added, given.GIVEN)


def _in_proportion(ground: Ground, change: Curve, taken: Curve, by_phi: Curve) -> Iterator[Piece]:
    parts = [piece for piece, _ in side_by_side(ground.height, change, effective_stress(ground))]
    soils = defaultdict(list)
    for layer in ground.layers:  # one soil loses one share, however it is split
        soils[layer.soil.given("passive"), layer.phi, layer.cohesion].append(layer)
    shares: dict[int, float] = {}
    for layers in soils.values():
        forces = [sum(force_between(curve, each.top, each.bottom) for each in layers) for curve in (taken, by_phi)]
        shares |= {layer.number: forces[0] / forces[1] for layer in layers}
    for layer in ground.layers:
        share = shares[layer.number]
        for piece in scaled([p for p in parts if layer.top < (p.top + p.bottom) / 2 < layer.bottom], share):
            yield piece._replace(tan_inclination=0.0, shear=0.0) if layer.soil.given("passive") else piece


def _still(static: StaticMethod, ground: Ground) -> EarthPressure:
    return static.solve(given.as_given(ground) if given.applies(ground, static.scope) else ground, Notes())


def _layers(ground: Ground, still: EarthPressure, change: Curve, kv: float) -> tuple[LayerResult, ...]:
    """Each static coefficient, with the change over the layer's vertical stress added to it."""
    stresses, layers = effective_stress(ground), []
    for layer in still.layers:
        more = force_between(change, layer.top, layer.bottom) / force_between(stresses, layer.top, layer.bottom)
        horizontal = (layer.K_horizontal + more) / (1 - kv)
        secant = layer.K / layer.K_horizontal if layer.K_horizontal else 1.0
        layers.append(layer._replace(K=horizontal * secant, K_horizontal=horizontal))
    return tuple(layers)
