"""The global maximum over an angle, for many problems at once."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

_GRID = np.linspace(0.0, 1.0, 241)
_ZOOM = np.linspace(-1.0, 1.0, 17)
_PEAKS = 4
_ROUNDS = 9  # each is eight times finer; a peak at a line load is a step, so it needs them all
_FLAT = 1e-11  # a smooth peak is found once its trials agree this well


def highest(function: Callable[[Array], Array], low: Array, high: Array) -> tuple[Array, Array]:
    """Argument and value of each row's maximum. `function` maps a row of arguments a problem to a row of values.

    A local optimiser would not do: loads and breaks in the ground make several peaks, some of them steps.
    """
    low, high = low[:, None], high[:, None]
    grid = low + (high - low) * _GRID
    values = function(grid)
    padded = np.pad(values, ((0, 0), (1, 1)), constant_values=-np.inf)
    peaks = np.where((values >= padded[:, :-2]) & (values >= padded[:, 2:]), values, -np.inf)
    count = int(np.clip(np.isfinite(peaks).sum(axis=1).max(), 1, _PEAKS))
    centres = np.take_along_axis(grid, np.argsort(-peaks, axis=1)[:, :count], axis=1)
    reach = (high - low) * _GRID[1]
    for _ in range(_ROUNDS):
        trials = np.clip(centres[..., None] + reach[..., None] * _ZOOM, low[..., None], high[..., None])
        values = function(trials.reshape(len(trials), -1)).reshape(trials.shape)
        centres = np.take_along_axis(trials, values.argmax(axis=2)[..., None], axis=2)[..., 0]
        reach = reach / 8
        with np.errstate(invalid="ignore"):
            if np.all(np.ptp(values, axis=2) <= _FLAT * np.abs(values[..., 0])) and np.isfinite(values).all():
                break
    values = values.max(axis=2)
    return centres[np.arange(len(centres)), values.argmax(axis=1)], values.max(axis=1)


def highest_one(function: Callable[[Array], Array], low: float, high: float) -> tuple[float, float]:
    """The same for one problem, whose function takes a flat array."""
    argument, value = highest(lambda row: function(row[0])[None, :], np.array([low]), np.array([high]))
    return float(argument[0]), float(value[0])
