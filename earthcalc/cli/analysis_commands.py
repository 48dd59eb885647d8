"""The commands that run one analysis on each wall. They differ only in their own options, so one table makes them."""

from inspect import Parameter, Signature
from typing import Any

from earthcalc.analyses import ANALYSES, Request
from earthcalc.cli import options
from earthcalc.cli.application import DESIGN, PRESSURE, command
from earthcalc.cli.runner import Wishes, run

_METHODS = {
    "seismic": options.SeismicMethod,
    "reinforced": options.ReinforcedMethod,
    "stability": options.StabilityMethod,
}
_OWN = {"passive": options.Passive, "seismic": options.Seismic, "mode": options.Mode, "m": options.Pivot}
_SHARED: dict[str, Any] = {
    "form": options.Output,
    "settings": options.Settings,
    "step": options.Step,
    "explain": options.Explain,
    "plot": options.Plot,
    "summary": options.Summary,
}
_COMMANDS = {
    "at-rest": ("Pressure on a wall that does not move.", "wall.yaml --step 0.5"),
    "active": ("Pressure on a wall that moves away from the soil.", "wall.yaml --method coulomb --explain"),
    "passive": ("Resistance to a wall that is pushed into the soil.", "wall.yaml --format json"),
    "seismic": ("Pressure in an earthquake, with the static part shown apart.", "wall.yaml --set seismic.kh=0.2"),
    "reinforced": ("Forces and lengths of reinforcement in the backfill.", "wall.yaml --set reinforcement.spacing=0.5"),
    "displacement": ("Passive pressure for a mode of wall movement.", "wall.yaml --mode RB"),
    "history": ("The wall's response to shaking, through time.", "history.yaml --format csv"),
    "compare": ("Every method that applies, side by side.", "wall.yaml --passive"),
    "stability": ("Sliding, overturning and bearing; exits 1 if a factor is missed.", "cantilever.yaml --seismic"),
}


def _declare(analysis: str, about: str, example: str) -> None:
    own = {name: _OWN.get(name) or _METHODS.get(analysis, options.StaticMethod) for name in ANALYSES[analysis][1]}
    shared = {
        name: kind for name, kind in _SHARED.items() if analysis != "compare" or name in ("form", "settings", "plot")
    }
    defaults = Request._field_defaults | Wishes._field_defaults

    def analyse(files: list[str], **given: Any) -> int:
        request = Request(analysis, **{name: given[name] for name in own})
        return run(request, files, Wishes(**{name: given[name] for name in shared}))

    parameters = [Parameter("files", Parameter.KEYWORD_ONLY, annotation=options.Files)]
    parameters += [
        Parameter(name, Parameter.KEYWORD_ONLY, annotation=kind, default=defaults[name])
        for name, kind in (own | shared).items()
    ]
    analyse.__doc__, analyse.__annotations__ = about, {parameter.name: parameter.annotation for parameter in parameters}
    vars(analyse)["__signature__"] = Signature(parameters)
    command(analysis, DESIGN if analysis == "stability" else PRESSURE, example)(analyse)


for _name, _words in _COMMANDS.items():
    _declare(_name, *_words)
