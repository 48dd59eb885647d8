"""Ground-motion records: PEER AT2, and one or two columns of text or CSV."""

from __future__ import annotations

import math
import os
import re
from itertools import pairwise
from typing import NamedTuple

from earthcalc.errors import InputError, Place
from earthcalc.model.motion import Motion, Record
from earthcalc.model.units import FOOT, GRAVITY, INCH, figure
from earthcalc.model.wall_model import WallModel
from earthcalc.reading.text import decode, read_bytes

_LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "in": INCH}
_IN_G = {"g": 1.0} | {f"{name}/s2": size / GRAVITY for name, size in _LENGTHS.items()}
_PER_SECOND_SQUARED = r"\s*/\s*s(?:ec)?\s*(?:\^?2|²|\*\*2|/\s*s(?:ec)?)"
_STATED_UNITS = {
    **{f"{name}/s2": rf"(?<![a-z]){name}{_PER_SECOND_SQUARED}" + r"|\bgals?\b" * (name == "cm") for name in _LENGTHS},
    "g": r"units? of g\b|\bin g\b|[(\[_]\s*g(?:'?s)?\s*(?:[)\]]|$)|units?\s*[:=]\s*g\b",
}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?"
_PEER_HEADERS = (
    re.compile(rf"npts\s*=\s*(\d+)\s*,?\s*dt\s*=\s*({_NUMBER})"),
    re.compile(rf"^\s*(\d+)\s*,?\s+({_NUMBER})\s+npts\s*,\s*dt"),
)
_STATED_STEP = re.compile(rf"\b(?:dt|time[ _]?step)\b[^\d=:]{{0,8}}[=:]\s*({_NUMBER})(?!\d|\.|\s*ms)")
_GREATEST, _SUSPECT, _FAINT = 5.0, 2.0, 0.002  # peaks, in g


class _Samples(NamedTuple):
    header: str
    values: list[float]
    time_step: float | None


def record_of(model: WallModel) -> Record | None:
    """The record that a wall file names, if it names one."""
    motion = model.dynamics.motion if model.dynamics else None
    if not motion or motion.record is None:
        return None
    file = os.path.join(model.origin.folder, motion.record.replace("\\", "/"))
    if not os.path.isfile(file):
        remedy = "give its path from the folder of the wall file"
        raise model.fault(("dynamics", "motion", "record"), f"there is no file '{motion.record}'", remedy)
    return read_record(file, motion)


def read_record(file: str, motion: Motion) -> Record:
    lines = decode(read_bytes(file, megabytes=50), file).replace("−", "-").lower().split("\n")
    samples = _peer(lines, file) or _columns(lines, file)
    place = Place(file)
    if len(samples.values) < 2:
        raise InputError.at(
            place, "", "holds fewer than two accelerations", "give one or two columns of numbers, or an AT2 file"
        )
    step = samples.time_step or motion.time_step
    if not step:
        raise InputError.at(place, "", "has no time column", "add one, or give dynamics.motion.time_step")
    if motion.time_step and not math.isclose(step, motion.time_step, rel_tol=1e-3):
        raise InputError.at(
            place, "", f"has a time step of {step:g} s, not {motion.time_step:g} s", "remove motion.time_step"
        )
    if not 1e-5 <= step <= 1:
        raise InputError.at(place, "", f"has a time step of {step:g} s", "give time in seconds, in the first column")
    unit, warnings = _unit(samples, motion, place)
    name = os.path.basename(file) + (f" × {motion.scale:g}" if motion.scale != 1 else "")
    factor = _IN_G[unit] * motion.scale
    return Record(f"{name} (in {unit})", step, tuple(value * factor for value in samples.values), tuple(warnings))


def _unit(samples: _Samples, motion: Motion, place: Place) -> tuple[str, list[tuple[str, str]]]:
    # The last mention is the one nearest the data, such as a column's heading.
    mentions = [
        (m.start(), unit)
        for unit, words in _STATED_UNITS.items()
        for m in re.finditer(words, samples.header, re.MULTILINE)
    ]
    stated = max(mentions)[1] if mentions else None
    unit, warnings = motion.units or stated or "g", []
    if motion.units and stated and stated != unit:
        warnings.append(
            ("record-unit", f"the record says that it is in {stated}, but motion.units gives {unit}, which is used")
        )
    elif not motion.units and not stated:
        warnings.append(
            ("record-unit", "the record does not state its unit, so it is taken as g; set dynamics.motion.units")
        )
    peak = max(map(abs, samples.values)) * _IN_G[unit]
    cause = f"read in {unit}, its peak is {figure(peak, 3)} g"
    if peak > _GREATEST and peak * abs(motion.scale) > _GREATEST:
        likely = "cm/s2" if peak > 30 else "m/s2"
        raise InputError.at(
            place, "", f"{cause}, more than any earthquake", f"check dynamics.motion.units ({likely}?) and scale"
        )
    if not _FAINT < peak * abs(motion.scale) < _SUSPECT:
        scaled = f" ({figure(peak * abs(motion.scale), 3)} g once scaled)" if abs(motion.scale) != 1 else ""
        warnings.append(("record-unit", f"the record is suspect: {cause}{scaled}; check dynamics.motion.units"))
    return unit, warnings


