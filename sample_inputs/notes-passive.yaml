# Example 7.12 of the lecture notes on lateral earth pressure, which give 223.3 kN/m.
#   earthcalc passive sample_inputs/notes-passive.yaml
title: Passive resistance of two soils
wall:
  height: 3
layers:
  - {name: sand, thickness: 2, unit_weight: 15.72, phi: 30}
  - {name: silty sand, thickness: 1, unit_weight: 18.86, saturated_unit_weight: 18.86, phi: 26, cohesion: 10}
water_table:
  depth: 2
