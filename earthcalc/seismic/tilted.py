"""The methods that treat an earthquake as gravity tilted through ψ: Mononobe-Okabe, Mylonakis and the exact field."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from functools import partial

from earthcalc.errors import NoSolutionError
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve, Piece, curved, force_of
from earthcalc.pressure.ground import Bed, Ground, Stratum
from earthcalc.pressure.result import Log, layer_result
from earthcalc.pressure.scope import COHESIVE, PLANE_GROUND, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.seismic.increment import USUAL_HEIGHT, Increment, Shaking
from earthcalc.static import characteristics, coulomb, mylonakis
from earthcalc.static.earth import Theory, Thrust, in_bed

_DRAINED = (PLANE_GROUND | COHESIVE) - {"undrained"}
MONONOBE_OKABE = Scope("mononobe-okabe", "Mononobe-Okabe", coulomb.SEISMIC_SOURCE, _DRAINED, aliases=("mo", "m-o"))
MYLONAKIS = mylonakis.SCOPE._replace(takes=_DRAINED)
Steps = Callable[[Ground, Bed, float], Iterator[Step]]
_NODES = [(1 - math.cos(math.pi * index / 6)) / 2 for index in range(7)]


def by_mononobe_okabe(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    increment = _tilted(ground, shaking, coulomb.theory, coulomb.steps, log)
    if "psi" in log.details:
        coulomb.note_plane(ground, log.details["psi"], log)
    return increment._replace(height=USUAL_HEIGHT)


def by_mylonakis(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    increment = _tilted(ground, shaking, mylonakis.theory, mylonakis.steps, log)
    for stratum in (ground.strata[0], ground.strata[-1]):
        mylonakis.warn_if_closed(ground, shaking.tilt(stratum, stratum.bottom), log)
    return increment


def by_characteristics(ground: Ground, shaking: Shaking, log: Log) -> Increment:
    increment = _tilted(ground, shaking, characteristics.theory, characteristics.steps, log, costly=True)
    characteristics.note_field(ground, shaking.tilt(ground.strata[0], 0.0), log)
    if "psi" not in log.details:
        log.warn("layer-by-layer", "characteristics is exact for one tilt; below water each depth takes its own")
    return increment


def _tilted(
    ground: Ground, shaking: Shaking, theory: Theory, steps: Steps, log: Log, costly: bool = False
) -> Increment:
    pressure, totals, tilts = [], dict.fromkeys(range(len(ground.beds)), (0.0, 0.0, 0.0)), set()
    for stratum in ground.strata:
        bed = stratum.bed
        top, bottom = shaking.tilt(stratum, stratum.top), shaking.tilt(stratum, stratum.bottom)
        tilts |= {round(top, 9), round(bottom, 9)}
        try:
            still, first, last = (theory(ground, bed, psi) for psi in (0.0, top, bottom))
        except NoSolutionError as error:
            raise in_bed(error, ground, bed) from None
        change = partial(_change, ground, shaking, stratum, still)
        if abs(top - bottom) < 1e-9:
            piece = Piece(
                stratum.top, stratum.bottom, change(first, stratum.top), change(first, stratum.bottom), last.lean
            )
        else:
            at_tilt = partial(theory, ground, bed)
            shape = partial(
                _varying, change, _interpolated(at_tilt, top, bottom) if costly else at_tilt, shaking, stratum
            )
            piece = curved(stratum.top, stratum.bottom, shape, last.lean)
        stress = (stratum.effective + stratum.effective_at(stratum.bottom)) / 2
        length = stratum.bottom - stratum.top
        if last.lean != still.lean:  # the static part of the thrust turns too
            piece = piece._replace(drag=(last.lean - still.lean) * _pressure(ground, still, stress))
        pressure.append(piece)
        mean = first.horizontal
        if piece.shape:
            mean = (still.horizontal + force_of([piece], ground.height).horizontal / (stress * length)) / (
                1 - shaking.kv
            )
        weighted, area, _ = totals[bed.number]
        totals[bed.number] = weighted + mean * stress * length, area + stress * length, last.lean
    if len(tilts) == 1:
        log.details["psi"] = top
    if any(bed.cohesion for bed in ground.beds):
        log.assumptions["Cohesion"] = "in the static part only; --method wedge takes it in the increment too"
    log.working.append(lambda: _steps(ground, shaking, theory, steps, pressure))
    layers = (
        layer_result(bed, k / area, lean) for bed, (k, area, lean) in zip(ground.beds, totals.values(), strict=True)
    )
    return Increment(pressure, tuple(layers))


def _pressure(ground: Ground, thrust: Thrust, stress: float) -> float:
    return thrust.horizontal * (stress - ground.surcharge) + thrust.surcharge * ground.surcharge


def _change(ground: Ground, shaking: Shaking, stratum: Stratum, still: Thrust, shaken: Thrust, depth: float) -> float:
    stress = stratum.effective_at(depth)
    return (1 - shaking.kv) * _pressure(ground, shaken, stress) - _pressure(ground, still, stress)


def _varying(
    change: Callable[[Thrust, float], float],
    at_tilt: Callable[[float], Thrust],
    shaking: Shaking,
    stratum: Stratum,
    depth: float,
) -> float:
    return change(at_tilt(shaking.tilt(stratum, depth)), depth)


def _interpolated(at_tilt: Callable[[float], Thrust], first: float, last: float) -> Callable[[float], Thrust]:
    """A polynomial through a few tilts, since the integral of the diagram asks for hundreds."""
    from numpy.polynomial import Polynomial

    tilts = [first + (last - first) * share for share in _NODES[:-1]] + [last]
    fits = [Polynomial.fit(tilts, values, len(tilts) - 1) for values in zip(*map(at_tilt, tilts), strict=True)]
    return lambda psi: at_tilt(psi) if psi in (first, last) else Thrust(*(float(fit(psi)) for fit in fits))


def _steps(ground: Ground, shaking: Shaking, theory: Theory, steps: Steps, pressure: Curve) -> Iterator[Step]:
    for stratum, piece in zip(ground.strata, pressure, strict=True):
        bed, depth = stratum.bed, stratum.bottom
        where = ground.model.show(depth, Kind.LENGTH)
        psi = shaking.tilt(stratum, depth)
        known = {"k_h": shaking.kh, "k_v": shaking.kv, "σ": stratum.shaken_at(depth), "σ′": stratum.effective_at(depth)}
        wet = not math.isclose(known["σ"], known["σ′"])
        equation = "ψ = atan({k_h} × {σ} / ((1 − {k_v}) × {σ′}))" if wet else "ψ = atan({k_h} / (1 − {k_v}))"
        yield step(f"Tilt of gravity at {where}", equation, known, psi, MONONOBE_OKABE.source)
        yield from steps(ground, bed, psi)
        shaken, still = theory(ground, bed, psi), theory(ground, bed, 0.0)
        known |= {"K_h": shaken.horizontal, "K_static": still.horizontal, "q": ground.surcharge}
        known |= {"K_qh": shaken.surcharge, "K_qstatic": still.surcharge}
        equation = "p_change = ({K_h} × (1 − {k_v}) − {K_static}) × {σ′}"
        if ground.surcharge and (shaken.surcharge != shaken.horizontal or still.surcharge != still.horizontal):
            equation = equation.replace("{σ′}", "({σ′} − {q}) + ({K_qh} × (1 − {k_v}) − {K_qstatic}) × {q}")
        yield step(f"Change in pressure at {where}, {bed.name}", equation, known, piece.end, "Seismic less static")
