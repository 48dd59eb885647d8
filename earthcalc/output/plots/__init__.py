"""Pictures of results. Importing this loads matplotlib."""

from __future__ import annotations

from collections.abc import Sequence

from earthcalc.output.data import Outcome
from earthcalc.output.plots.canvas import rendered
from earthcalc.output.plots.charts import comparison_figure, history_figure, sweep_figure
from earthcalc.output.plots.pressure import pressure_figure
from earthcalc.output.plots.stability import stability_figure
from earthcalc.output.rows import Record
from earthcalc.pressure.comparison import Comparison


def picture(result: Outcome, form: str) -> bytes:
    """A result as png, svg or pdf."""
    if isinstance(result, Comparison):
        return rendered(lambda: comparison_figure(result), form)
    draw = {"history": history_figure, "stability": stability_figure}.get(result.analysis, pressure_figure)
    return rendered(lambda: draw(result), form)


def chart(
    rows: Sequence[Record], varied: Sequence[str], units: Sequence[str], shown: str, title: str, form: str
) -> bytes:
    """One result of a sweep against the keys that it varied."""
    return rendered(lambda: sweep_figure(rows, dict(zip(varied, units, strict=True)), shown, title), form)
