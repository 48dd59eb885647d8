"""Coefficients as a soils report gives them: p = K σ′, horizontal, with slope, wall friction and cohesion already in K.

A layer that has none takes the default method, as it would if every layer had its strength.
"""

from collections.abc import Callable
from functools import partial

from earthcalc.engines.scope import COHESIVE, PLANE_GROUND, Scope
from earthcalc.engines.static.earth_pressure import Coefficients, EarthPressure, by_coefficients
from earthcalc.engines.static.loads import elastic_pressure
from earthcalc.ground.side import Side
from earthcalc.ground.strata import Ground, Layer, State, place
from earthcalc.pressure.curve import Curve, side_by_side
from earthcalc.pressure.notes import Notes, in_words
from earthcalc.pressure.stresses import effective_stress
from earthcalc.pressure.working import Step, step

GIVEN = "Given"
SCOPE = Scope("given", "Given", "Given coefficients", PLANE_GROUND | COHESIVE | {"profile", "given"})
Law = Callable[[Ground, Notes], EarthPressure]


def given_in(ground: Ground) -> list[Layer]:
    """The layers that have a given coefficient."""
    return [layer for layer in ground.layers if layer.soil.given(ground.state)]


def applies(ground: Ground, scope: Scope) -> bool:
    """Whether a method will use a given active or passive coefficient."""
    return "given" in scope.takes and ground.state != "at-rest" and bool(given_in(ground))


def of_layers(ground: Ground, layers: list[Layer]) -> Ground:
    """Only some of the layers, at their own depths and stresses: all that a closed form needs."""
    kept = {layer.number: layer._replace(number=number) for number, layer in enumerate(layers)}
    strata = tuple(s._replace(layer=kept[s.layer.number]) for s in ground.strata if s.layer.number in kept)
    return ground._replace(layers=tuple(kept.values()), strata=strata)


def with_borrowed_strength(side: Side, state: State) -> Ground:
    """Each layer with a given coefficient takes the mean strength of those without, so that a wedge can cross it."""
    placed = list(side.placed(side.height))
    lenders = [(deposit.soil, bottom - top) for deposit, top, bottom in placed if not deposit.soil.given(state)]
    whole = sum(thickness for _, thickness in lenders)
    phi = sum(soil.phi * thickness for soil, thickness in lenders) / whole
    intercept = sum(soil.shear_intercept * thickness for soil, thickness in lenders) / whole
    undrained = all(soil.undrained_strength for soil, _ in lenders)
    strength = {"phi": phi, "cohesion": 0.0 if undrained else intercept, "undrained_strength": intercept * undrained}
    deposits = [
        each._replace(name=f"{each.name} (as strong as the others)", soil=each.soil.model_copy(update=strength))
        if each.soil.given(state)
        else each
        for each, _, _ in placed
    ]
    return place(side._replace(deposits=(*deposits, *side.deposits[len(deposits) :])), state)


def as_given(ground: Ground) -> Ground:
    """The ground without the strength and wall friction that a given coefficient replaces."""
    layers = tuple(
        layer._replace(phi=0.0, cohesion=0.0, friction=0.0) if layer.soil.given(ground.state) else layer
        for layer in ground.layers
    )
    return ground._replace(layers=layers, strata=tuple(s._replace(layer=layers[s.layer.number]) for s in ground.strata))


def solve(ground: Ground, notes: Notes) -> EarthPressure:
    """The pressure in the layers that have a given coefficient."""
    given = of_layers(ground, given_in(ground))
    values = [layer.soil.given(ground.state) or 0.0 for layer in given.layers]
    _note(ground, notes)
    notes.working.append(lambda: [coefficient_step(layer, ground.state) for layer in given.layers])
    return by_coefficients(given, [Coefficients(value, 0.0, value) for value in values], notes, GIVEN)


def beside(law: Law, by_wedge: bool) -> Law:
    """Given coefficients where there are any, and a method in the other layers."""
    return partial(_mixed, law, by_wedge)


def _mixed(law: Law, by_wedge: bool, ground: Ground, notes: Notes) -> EarthPressure:
    given = solve(ground, notes)
    others = [layer for layer in ground.layers if not layer.soil.given(ground.state)]
    if by_wedge:
        # Loads cannot ride on a wedge in only some of its layers, so they are elastic.
        found = law(with_borrowed_strength(ground.side._replace(loads=()), ground.state), notes)
        results = [found.layers[layer.number] for layer in others]
        notes.assumptions["Mixed layers"] = (
            "a wedge crosses a layer with a given coefficient as if it had the mean strength of the layers without one"
        )
    else:
        found = law(of_layers(ground, others), notes)
        results = list(found.layers)
    return EarthPressure(
        _spliced(ground, given.pressure, found.pressure),
        tuple(sorted([*given.layers, *results], key=lambda layer: layer.top)),
        uncracked=found.uncracked and _spliced(ground, given.pressure, found.uncracked),
        crack=min(found.crack, given.pressure[0].top),
        loads=elastic_pressure(ground, ground.side.loads, notes),
        searched=found.searched,
    )


def _spliced(ground: Ground, given: Curve, other: Curve) -> Curve:
    pieces = side_by_side(ground.height, given, other, effective_stress(ground))
    return [first if first.start or first.end else second for first, second, _ in pieces]


def _note(ground: Ground, notes: Notes) -> None:
    layers = given_in(ground)
    keys = " and ".join(dict.fromkeys(in_words(layer.soil.given_key(ground.state)) for layer in layers))
    where = "" if len(layers) == len(ground.layers) else f" in {', '.join(layer.name for layer in layers[:5])} only"
    notes.assumptions["Given"] = (
        f"{keys}{where}, horizontal, with slope, wall friction and cohesion in it; surcharge and water are added"
    )
    warn_not_adjusted(ground, keys, notes)


def warn_not_adjusted(ground: Ground, value: str, notes: Notes) -> None:
    """Warns of what the wall has that would change a calculated coefficient, and does not change a given one."""
    limit_state, friction = ground.state != "at-rest", ground.side.friction
    shapes = {
        "the slope": ground.slope or any(rise for _, rise in ground.profile),
        "the batter": ground.batter,
        "wall friction": limit_state and friction and friction.value,
        "adhesion": ground.adhesion,
        "the soil's cohesion": limit_state and any(layer.soil.shear_intercept for layer in given_in(ground)),
    }
    if left_out := [words for words, present in shapes.items() if present]:
        message = f"the given {value} is not adjusted for {' or '.join(left_out)}"
        notes.warn("given-not-adjusted", f"{message}; check that the report's value is for this wall and this ground")


def coefficient_step(layer: Layer, state: State) -> Step:
    """The working of a given coefficient."""
    soil, symbol = layer.soil, "K_0" if state == "at-rest" else "K_h"
    key, title = soil.given_key(state), f"{state.capitalize()} coefficient, {layer.name}"
    equation = f"{symbol} = {{γ_fluid}} / {{γ}}" if key.endswith("pressure") else f"{symbol} = as given"
    known = {"γ_fluid": getattr(soil, key), "γ": soil.unit_weight}
    return step(title, equation, known, soil.given(state) or 0.0, GIVEN)
