"""Which sign of kv governs, and the refusal when there is too much shaking."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

from earthcalc.errors import NoSolutionError
from earthcalc.model.units import Kind, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.result import Log
from earthcalc.seismic.increment import Shaking

T = TypeVar("T")
TOO_MUCH_SHAKING = ("kh-too-high", "unbounded-wedge")


class Trial(NamedTuple, Generic[T]):
    """A method's run at any shaking. `severity` is a force that grows as the outcome gets worse.

    `probe` is a quicker run with the same limit on kh, and `remedy` is the advice past that limit.
    """

    name: str
    run: Callable[[Shaking, Log], T]
    severity: Callable[[T], float]
    remedy: str
    probe: Callable[[Shaking, Log], object] | None = None

    def at(self, shaking: Shaking, log: Log) -> T:
        try:
            return self.run(shaking, log)
        except NoSolutionError as error:
            if error.code not in TOO_MUCH_SHAKING:
                raise
            at = f"kh = {shaking.kh:g}" + (f" and kv = {shaking.kv:g}" if shaking.kv else "")
            limit = f"The largest kh that has one is {self._largest_kh(shaking):g}"
            raise NoSolutionError(
                "kh-too-high", f"{self.name} has no solution at {at}: {error}. {limit}; {self.remedy}"
            ) from None

    def _largest_kh(self, shaking: Shaking) -> float:
        """Rounded down to a thousandth, so that it can be typed in."""
        low, high = 0, math.ceil(1000 * shaking.kh)
        while high - low > 1:
            middle = (low + high) // 2
            try:
                (self.probe or self.run)(Shaking(middle / 1000, shaking.kv), Log())
                low = middle
            except NoSolutionError:
                high = middle
        return low / 1000


def governing(model: WallModel, trial: Trial[T], log: Log, only: Shaking | None = None) -> tuple[Shaking, T]:
    """The run at the file's kh and kv, or at the worse sign of kv if the file asks. `only` stands in for the file."""
    seismic, own = model.seismic, Log()
    shaking = only or (Shaking(seismic.kh, seismic.kv) if seismic else Shaking(0.0, 0.0))
    found, chosen = trial.at(shaking, own), ""
    if seismic and seismic.kv and not only:
        flipped, other_log = Shaking(seismic.kh, -seismic.kv), Log()
        chosen = ", the worse sign" if seismic.both_kv_signs else ""
        try:
            other = trial.at(flipped, other_log) if chosen else trial.run(flipped, other_log)
        except NoSolutionError as error:
            if chosen:
                raise
            own.warn("other-kv-sign-worse", f"with kv = {flipped.kv:g} there is no answer: {error}")
        else:
            worse_by = trial.severity(other) - trial.severity(found)
            if worse_by > 1e-9 and chosen:
                shaking, found, own = flipped, other, other_log
            elif worse_by > 1e-9:
                message = f"kv = {flipped.kv:g} is worse by {model.show(worse_by, Kind.FORCE)}"
                own.warn("other-kv-sign-worse", f"{message}; set 'both_kv_signs: true' to take the worse")
    if seismic:
        log.assumptions["Earthquake"] = f"kh {figure(shaking.kh)}, kv {figure(shaking.kv)}{chosen}"
        log.details |= {"kh": shaking.kh, "kv": shaking.kv + 0.0}
    log.extend(own)
    return shaking, found
