"""A result as plain data in the file's units: the JSON, and any one value of it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from earthcalc.errors import EarthcalcError, InputError, nearest_or_all
from earthcalc.model.units import Kind, System
from earthcalc.output.glossary import KINDS
from earthcalc.pressure.comparison import Comparison
from earthcalc.pressure.diagram import Row
from earthcalc.pressure.result import Result
from earthcalc.pressure.working import PLACEHOLDER, Step, kind_of
from earthcalc.version import FORMAT, __version__

Outcome = Result | Comparison
_UNITS = {"length": Kind.LENGTH, "pressure": Kind.PRESSURE, "force": Kind.FORCE, "moment": Kind.MOMENT}
_MORE_UNITS = {
    "displacement": {"stiffness": Kind.STIFFNESS},
    "history": {"stiffness": Kind.STIFFNESS, "mass": Kind.MASS},
}
_RESULT_KEYS = ("layers", "profile", "components", "resultant", "details")
_COMPARISON_KEYS = ("seismic", "default", "methods", "not_applicable")


def in_units(value: float, kind: Kind | None, system: System) -> float:
    if kind is None or kind.size[system] == 1:
        return float(value) + 0.0
    return float(f"{value / kind.size[system]:.15g}") + 0.0  # so that 20 ft comes back as 20


def fields_of(value: Any) -> Mapping[str, Any] | None:
    """The named parts of a value, if it has any."""
    if isinstance(value, Row):
        return dict(zip(value._fields[:-1], value, strict=False)) | dict(value.beside)
    if isinstance(value, Mapping):
        return value
    return value._asdict() if hasattr(value, "_asdict") else None


def plain(value: Any, name: str, system: System) -> Any:
    if isinstance(value, float):
        return in_units(value, KINDS[name], system)
    if value is None or isinstance(value, str | int):
        return value
    if (fields := fields_of(value)) is not None:
        return {key: plain(part, key, system) for key, part in fields.items()}
    return [plain(part, name, system) for part in value]


def misses_a_factor(result: Outcome) -> bool:
    return isinstance(result, Result) and result.details.get("passes") is False


def heading(file: str, title: str, analysis: str) -> dict[str, Any]:
    return {"format": FORMAT, "version": __version__, "file": file, "title": title, "analysis": analysis}


def to_dict(result: Outcome, *, step: float | None = None, explain: bool = False) -> dict[str, Any]:
    """The JSON of a result, in the file's units. `step` adds rows to the profile, and is in metres."""
    system = result.model.units
    data = heading(result.model.origin.file, result.model.title, result.analysis)
    if isinstance(result, Result):
        data["method"] = result.method
    data["state"] = result.state
    data["units"] = {name: kind.unit[system] for name, kind in (_UNITS | _MORE_UNITS.get(result.analysis, {})).items()}
    if isinstance(result, Comparison):
        data |= {key: plain(getattr(result, key), key, system) for key in _COMPARISON_KEYS}
    else:
        for key in _RESULT_KEYS:
            value = (
                result.diagram.profile(result.resultant, step) if step and key == "profile" else getattr(result, key)
            )
            data[key] = plain(value, key, system)
        data["assumptions"] = [assumption._asdict() for assumption in result.assumptions]
        if explain:
            data["working"] = [_step(line, system) for line in result.working]
    return data | {"warnings": [warning._asdict() for warning in result.warnings]}


def _step(line: Step, system: System) -> dict[str, Any]:
    kind = kind_of(line.symbol)
    return {
        "title": line.title,
        "symbol": line.symbol,
        "formula": PLACEHOLDER.sub(r"\1", line.formula),
        "inputs": {symbol: in_units(value, kind_of(symbol), system) for symbol, value in line.inputs.items()},
        "value": in_units(line.value, kind, system),
        "unit": kind.unit[system],
        "source": line.source,
    }


def error_fields(error: EarthcalcError) -> dict[str, str]:
    return {"code": error.code, "message": str(error)}


def failure(file: str, error: EarthcalcError) -> dict[str, Any]:
    return {"format": FORMAT, "file": file, "error": error_fields(error)}


def json_line(data: Mapping[str, Any]) -> str:
    return json.dumps(data, allow_nan=False) + "\n"


def value_at(result: Outcome, path: str) -> tuple[Any, Kind | None]:
    """One value of the JSON, in the file's units, and its kind. A list's item goes by its number or its name."""
    first, *rest = steps = path.replace("[", ".").replace("]", "").split(".")
    keys = _COMPARISON_KEYS if isinstance(result, Comparison) else _RESULT_KEYS
    if first not in keys:
        raise _unknown(path, first, keys)
    value = getattr(result, first)
    for name in rest:
        if type(value) is tuple:
            value = _item(value, name, path)
        elif name in (fields := fields_of(value) or {}):
            value = fields[name]
        else:
            raise _unknown(path, name, tuple(fields))
    if isinstance(value, tuple | Mapping):
        example = next(iter(fields_of(value) or ["0"]))
        raise InputError.usage("", f"'{path}' is not a single value", f"go on to, say, {path}.{example}")
    return plain(value, steps[-1], result.model.units), KINDS.get(steps[-1])


def _item(items: tuple[Any, ...], name: str, path: str) -> Any:
    if name.removeprefix("-").isdecimal() and len(name) < 9 and -len(items) <= int(name) < len(items):
        return items[int(name)]
    named = [item for item in items if item[0] == name]
    if len(named) != 1:
        raise InputError.usage("", f"'{path}' has no single item '{name}'", f"number it from 0 to {len(items) - 1}")
    return named[0]


def _unknown(path: str, name: str, known: tuple[str, ...]) -> InputError:
    remedy = nearest_or_all(name, known) if known else "end the path before it"
    return InputError.usage("", f"'{name}' in '{path}' is not a key of this result", remedy)
