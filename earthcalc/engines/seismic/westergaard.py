"""The pressure of free water on a shaken wall: Westergaard (1933). The wall is rigid, and the water goes on far."""

import math
from collections.abc import Iterator
from functools import partial

from earthcalc.engines.seismic.increment import Shaking
from earthcalc.engines.static.tension import Span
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
    tan_batter = math.tan(math.radians(ground.batter))
    for spans in _free_water(ground):
        depth, above = sum(bottom - top for top, bottom in spans), 0.0
        force = westergaard_force(shaking.kh, side.water_unit_weight, depth)
        for top, bottom in spans:
            shape = partial(_parabola, ground.sign * force, top - above, depth)
            pieces.append(curved(top, bottom, shape, tan_batter if top >= 0 else 0.0))
            above += bottom - top
        notes.working.append(partial(_steps, ground, shaking.kh, depth, force))
    return pieces


def _free_water(ground: Ground) -> list[list[Span]]:
    """The wet spans of each body of free water. A dry layer does not part water that has one level."""
    bodies, level = [[(ground.water_depth, 0.0)]] if ground.water_depth < 0 else [], ground.water_depth
    for stratum in ground.strata if ground.side.free_pore_water else ():
        if not stratum.pore_weight:
            continue
        top, touches = stratum.top, bodies and bodies[-1][-1][1] == stratum.top
        if touches and top > 0:
            top = bodies[-1].pop()[0]
        elif not (touches or (bodies and stratum.layer.water_depth == level)):
            bodies.append([])
        bodies[-1].append((top, stratum.bottom))
        level = stratum.layer.water_depth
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
