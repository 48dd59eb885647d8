"""The shallowest toe at which a wall is in equilibrium in one case, or the reason why there is none."""

import math
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from earthcalc.errors import NoSolutionError
from earthcalc.structures.embedded import refusals
from earthcalc.structures.embedded.equilibrium import Forces, Statics, require_closure, sign_change
from earthcalc.structures.embedded.faces import Engines
from earthcalc.structures.embedded.pressures import Pressures, pressures_on
from earthcalc.structures.embedded.sides import dredge_depth, follows_length, water_levels
from earthcalc.structures.embedded.wall import TOE_ALLOWANCE, Case, EmbeddedWall

DEEPEST = 6.0  # embedment that is searched, in retained heights
DEEPEST_AT_LEAST = 30.0  # m, since a low wall may carry a heavy load
_STAGES, _CLOSE_FITS = 40, 6
_REFIT, _CLOSE_FIT = 1.1, 1.002  # depth of the sides that are asked for again, over that of the toe first found


class Balance(NamedTuple):
    """A wall in equilibrium in one case. `survey` holds the pressures as far down as they were looked at."""

    wall: EmbeddedWall
    case: Case
    pressures: Pressures
    survey: Statics
    forces: Forces

    @property
    def dredge(self) -> float:
        """The depth of the ground in front, after any unplanned excavation."""
        return self.survey.dredge

    @property
    def length(self) -> float:
        """What the case needs: the toe, lengthened by the factor on embedment and the simplified method's 1.2."""
        allowance = TOE_ALLOWANCE if self.wall.method == "simplified" else 1.0
        return self.dredge + (self.forces.toe - self.dredge) * allowance * self.case.safety.embedment

    def lost_at(self) -> float | None:
        """The first depth below the toe at which a longer wall would be out of equilibrium again."""
        toe = self.forces.toe
        losses = (found.depth for found in self.survey.crossings() if not found.gained and found.depth > toe)
        return next((depth for depth in losses if _driven_between(self.survey, toe, depth)), None)

    def holds_at(self, length: float, engines: Engines) -> bool:
        """Whether a longer wall is in equilibrium too."""
        statics = self.pressures.statics
        if length <= self.forces.toe * (1 + 1e-6):
            return True
        if length > statics.reach or self.pressures.sides.gradient:
            statics = pressures_on(self.wall, self.case, length, engines).statics
        return statics.imbalance(length) <= 0 or not _driven_between(statics, self.forces.toe, length)

    def deeper_within(self, length: float, engines: Engines) -> "Balance | None":
        """The equilibrium that a longer wall rests on, if it passes through ground that undoes this one."""
        toe, statics = self.forces.toe, self.survey
        if length > statics.reach:
            statics = pressures_on(self.wall, self.case, length, engines).statics
        if length <= toe * (1 + 1e-6) or not _driven_between(statics, toe, length):
            return None
        losses = [found.depth for found in statics.crossings() if not found.gained and toe < found.depth < length]
        for lost in reversed(losses):
            with suppress(NoSolutionError):
                found = balance(self.wall, self.case._replace(deeper=True), engines, lost)
                if found.forces.toe <= length * (1 + 1e-6) and _driven_between(statics, toe, lost):
                    return found
        return None


def _driven_between(statics: Statics, toe: float, depth: float) -> bool:
    """Soil that can only resist never overturns a longer wall, even where the full method's triangle cannot close."""
    below = (span for span in statics.free.spans if span.bottom > toe * (1 + 1e-9) and span.top <= depth)
    return any(
        max(span.pressure_at(max(span.top, toe)), span.pressure_at(min(span.bottom, depth))) > 0 for span in below
    )


def balance(wall: EmbeddedWall, case: Case, engines: Engines, below: float = 0.0) -> Balance:
    """The wall with the shallowest toe, below a depth, at which the moment out of balance falls through zero."""
    survey, toe = _surveyed(wall, case, engines, below)
    pressures = survey
    if survey.sides.gradient:
        pressures, toe = _with_its_own_seepage(wall, case, engines, toe, below, survey.statics.reach)
    elif follows_length(wall, case):
        pressures, toe = _refitted(wall, case, engines, survey, toe, below, _REFIT)
        if case.shaking and wall.behind.free_pore_water:
            pressures, toe = _closely_fitted(wall, case, engines, pressures, toe, below)
    forces = pressures.statics.forces(toe)
    require_closure(forces)
    if forces.anchor_force < 0:
        raise refusals.nothing_drives(wall)
    if forces.reversal and forces.reversal[0].top < survey.statics.dredge * (1 - 1e-9):
        raise refusals.reversal_too_high()
    return Balance(wall, case, pressures, survey.statics, forces)


def _first_gain(statics: Statics, below: float) -> float | None:
    return next((found.depth for found in statics.crossings() if found.gained and found.depth > below), None)


