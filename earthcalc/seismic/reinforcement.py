"""Layers of reinforcement: where they lie, and what each can give."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import NamedTuple

from earthcalc.errors import NoSolutionError
from earthcalc.model.structure import Reinforcement
from earthcalc.pressure.curve import pressure_at
from earthcalc.pressure.ground import Ground


class Tie(NamedTuple):
    """A layer in its place. It serves the wall from `top` to `bottom`, and `grip` is its pull-out per length."""

    depth: float
    top: float
    bottom: float
    stress: float
    phi: float
    grip: float


class ReinforcementLayer(NamedTuple):
    """A row of the result. What needs `length` or `strength` is None without them."""

    depth: float
    required: float
    length_inside: float
    length_needed: float
    pullout: float | None
    utilisation: float | None
    governs: str | None


def ties_of(ground: Ground, given: Reinforcement) -> list[Tie]:
    depths = [min(depth, ground.height) for depth in given.depths]
    if given.spacing:
        depths = [given.spacing * (n + 0.5) for n in range(math.ceil(ground.height / given.spacing - 0.5 - 1e-9))]
    edges = [0.0, *((upper + lower) / 2 for upper, lower in pairwise(depths)), ground.height]
    stresses, ties = ground.effective_stress(), []
    for depth, (top, bottom) in zip(depths, pairwise(edges), strict=True):
        # On a boundary, the weaker of the two soils grips it.
        phi = min(bed.phi for bed in ground.beds if bed.top - 1e-9 <= depth <= bed.bottom + 1e-9)
        if not phi:
            raise NoSolutionError("not-applicable", "reinforcement has no grip in soil with phi = 0")
        stress = pressure_at(stresses, depth)
        ties.append(Tie(depth, top, bottom, stress, phi, 2 * given.interaction * math.tan(math.radians(phi)) * stress))
    return ties


def pullout(tie: Tie, inside: float, given: Reinforcement) -> float | None:
    return None if given.length is None else tie.grip * max(given.length - inside, 0.0)


def capacity(tie: Tie, inside: float, given: Reinforcement) -> float:
    return min(
        (limit for limit in (pullout(tie, inside, given), given.strength) if limit is not None), default=math.inf
    )


def layer_row(tie: Tie, required: float, inside: float, given: Reinforcement) -> ReinforcementLayer:
    limit, pull = capacity(tie, inside, given), max(required, 0.0)
    governs = (
        None if limit == math.inf else "strength" if limit == given.strength else "pull-out" if limit else "too short"
    )
    utilisation = pull / limit if 0 < limit < math.inf else None
    needed = inside + pull / tie.grip
    return ReinforcementLayer(tie.depth, required, inside, needed, pullout(tie, inside, given), utilisation, governs)
