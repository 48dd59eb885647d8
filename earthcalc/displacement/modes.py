"""Passive pressure for every mode of movement: p = p0 + Λ |m − z/H| (pp − p0), with Λ set by the passive force."""

from __future__ import annotations

import math
from collections.abc import Iterator

from earthcalc.displacement.movement import MODE_NAMES, Pivot, pivot_of
from earthcalc.errors import NoSolutionError
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import Curve, Piece, added, curved, force_between, force_of, pressure_at
from earthcalc.pressure.ground import Ground
from earthcalc.pressure.result import Log, Solution
from earthcalc.pressure.scope import ALWAYS, COHESIVE, Scope, prepare
from earthcalc.pressure.working import Step, step
from earthcalc.static import at_rest, coulomb
from earthcalc.static.engine import note_unused, solve_ground
from earthcalc.static.methods import StaticMethod

SCOPE = Scope(
    "peng", "Passive pressure by mode", "Peng, Li, Fan and Liu", ALWAYS | COHESIVE | {"friction"}, ("passive",)
)


def solve(model: WallModel, mode: str | None = None, m: float | None = None) -> Solution:
    log = Log()
    pivot = pivot_of(model, mode, m, log)
    ground = prepare(model, SCOPE, "passive", log)
    note_unused(ground, SCOPE.name, log, takes_history=True)
    limit = solve_ground(ground, StaticMethod(SCOPE, coulomb.solve), log)
    log.details.clear()
    rest = at_rest.solve(ground._replace(state="at-rest", sign=1), log)
    passive, height = limit.diagram.earth, ground.height
    reserve = [added(full, still, -1.0) for full, still in zip(passive, rest.pressure, strict=True)]
    if min(min(piece.start, piece.end) for piece in reserve) < -1e-9:
        raise NoSolutionError("k0-above-passive", "the pressure at rest is above the passive one; lower k0 or ocr")

    def mobilised(piece: Piece, scale: float, offset: Piece) -> Piece:
        def shape(depth: float) -> float:
            return offset.at(depth) + scale * pivot.shape(depth / height) * piece.at(depth)

        found = curved(piece.top, piece.bottom, shape, piece.lean, offset.drag)
        return found._replace(shape=None) if pivot.mode == "T" else found

    unscaled = force_of([mobilised(piece, 1.0, Piece(0.0, height, 0.0, 0.0)) for piece in reserve], height).horizontal
    scale = force_of(reserve, height).horizontal / unscaled if unscaled else 1.0
    earth = [
        mobilised(piece, scale, still._replace(drag=full.drag))
        for piece, still, full in zip(reserve, rest.pressure, passive, strict=True)
    ]
    local = []
    for bed, low, high in zip(ground.beds, rest.layers, limit.layers, strict=True):
        spare = scale * (high.K_horizontal - low.K_horizontal)
        start, end = (low.K_horizontal + spare * pivot.shape(depth / height) for depth in (bed.top, bed.bottom))
        local.append(Piece(bed.top, bed.bottom, start, end))
    beside = {"at_rest": rest.pressure, "coulomb": passive, "K_local": local}
    if pivot.travel:
        per_length = scale / pivot.travel
        beside["stiffness"] = [Piece(p.top, p.bottom, p.start * per_length, p.end * per_length) for p in reserve]
    upper = [force_between(curve, 0.0, 2 * height / 3) for curve in (earth, passive)]
    log.details |= {"mode": pivot.mode, "m": None if pivot.mode == "T" else pivot.m, "R": upper[0] / upper[1]}
    _note(ground, pivot, log)
    log.working.append(lambda: _steps(ground, pivot, scale, upper, (rest.pressure, passive, earth)))
    return Solution(SCOPE.name, limit.diagram._replace(earth=earth, beside=beside), limit.layers, log)


def _is_plain(ground: Ground) -> bool:
    return (
        len(ground.strata) == 1
        and not ground.surcharge
        and not ground.beds[0].cohesion
        and ground.water_depth >= ground.height
    )


def _note(ground: Ground, pivot: Pivot, log: Log) -> None:
    pivot_words = f", m = {figure(pivot.m)}" if pivot.mode in ("RTT", "RBT") else ""
    log.assumptions["Movement"] = f"{pivot.mode}, {MODE_NAMES[pivot.mode]}{pivot_words}"
    log.assumptions["Force"] = "Coulomb's in every mode: the wall moves far enough to mobilise it"
    if not _is_plain(ground):
        log.assumptions["Extension"] = "the paper has one dry sand; its hypothesis is extended to this ground"
    if pivot.m <= 0:
        message = (
            "for rotation about the top the method fits tests poorly: it gives 0.26 H where Fang et al. measured 0.17 H"
        )
        log.warn("rt-fits-poorly", message)
    if pivot.travel and pivot.travel * max(pivot.shape(0.0), pivot.shape(1.0)) < 0.01 * ground.height:
        message = "the wall moves less than 1 % of its height, which seldom mobilises the full passive force"
        log.warn("small-displacement", f"{message}; pressure and stiffness are then too high")


def _steps(ground: Ground, pivot: Pivot, scale: float, upper: list[float], curves: tuple[Curve, ...]) -> Iterator[Step]:
    source = SCOPE.source if _is_plain(ground) else f"Extension of {SCOPE.source}"
    known = {"m": pivot.m, "Λ": scale, "P_mode": upper[0], "P_coulomb": upper[1]}
    sign = "−" if pivot.m <= 0 else ""
    if math.isfinite(pivot.m):
        equation = (
            f"Λ = {sign}3 / (3 × {{m}} − 2)" if _is_plain(ground) else "Λ = ∫ (pp − p0) dz / ∫ |m − z/H| (pp − p0) dz"
        )
        yield step("Scale that gives the passive force", equation, known, scale, source)
        for share in (0.5, 1.0):
            depth = share * ground.height
            values = [pressure_at(curve, depth) for curve in curves]
            known |= {"n": share, "p_0": values[0], "p_p": values[1]}
            equation = f"p = {{p_0}} + {{Λ}} × ({'{n} − {m}' if sign else '{m} − {n}'}) × ({{p_p}} − {{p_0}})"
            yield step(
                f"Pressure at {ground.model.show(depth, Kind.LENGTH)}", equation, known, values[2], f"{source}, eq. 9"
            )
    title = "Force on the top two thirds, over Coulomb's"
    yield step(title, "R = {P_mode} / {P_coulomb}", known, upper[0] / upper[1], f"{source}, eq. 12")
