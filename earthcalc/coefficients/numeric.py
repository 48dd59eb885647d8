"""Lets one formula serve floats, through `math`, and arrays, through numpy, which then loads only when needed."""

import math
from types import SimpleNamespace
from typing import Any, TypeAlias

from earthcalc.errors import NoSolutionError

Values: TypeAlias = Any  # a float, or a numpy array of floats
RADIAN = math.pi / 180
PRANDTL = 2 + math.pi  # the bearing factor Nc of a strip on undrained soil
SLACK = 1e-9  # degrees by which rounding may carry an angle past its limit

_FOR_FLOATS = SimpleNamespace(
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "atan", "atan2", "sqrt", "exp")},
    maximum=max,
    minimum=min,
    all=bool,
)


def maths_for(*values: Values) -> Any:
    """numpy if any value is an array, and otherwise its names from `math`."""
    for value in values:
        if not isinstance(value, float | int):
            import numpy

            return numpy
    return _FOR_FLOATS


def require(holds: Values, code: str, message: str, *values: Values) -> None:
    """Refuse unless a condition holds everywhere. The message is filled from the first element where it does not."""
    if holds is True or (holds is not False and holds.all()):
        return
    if holds is not False:
        import numpy

        holds, *arrays = numpy.broadcast_arrays(holds, *values)
        values = tuple(array.flat[holds.argmin()] for array in arrays)
    raise NoSolutionError(code, message.format(*(f"{float(value):z.4g}" for value in values)))


def require_phi(phi: Values) -> None:
    """φ is from 0° to 60°."""
    require((phi >= 0) & (phi <= 60), "out-of-range", "phi is {}°, and must be from 0° to 60°", phi)


def require_friction(phi: Values, friction: Values) -> None:
    """Wall friction is within φ."""
    require_phi(phi)
    require(abs(friction) <= phi + SLACK, "out-of-range", "wall friction of {}° is more than phi, {}°", friction, phi)


def require_standing_ground(phi: Values, slope: Values, psi: Values = 0.0) -> None:
    """Cohesionless ground stands only while its slope, tilted by the earthquake, is within φ."""
    message = "a slope of {}° cannot stand without end in soil with phi = {}°, which is the steepest slope possible"
    require(abs(slope) <= phi + SLACK, "slope-too-steep", message, slope, phi)
    message = "the earthquake tilts the ground to {}°, past phi = {}°"
    require(abs(slope + psi) <= phi + SLACK, "kh-too-high", message, abs(slope + psi), phi)


def require_soil_against_face(batter: Values, slope: Values) -> None:
    """The face and the ground enclose some soil."""
    message = "a batter of {}° and a slope of {}° leave no soil against the wall"
    require((abs(batter) < 90) & (abs(batter - slope) < 90), "no-wedge", message, batter, slope)


def mohr_angle(xp: Any, obliquity: Values, phi: Values) -> Values:
    """asin(sin obliquity / sin φ) in radians, taken as 0 for a smooth surface even when φ is 0."""
    ratio = xp.sin(obliquity) / (xp.sin(phi) + (phi == 0))
    return xp.asin(xp.maximum(xp.minimum(ratio, 1.0), -1.0))


def seismic_angle(kh: Values, kv: Values) -> Values:
    """ψ = atan(kh / (1 − kv)), in degrees."""
    require((kh >= 0) & (kv < 1), "out-of-range", "kh is {} and kv is {}; kh must be 0 or more and kv below 1", kh, kv)
    return maths_for(kh, kv).atan(kh / (1 - kv)) / RADIAN
