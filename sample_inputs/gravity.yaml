#   earthcalc stability sample_inputs/gravity.yaml
title: Mass concrete wall beside a canal
wall:
  height: 4
  batter: 1H:5V
  friction: 2/3 phi
soil:
  unit_weight: 18
  saturated_unit_weight: 20
  phi: 34
water_table:
  depth: 3
section:
  type: gravity
  base_width: 2.8
  top_width: 0.8                # or any shape, as outline: [[0, 0], [2.8, 0], [2, 4], [1.2, 4]]
foundation:
  unit_weight: 19
  saturated_unit_weight: 20.5
  phi: 36
  friction: 30
front:
  soil_height: 0.8
  water_height: 1
