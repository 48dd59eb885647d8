"""The yield acceleration of a wall, and the permanent sliding that follows from it."""

from __future__ import annotations

from collections.abc import Callable

from earthcalc.errors import NoSolutionError
from earthcalc.model.motion import Record, Seismic
from earthcalc.model.units import GRAVITY
from earthcalc.pressure.result import Log
from earthcalc.pressure.working import step
from earthcalc.stability.sliding_block import newmark, richards_elms

_GREATEST_KH = 3.0


def yield_acceleration(sliding_at: Callable[[float], float], log: Log) -> float | None:
    """The kh at which the factor against sliding is 1."""
    from scipy.optimize import brentq

    if sliding_at(0.0) <= 1:
        log.warn("slides-unshaken", "the wall slides with no shaking, so its yield acceleration is zero")
        return 0.0
    low, stride = 0.0, 0.1
    while stride > 1e-4 and low < _GREATEST_KH:
        try:
            if sliding_at(low + stride) <= 1:
                return float(brentq(lambda kh: min(sliding_at(kh), 1e6) - 1, low, low + stride, xtol=1e-7))
            low += stride
        except NoSolutionError:
            stride /= 2
    log.warn(
        "no-yield", f"the wall has not slid by kh = {low:.3f}, where the method stops; there is no yield acceleration"
    )
    return None


def note_sliding(yield_kh: float | None, seismic: Seismic, record: Record | None, log: Log) -> None:
    log.details["yield_kh"] = yield_kh
    if yield_kh is not None:
        words = "k_y = the kh at which the factor against sliding is 1"
        log.conclusions.append(lambda: [step("Yield acceleration", words, {}, yield_kh, "Richards and Elms (1979)")])
    peak, velocity = seismic.peak_acceleration, seismic.peak_velocity
    if peak and velocity:
        slip = log.details["richards_elms_displacement"] = richards_elms(yield_kh, peak, velocity) if yield_kh else None
        if slip and yield_kh:
            known = {"v": velocity, "k_peak": peak, "k_y": yield_kh, "g": GRAVITY}
            equation = "d = 0.087 × {v}² × {k_peak}³ / ({g} × {k_y}^4)"
            log.conclusions.append(
                lambda: [step("Permanent sliding", equation, known, slip, "Richards and Elms (1979)")]
            )
            if yield_kh < 0.3 * peak:
                log.warn(
                    "outside-range",
                    "the yield is under 0.3 of the peak, where Richards-Elms grows very fast; use a record",
                )
    elif peak or velocity:
        log.unused("peak_acceleration" if peak else "peak_velocity", "Richards-Elms needs both peaks")
    if record:
        log.details["newmark_displacement"] = None
        if yield_kh:
            ways = (record.accelerations, [-value for value in record.accelerations])
            far = log.details["newmark_displacement"] = max(newmark(yield_kh, way, record.time_step) for way in ways)
            log.assumptions["Record"] = f"{record.name}, in the worse of its two directions"
            words = "d = the block's relative velocity, integrated through the record"
            log.conclusions.append(lambda: [step("Permanent sliding", words, {}, far, "Newmark (1965)")])
        for warning in record.warnings:
            log.warn(*warning)
