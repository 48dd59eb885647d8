"""A table of cases, read as spreadsheets really save it."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator

from earthcalc.errors import InputError, Place, Problem
from earthcalc.model.keys import Path, dotted
from earthcalc.reading.overrides import resolve
from earthcalc.reading.sections import folded
from earthcalc.reading.text import decode, read_bytes

_LABELS = ("case", "name", "id", "label")


class CaseTable:
    """Key paths as headers, and one wall a row. A column headed `case`, `name`, `id` or `label` names its row."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._text = decode(read_bytes(file, megabytes=50), file)
        lines = [line for line in self._text.split("\n", 200)[:200] if line.strip(' \t,;"') and not _is_comment(line)]
        if not lines:
            raise InputError.at(Place(file, 1, 1), "", "is empty", "give key paths such as soil.phi in the first row")
        declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.IGNORECASE)
        sample = lines[:2]
        self._delimiter = (
            declared[1] if declared else max("\t;,|", key=lambda mark: min(line.count(mark) for line in sample))
        )
        if not declared and self._delimiter not in lines[0]:
            self._delimiter = ";" if ";" in lines[0] or "," not in lines[0] else ","  # one column: a comma is decimal
        self._skip = 1 + bool(declared)
        rows = self._rows()
        header = [next(rows, (1, [""])) for _ in range(self._skip)][-1]
        self.columns, self._label = self._columns(*header)
        self.count = sum(1 for _ in rows)
        if not self.count:
            raise InputError.at(Place(file, header[0]), "", "has headers but no cases", "add one row a wall")

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        reader = csv.reader(io.StringIO(self._text), delimiter=self._delimiter, skipinitialspace=True)
        try:
            for cells in reader:
                if any(cell.strip() for cell in cells) and not _is_comment(cells[0]):
                    yield reader.line_num, [cell.strip() for cell in cells]
        except csv.Error as error:
            raise InputError.at(
                Place(self.file, reader.line_num), "", f"is not a table ({error})", "save it as CSV"
            ) from None

    def _columns(self, line: int, names: list[str]) -> tuple[dict[int, Path], int | None]:
        columns: dict[int, Path] = {}
        label, problems = None, list[Problem]()
        for index, name in enumerate(names):
            place = Place(self.file, line, index + 1)
            if folded(name) in _LABELS and label is None:
                label = index
            elif name:
                try:
                    path, _ = resolve(name, place)
                except InputError as error:
                    problems += error.problems
                    continue
                if path in columns.values():
                    problems.append(Problem(place, dotted(path), "heads two columns", "keep one"))
                columns[index] = path
        if problems or not columns:
            raise InputError(
                problems or [Problem(Place(self.file, line), "", "has no key paths", "add a header such as soil.phi")]
            )
        return columns, label

    @property
    def labelled(self) -> bool:
        return self._label is not None

    def cases(self) -> Iterator[tuple[int, str, list[str], Problem | None]]:
        """For each row: its line, its label, a cell for each column, and what is wrong with its shape."""
        rows = self._rows()
        for _ in range(self._skip):
            next(rows)
        width = max(*self.columns, self._label or 0) + 1
        for line, cells in rows:
            stray = next(
                (i for i, cell in enumerate(cells) if cell and i not in self.columns and i != self._label), None
            )
            problem = None
            if stray is not None:
                remedy = "give it a header, or quote a value that has a decimal comma"
                problem = Problem(Place(self.file, line, stray + 1), "", "has a value under no header", remedy)
            cells += [""] * (width - len(cells))
            yield (
                line,
                "" if self._label is None else cells[self._label],
                [cells[index] for index in self.columns],
                problem,
            )


def _is_comment(text: str) -> bool:
    return bool(re.match(r'\s*"?#(\s|$)', text))
