"""Earth pressure coefficients as pure functions of floats or numpy arrays. Angles are in degrees.

Symbols: φ friction angle, δ wall friction, η batter, β slope, ν dilation, ψ = atan(kh / (1 − kv)).
Where a theory has no solution, for even one element of an array, `NoSolutionError` is raised: nothing returns NaN.
"""

from earthcalc.coefficients.at_rest_theory import at_rest
from earthcalc.coefficients.coulomb_theory import coulomb, mononobe_okabe
from earthcalc.coefficients.mylonakis_theory import mylonakis
from earthcalc.coefficients.rankine_theory import rankine
from earthcalc.coefficients.zel_theory import zel

__all__ = ["at_rest", "coulomb", "mononobe_okabe", "mylonakis", "rankine", "zel"]
