"""From a wall file to the reinforced fill, its layers of reinforcement, and what else pushes on its facing."""

from earthcalc.coefficients.numeric import require_standing_ground
from earthcalc.engines.scope import Scope, prepare
from earthcalc.engines.static.loads import elastic_pressure, given_pressure
from earthcalc.engines.static.tension import water_pressure
from earthcalc.ground.side import Side, retained_side
from earthcalc.ground.strata import Ground, place
from earthcalc.ground.surface import surface
from earthcalc.model.reinforcement import Reinforcement
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.curve import Curve, Piece, combined, split_at
from earthcalc.pressure.notes import Notes
from earthcalc.structures.reinforced.backslope import Backslope
from earthcalc.structures.reinforced.layers import levels_of
from earthcalc.structures.reinforced.wall import FacePressures, ReinforcedWall

_SLIGHT, _REACH = 0.002, 3.0  # of the height


def reinforcement_of(model: WallModel, user: str = "reinforced") -> Reinforcement:
    """`reinforcement`, for a run that cannot do without it."""
    return model.origin.needs(model.reinforcement, "reinforcement", user, "reinforcement: {spacing: 0.5, length: 5}")


def is_level(model: WallModel) -> bool:
    """Whether the ground neither rises nor falls enough to matter, as far back as a wedge is likely to reach."""
    backfill, height = model.backfill, model.wall.height
    return all(abs(rise) <= _SLIGHT * height for _, rise in surface(backfill.slope, backfill.profile, _REACH * height))


def surcharge_grips(model: WallModel) -> bool:
    """Only a permanent surcharge adds to pull-out, unless the file says that it always counts, or never does."""
    choice = model.stability.heel_surcharge if model.stability else "bearing"
    return choice == "all" or (choice != "none" and model.backfill.surcharge_kind == "permanent")


def reinforced_wall(model: WallModel, scope: Scope, notes: Notes) -> ReinforcedWall:
    """The wall that a file describes, as a method sees it: under level ground, if it takes no other."""
    given, side = reinforcement_of(model), retained_side(model)
    if "slope" not in scope.takes:
        side = side._replace(slope=0.0, profile=())
    ground = prepare(side, scope, "active", notes)
    above = given.retained or ground.layers[0].soil
    if side.slope > 0:
        require_standing_ground(above.phi if not above.cohesion else 90.0, side.slope)
    backslope = Backslope(side.slope, side.profile, above.unit_weight, ground.layers)
    levels = tuple(levels_of(ground, backslope, given, surcharge_grips(model)))
    water = _unbalanced_water(ground, model.front.water_height if model.front else 0.0)
    return ReinforcedWall(given, ground, backslope, levels, FacePressures(*_loads_by_kind(ground, notes), water))


def without_surcharge(wall: ReinforcedWall) -> ReinforcedWall | None:
    """The wall with its variable surcharge off; None if it has none."""
    side = wall.ground.side
    if not side.surcharge or side.surcharge_kind == "permanent":
        return None
    return wall._replace(ground=place(side._replace(surcharge=0.0), "active", ("batter", "friction", "cohesion")))


def _loads_by_kind(ground: Ground, notes: Notes) -> tuple[Curve, Curve]:
    """The pressure from permanent loads, and from variable ones."""

    def pressure(side: Side, notes: Notes) -> Curve:
        loaded = ground._replace(side=side)
        return combined(elastic_pressure(loaded, side.loads, notes), given_pressure(loaded, notes), ground.height)

    whole, side = pressure(ground.side, notes), ground.side
    lasting = side.without_variable_loads()
    if (lasting.loads, lasting.pressures) == (side.loads, side.pressures):
        return whole, ()
    permanent = pressure(lasting, Notes())
    return permanent, combined(whole, permanent, ground.height, -1.0)


def _unbalanced_water(ground: Ground, in_front: float) -> Curve:
    """The water pressure behind the facing, wherever it is more than that in front."""
    behind = water_pressure(ground, 0.0)
    if not behind or in_front <= 0:
        return behind
    front = Piece(ground.height - in_front, ground.height, 0.0, ground.side.water_unit_weight * in_front)
    net = combined(behind, [front], ground.height, -1.0)
    return [part for piece in net for part, above in split_at(piece, Piece(*piece[:2], 0.0, 0.0)) if above]
