"""Pseudo-dynamic horizontal slices: Shekarian and Ghanbari.

The wall is vertical and the ground level and cohesionless. Harmonic waves rise through one plane wedge, whose slices
carry the vertical stress and no net shear.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from earthcalc.engines.scope import ANY_SITE, Scope
from earthcalc.engines.seismic.increment import Increment, Shaking
from earthcalc.engines.static.coulomb import warn_of_plane_passive
from earthcalc.engines.static.earth_pressure import EarthPressure, angles, mean_layers, signed
from earthcalc.engines.static.wedge.limits import warn_of_sliding_layer
from earthcalc.errors import NoSolutionError
from earthcalc.ground.strata import Ground
from earthcalc.model.units import Kind, figure
from earthcalc.pressure.curve import Curve, combined, pressure_at
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import SlipPlane
from earthcalc.pressure.working import Step, step

if TYPE_CHECKING:
    from earthcalc.engines.seismic.slices.sliced_wedge import SlicedWedge, Waves

SOURCE = "Shekarian and Ghanbari"
SCOPE = Scope("slices", "Pseudo-dynamic slices", SOURCE, ANY_SITE | {"friction"}, aliases=("pseudo-dynamic",))
PUBLISHED = Scope("slices-published", "Pseudo-dynamic slices as published", SOURCE, SCOPE.takes, ("active",))
WAVE_KEYS = ("period", "shear_wave_velocity", "p_wave_velocity", "amplification", "time")


def sliced(ground: Ground, shaking: Shaking, published: bool = False) -> SlicedWedge:
    """The wedge of slices under a shaking."""
    from earthcalc.engines.seismic.slices.sliced_wedge import SlicedWedge, waves_of  # numpy loads only for this method

    return SlicedWedge(ground, waves_of(ground, shaking), published)


def still(ground: Ground, notes: Notes, published: bool = False) -> EarthPressure:
    """The pressure with no waves."""
    if published and any(layer.friction < 0 for layer in ground.layers):
        raise NoSolutionError("not-applicable", "slices-published takes no negative wall friction; use --method slices")
    wedge = sliced(ground, Shaking(), published)
    pressure = wedge.pressure(*wedge.critical())
    warn_of_plane_passive(ground, notes)
    warn_of_one_plane(ground, notes)
    if published:
        message = (
            "the published system leaves out horizontal equilibrium; on a rough wall it is 11 to 13 % below Coulomb"
        )
        notes.warn("below-coulomb", f"{message}, on the unsafe side. Design with --method slices")
    return EarthPressure(pressure, mean_layers(ground, pressure))


def warn_of_one_plane(ground: Ground, notes: Notes) -> None:
    """Warns where layers would each choose their own plane."""
    if len({layer.phi for layer in ground.layers}) > 1:
        message = "slices take one plane through all the layers, which is less severe than each layer's own plane"
        notes.warn("one-plane", message)


def increment(ground: Ground, shaking: Shaking, notes: Notes, published: bool = False) -> Increment:
    """The change at the worst instant."""
    if published and shaking.kv:
        reason = "with kv the published moment equation is singular at the surface"
        raise NoSolutionError("not-applicable", f"{reason}; set kv to 0, or use --method slices")
    wedge, at_rest = sliced(ground, shaking, published), sliced(ground, Shaking(), published)
    plane, phase = wedge.critical()
    pressure = wedge.pressure(plane, phase)
    note_waves(wedge, notes)
    warn_of_sliding_layer(ground, shaking.kh, shaking.kv, notes)
    if min(piece.at(piece.top + (piece.bottom - piece.top) * n / 20) for piece in pressure for n in range(21)) < -1e-9:
        notes.warn(
            "slice-in-tension", "some slices need a pull from the wall; the total holds, but its spread does not"
        )
    notes.working.append(lambda: steps(wedge, plane, phase, pressure))
    change = combined(pressure, at_rest.pressure(*at_rest.critical()), ground.height, -1.0)
    return Increment(
        change,
        mean_layers(ground, pressure, shaking.kv),
        may_pull=True,
        plane=SlipPlane(math.degrees(plane)),
        time=wedge.time_of(phase),
    )


def note_waves(wedge: SlicedWedge, notes: Notes) -> None:
    """States the waves that were assumed."""
    side, waves, earthquake = wedge.ground.side, wedge.waves, wedge.waves.shaking.earthquake
    if not earthquake or not waves.shaking.moves:
        return
    stated = earthquake.stated
    parts = [
        stated("period", f"period {side.show(waves.period, Kind.TIME)}"),
        f"Vs {side.show(waves.shear_speed, Kind.VELOCITY)}",
    ]
    if waves.shaking.kv:
        parts.append(stated("p_wave_velocity", f"Vp {side.show(waves.primary_speed, Kind.VELOCITY)}"))
    parts.append(stated("amplification", f"amplification {figure(waves.amplification)}"))
    notes.assumptions["Waves"] = ", ".join(
        [*parts, "at the worst instant" if waves.time is None else "at the given time"]
    )
    if waves.time is not None:
        notes.warn(
            "fixed-time", "the given time fixes the phase, which can miss the peak; remove seismic.time to search"
        )


def steps(wedge: SlicedWedge, plane: float, phase: complex, pressure: Curve) -> Iterator[Step]:
    """The search, and one slice in the middle of each stratum."""
    ground, waves = wedge.ground, wedge.waves
    theta, time = math.degrees(plane), wedge.time_of(phase)
    yield step("Critical plane", "θ = the worst of all planes through the heel", {}, theta, SOURCE)
    if waves.shaking.moves:
        yield step("Instant", f"t = {'the worst in a cycle' if waves.time is None else 'as given'}", {}, time, SOURCE)
    for stratum in ground.strata:
        depth = (stratum.top + stratum.bottom) / 2
        where = f"slice at {ground.side.show(depth, Kind.LENGTH)}"
        known = angles(ground, stratum.layer) | {
            "θ": theta,
            "y": ground.height - depth,
            "σ′": stratum.effective_at(depth),
        }
        known |= {"γ": stratum.shaken_weight, "γ′": stratum.effective_weight, "q": ground.surcharge}
        vertical, horizontal = "{σ′}", ""
        if waves.shaking.moves:
            yield from _acceleration_steps(waves, phase, time, depth, known, where)
            across = "({γ} × {y} × {k_x} + {q} × {k_xtop})" if ground.surcharge else "{γ} × {y} × {k_x}"
            horizontal = f" ± {across} × cos({{θ}} ∓ {{φ}})"
        if waves.shaking.kv:
            vertical = f"({{σ′}} − {{γ′}} × {{y}} × {{k_z}}{' − {q} × {k_ztop}' * bool(ground.surcharge)})"
        divisor = "cos({θ} ∓ {φ} ∓ {δ})"
        if wedge.published:
            divisor = "(cos({δ}) × cos({θ} − {φ}) + sin({δ}) × cos({φ}) / sin({θ}))"
        equation = f"p = ({vertical} × sin({{θ}} ∓ {{φ}}){horizontal}) × cos({{δ}}) / (tan({{θ}}) × {divisor})"
        value = pressure_at(pressure, depth)
        yield step(f"Pressure, {where}", signed(equation, ground), known, value, SOURCE)


def _acceleration_steps(
    waves: Waves, phase: complex, time: float, depth: float, known: dict[str, float], where: str
) -> Iterator[Step]:
    known |= {"k_h": waves.shaking.kh, "k_v": waves.shaking.kv, "f": waves.amplification, "H": waves.height}
    known |= {"t": time, "t_period": waves.period, "v_s": waves.shear_speed, "v_p": waves.primary_speed}
    directions = (("Horizontal", "k_x", "{k_h}", "{v_s}"), ("Vertical", "k_z", "{k_v}", "{v_p}"))
    for index, (name, symbol, peak, speed) in enumerate(directions[: 2 if waves.shaking.kv else 1]):
        known[symbol], known[f"{symbol}top"] = ((waves.amplitudes(z)[index] * phase).imag for z in (depth, 0.0))
        wave = f"sin(360° × ({{t}} − {{y}} / {speed}) / {{t_period}})"
        equation = f"{symbol} = {peak} × (1 + ({{f}} − 1) × {{y}} / {{H}}) × {wave}"
        yield step(f"{name} acceleration, {where}", equation, known, known[symbol], SOURCE)
