"""Results as rows: the main table of one result, or one row for a whole result."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, TextIO

from earthcalc.errors import EarthcalcError
from earthcalc.model.units import Kind, System, decimals_for
from earthcalc.output.blocks import shown
from earthcalc.output.data import Outcome, in_units, plain
from earthcalc.output.glossary import HEADLINES, KINDS, LABELS
from earthcalc.output.terminal import Terminal
from earthcalc.output.text import cell
from earthcalc.pressure.comparison import Comparison
from earthcalc.pressure.curve import Force
from earthcalc.pressure.result import Result

Record = dict[str, Any]
_MAIN_TABLES = {"reinforced": "reinforcement", "stability": "forces"}
_FORCE_COLUMNS = [(f"resultant.{name}", KINDS[name]) for name in Force._fields]


class CsvWriter:
    """The first row fixes the columns, unless they are given."""

    def __init__(self, stream: TextIO, columns: Sequence[str] = ()) -> None:
        self._writer, self._columns, self._started = csv.writer(stream, lineterminator="\n"), columns, False

    def write(self, rows: Iterable[Mapping[str, Any]]) -> None:
        for row in rows:
            if not self._started:
                self._columns, self._started = self._columns or list(row), True
                self._writer.writerow(map(cell, self._columns))
            self._writer.writerow(
                [value if type(value) is float else cell(value) for value in map(row.get, self._columns)]
            )


def table_rows(result: Outcome, step: float | None = None) -> Iterator[Record]:
    system, rows = result.model.units, list[Record]()
    ends = {"file": result.model.origin.file, "units": system}
    if isinstance(result, Comparison):
        rows = [row | {"reason": None} for row in plain(result.methods, "", system)]
        rows += [{"method": refusal.method, "reason": refusal.reason} for refusal in result.not_applicable]
    elif result.series:
        kinds = [KINDS[name] for name in result.series]
        for values in zip(*result.series.values(), strict=True):
            yield {
                name: in_units(v, kind, system) for name, v, kind in zip(result.series, values, kinds, strict=True)
            } | ends
    elif result.analysis in _MAIN_TABLES:
        rows = plain(result.details[_MAIN_TABLES[result.analysis]], "", system)
    else:
        rows = plain(result.diagram.profile(result.resultant, step), "", system)
        if result.analysis == "displacement":
            rows = [row | {"stiffness": row.get("stiffness")} for row in rows]
    yield from (row | ends for row in rows)


def summary_columns(analysis: str) -> list[str]:
    details = (f"details.{name}" for name in HEADLINES.get(analysis, ()))
    return [
        "method",
        "units",
        "layers.0.K",
        *(name for name, _ in _FORCE_COLUMNS),
        *details,
        "warnings",
        "error",
        "message",
    ]


def summary(result: Result) -> Record:
    system = result.model.units
    row: Record = {"method": result.method, "units": system, "layers.0.K": result.layers[0].K}
    for (name, kind), value in zip(_FORCE_COLUMNS, result.resultant, strict=True):
        row[name] = None if value is None else in_units(value, kind, system)
    for name in HEADLINES.get(result.analysis, ()):
        row[f"details.{name}"] = plain(result.details.get(name), name, system)
    row["warnings"] = " ".join(dict.fromkeys(warning.code for warning in result.warnings))
    return row


def failed_summary(error: EarthcalcError) -> Record:
    return {"error": error.code, "message": str(error)}


def chief_columns(analysis: str) -> list[str]:
    """The few results that fit on a line."""
    details = [f"details.{name}" for name in HEADLINES.get(analysis, ())]
    if analysis in ("stability", "history", "reinforced"):
        return details[: 4 if analysis == "stability" else 3]
    return ["resultant.horizontal", "resultant.height", "resultant.moment"]


def describe(path: str) -> tuple[str, Kind | None]:
    name = path.rpartition(".")[2]
    return LABELS.get(name, name), KINDS.get(name)


class CompactTable:
    """One line a result, written as each arrives. Units stand in the head, which is repeated if they change."""

    def __init__(self, terminal: Terminal, leading: Mapping[str, int], results: Sequence[str]) -> None:
        self._terminal, self._leading, self._results = terminal, list(leading), results
        self._labels = [*leading, *(describe(path)[0] for path in results), "Method"]
        self._widths = [max(len(label), width) for label, width in leading.items()]
        self._widths += [max(len(label), 8) for label in self._labels[len(leading) :]]
        self._numeric = [False] * len(leading) + [True] * len(results) + [False]
        self._system: System | None = None

    def write(self, rows: Iterable[Mapping[str, Any]]) -> None:
        for row in rows:
            if (system := row.get("units") or self._system or "SI") != self._system:
                self._head(system)
            cells = [str(row.get(name, "")) for name in self._leading]
            if row.get("error"):
                count = len(cells)
                self._terminal.padded(
                    [*cells, f"no result: {row['error']}"], [*self._widths[:count], 0], [False] * (count + 1)
                )
                continue
            cells += [_figure(row.get(path)) for path in self._results]
            self._terminal.padded([*cells, row["method"] + " !" * bool(row["warnings"])], self._widths, self._numeric)

    def _head(self, system: System) -> None:
        self._system = system
        units = [kind.unit[system] if kind else "" for _, kind in map(describe, self._results)]
        self._terminal.padded(self._labels, self._widths, self._numeric, "dim")
        if any(units):
            self._terminal.padded([""] * len(self._leading) + units + [""], self._widths, self._numeric, "dim")
        self._terminal.line(("  " + "─" * (sum(self._widths) + 2 * len(self._widths) - 2), "dim"))


def _figure(value: object) -> str:
    """The value is already in the file's units, and sets its own decimal places."""
    return shown(value, None, "SI", decimals_for(value) if isinstance(value, float) else 0)
