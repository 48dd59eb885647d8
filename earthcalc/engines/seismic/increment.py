"""What a seismic method returns, and how that change is laid on the wall."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from earthcalc.coefficients.numeric import require_standing_ground, seismic_angle
from earthcalc.ground.strata import Ground, Stratum
from earthcalc.model.motion import Seismic
from earthcalc.model.units import figure
from earthcalc.pressure.curve import Curve, Piece, combined, force_of, side_by_side, split_at
from earthcalc.pressure.notes import Notes
from earthcalc.pressure.solution import CriticalSurface, Findings, LayerResult, SlipPlane
from earthcalc.pressure.statics import STATICS
from earthcalc.pressure.working import Step, step

SEED_AND_WHITMAN = "Seed and Whitman (1970)"
USUAL_HEIGHT = 0.6
_cached_angle = lru_cache(maxsize=1024)(seismic_angle)  # in dry ground it is the same at every depth


class Shaking(NamedTuple):
    """The accelerations of one run, in g. `earthquake` is the file's, for its waves and its choices."""

    kh: float = 0.0
    kv: float = 0.0
    earthquake: Seismic | None = None

    @property
    def moves(self) -> bool:
        """Whether there is any acceleration."""
        return bool(self.kh or self.kv)

    def seismic_angle(self, stratum: Stratum, depth: float) -> float:
        """ψ at a depth. Below water it is greater, since more weight is shaken than bears down."""
        effective = stratum.effective_at(depth)
        ratio = stratum.shaken_at(depth) / effective if effective else stratum.shaken_weight / stratum.effective_weight
        psi: float = _cached_angle(self.kh * ratio, self.kv)
        return psi

    def greatest_tilt(self, ground: Ground) -> float:
        """The greatest ψ on the wall."""
        return max(
            self.seismic_angle(stratum, depth) for stratum in ground.strata for depth in (stratum.top, stratum.bottom)
        )


class Increment(NamedTuple):
    """The change in earth pressure, in the theory's own shape. `height` is the method's custom for its centroid."""

    pressure: Curve
    layers: tuple[LayerResult, ...]
    height: float | None = None
    may_pull: bool = False  # the method's total would be wrong if a decrease were cut
    psi: float | None = None  # where it is one angle throughout
    plane: SlipPlane | CriticalSurface | None = None
    coefficients: Findings | None = None  # where they differ from the static ones
    time: float | None = None  # the instant, for waves
    laid: bool = False  # it is given, and lies on the wall as it is
    of_loads: Curve = ()  # the part of `pressure` that is a change in the thrust of loads


def require_ground_stands(ground: Ground, shaking: Shaking) -> None:
    """For methods whose formula goes on after the ground has failed."""
    for stratum in ground.strata:
        for depth in (stratum.top, stratum.bottom):
            require_standing_ground(stratum.layer.phi, 0.0, shaking.seismic_angle(stratum, depth))


def laid_on_wall(ground: Ground, increment: Increment, earth: Curve, chosen: float | None, notes: Notes) -> Curve:
    """An active increase is spread linearly to put its centroid at a height. Anything else keeps its shape."""
    if increment.laid:
        return increment.pressure
    whole, height = force_of(increment.pressure, ground.height), chosen or increment.height
    span, below = ground.retained, []
    if span < ground.height and height and not ground.passive and whole.horizontal > 1e-9:
        parts = [piece for piece, _ in side_by_side(ground.height, increment.pressure, [Piece(0.0, span, 0.0, 0.0)])]
        below = [piece for piece in parts if piece.top + piece.bottom > 2 * span]  # in the ground it keeps its shape
        whole = force_of(parts[: len(parts) - len(below)], ground.height)
    if ground.passive or whole.horizontal <= 1e-9 or height is None:
        if chosen and (ground.passive or whole.horizontal < -1e-9):
            notes.unused("increment_height", "a passive or negative increment keeps the theory's own shape")
        if whole.height is not None:
            notes.assumptions["Increment"] = (
                f"in the theory's own shape, at {figure(whole.height / ground.height, 3)} H"
            )
        if whole.horizontal < 0 and not increment.may_pull:
            of_earth = combined(increment.pressure, increment.of_loads, ground.height, -1.0)
            return combined(without_pull(of_earth, earth, ground.height), increment.of_loads, ground.height)
        return increment.pressure
    height = min(max(height, 1 / 3), 2 / 3)  # 0.33 and 0.67 are accepted as those thirds
    notes.assumptions["Increment"] = _spread_in_words(height, bool(chosen))
    mean = whole.horizontal / span
    piece = Piece(
        0.0, span, 2 * mean * (3 * height - 1), 2 * mean * (2 - 3 * height), whole.vertical / whole.horizontal
    )
    notes.working.append(lambda: _spreading_steps(piece, whole.horizontal, height))
    return [piece, *below]


@lru_cache(maxsize=64)
def _spread_in_words(height: float, chosen: bool) -> str:
    return f"spread linearly, acting at {figure(height, 3)} H{'' if chosen else ' (default)'}"


def without_pull(increment: Curve, earth: Curve, base: float) -> Curve:
    """A decrease cannot take away more than there is, as in a tension crack."""
    kept = []
    for change, static in side_by_side(base, increment, earth):
        floor = Piece(static.top, static.bottom, -max(static.start, 0.0), -max(static.end, 0.0), change.tan_inclination)
        kept += [part if above else floor.part(part.top, part.bottom) for part, above in split_at(change, floor)]
    return kept


def _spreading_steps(piece: Piece, force: float, height: float) -> Iterator[Step]:
    known = {"P_change": force, "H": piece.bottom, "f": height}
    yield step("Seismic increment", "P_change = the area of the change in earth pressure", known, force, STATICS)
    yield step("Spread, at the top", "p = 2 × {P_change} / {H} × (3 × {f} − 1)", known, piece.start, SEED_AND_WHITMAN)
    yield step("Spread, at the base", "p = 2 × {P_change} / {H} × (2 − 3 × {f})", known, piece.end, SEED_AND_WHITMAN)