def _peer(lines: list[str], file: str) -> _Samples | None:
    for index, line in enumerate(lines[:20]):
        if not (found := _PEER_HEADERS[0].search(line) or _PEER_HEADERS[1].search(line)) or line.lstrip().startswith(
            "#"
        ):
            continue
        header = "\n".join(lines[:index])
        if re.search(r"(velocity|displacement) time (series|history)", header):
            raise InputError.at(
                Place(file, index), "", "is not a record of acceleration", "use the AT2 file, not VT2 or DT2"
            )
        values = []
        for number, data in enumerate(lines[index + 1 :], index + 2):
            if re.sub(_NUMBER, "", data).strip(" \t,"):
                if re.match(r"\W*end", data):
                    break
                raise _not_numbers(file, number, data)
            values += [_finite(text, file, number) for text in re.findall(_NUMBER, data)]  # Fortran may leave no space
        if len(values) != float(found[1]):
            cause = f"the header gives {found[1]} points, but the file holds {len(values)}"
            raise InputError.at(Place(file, index + 1), "", cause, "download it again, or correct NPTS")
        return _Samples(header, values, _finite(found[2], file, index + 1))
    return None


def _columns(lines: list[str], file: str) -> _Samples:
    body = [line for line in lines if re.match(r"[\s\"]*[-+]?[.,]?\d", line) and not re.search("[a-cf-z]", line)]
    decimal_comma = _has_decimal_commas(body)
    header: list[str] = []
    rows: list[tuple[int, list[float]]] = []
    for number, line in enumerate(lines, 1):
        data = line.partition("#")[0].replace('"', " ")
        cells = re.split(r"[\s;,]+", (re.sub(r"(?<=\d),(?=\d)", ".", data) if decimal_comma else data).strip(" \t;,"))
        if all(re.fullmatch(_NUMBER, cell) for cell in cells):
            rows.append((number, [_finite(cell, file, number) for cell in cells]))
        elif not rows or (len(rows) == 1 and any(cells) and _is_bare_title(rows[0][1])):
            header.append(line)
            rows.clear()
        elif any(cells) and not line.lstrip().startswith(("%", "//", "!")):
            raise _not_numbers(file, number, line)
    width = len(rows[0][1]) if rows else 1
    for number, row in rows:
        if len(row) != width or width > 2:
            cause = f"has {len(row)} numbers in a row" + (f", after rows of {width}" if len(row) != width else "")
            raise InputError.at(
                Place(file, number), "", cause, "give one column (acceleration) or two (time, acceleration)"
            )
    heading, values = "\n".join(header), [row[-1] for _, row in rows]
    if (count := re.search(r"\bnpts\s*[=:]\s*(\d+)", heading)) and float(count[1]) != len(values):
        cause = f"the header gives {count[1]} points, but the file holds {len(values)}"
        raise InputError.at(Place(file), "", cause, "download it again, or correct NPTS")
    if width == 2 and len(rows) > 1:
        return _Samples(heading, values, _even_step(rows, file))
    stated = _STATED_STEP.search(re.sub(r"(?<=\d),(?=\d)", ".", heading))
    return _Samples(heading, values, _finite(stated[1], file, 0) if stated else None)


def _is_bare_title(numbers: list[float]) -> bool:
    """Such as a year, or a record's number."""
    return len(numbers) == 1 and numbers[0].is_integer() and numbers[0] > 0


def _has_decimal_commas(body: list[str]) -> bool:
    """With no point anywhere, a comma between digits is a decimal one: whole seconds would be no time step."""
    return not any("." in line for line in body) and any(re.search(r"\d,\d", line) for line in body)


def _even_step(rows: list[tuple[int, list[float]]], file: str) -> float:
    times = [row[0] for _, row in rows]
    gaps = [after - before for before, after in pairwise(times)]
    usual = sorted(gaps)[len(gaps) // 2]
    for (number, _), gap in zip(rows[1:], gaps, strict=True):
        if gap <= 0 or abs(gap - usual) > 0.05 * usual:  # times are rounded when they are printed
            cause = f"the time step is uneven: {gap:g} s here, and {usual:g} s elsewhere"
            raise InputError.at(
                Place(file, number), "", cause, "put time in the first column, at even steps with no gaps"
            )
    return (times[-1] - times[0]) / len(gaps)


def _finite(text: str, file: str, line: int) -> float:
    if not math.isfinite(value := float(text.replace("d", "e"))):
        raise _not_numbers(file, line, text)
    return value


def _not_numbers(file: str, line: int, text: str) -> InputError:
    return InputError.at(
        Place(file, line), "", f"{text.strip()[:40]!r} is not a row of numbers", "correct it, or start it with #"
    )
