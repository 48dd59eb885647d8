"""Trial wedges: Coulomb (1776); Culmann (1866). The worst of all wedges through the heel, under any ground.

Layers are level, and the slip surface is straight within each. Strip and line loads ride on the wedge.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from earthcalc.engines.scope import COHESIVE, PLANE_GROUND, Scope
from earthcalc.engines.static.coulomb import warn_of_plane_passive
from earthcalc.engines.static.earth_pressure import EarthPressure, angles, mean_layers, signed
from earthcalc.engines.static.wedge.limits import warn_of_close_lines, warn_of_layers, warn_of_sliding_layer
from earthcalc.ground.strata import Ground
from earthcalc.model.ground import Load
from earthcalc.model.units import Kind
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import CriticalSurface, PlanePoint
from earthcalc.pressure.working import Step, step

if TYPE_CHECKING:
    from earthcalc.engines.static.wedge.trial_wedges import Polygon

SCOPE = Scope("wedge", "Trial wedges", "Coulomb (1776); Culmann (1866)", PLANE_GROUND | COHESIVE | {"profile"})


def solve(ground: Ground, notes: Notes) -> EarthPressure:
    """The static earth pressure."""
    warn_of_plane_passive(ground, notes)
    return search(ground, 0.0, 0.0, notes)


def search(ground: Ground, kh: float, kv: float, notes: Notes, bare: bool = False) -> EarthPressure:
    """The worst wedge at each depth; if `bare`, without the loads."""
    earth, own = _searched(ground, () if bare else riding_loads(ground), kh, kv)
    notes.extend(own)
    warn_of_layers(ground, notes)
    if kh:
        warn_of_sliding_layer(ground, kh, kv, notes)
    return earth


def bare_thrust(ground: Ground, kh: float, kv: float) -> float:
    """The horizontal thrust of the worst wedge without loads, and without finding the diagram."""
    from earthcalc.engines.static.wedge.search import WedgeSearch

    return WedgeSearch(ground, (), kh, kv).thrust()


def share_left_by_loads(ground: Ground, kh: float, kv: float) -> float:
    """Of the passive resistance, at most 1. A load drives a plane that falls, or that is flat enough to be shaken."""
    from earthcalc.engines.static.wedge.search import WedgeSearch

    loads = riding_loads(ground)
    if not loads or not any(layer.cohesion for layer in ground.layers):
        return 1.0
    # One load may hold down what another drives, and may be absent.
    cases = {loads, *((load,) for load in loads)}
    return min(1.0, min(WedgeSearch(ground, case, kh, kv).thrust() for case in cases) / bare_thrust(ground, kh, kv))


def require_solution(ground: Ground, kh: float, kv: float) -> None:
    """Refuses what `search` would refuse at any tenth of the height, without finding the diagram."""
    from earthcalc.engines.static.wedge.search import WedgeSearch

    for loads in {(), riding_loads(ground)}:
        WedgeSearch(ground, loads, kh, kv).probe()


def riding_loads(ground: Ground) -> tuple[Load, ...]:
    """The loads that can ride on a wedge: strips and lines."""
    return tuple(load for load in ground.side.loads if load.type != "point")


@lru_cache(maxsize=8)  # a seismic run asks for the still wedge again at each kh and kv
def _searched(ground: Ground, loads: tuple[Load, ...], kh: float, kv: float) -> tuple[EarthPressure, Notes]:
    from earthcalc.engines.static.wedge.search import WedgeSearch  # numpy loads only for this method

    notes = Notes()
    bare = WedgeSearch(ground, (), kh, kv)
    loaded = WedgeSearch(ground, loads, kh, kv) if loads else bare
    family, polygons, thrust = loaded.critical()
    pressure = bare.pressure()
    with_loads = loaded.pressure() if loads else None
    cohesive = bare.cuts_tension and any(layer.cohesion for layer in ground.layers)
    uncracked = bare.pressure(cracking=False) if cohesive and not (kh or kv) else None
    if loads:
        notes.assumptions["Loads"] = "strip and line loads ride on the wedge, with no elastic doubling"
        warn_of_close_lines(ground, loads, notes)
        if ground.passive:
            notes.warn("loads-resist", "the loads add to the passive resistance; remove any that may be absent")
    if loaded.force_at_top:
        force = ground.side.show(loaded.force_at_top, Kind.FORCE)
        message = (
            f"a bank or a load pushes with {force} at one level near the top; it is spread over a tenth of the height"
        )
        notes.warn("force-at-top", message)
    if family.bent:
        notes.assumptions["Slip surface"] = "bends at the layer boundaries, which is worse here than one plane"
    plane = _slip_surface(ground, polygons, family.crack) if thrust > 0 else None
    if plane:
        notes.working.append(lambda: _steps(ground, polygons, "Seismic wedge" if kh or kv else "Wedge"))
    return EarthPressure(
        pressure, mean_layers(ground, pressure, kv), with_loads, uncracked, family.crack, searched=True, plane=plane
    ), notes


def _slip_surface(ground: Ground, polygons: list[Polygon], crack: float) -> CriticalSurface:
    heel = PlanePoint(ground.height * math.tan(math.radians(ground.batter)), ground.height)
    crossed = (part for part in polygons if part.length.item() > 1e-12 * ground.height)  # not by round-off alone
    ends = [PlanePoint(part.end_x.item(), part.end_depth.item()) for part in crossed]
    points = [heel, *sorted(ends, key=lambda point: math.dist(point, heel))]
    distance, depth = points[-1]
    angle = math.degrees(math.atan2(heel.depth - depth, distance - heel.distance))
    if crack:  # it ends at the ground, or at an overhanging face
        depth = depth - crack if distance >= 0 else ground.height * distance / heel.distance
        points.append(PlanePoint(distance, depth))
    return CriticalSurface(angle, distance, round(-depth, 12) + 0.0, tuple(points))


def _steps(ground: Ground, polygons: list[Polygon], name: str) -> Iterator[Step]:
    """The force polygon, with neighbouring bands of one layer taken together."""
    for number in dict.fromkeys(part.band.layer.number for part in polygons):
        parts = [part for part in polygons if part.band.layer.number == number]
        layer = parts[0].band.layer
        known = angles(ground, layer) | {"θ": math.degrees(parts[0].angle.item()), "c": layer.cohesion}
        fields = {"W": "weight", "W_h": "inertia", "L": "length", "C": "cohesion", "C_a": "adhesion", "P": "thrust"}
        known |= {symbol: sum(getattr(part, field).item() for part in parts) for symbol, field in fields.items()}
        lines = {
            "critical plane": "θ = the worst of all planes through the heel",
            "weight": "W = effective weight of soil and loads over the plane, times (1 − kv)",
        }
        terms = "{W} × sin({θ} ∓ {φ})"
        if known["W_h"]:
            lines["inertia"] = "W_h = kh times the weight that is shaken"
            terms += " ± {W_h} × cos({θ} ∓ {φ})"
        if known["C"]:
            lines["cohesion on the plane"] = "C = {c} × {L}"
            terms += " ∓ {C} × cos({φ})"
        if known["C_a"]:
            lines["adhesion on the face"] = "C_a = adhesion times the length of face below the crack"
            terms += " ∓ {C_a} × sin({θ} ∓ {φ} − {η})"
        lines["thrust that closes the polygon"] = f"P = ({terms}) / cos({{θ}} ∓ {{φ}} ∓ {{δ}} − {{η}})"
        if any(part.eased.item() for part in parts):
            lines["thrust that closes the polygon"] = "P = the slight share of a layer whose own polygon would lock"
        for title, equation in lines.items():
            value = known[equation.split()[0]]
            yield step(f"{name}: {title}, {layer.name}", signed(equation, ground), known, value, "Force polygon")
