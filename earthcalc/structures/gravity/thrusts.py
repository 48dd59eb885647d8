"""The earth pressures on the body, from the static and seismic engines."""

import math
from dataclasses import replace
from functools import lru_cache

from earthcalc.engines.seismic import engine as seismic_engine
from earthcalc.engines.seismic.given import pressure_curve
from earthcalc.engines.seismic.increment import Shaking
from earthcalc.engines.static import engine as static_engine
from earthcalc.engines.static.audited import warn_of_smooth_face
from earthcalc.engines.static.methods import AT_REST, is_auto
from earthcalc.ground.side import Side
from earthcalc.model.ground import Friction
from earthcalc.model.units import Kind
from earthcalc.pressure.curve import force_between, force_of, scaled
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import Solution
from earthcalc.structures.gravity.passive import part_between
from earthcalc.structures.gravity.virtual_back import inclination_on_plane, side_behind
from earthcalc.structures.gravity.wall import GravityWall


def thrust_behind(wall: GravityWall, method: str | None, shaking: Shaking | None) -> Solution:
    """The thrust on the back, or on the virtual back. Compaction is no part of it: the wall yields, and that goes."""
    side = side_behind(wall.side._replace(compaction=0.0), wall.body)
    if wall.inclination is not None:
        return _thrust(with_friction(side, wall.inclination), method, shaking)
    thrust = thrust_on_plane(side, wall.body.virtual, method, shaking)
    if not wall.body.virtual:
        warn_of_smooth_face(thrust, thrust.notes)
    if is_auto(method) and wall.side.profile and not side.profile:
        return replace(thrust, kept_keys=(*thrust.kept_keys, "exit_distance", "exit_rise", "plane"))
    return thrust


def thrust_on_plane(side: Side, virtual: bool, method: str | None, shaking: Shaking | None) -> Solution:
    """The thrust on a side. On a virtual back, `auto` inclines it as the ground is, whatever the wall's friction."""
    if not is_auto(method):
        return _thrust(side, method, shaking)
    if not virtual:
        return _thrust(side, None, shaking)
    # A wedge with friction equal to the slope has Rankine's thrust, which needs no friction to be given.
    given, by_rankine = side.has_given("active"), not shaking and not side.profile
    plane = with_friction(side, 0.0) if by_rankine or given else _parallel_to_ground(side)
    # Under a falling slope auto would take the plane as smooth, and lose the upward part of the thrust.
    thrust = _thrust(plane, "rankine" if by_rankine and side.slope < 0 and not given else None, shaking)
    _note_inclination(side, plane, thrust.notes)
    return thrust


def takes_given_pressure(method: str | None, shaking: Shaking | None) -> bool:
    """Whether the seismic thrust is the file's `seismic.pressure`. A named method works from any kh instead."""
    earthquake = shaking.earthquake if shaking else None
    return earthquake is not None and earthquake.pressure is not None and (is_auto(method) or not earthquake.has_kh)


def as_top_of_wall(thrust: Solution, below: float, method: str | None, shaking: Shaking | None) -> Solution:
    """For the forces on a part that has more wall below it: a given seismic pressure keeps the whole wall's shape."""
    if not shaking or not shaking.earthquake or not takes_given_pressure(method, shaking):
        return thrust
    diagram, height = thrust.diagram, thrust.diagram.ground.height
    squeezed, whole = (pressure_curve(shaking.earthquake, height + more) for more in (0.0, below))
    seismic = [*diagram.seismic, *scaled(squeezed, -1.0), *part_between(whole, 0.0, height)]
    return replace(thrust, diagram=diagram._replace(seismic=seismic))


def _thrust(side: Side, method: str | None, shaking: Shaking | None) -> Solution:
    if shaking:
        return seismic_engine.solve(side, shaking, False, method, other_sign=False)
    if method and method.strip().lower() == AT_REST.scope.name:
        return static_engine.solve(side, "at-rest")
    return static_engine.solve(side, "active", method)


def with_friction(side: Side, angle: float, adhesion: float = 0.0) -> Side:
    """The same side with this angle of wall friction and this adhesion."""
    return side._replace(friction=Friction(angle) if angle else None, adhesion=adhesion)


@lru_cache(maxsize=4)  # the search for the yield acceleration asks again at each kh
def _parallel_to_ground(side: Side) -> Side:
    """The plane with the friction that inclines its static thrust as the ground is; in undrained soil, the adhesion."""
    angle = inclination_on_plane(side)
    plane = with_friction(side, angle)
    if not angle or all(deposit.soil.phi for deposit, _, _ in side.placed(side.height)):
        return plane
    for _ in range(3):  # adhesion changes the thrust only a little, so this settles quickly
        diagram = static_engine.solve(plane, "active", "wedge").diagram
        earth = force_of(diagram.earth, side.height)
        contact = [
            piece._replace(start=1.0, end=1.0, shape=None) for piece in diagram.earth if piece.start or piece.end
        ]
        grip = sum(layer.cohesion * force_between(contact, layer.top, layer.bottom) for layer in diagram.ground.layers)
        if not grip:
            break
        missing = earth.horizontal * math.tan(math.radians(angle)) - earth.vertical
        plane = with_friction(side, angle, min(max(plane.adhesion + missing / grip, -1.0), 1.0))
    return plane


def _note_inclination(wall: Side, plane: Side, notes: Notes) -> None:
    if plane.profile and not plane.has_given("active"):
        angle = plane.show(inclination_on_plane(plane), Kind.ANGLE)
        notes.assumptions["Thrust"] = f"inclined at {angle}, the slope of the ground within half the plane's height"
    reason = "the thrust on the plane through the heel is parallel to the ground; choose a --method to use it there"
    if wall.friction and wall.friction.value:
        notes.unused("wall.friction", reason)
    if wall.adhesion:
        notes.unused("wall.adhesion", reason)
