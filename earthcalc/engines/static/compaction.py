"""Pressure left by compaction: Ingold (1979). It is an envelope, not an addition.

A roller of line load P locks in σc = √(2 P γ / π), except near the surface, where soil holds no more than σ′ / K.
"""

import math
from collections.abc import Iterator, Sequence

from earthcalc import coefficients
from earthcalc.engines.static import coulomb
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground, Layer
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import Curve, Piece, side_by_side, split_at
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.stresses import stress_piece
from earthcalc.pressure.working import Step, step

SOURCE = "Ingold (1979)"


def locked_in_pressure(line_load: float, unit_weight: float) -> float:
    """σc = √(2 P γ / π).

    >>> round(locked_in_pressure(50, 20), 2)
    25.23
    """
    return math.sqrt(2 * line_load * unit_weight / math.pi)


def compacted(ground: Ground, earth: EarthPressure, pressure: Curve, notes: Notes) -> Curve:
    """max(p, min(σ′ / K, σc)) at every depth."""
    # A wedge's mean K has cohesion in it, and may be next to nothing.
    ratios = [
        _without_cohesion(ground, layer) if layer.cohesion and earth.searched else found.K_horizontal
        for layer, found in zip(ground.layers, earth.layers, strict=True)
    ]
    envelope = []
    for stratum in ground.strata:
        locked = locked_in_pressure(ground.side.compaction, stratum.layer.soil.unit_weight)
        cap = Piece(stratum.top, stratum.bottom, locked, locked)
        limit = stress_piece(stratum, 1 / max(ratios[stratum.layer.number], 1e-3))
        envelope += [cap.part(part.top, part.bottom) if above else part for part, above in split_at(limit, cap)]
    roller = ground.side.show(ground.side.compaction, Kind.FORCE)
    notes.assumptions["Compaction"] = f"a roller of {roller} works up to the wall in every layer, after {SOURCE}"
    notes.working.append(lambda: _steps(ground, ratios))
    return [
        part if above else least.part(part.top, part.bottom)._replace(tan_inclination=piece.tan_inclination)
        for piece, least in side_by_side(ground.height, pressure, envelope)
        for part, above in split_at(piece, least)
    ]


def _without_cohesion(ground: Ground, layer: Layer) -> float:
    try:
        return coulomb.theory(ground, layer, 0.0).horizontal
    except NoSolutionError:  # only cohesion holds this slope
        return float(coefficients.rankine(layer.phi))


def _steps(ground: Ground, ratios: Sequence[float]) -> Iterator[Step]:
    for layer, ratio in zip(ground.layers, ratios, strict=True):
        known = {"Q": ground.side.compaction, "γ": layer.soil.unit_weight, "K_h": ratio}
        known["p_c"] = locked = locked_in_pressure(known["Q"], known["γ"])
        yield step(f"Pressure left by the roller, {layer.name}", "p_c = √(2 × {Q} × {γ} / π)", known, locked, SOURCE)
        title = f"Vertical stress at which it is reached, {layer.name}"
        yield step(title, "σ′_c = {K_h} × {p_c}", known, ratio * locked, SOURCE)
