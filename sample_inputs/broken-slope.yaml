# A bank that ends, with a footing on it. Mononobe-Okabe has no solution on this slope; trial wedges do.
#   earthcalc active sample_inputs/broken-slope.yaml
#   earthcalc seismic sample_inputs/broken-slope.yaml --method wedge
title: Wall under a bank and a footing
wall:
  height: 6
  friction: 20
backfill:
  profile: [[1, 0], [5, 2]]     # [distance from the wall, rise]; level past the last point
soil:
  unit_weight: 19
  phi: 32
loads:
  - {type: strip, pressure: 40, distance: 5.5, width: 1.5}
seismic:
  kh: 0.2
