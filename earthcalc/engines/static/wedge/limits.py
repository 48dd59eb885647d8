"""Where the wedge's picture of the ground is too simple: a thin top layer, a line load on clay, a weak layer."""

import math
from collections.abc import Sequence

from earthcalc.coefficients.numeric import PRANDTL
from earthcalc.ground.side import Side
from earthcalc.ground.strata import Ground
from earthcalc.ground.surface import surface
from earthcalc.model.ground import Load
from earthcalc.model.units import Kind
from earthcalc.pressure.notes import Notes

_NEAREST = 0.05  # of the height: a line load over undrained soil stands no nearer
_THIN = 0.1  # of the height: a top layer that is more likely a skin on the bank than its body
_REACH = 3.0  # heights of the wall, within which a bank bears on it


def _least_undrained_strength(ground: Ground) -> float:
    """Infinite where there is none, or where the wedge is passive and a load only holds it down."""
    strengths = (layer.cohesion for layer in ground.layers if layer.soil.undrained_strength and not ground.passive)
    return min(strengths, default=math.inf)


def nearest_line(ground: Ground) -> float:
    """The least distance of a line load. One at the very top of the face belongs to the wedge.

    With no friction, the sliver between a line load Q and the wall pushes with Q² / (4 su distance), without limit.
    """
    return _NEAREST * ground.retained if _least_undrained_strength(ground) < math.inf else 1e-14


def warn_of_close_lines(ground: Ground, loads: Sequence[Load], notes: Notes) -> None:
    """Warns where a line load is moved, or is more than undrained soil could bear between it and the wall."""
    strength, nearest = _least_undrained_strength(ground), nearest_line(ground)
    for load in loads:
        if load.type != "line" or not load.force or strength == math.inf:
            continue
        if load.distance < max(nearest, load.force / (PRANDTL * strength)):
            moved = f", and it is taken at {ground.side.show(nearest, Kind.LENGTH)}" * (load.distance < nearest)
            cause = f"over undrained soil the thrust of a line load grows without limit as it nears the wall{moved}"
            notes.warn("line-load-on-clay", f"{cause}; give it as a strip of its real width, and check its bearing")
            return


def warn_of_layers(ground: Ground, notes: Notes) -> None:
    """For every result that rests on trial wedges."""
    warn_of_thin_top(ground.side, notes)
    _warn_of_slope_on_weak_layer(ground, notes)


def warn_of_thin_top(side: Side, notes: Notes) -> None:
    """Warns where a bank is made of a top layer that is thin, and much thinner than the bank is high."""
    top, height = side.deposits[0], min(side.height, side.retained_height)
    if top.bottom > _THIN * height or any(warning.code == "bank-of-top-layer" for warning in notes.warnings):
        return
    rise = max(rise for _, rise in surface(side.slope, side.profile, _REACH * height))
    if rise > max(2 * top.bottom, 0.01 * height):
        thickness = side.show(top.bottom, Kind.LENGTH)
        cause = f"layers are level, so all the ground above the top of the wall is taken as {top.name}"
        remedy = "if that layer only covers the bank, leave it out or give its weight as a surcharge"
        notes.warn("bank-of-top-layer", f"{cause}, which is {thickness} thick at the wall; {remedy}")


def warn_of_sliding_layer(ground: Ground, kh: float, kv: float, notes: Notes) -> None:
    """Warns where the ground above would slide along a level layer with no cohesion, which no wedge tries."""
    for stratum in ground.strata:
        layer, depth = stratum.layer, stratum.bottom
        grip = (1 - kv) * stratum.effective_at(depth) * math.tan(math.radians(layer.phi))
        if not layer.cohesion and kh * stratum.shaken_at(depth) > grip:
            cause = f"this earthquake would slide the ground along {layer.name}, and no trial plane runs along a layer"
            notes.warn("curved-slip-worse", f"{cause}; the wall may take more, so check the ground's own stability")
            return


def _warn_of_slope_on_weak_layer(ground: Ground, notes: Notes) -> None:
    """Warns where a slope without end would slide along a buried layer, if that followed the ground."""
    slope = math.radians(abs(ground.slope))
    for stratum in ground.strata:
        layer, weight = stratum.layer, stratum.effective_at(stratum.bottom) * math.cos(slope)
        strength = layer.cohesion + weight * math.cos(slope) * math.tan(math.radians(layer.phi))
        if layer is not ground.layers[0] and weight * math.sin(slope) > strength:
            cause = (
                f"the slope would slide the ground along {layer.name} if that followed it, but the wedge takes it level"
            )
            remedy = "describe a slope that ends as backfill.profile, and check the ground's own stability"
            notes.warn("slope-over-layers", f"{cause}; {remedy}")
            return
