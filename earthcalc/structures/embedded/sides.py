"""The ground behind and in front of an embedded wall in one case, and the seepage between them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from earthcalc.errors import NoSolutionError
from earthcalc.ground.side import Deposit, Side
from earthcalc.model.ground import SoilLayer
from earthcalc.model.units import Kind, figure
from earthcalc.structures.embedded.wall import SURCHARGE, Case, EmbeddedWall


class Sides(NamedTuple):
    """Both sides in still water. Depths in `front` run from the dredge line. `gradient` is positive up in front."""

    behind: Side
    front: Side
    gradient: float


def dredge_depth(wall: EmbeddedWall, case: Case) -> float:
    """The depth of the ground in front, after any unplanned excavation."""
    return wall.behind.height + case.safety.overdig


def water_levels(wall: EmbeddedWall, case: Case) -> tuple[float, float]:
    """The depths of water behind and in front. By default the excavation is kept just dry."""
    behind, dredge = wall.behind, dredge_depth(wall, case)
    if "water_height" in wall.front.model_fields_set:
        return behind.water_depth, behind.height - wall.front.water_height
    exposed = next(deposit for deposit in behind.deposits if deposit.bottom > dredge + 1e-6)
    return behind.water_depth, max(dredge, behind.water_depth_in(exposed))


def follows_length(wall: EmbeddedWall, case: Case) -> bool:
    """Whether the pressure at a depth may change with the depth of the toe, as it may wherever wedges are searched."""
    behind = wall.behind
    inclined = behind.slope or wall.front.slope or (behind.friction and behind.friction.value < 0)
    inclined_cohesion = inclined and any(deposit.soil.shear_intercept for deposit in behind.deposits)
    return bool(case.shaking or behind.profile or inclined_cohesion)


def is_frictionless(soil: SoilLayer) -> bool:
    """Whether a factor on passive resistance divides its strength instead, since it would divide the overburden too."""
    return not (soil.phi or soil.given("passive") or soil.given("active"))


def sides_of(wall: EmbeddedWall, case: Case, toe: float) -> Sides:
    """The sides of a wall that ends at a depth."""
    dredge, safety = dredge_depth(wall, case), case.safety
    behind = _loaded(wall, case)._replace(height=toe, retained_height=dredge).with_strength(*safety.strength)
    if safety.passive != 1:
        behind = behind._replace(deposits=tuple(_with_factored_clay(behind, dredge, safety.passive)))
    below = behind.with_top_at(dredge)
    exposed, *buried = below.deposits
    front = Side(
        height=below.height,
        deposits=(exposed._replace(water_depth=None), *buried),  # a buried layer keeps its own level on both sides
        friction=behind.friction,
        tan_phi_factor=behind.tan_phi_factor,
        adhesion=behind.adhesion,
        slope=wall.front.slope,
        tension_crack="none" if behind.tension_crack == "none" else "dry",
        minimum_k=behind.minimum_k,
        water_depth=water_levels(wall, case)[1] - dredge,
        water_unit_weight=behind.water_unit_weight,
        free_pore_water=behind.free_pore_water,
        units=behind.units,
        origin=behind.origin,
    )
    _require_sound_soils(behind)
    _require_sound_soils(front)
    return Sides(behind, front, _gradient(behind, front) if wall.embedded.seepage else 0.0)


def _loaded(wall: EmbeddedWall, case: Case) -> Side:
    """The ground behind, with each variable load factored or left off."""
    side, factor = wall.behind, case.safety.variable
    if not wall.variable or (factor == 1 and not case.absent):
        return side

    def factor_on(name: str) -> float:
        return 0.0 if name in case.absent else factor if name in wall.variable else 1.0

    loads = tuple(
        load.model_copy(update={"pressure": share * load.pressure, "force": share * load.force})
        for load, share in zip(side.loads, map(factor_on, wall.load_names), strict=True)
        if share
    )
    pressures = tuple(
        given._replace(start=share * given.start, end=share * given.end)
        for given, share in zip(side.pressures, map(factor_on, wall.pressure_names), strict=True)
        if share
    )
    return side._replace(surcharge=factor_on(SURCHARGE) * side.surcharge, loads=loads, pressures=pressures)


def _with_factored_clay(side: Side, dredge: float, factor: float) -> Iterator[Deposit]:
    top = 0.0
    for deposit in side.deposits:
        if deposit.bottom > dredge + 1e-6 and is_frictionless(deposit.soil):
            if top < dredge - 1e-6:
                yield deposit._replace(bottom=dredge)
            yield from Side(side.height, (deposit,)).with_strength(1.0, factor, factor).deposits
        else:
            yield deposit
        top = deposit.bottom


def _require_sound_soils(side: Side) -> None:
    """The reader checks only the soils above the dredge line."""
    for deposit, _, bottom in side.placed(side.height):
        soil = deposit.soil
        if bottom > side.water_depth_in(deposit) and soil.weight_below_water <= side.water_unit_weight:
            cause = f"{deposit.name} lies under water and weighs {side.show(soil.weight_below_water, Kind.UNIT_WEIGHT)}"
            raise NoSolutionError("ground-lifts", f"{cause}; give saturated_unit_weight as the total weight")
        if soil.phi and abs(side.friction_on(soil.phi)) > soil.phi + 1e-9:
            cause = f"wall.friction is more than phi of {deposit.name}, which the wall reaches"
            raise NoSolutionError("not-applicable", f"{cause}; lower it, or give a fraction such as '2/3 phi'")


def seepage_path(behind: Side, front: Side) -> float:
    """Down the back of the wall from the water or the ground, and up its front."""
    return sum(side.height - max(side.water_depth, 0.0) for side in (behind, front))


def head_across(behind: Side, front: Side) -> float:
    """How much higher the water stands behind than in front."""
    return (behind.height - behind.water_depth) - (front.height - front.water_depth)


def critical_gradient(side: Side) -> float:
    """γ′/γw of the lightest soil through which water would rise."""
    wet = (deposit for deposit, _, bottom in side.placed(side.height) if bottom > side.water_depth)
    return min((deposit.soil.weight_below_water for deposit in wet), default=math.inf) / side.water_unit_weight - 1


def _gradient(behind: Side, front: Side) -> float:
    """The head is lost evenly along the path, as it is in ground of one permeability."""
    if behind.water_depth == front.water_depth == math.inf or abs(head := head_across(behind, front)) < 1e-9:
        return 0.0
    _require_open_path(behind, front)
    gradient = head / seepage_path(behind, front)
    critical = min(critical_gradient(front if gradient > 0 else behind), 1.0)  # past 1, the falling leg would suck
    if abs(gradient) >= critical:
        cause = f"the seepage gradient of {figure(abs(gradient), 3)} lifts the soil, whose critical gradient is"
        raise NoSolutionError("heave", f"{cause} {figure(critical, 3)}; lengthen the wall or lower the water")
    return gradient


def _require_open_path(behind: Side, front: Side) -> None:
    wet = [deposit for deposit, _, bottom in behind.placed(behind.height) if bottom > behind.water_depth_in(deposit)]
    wet += [deposit for deposit, _, bottom in front.placed(front.height) if bottom > front.water_depth]
    cause = ""
    if behind.water_depth >= behind.height or front.water_depth >= front.height:
        cause = "the toe is not below the water on both sides, so water has no path round it"
    for deposit in reversed(wet):
        if deposit.soil.undrained_strength:
            cause = f"seepage takes the ground as evenly permeable, and {deposit.name} is undrained"
        elif deposit.water_depth is not None:
            cause = f"seepage sets the water pressure in every layer, and {deposit.name} has its own level"
        elif deposit.soil.cohesion and behind.tension_crack == "water":
            cause = "seepage cannot be taken together with flooded tension cracks"
    if cause:
        raise NoSolutionError("not-applicable", f"{cause}; remove embedded.seepage")
