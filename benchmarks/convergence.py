"""Counts how often `characteristics` converges over its working range:  python benchmarks/convergence.py"""

from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import product

import earthcalc

GRID = list(
    product((20, 30, 40, 45), (0, 0.5, 1), (-20, 0, 20), (-0.8, -0.4, 0, 0.4, 0.8), (0, 0.15, 0.3), (False, True))
)


def outcome(case: tuple[float, float, float, float, float, bool]) -> str:
    phi, friction, batter, slope, kh, passive = case
    wall = {
        "wall": {"height": 6, "friction": f"{friction} phi", "batter": batter},
        "soil": {"unit_weight": 18, "phi": phi},
        "backfill": {"slope": slope * phi},
        "seismic": {"kh": kh},
    }
    try:
        return f"converged ({earthcalc.seismic(wall, method='characteristics', passive=passive).details['field']})"
    except earthcalc.NoSolutionError as error:
        return error.code


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        counts = Counter(pool.map(outcome, GRID, chunksize=30))
    print(f"{len(GRID)} cases:", ", ".join(f"{count} {name}" for name, count in counts.most_common()))
