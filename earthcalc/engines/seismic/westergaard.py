"""The pressure of free water on a shaken wall: Westergaard (1933). The wall is rigid, and the water goes on far."""

import math
from collections.abc import Iterator
from functools import partial

from earthcalc.engines.seismic.increment import Shaking
from earthcalc.ground.strata import Ground
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve, curved
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.working import Step, step


def westergaard_force(kh: float, water_weight: float, depth: float) -> float:
    """7/12 kh γw Hw², which acts 0.4 Hw above the bottom."""
    return 7 / 12 * kh * water_weight * depth**2


def _parabola(force: float, surface: float, height: float, depth: float) -> float:
    return 1.5 * force / height * math.sqrt(max(depth - surface, 0.0) / height)


def free_water_pressure(ground: Ground, shaking: Shaking, notes: Notes) -> Curve:
    """Westergaard's parabola, in water above the ground, and where pore water is free to move through the soil."""
    if not ground.wet:
        return ()
    side, pieces = ground.side, []
    if not shaking.kh:
        if shaking.earthquake and not shaking.earthquake.has_kh and _free_water(ground):
            notes.warn("water-not-shaken", "with no kh, the dynamic pressure of free water is left out; add seismic.kh")
        return ()
    _note_pore_water(ground, shaking, notes)
    for surface, bottom in _free_water(ground):
        force = westergaard_force(shaking.kh, side.water_unit_weight, bottom - surface)
        shape = partial(_parabola, ground.sign * force, surface, bottom - surface)
        if surface < 0:
            pieces.append(curved(surface, 0.0, shape))
        if bottom > 0:
            pieces.append(curved(max(surface, 0.0), bottom, shape, math.tan(math.radians(ground.batter))))
        notes.working.append(partial(_steps, ground, shaking.kh, bottom - surface, force))
    return pieces


def _free_water(ground: Ground) -> list[tuple[float, float]]:
    """The top and the bottom of each body of free water. A dry seam does not part water that has one level."""
    bodies, level = [(ground.water_depth, 0.0)] if ground.water_depth < 0 else [], ground.water_depth
    for stratum in ground.strata if ground.side.free_pore_water else ():
        if stratum.pore_weight:
            joins = bodies and (bodies[-1][1] == stratum.top or stratum.layer.water_depth == level)
            level = stratum.layer.water_depth
            bodies.append((bodies.pop()[0] if joins else stratum.top, stratum.bottom))
    return bodies


def _steps(ground: Ground, kh: float, depth: float, force: float) -> Iterator[Step]:
    known = {"k_h": kh, "γ_w": ground.side.water_unit_weight, "h_w": depth}
    title = f"Free water over {ground.side.show(depth, Kind.LENGTH)}"
    yield step(title, "P_w = 7/12 × {k_h} × {γ_w} × {h_w}²", known, force, "Westergaard (1933)")


def _note_pore_water(ground: Ground, shaking: Shaking, notes: Notes) -> None:
    if ground.water_depth < 0:
        notes.assumptions["Standing water"] = "adds Westergaard's pressure, as for a long reservoir"
    if ground.side.free_pore_water:
        notes.assumptions["Pore water"] = (
            "free: the solids shake, Westergaard's pressure is added, and no excess pore pressure"
        )
        if any(layer.soil.dry_unit_weight is None for layer in ground.layers if layer.bottom > layer.water_depth):
            notes.assumptions["Solids"] = "their weight is taken as the unit weight above water (default)"
        return
    restrained = shaking.earthquake.stated("pore_water", "restrained") if shaking.earthquake else "restrained"
    notes.assumptions["Pore water"] = f"{restrained}: it moves with the soil, with no excess pore pressure"
    if any(layer.soil.dry_unit_weight for layer in ground.layers):
        notes.unused("dry_unit_weight", "it counts only where the pore water is free")
