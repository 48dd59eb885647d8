# Bare numbers are ft, pcf and psf, and so are the results.
#   earthcalc active sample_inputs/us-units.yaml
title: Highway wall, station 12+50
units: US
wall:
  height: 20
  batter: 1H:12V                # soil rests on the face
  friction: 2/3 phi
backfill:
  slope: 4H:1V
  surcharge: 0.25 ksf
soil:
  unit_weight: 120
  saturated_unit_weight: 130
  phi: 34
water_table:
  depth: 15
