"""The methods that add a multiple of kh σ to a static pressure: zero extension lines, Seed-Whitman and Wood."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from earthcalc.errors import NoSolutionError
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve
from earthcalc.pressure.ground import Ground
from earthcalc.pressure.result import Log, layer_result
from earthcalc.pressure.scope import ALWAYS, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.seismic.increment import SEED_AND_WHITMAN, USUAL_HEIGHT, Increment, Shaking, require_ground_stands
from earthcalc.static import at_rest, coulomb, zel
from earthcalc.static.earth import Thrust, inclined, mean_layers, signed, thrusts_of

SEED_WHITMAN = Scope(
    "seed-whitman", "Seed-Whitman", SEED_AND_WHITMAN, ALWAYS | {"friction", "cohesion", "adhesion"}, ("active",)
)
WOOD = Scope("wood", "Wood, for a wall that cannot yield", "Wood (1973)", ALWAYS | {"undrained"}, ("at-rest",))
_WOOD_HEIGHT = 0.63


def by_zel(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    require_ground_stands(ground, shaking)
    dynamic = [zel.normal_coefficients(ground, bed).K_dynamic for bed in ground.beds]
    return _added(ground, shaking, thrusts_of(ground, zel.theory), dynamic, f"{zel.SCOPE.source}, eq. 17", log)


def by_seed_whitman(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    shaking = _without_kv(SEED_WHITMAN, shaking, log)
    require_ground_stands(ground, shaking)
    dynamic = [inclined(ground, bed.friction, 0.75).horizontal for bed in ground.beds]
    log.working.append(lambda: _whitman_steps(ground, dynamic))
    increment = _added(ground, shaking, thrusts_of(ground, coulomb.theory), dynamic, SEED_WHITMAN.source, log)
    return increment._replace(height=USUAL_HEIGHT)


def by_wood(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    shaking = _without_kv(WOOD, shaking, log)
    dynamic = [2.0] * len(ground.beds)  # kh γ H² is twice the area of kh σ
    increment = _added(ground, shaking, thrusts_of(ground, at_rest.theory), dynamic, WOOD.source, log)
    return increment._replace(height=_WOOD_HEIGHT)


def _without_kv(scope: Scope, shaking: Shaking, log: Log) -> Shaking:
    if shaking.kv < 0:
        reason = f"{scope.name} cannot take kv, and leaving out a negative one would be unsafe"
        raise NoSolutionError("not-applicable", f"{reason}; set kv to 0, or use --method mononobe-okabe")
    if shaking.kv:
        log.warn(
            "input-left-out", f"{scope.name} cannot take kv; it is left out, which is on the safe side for this sign"
        )
    return Shaking(shaking.kh, 0.0)


def _added(
    ground: Ground, shaking: Shaking, static: Sequence[Thrust], dynamic: Sequence[float], source: str, log: Log
) -> Increment:
    kh, kv = shaking
    change, whole = [], []
    for stratum in ground.strata:
        thrust, inertia = static[stratum.bed.number], ground.sign * dynamic[stratum.bed.number] * kh
        change.append(stratum.piece(-kv * thrust.horizontal, inertia, lean=thrust.lean))
        whole.append(stratum.piece((1 - kv) * thrust.horizontal, inertia))
    log.working.append(lambda: _steps(ground, shaking, static, dynamic, change, source))
    means = zip(ground.beds, mean_layers(ground, whole, kv), static, strict=True)
    return Increment(change, tuple(layer_result(bed, mean.K_horizontal, thrust.lean) for bed, mean, thrust in means))


def _whitman_steps(ground: Ground, dynamic: Sequence[float]) -> Iterator[Step]:
    for bed, value in zip(ground.beds, dynamic, strict=True):
        title = f"Horizontal part of ΔK / kh, {bed.name}"
        yield step(title, "K_dynamic = 0.75 × cos({δ})", {"δ": bed.friction}, value, SEED_WHITMAN.source)


def _steps(
    ground: Ground, shaking: Shaking, static: Sequence[Thrust], dynamic: Sequence[float], change: Curve, source: str
) -> Iterator[Step]:
    equation = f"p_change = {'−' * ground.passive}{{K_dynamic}} × {{k_h}} × {{σ}}"
    equation += " − {K_static} × {k_v} × {σ′}" if shaking.kv else ""
    for stratum, piece in zip(ground.strata, change, strict=True):
        bed, depth = stratum.bed, stratum.bottom
        known = {"K_dynamic": dynamic[bed.number], "K_static": static[bed.number].horizontal, "k_h": shaking.kh}
        known |= {"k_v": shaking.kv, "σ": stratum.shaken_at(depth), "σ′": stratum.effective_at(depth)}
        title = f"Change in pressure at {ground.model.show(depth, Kind.LENGTH)}, {bed.name}"
        yield step(title, signed(equation, ground), known, piece.end, source)
