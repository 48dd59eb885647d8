"""Keys that label a wall or check it, which only the command line reads."""

import json
import tempfile
from pathlib import Path

from tests.relations.topic import Topic

topic = Topic(__name__)


def _through_the_command_line(wall, arguments):
    """What a command prints, and the file `out` if it writes one."""
    from tests.helpers import cli

    with tempfile.TemporaryDirectory() as folder:
        source, out = Path(folder, "wall.yaml"), Path(folder, "out.html")
        source.write_text(json.dumps(wall), encoding="utf-8")
        ran = cli(arguments.format(wall=source.as_posix(), out=out.as_posix()))
        assert ran.exit_code in (0, 1, 3) and ran.stdout + ran.stderr, ran.output
        return (out.read_text(encoding="utf-8") if out.exists() else ran.stdout).replace(folder, "")


def _report(wall):
    page = _through_the_command_line(wall, "report '{wall}' -o '{out}' --analysis at-rest")
    return {"labels": page.count(LABEL)}


def _check(wall):
    return {"printed": _through_the_command_line(wall, "check '{wall}' --format json")}


LABEL = "Harbour Road"
EITHER_SYSTEM = {"layers": [{"unit_weight": 100, "phi": 30}], "foundation": None}
topic.key_command("report", _report, loaded=False)
topic.key_command("check", _check, loaded=False)
topic.key("title", LABEL)
topic.key("project", LABEL, commands="report")
topic.key("revision", LABEL, commands="report")
topic.key("foundation.name", LABEL, commands="report")
topic.key("units", "US", commands="active", given=EITHER_SYSTEM)

LIMIT = {"name": "limit", "value": "resultant.moment", "min": 1, "max": 1e5}
for name, value, check in (
    ("name", "thrust", {"analysis": "active"}),
    ("analysis", "at-rest", {"analysis": "active"}),
    ("method", "zel", {"analysis": "seismic"}),
    ("passive", True, {"analysis": "seismic"}),
    ("seismic", True, {"analysis": "stability"}),
    ("code", "ec7-da1", {"analysis": "stability"}),
    ("mode", "RB", {"analysis": "displacement"}),
    ("m", 3, {"analysis": "displacement"}),
    ("value", "resultant.horizontal", {"analysis": "active"}),
    ("min", 2, {"analysis": "active"}),
    ("max", 2, {"analysis": "active"}),
):
    topic.key(f"checks.0.{name}", value, commands="check", given={"checks": [LIMIT | check]})
