"""The calculation report: one HTML file that renders what the results already carry."""

from __future__ import annotations

import base64
import datetime
import hashlib
import os
from collections.abc import Sequence
from typing import Any, NamedTuple

import jinja2

from earthcalc.model.wall_model import Notice, WallModel
from earthcalc.output import view
from earthcalc.output.blocks import Table, line_of
from earthcalc.output.data import Outcome, misses_a_factor
from earthcalc.output.inputs import input_groups
from earthcalc.output.plots import picture
from earthcalc.output.text import inert
from earthcalc.output.verdicts import CHECK_FAILED, CheckedWall, in_words
from earthcalc.pressure.comparison import Comparison
from earthcalc.pressure.working import SYMBOLS
from earthcalc.version import __version__


class Dossier(NamedTuple):
    model: WallModel
    results: Sequence[Outcome]
    checked: CheckedWall
    not_checked: Sequence[str]

    @property
    def warnings(self) -> list[Notice]:
        return list(dict.fromkeys([*(w for result in self.results for w in result.warnings), *self.checked.warnings]))

    @property
    def exit_code(self) -> int:
        missed = any(map(misses_a_factor, self.results))
        return CHECK_FAILED if missed or not self.checked.passes else 0


def report_html(dossier: Dossier) -> str:
    model = dossier.model
    parts = [_part(result) for result in dossier.results]
    used = {symbol.partition("_")[0] for part in parts for symbol in part["symbols"]}
    told = {warning for result in dossier.results for warning in result.warnings}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(os.path.dirname(__file__)),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: inert(value) if type(value) is str else value,
    )
    environment.tests["table"] = lambda block: isinstance(block, Table)
    return environment.get_template("report.html").render(
        model=model,
        file=os.path.basename(model.origin.file),
        digest=hashlib.sha256(model.origin.content).hexdigest(),
        version=__version__,
        date=datetime.date.today().isoformat(),
        inputs=list(input_groups(model, model.units)),
        parts=parts,
        checks=[(check.name, in_words(check), check.status.upper()) for check in dossier.checked.checks],
        symbols=[(symbol, meaning) for symbol, (_, meaning) in SYMBOLS.items() if symbol in used],
        input_warnings=[*model.origin.warnings, *(w for w in dossier.checked.warnings if w not in told)],
        warning_count=len(dossier.warnings),
        not_checked=dossier.not_checked,
    )


def _part(result: Outcome) -> dict[str, Any]:
    part: dict[str, Any] = {
        "title": view.title_of(result),
        "assumptions": (),
        "working": (),
        "symbols": (),
        "factors": (),
    }
    part["figure"] = "data:image/svg+xml;base64," + base64.b64encode(picture(result, "svg")).decode()
    part["warnings"] = [warning for warning in result.warnings if warning not in result.model.origin.warnings]
    if isinstance(result, Comparison):
        headline = f"{len(result.methods)} methods apply; see the tables."
        return part | {"method": "several", "headline": headline, "blocks": list(view.comparison_blocks(result))}
    blocks = [view.layer_table(result), view.pressure_table(result), view.force_table(result), *view.findings(result)]
    return part | {
        "method": result.method,
        "headline": view.headline(result),
        "assumptions": result.assumptions,
        "working": [line_of(step, result.model.units) for step in result.working],
        "symbols": [symbol for step in result.working for symbol in (step.symbol, *step.inputs)],
        "factors": blocks[-1:] if "factors" in result.details else (),
        "blocks": blocks,
    }
