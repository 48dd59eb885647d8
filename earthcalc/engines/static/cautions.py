"""Where two features together make the textbook's law unsafe, and a trial wedge would say so.

Each function estimates the horizontal force that the law misses. The estimates are rough, need no numpy, and only
decide whether to warn.
"""

import math
from collections.abc import Sequence

from earthcalc.coefficients.coulomb_theory import critical_plane
from earthcalc.engines.static.audited import warn_of_audited_kinds
from earthcalc.engines.static.earth_pressure import EarthPressure
from earthcalc.engines.static.loaded_wedge import depth_of_thrust, wedge_thrust_of_loads
from earthcalc.engines.static.loads import elastic_pressure
from earthcalc.engines.static.tension import crack_depth, floored, water_pressure
from earthcalc.engines.static.wedge.method import riding_loads
from earthcalc.ground.strata import Ground
from earthcalc.model.ground import Load
from earthcalc.pressure.curve import Curve, force_between, force_of, sum_of
from earthcalc.pressure.diagram import Diagram
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.stresses import effective_stress

MATERIAL = 0.015  # of the horizontal force: 2 %, less room for the roughness of the estimates


def warn_of_combinations(diagram: Diagram, earth: EarthPressure, notes: Notes) -> None:
    """Warns of each combination that leaves the diagram materially on the unsafe side."""
    ground = diagram.ground
    if ground.state == "at-rest":
        return
    if not earth.searched:
        _warn_where_wedge_is_worse(diagram, earth, notes)
    warn_of_audited_kinds(diagram, earth, notes)


def _warn_where_wedge_is_worse(diagram: Diagram, earth: EarthPressure, notes: Notes) -> None:
    ground = diagram.ground
    rough, layered = cohesion_shortfall(ground, earth), slope_shortfall(ground, earth)
    loads = riding_loads(ground) if ground.state == "active" else ()
    if not (rough or layered or loads):
        return
    loaded = load_shortfall(diagram, loads) if loads else 0.0
    # Shortfalls add up, so each is named that is a fair part of a material sum.
    material = MATERIAL * abs(diagram.retained_force()) + 1e-9
    if sum(max(each, 0.0) for each in (rough, layered, loaded)) <= material:
        return
    for shortfall, code, cause in (
        (rough, "cohesion-approximate", "on a rough wall the term 2c√K takes off too much for cohesion"),
        (layered, "slope-over-layers", "the formula takes layers and the water table as parallel to the slope"),
        (loaded, "loads-below-wedge", "on a sliding wedge the loads push harder or higher than by elasticity"),
    ):
        if shortfall > material / 3:
            effect = "the resistance may be too high" if ground.passive else "the thrust or its moment may be too low"
            notes.warn(code, f"{cause}, so {effect}; check with --method wedge")


def load_shortfall(diagram: Diagram, loads: Sequence[Load]) -> float:
    """The thrust that elasticity misses. A close load pushes high up, so the missing moment is counted as force too."""
    ground, base = diagram.ground, diagram.ground.height
    by_wedge, alone = wedge_thrust_of_loads(ground, loads)
    elastic = force_of(elastic_pressure(ground, loads, Notes()), base)
    moment = sum(force * (base - depth_of_thrust(ground, load)) for force, load in zip(alone, loads, strict=True))
    lever = max(sum_of(diagram.forces().values()).height or base, base / 4)
    return max(by_wedge - elastic.horizontal, (moment - elastic.moment) / lever)


def cohesion_shortfall(ground: Ground, earth: EarthPressure) -> float:
    """The active force that is gained if cohesion acts on Coulomb's plane, in place of 2c√K."""
    if ground.passive or ground.batter or ground.slope or not any(b.cohesion and b.friction for b in ground.layers):
        return 0.0
    raised = []
    for layer, found in zip(ground.layers, earth.layers, strict=True):
        rise = 0.0
        if layer.cohesion and layer.friction:
            plane = critical_plane(layer.phi, layer.friction, 0.0, 0.0, 0.0, False)
            theta, phi, delta = map(math.radians, (plane, layer.phi, layer.friction))
            on_plane = math.cos(phi) * math.cos(delta) / (math.sin(theta) * math.cos(theta - phi - delta))
            rise = layer.cohesion * (2 * math.sqrt(max(found.K_horizontal, 0.0)) - on_plane)
            rise *= math.sqrt(1 + ground.adhesion)
        within = (piece for piece in earth.pressure if layer.top <= piece.top < layer.bottom)
        raised += [piece._replace(start=piece.start + rise, end=piece.end + rise) for piece in within]
    return _cracked_force(ground, raised) - _cracked_force(ground, earth.pressure)


def _cracked_force(ground: Ground, pressure: Curve) -> float:
    """With its tension cut, and with any water that fills the crack."""
    water = water_pressure(ground, crack_depth(pressure), pressure) if ground.side.tension_crack == "water" else ()
    return force_of([*floored(ground, pressure), *water], ground.height).horizontal


def slope_shortfall(ground: Ground, earth: EarthPressure) -> float:
    """Under level strata, the part of the wedge above the top of the wall is all dry top soil."""
    if not ground.slope or (len(ground.strata) < 2 and not ground.wet):
        return 0.0
    top, height, stress = ground.layers[0], ground.height, effective_stress(ground)

    def law(coefficient: float, cohesion: float, stress_area: float, thickness: float) -> float:
        coefficient = max(coefficient, 0.0)  # a wedge's mean is negative in a layer that is all in tension
        return max(coefficient * stress_area - ground.sign * 2 * cohesion * math.sqrt(coefficient) * thickness, 0.0)

    as_layered = sum(
        law(
            found.K_horizontal, layer.cohesion, force_between(stress, layer.top, layer.bottom), layer.bottom - layer.top
        )
        for layer, found in zip(ground.layers, earth.layers, strict=True)
    )
    dry_area = (ground.surcharge + top.soil.unit_weight * height / 2) * height
    as_top_soil = law(earth.layers[0].K_horizontal, top.cohesion, dry_area, height)
    plane = 45.0
    if abs(ground.slope) < top.phi:
        plane = critical_plane(top.phi, top.friction, ground.batter, ground.slope, 0.0, ground.passive)
    beta, eta, theta = (math.tan(math.radians(a)) for a in (ground.slope, ground.batter, max(plane, abs(ground.slope))))
    share = beta * (eta + 1 / theta) / (1 + beta * eta)  # of the wedge's area; these three are tangents
    return ground.sign * share * (as_top_soil - as_layered)
