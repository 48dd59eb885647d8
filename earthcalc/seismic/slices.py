"""Pseudo-dynamic horizontal slices, as a method."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from earthcalc.errors import NoSolutionError
from earthcalc.model.units import Kind, figure
from earthcalc.pressure.curve import Curve, combined, pressure_at
from earthcalc.pressure.ground import Ground
from earthcalc.pressure.result import Log
from earthcalc.pressure.scope import ALWAYS, Scope
from earthcalc.pressure.working import Step, step
from earthcalc.seismic.increment import Increment, Shaking
from earthcalc.static.coulomb import warn_of_plane_passive
from earthcalc.static.earth import Earth, angles, mean_layers, signed

if TYPE_CHECKING:
    from earthcalc.seismic.sliced_wedge import SlicedWedge, Waves

SOURCE = "Shekarian and Ghanbari"
SCOPE = Scope("slices", "Pseudo-dynamic slices", SOURCE, ALWAYS | {"friction"}, aliases=("pseudo-dynamic",))
PUBLISHED = Scope("slices-published", "Pseudo-dynamic slices as published", SOURCE, SCOPE.takes, ("active",))
WAVE_KEYS = ("period", "shear_wave_velocity", "p_wave_velocity", "amplification", "time")


def sliced(ground: Ground, shaking: Shaking, published: bool = False) -> SlicedWedge:
    from earthcalc.seismic.sliced_wedge import SlicedWedge, waves_of  # numpy loads only for this method

    return SlicedWedge(ground, waves_of(ground, ground.model.seismic, shaking), published)


def still(ground: Ground, log: Log, published: bool = False) -> Earth:
    if published and any(bed.friction < 0 for bed in ground.beds):
        raise NoSolutionError("not-applicable", "slices-published takes no negative wall friction; use --method slices")
    wedge = sliced(ground, Shaking(0.0, 0.0), published)
    pressure = wedge.pressure(*wedge.critical())
    warn_of_plane_passive(ground, log)
    warn_of_one_plane(ground, log)
    if published:
        message = (
            "the published system leaves out horizontal equilibrium; on a rough wall it is 11 to 13 % below Coulomb"
        )
        log.warn("below-coulomb", f"{message}, on the unsafe side. Design with --method slices")
    return Earth(pressure, mean_layers(ground, pressure))


def warn_of_one_plane(ground: Ground, log: Log) -> None:
    if len({bed.phi for bed in ground.beds}) > 1:
        message = "slices take one plane through all the layers, which is less severe than each layer's own plane"
        log.warn("one-plane", message)


def shaken(ground: Ground, shaking: Shaking, log: Log, published: bool = False) -> Increment:
    if published and shaking.kv:
        reason = "with kv the published moment equation is singular at the surface"
        raise NoSolutionError("not-applicable", f"{reason}; set kv to 0, or use --method slices")
    wedge, at_rest = sliced(ground, shaking, published), sliced(ground, Shaking(0.0, 0.0), published)
    plane, phase = wedge.critical()
    pressure = wedge.pressure(plane, phase)
    note_waves(wedge, plane, phase, log)
    if min(piece.at(piece.top + (piece.bottom - piece.top) * n / 20) for piece in pressure for n in range(21)) < -1e-9:
        log.warn("slice-in-tension", "some slices need a pull from the wall; the total holds, but its spread does not")
    log.working.append(lambda: steps(wedge, plane, phase, pressure))
    change = combined(pressure, at_rest.pressure(*at_rest.critical()), ground.height, -1.0)
    return Increment(change, mean_layers(ground, pressure, shaking.kv), may_pull=True)


def note_waves(wedge: SlicedWedge, plane: float, phase: complex, log: Log) -> None:
    model, waves = wedge.ground.model, wedge.waves
    log.details |= {"plane_angle": math.degrees(plane), "time": wedge.time_of(phase) if any(waves.shaking) else 0.0}
    if not model.seismic or not any(waves.shaking):
        return
    stated = model.seismic.stated
    parts = [
        stated("period", f"period {model.show(waves.period, Kind.TIME)}"),
        f"Vs {model.show(waves.shear_speed, Kind.VELOCITY)}",
    ]
    if waves.shaking.kv:
        parts.append(stated("p_wave_velocity", f"Vp {model.show(waves.primary_speed, Kind.VELOCITY)}"))
    parts.append(stated("amplification", f"amplification {figure(waves.amplification)}"))
    log.assumptions["Waves"] = ", ".join(
        [*parts, "at the worst instant" if waves.time is None else "at the given time"]
    )
    if waves.time is not None:
        log.warn("fixed-time", "seismic.time fixes the phase, which can miss the peak; remove it to search")


def steps(wedge: SlicedWedge, plane: float, phase: complex, pressure: Curve) -> Iterator[Step]:
    """The search, and one slice in the middle of each stratum."""
    ground, waves = wedge.ground, wedge.waves
    theta, time = math.degrees(plane), wedge.time_of(phase)
    yield step("Critical plane", "θ = the worst of all planes through the heel", {}, theta, SOURCE)
    if any(waves.shaking):
        yield step("Instant", f"t = {'the worst in a cycle' if waves.time is None else 'as given'}", {}, time, SOURCE)
    for stratum in ground.strata:
        depth = (stratum.top + stratum.bottom) / 2
        where = f"slice at {ground.model.show(depth, Kind.LENGTH)}"
        known = angles(ground, stratum.bed) | {
            "θ": theta,
            "y": ground.height - depth,
            "σ′": stratum.effective_at(depth),
        }
        known |= {"γ": stratum.shaken_weight, "γ′": stratum.effective_weight, "q": ground.surcharge}
        vertical, horizontal = "{σ′}", ""
        if any(waves.shaking):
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
