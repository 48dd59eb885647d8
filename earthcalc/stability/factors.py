"""From the forces to the factors of safety and the pressure under the base."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from earthcalc.pressure.statics import STATICS
from earthcalc.pressure.working import Step, step
from earthcalc.stability import bearing
from earthcalc.stability.forces import PASSIVE, Action, Setting


class OnBase(NamedTuple):
    """The resultant on the base. Passive resistance enters only as far as it is needed."""

    vertical: float
    horizontal: float
    moment: float
    width: float

    @property
    def eccentricity(self) -> float | None:
        """From the middle of the base, positive toward the toe. None if the wall floats."""
        return self.width / 2 - self.moment / self.vertical if self.vertical > 0 else None

    @property
    def effective_width(self) -> float:
        return 0.0 if self.eccentricity is None else max(self.width - 2 * abs(self.eccentricity), 0.0)

    @property
    def contact(self) -> float:
        return min(1.5 * self.effective_width, self.width)

    @property
    def pressures(self) -> tuple[float, float] | tuple[None, None]:
        """Under the toe and the heel."""
        if self.eccentricity is None or not self.contact:
            return None, None
        if self.contact < self.width:
            peak = 2 * self.vertical / self.contact
            return (peak, 0.0) if self.eccentricity > 0 else (0.0, peak)
        mean, tilt = self.vertical / self.width, 6 * self.eccentricity / self.width
        return max(mean * (1 + tilt), 0.0), max(mean * (1 - tilt), 0.0)


def _on_base(actions: Sequence[Action], width: float) -> OnBase:
    others = [action for action in actions if action.name != PASSIVE]
    horizontal, moment = sum(a.horizontal for a in others), sum(a.moment for a in others)
    for action in actions:
        if action.name == PASSIVE:
            needed = min(-action.horizontal, max(horizontal, 0.0))
            horizontal, moment = horizontal - needed, moment + needed * action.arm
    return OnBase(sum(action.vertical for action in others), horizontal, moment, width)


class Factors:
    """The three checks under one set of forces. A factor is None where nothing drives that failure."""

    def __init__(self, setting: Setting, actions: Sequence[Action]) -> None:
        self.actions = tuple(actions)
        soil, width = setting.foundation, setting.body.width
        certain = [action for action in actions if action.counts == "all"]
        self.unloaded, self.base = _on_base(certain, width), _on_base(actions, width)
        passive = -sum(action.horizontal for action in certain if action.name == PASSIVE)
        driving = sum(action.horizontal for action in certain) + passive
        friction, contact = soil.friction.against(soil.phi), self.unloaded.contact
        grip = (
            max(self.unloaded.vertical, 0.0) * math.tan(math.radians(friction))
            + soil.adhesion * soil.shear_intercept * contact
        )
        self._through_clay = bool(soil.undrained_strength) and grip > soil.shear_intercept * contact
        grip = soil.shear_intercept * contact if self._through_clay else grip
        self.backward = driving < -1e-9
        resistance = grip if self.backward else grip + passive
        self.sliding = resistance / abs(driving) if abs(driving) > 1e-9 else None
        holding = sum(action.moment for action in certain if action.moment > 0)
        tipping = -sum(action.moment for action in certain if action.moment < 0)
        self.overturning = holding / tipping if tipping > 1e-9 else None
        effective = self.base.effective_width
        self.capacity = (
            bearing.capacity(setting, effective, self.base.vertical, abs(self.base.horizontal)) if effective else None
        )
        self.bearing = self.capacity.pressure * effective / self.base.vertical if self.capacity else 0.0
        self._known = {
            "V": self.unloaded.vertical,
            "δ": friction,
            "a": soil.adhesion,
            "c": soil.shear_intercept,
            "L": contact,
        }
        self._known |= {"P_passive": passive, "P_drive": abs(driving), "M_hold": holding, "M_tip": tipping, "B": width}

    def steps(self) -> Iterator[Step]:
        known, base = dict(self._known), self.base

        def line(title: str, equation: str, value: float) -> Step:
            found = step(title, equation, known, value, STATICS)
            known[found.symbol] = value
            return found

        yield line("Vertical force, for sliding", "V = sum of the table of forces", known["V"])
        if self.sliding is not None and known["V"] > 0:
            grip = (
                "{c} × {L}"
                if self._through_clay
                else "{V} × tan({δ})" + " + {a} × {c} × {L}" * bool(known["a"] * known["c"])
            )
            passive = " + {P_passive}" * bool(known["P_passive"] and not self.backward)
            yield line("Sliding", f"FS_sliding = ({grip}{passive}) / {{P_drive}}", self.sliding)
        if self.overturning is not None:
            yield line("Overturning about the toe", "FS_overturning = {M_hold} / {M_tip}", self.overturning)
        if base.eccentricity is None:
            return
        known |= {"V": base.vertical, "M_net": base.moment}
        yield line("Eccentricity", "e = {B} / 2 − {M_net} / {V}", base.eccentricity)
        toe, heel = base.pressures
        if toe is None or heel is None or not self.capacity:
            return
        yield line(
            "Effective width", f"B_eff = {{B}} {'−' if base.eccentricity > 0 else '+'} 2 × {{e}}", base.effective_width
        )
        if base.contact < base.width:
            yield line("Peak of the triangle of pressure", "q_peak = 4 × {V} / (3 × {B_eff})", max(toe, heel))
        else:
            yield line("Pressure under the toe", "q_toe = {V} / {B} × (1 + 6 × {e} / {B})", toe)
            yield line("Pressure under the heel", "q_heel = {V} / {B} × (1 − 6 × {e} / {B})", heel)
        yield from self.capacity.steps()
        known["q_ult"] = self.capacity.pressure
        yield line("Bearing", "FS_bearing = {q_ult} × {B_eff} / {V}", self.bearing)
