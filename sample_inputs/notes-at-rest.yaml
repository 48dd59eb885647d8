# Example 7.1 of the lecture notes on lateral earth pressure, which give 122.85 kN/m at 1.53 m.
#   earthcalc at-rest sample_inputs/notes-at-rest.yaml
title: Sand at rest, half under water
wall:
  height: 5
soil:
  unit_weight: 16.5
  saturated_unit_weight: 19.3
  phi: 30
  ocr: 1
water_table:
  depth: 2.5
