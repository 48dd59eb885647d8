# Loads on the surface, each at its distance from the wall.
#   earthcalc at-rest sample_inputs/loads.yaml
title: Basement beside a footing and a crane
wall:
  height: 5
  rigid: true                   # false halves the pressure from loads
soil:
  unit_weight: 19
  phi: 32
loads:
  - {type: strip, pressure: 50, distance: 1, width: 1.5}
  - {type: line, force: 20, distance: 4}
  - {type: point, force: 150, distance: 3, offset: 1}
