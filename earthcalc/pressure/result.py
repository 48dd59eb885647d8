"""The frozen result of an analysis, and the log that an engine fills on the way to it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

from earthcalc.errors import NoSolutionError
from earthcalc.model.ground import Point
from earthcalc.model.wall_model import Notice, WallModel
from earthcalc.pressure.assumptions import Assumption, ground_assumptions
from earthcalc.pressure.curve import Force, sum_of
from earthcalc.pressure.diagram import Diagram, Row
from earthcalc.pressure.ground import Bed
from earthcalc.pressure.statics import resultant_steps, stress_steps
from earthcalc.pressure.working import Step

Working = Callable[[], Iterable[Step]]
_NO_SERIES: Mapping[str, Any] = MappingProxyType({})


class LayerResult(NamedTuple):
    """K is the coefficient of the inclined thrust, without (1 − kv); where it varies in a layer, its mean."""

    name: str
    top: float
    bottom: float
    K: float
    K_horizontal: float


def layer_result(bed: Bed, horizontal: float, lean: float) -> LayerResult:
    return LayerResult(bed.name, bed.top, bed.bottom, horizontal * math.hypot(1, lean), horizontal)


class PlanePoint(NamedTuple):
    """A point of a slip surface, from the top of the back face."""

    distance: float
    depth: float


class Log:
    """What an engine has to say beside its diagram. Working is kept as functions, since most runs never show it."""

    __slots__ = ("assumptions", "conclusions", "details", "outline", "series", "warnings", "working")

    def __init__(self) -> None:
        self.assumptions: dict[str, str] = {}
        self.details: dict[str, Any] = {}
        self.outline: tuple[Point, ...] = ()  # of the structure, for drawings: (distance, depth) as for a plane
        self.series: Mapping[str, Any] = _NO_SERIES  # columns of values in time
        self.warnings: list[Notice] = []
        self.working: list[Working] = []  # steps that lead to the diagram
        self.conclusions: list[Working] = []  # steps that follow from its resultant

    def warn(self, code: str, message: str) -> None:
        if len(self.warnings) < 50 and (code, message) not in self.warnings:
            self.warnings.append(Notice(code, message))

    def unused(self, key: str, reason: str) -> None:
        self.warn("unused-input", f"{key} was not used: {reason}")

    def extend(self, other: Log) -> None:
        self.assumptions |= other.assumptions
        self.details |= other.details
        for warning in other.warnings:
            self.warn(*warning)
        self.working += other.working
        self.conclusions += other.conclusions


@dataclass(frozen=True)
class Result:
    """The outcome of one analysis, in SI units. Its attributes are the keys of the JSON."""

    analysis: str
    method: str
    layers: tuple[LayerResult, ...]
    components: Mapping[str, Force]
    resultant: Force
    details: Mapping[str, Any]
    warnings: tuple[Notice, ...]
    model: WallModel = field(repr=False)
    diagram: Diagram = field(repr=False, compare=False)
    log: Log = field(repr=False, compare=False)

    @property
    def state(self) -> str:
        return self.diagram.ground.state

    @property
    def series(self) -> Mapping[str, Any]:
        """For `history`, read-only numpy arrays by the names of the CSV columns."""
        return self.log.series

    @cached_property
    def profile(self) -> tuple[Row, ...]:
        return tuple(self.diagram.profile(self.resultant))

    @cached_property
    def assumptions(self) -> tuple[Assumption, ...]:
        general = {"Method": ""} | dict(ground_assumptions(self.diagram.ground))
        return tuple(Assumption(*pair) for pair in (general | self.log.assumptions).items() if pair[1])

    @cached_property
    def working(self) -> tuple[Step, ...]:
        return (
            *stress_steps(self.diagram.ground),
            *(step for steps in self.log.working for step in steps()),
            *resultant_steps(self.diagram, self.components, self.resultant),
            *(step for steps in self.log.conclusions for step in steps()),
        )


class Solution(NamedTuple):
    """An engine's answer before it is frozen, so that another engine can build on it."""

    method: str
    diagram: Diagram
    layers: tuple[LayerResult, ...]
    log: Log

    def result(self, analysis: str, model: WallModel | None = None) -> Result:
        model = model or self.diagram.ground.model
        components = self.diagram.forces()
        resultant = sum_of(components.values())
        if not math.isfinite(resultant.magnitude + resultant.moment):
            raise ArithmeticError(f"{self.method} gave a resultant that is not finite")
        if resultant.horizontal < -1e-9:
            cause = f"{self.method} gives a net pull on the wall, which soil cannot do"
            raise NoSolutionError("net-tension", f"{cause}; the ground does not stand at this slope or this kh")
        return Result(
            analysis,
            self.method,
            self.layers,
            MappingProxyType(components),
            resultant,
            MappingProxyType(self.log.details),
            model.origin.warnings + tuple(self.log.warnings),
            model,
            self.diagram,
            self.log,
        )
