"""The soil as it lies against the wall, and the vertical stresses in it."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Literal, NamedTuple

from earthcalc.model.ground import Layer, Point
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import Curve, Piece

State = Literal["at-rest", "active", "passive"]


class Bed(NamedTuple):
    """A layer in its place, with the strength and wall friction that the method takes from it."""

    number: int  # its index in the file
    name: str
    top: float
    bottom: float
    phi: float
    cohesion: float
    friction: float
    layer: Layer


class Stratum(NamedTuple):
    """A part of a bed that is all above or all below the water table, with the stresses at its top and their rates.

    `shaken` is the weight that an earthquake accelerates sideways: the total, or the solids' where pore water is free.
    """

    top: float
    bottom: float
    bed: Bed
    effective: float
    effective_weight: float
    shaken: float
    shaken_weight: float

    def effective_at(self, depth: float) -> float:
        return self.effective + self.effective_weight * (depth - self.top)

    def shaken_at(self, depth: float) -> float:
        return self.shaken + self.shaken_weight * (depth - self.top)

    def piece(
        self, effective: float, shaken: float = 0.0, constant: float = 0.0, lean: float = 0.0, drag: float = 0.0
    ) -> Piece:
        """The pressure that is a sum of multiples of the two stresses, and a constant."""
        start = effective * self.effective + shaken * self.shaken + constant
        rate = effective * self.effective_weight + shaken * self.shaken_weight
        return Piece(self.top, self.bottom, start, start + rate * (self.bottom - self.top), lean, drag)


class Ground(NamedTuple):
    """The wall as one method sees it: inputs that the method leaves out are zero here."""

    model: WallModel
    state: State
    sign: int  # −1 if passive, which negates φ, δ, c and kh in the active formulas
    height: float
    batter: float
    slope: float
    profile: tuple[Point, ...]
    adhesion: float
    surcharge: float  # as it adds to the vertical stress at the wall
    water_depth: float  # infinite if there is no water table
    beds: tuple[Bed, ...]
    strata: tuple[Stratum, ...]

    @property
    def passive(self) -> bool:
        return self.sign < 0

    def lean(self, friction: float) -> float:
        """Downward over horizontal force, for a thrust at an angle of friction to the face."""
        return math.tan(math.radians(self.sign * friction + self.batter))

    def drag(self, bed: Bed) -> float:
        """Downward force per unit height that adhesion adds to a given horizontal pressure."""
        if not self.adhesion:
            return 0.0
        delta, eta = math.radians(self.sign * bed.friction), math.radians(self.batter)
        return self.sign * self.adhesion * bed.cohesion * math.cos(delta) / (math.cos(eta) * math.cos(delta + eta))

    def effective_stress(self) -> Curve:
        return [stratum.piece(1.0) for stratum in self.strata]


def place(model: WallModel, state: State, leaving_out: Collection[str] = (), down_to: float | None = None) -> Ground:
    """Lay the soils against the wall, down to its base or to a given depth."""
    wall, backfill = model.wall, model.backfill
    batter = 0.0 if "batter" in leaving_out else wall.batter
    slope = 0.0 if "slope" in leaving_out else backfill.slope
    friction = None if "friction" in leaving_out else wall.friction
    surcharge = backfill.surcharge / overburden_factor(batter, slope)
    water_depth = model.water_table.depth if model.water_table else math.inf
    free_water = model.seismic is not None and model.seismic.pore_water == "free"
    beds, strata = [], []
    effective = shaken = surcharge
    for index, layer, top, bottom in model.placed_soils(down_to or wall.height):
        delta = friction.against(layer.phi) if friction and layer.phi else 0.0
        cohesion = 0.0 if "cohesion" in leaving_out else layer.shear_intercept
        name = layer.name or ("soil" if model.soil else f"layer {index + 1}")
        bed = Bed(index, name, top, bottom, layer.phi, cohesion, delta, layer)
        beds.append(bed)
        level = top if water_depth < top + 1e-9 else bottom if water_depth > bottom - 1e-9 else water_depth
        for upper, lower, wet in ((top, level, False), (level, bottom, True)):
            if lower <= upper:
                continue
            weight = mass = layer.unit_weight
            if wet:
                weight = layer.weight_below_water - model.water_unit_weight
                solids_only = free_water and not layer.undrained_strength
                mass = (layer.dry_unit_weight or layer.unit_weight) if solids_only else layer.weight_below_water
            strata.append(Stratum(upper, lower, bed, effective, weight, shaken, mass))
            effective += weight * (lower - upper)
            shaken += mass * (lower - upper)
    return Ground(
        model,
        state,
        -1 if state == "passive" else 1,
        wall.height,
        batter,
        slope,
        () if "profile" in leaving_out else backfill.profile,
        0.0 if "adhesion" in leaving_out else wall.adhesion,
        surcharge,
        water_depth,
        tuple(beds),
        tuple(strata),
    )


def overburden_factor(batter: float, slope: float) -> float:
    """cos(η − β) / (cos η cos β): the depth of soil over a point of the face, over its depth below the wall's top."""
    return 1 + math.tan(math.radians(batter)) * math.tan(math.radians(slope)) if batter and slope else 1.0


def surface(slope: float, profile: tuple[Point, ...], reach: float) -> list[Point]:
    """The ground as (distance, rise) points from the top of the wall to a distance."""
    if not profile:
        return [(0.0, 0.0), (reach, reach * math.tan(math.radians(slope)))]
    points = [(0.0, 0.0)]
    for distance, rise in profile:
        if distance >= reach:
            near, low = points[-1]
            return [*points, (reach, low + (rise - low) * (reach - near) / (distance - near))] if reach else points
        if distance:
            points.append((distance, rise))
    return [*points, (reach, points[-1][1])]