def _surveyed(wall: EmbeddedWall, case: Case, engines: Engines, below: float) -> tuple[Pressures, float]:
    """Sides that follow the wall's length are asked for in stages, so that far-off ground stays out of them.

    Ground that the engines refuse matters only if the wall reaches it, so the search closes in on it from above.
    """
    sound = dredge_depth(wall, case)
    deepest = sound + max(DEEPEST * sound, DEEPEST_AT_LEAST)
    staged = follows_length(wall, case)
    reach = (2.0 if wall.embedded.anchor else 3.0) * sound if staged else deepest
    if wall.embedded.seepage:  # a short trial wall could heave, or end above the water
        reach = min(max(reach, 2 * max(water_levels(wall, case)), 4 * sound), deepest)
    survey, obstacle, blocked = None, None, math.inf
    for _ in range(_STAGES):
        try:
            survey, sound = pressures_on(wall, case, reach, engines), reach
        except NoSolutionError as error:
            obstacle, blocked = error, reach
        else:
            if (toe := _first_gain(survey.statics, below)) is not None:
                return survey, toe
        if sound == deepest or blocked - sound < 0.01 * sound:
            break
        reach = _between(wall, sound, blocked) if obstacle else min(1.7 * sound, deepest)
    if obstacle and (not survey or survey.statics.imbalance(sound) > 0):
        raise obstacle
    assert survey
    if survey.statics.imbalance(sound) <= 0:
        raise refusals.never_driven(wall, survey.statics)
    raise refusals.never_held(wall, case, survey)


def _between(wall: EmbeddedWall, sound: float, blocked: float) -> float:
    """A layer boundary if there is one, since a refusal most often starts at one."""
    middle = (sound + blocked) / 2
    boundaries = [deposit.bottom for deposit in wall.behind.deposits if sound < deposit.bottom < blocked]
    return min(boundaries, key=lambda depth: abs(depth - middle), default=middle)


def _refitted(
    wall: EmbeddedWall, case: Case, engines: Engines, survey: Pressures, toe: float, below: float, fit: float
) -> tuple[Pressures, float]:
    """The sides again, at about the length that the wall turns out to have."""
    for reach in (fit * toe, fit**3 * toe):
        with suppress(NoSolutionError):
            refit = pressures_on(wall, case, reach, engines)
            if (found := _first_gain(refit.statics, below)) is not None:
                return refit, found
    return survey, toe


def _closely_fitted(
    wall: EmbeddedWall, case: Case, engines: Engines, pressures: Pressures, toe: float, below: float
) -> tuple[Pressures, float]:
    """Westergaard's pressure grows with the depth of water, so there the sides must end close to the toe."""
    for _ in range(_CLOSE_FITS):
        if pressures.statics.reach <= _CLOSE_FIT**2 * toe:
            break
        pressures, toe = _refitted(wall, case, engines, pressures, toe, below, _CLOSE_FIT)
    return pressures, toe


def _with_its_own_seepage(
    wall: EmbeddedWall, case: Case, engines: Engines, estimate: float, below: float, deepest: float
) -> tuple[Pressures, float]:
    """The gradient falls as the wall grows, so each trial toe has its own diagram."""

    @cache
    def at(toe: float) -> Pressures | None:
        try:
            return pressures_on(wall, case, toe, engines)
        except NoSolutionError as error:
            if error.code == "heave":
                return None
            raise

    def imbalance(toe: float) -> float:
        return pressures.statics.imbalance(toe) if (pressures := at(toe)) else math.inf

    shallowest = max(dredge_depth(wall, case), *water_levels(wall, case), below) * (1 + 1e-6)
    low = high = max(estimate, shallowest)
    stride = 0.02 * estimate
    while imbalance(low) <= 0:
        if low == shallowest:
            on_water = shallowest > dredge_depth(wall, case) * (1 + 1e-5)
            raise refusals.no_seepage_path(wall) if on_water else refusals.nothing_drives(wall)
        low, high, stride = max(low - stride, shallowest), low, 1.5 * stride
    while imbalance(high) > 0:  # it ends at `deepest` or at the next limit of the search, with a refusal
        if high > 3 * deepest:
            raise refusals.never_held(wall, case, pressures_on(wall, case, high, engines))
        low, high, stride = high, high + stride if high >= deepest else min(high + stride, deepest), 1.5 * stride
    toe = sign_change(imbalance, low, high, 1e-4 if wall.behind.profile else 1e-9)
    pressures = pressures_on(wall, case, toe, engines)
    gains = [found.depth for found in pressures.statics.crossings() if found.gained]
    if not gains or gains[-1] < 0.999 * toe:  # the edge of heave was found, and no root
        raise refusals.heaves_first(wall, toe)
    return pressures, gains[-1]
