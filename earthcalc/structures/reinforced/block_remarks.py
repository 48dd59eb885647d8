"""What `stability` says in words of a reinforced block."""

import math

from earthcalc.engines.static.wedge.limits import warn_of_thin_top
from earthcalc.ground.side import retained_side
from earthcalc.model.reinforcement import each_of
from earthcalc.model.structure import Foundation
from earthcalc.model.units import Kind
from earthcalc.model.wall_model import WallModel
from earthcalc.pressure.notes import Notes
from earthcalc.structures.gravity.wall import GravityWall
from earthcalc.structures.reinforced import NOT_CHECKED
from earthcalc.structures.reinforced.block import (
    equivalent_slope,
    grip_of,
    is_sheet,
    side_of_retained,
    weaker_level,
    weakest_interface,
)
from earthcalc.structures.reinforced.fill import reinforcement_of


def note_block(model: WallModel, wall: GravityWall, notes: Notes) -> None:
    """Replaces what is said of a concrete wall's section, base and limits."""
    given, show = reinforcement_of(model), model.show
    shortest = ", the length of the shortest layer" * (len(set(each_of(given.length))) > 1)
    behind = "the retained soil" if given.retained else "the same soil"
    size = f"{show(model.wall.height, Kind.LENGTH)} high and {show(wall.body.width, Kind.LENGTH)} wide{shortest}"
    notes.assumptions["Section"] = f"a block of reinforced fill {size}, with no facing; {behind} pushes on its back"
    if (slope := equivalent_slope(retained_side(model))) is not None:
        words = f"taken behind the block as a plane at {show(slope, Kind.ANGLE)}, its rise within 2 H over 2 H"
        notes.assumptions["Broken slope"] = words
    warn_of_thin_top(side_of_retained(retained_side(model), given), notes)
    if model.foundation:
        _note_base(model, model.foundation, wall, notes)
    notes.assumptions["Not checked"] = "; ".join((*NOT_CHECKED, "the layers themselves, which reinforced checks"))
    if model.wall.batter:
        notes.warn("input-left-out", "the block is taken as upright; its batter is left out, which is on the safe side")


def _note_base(model: WallModel, foundation: Foundation, wall: GravityWall, notes: Notes) -> None:
    given, fill, masses = reinforcement_of(model), retained_side(model), wall.masses or ()
    name, base, doubtful = weakest_interface(fill, given, foundation, masses, wall.body.width)
    angle = _as_angle(model, base.base_friction)
    more = ", and no more than the clay's strength" * bool(base.undrained_strength)
    more = " with adhesion" * bool(base.adhesion * base.shear_intercept) + more
    notes.assumptions["Sliding"] = f"on {name}, which holds least: friction {angle}{more}"
    if doubtful:
        cause = "the base with its adhesion holds about as much as the fill above it, and either may slide first"
        notes.warn("sliding-surface-doubtful", f"{cause}; check it with no foundation.adhesion too")
    if weaker := weaker_level(fill, given, grip_of(base, masses, wall.body.width)):
        depth, friction = model.show(weaker[0], Kind.LENGTH), _as_angle(model, weaker[1])
        cause = f"sliding is checked at the base only, and the block may slide first at {depth} down"
        notes.warn(
            "weaker-level", f"{cause}, on a friction of {friction}; give that as foundation.friction to cover it"
        )
    if is_sheet(given) and given.pullout_factor:
        cause = "sliding on the lowest sheet is not checked, as a pull-out factor does not give its friction"
        notes.warn("sheet-friction-unknown", f"{cause}; if that is below {angle}, give it as foundation.friction")


def _as_angle(model: WallModel, friction: float) -> str:
    return model.show(math.degrees(math.atan(friction)), Kind.ANGLE)
