# Water and an earthquake together: each term has its own row in the resultants.
#   earthcalc seismic sample_inputs/quay.yaml
title: Quay wall with rockfill
wall:
  height: 8
  friction: 15
backfill:
  surcharge: 10
soil:
  name: rockfill
  unit_weight: 18
  saturated_unit_weight: 21
  dry_unit_weight: 17.5
  phi: 40
water_table:
  depth: 2
  unit_weight: 10.05            # sea water
seismic:
  kh: 0.15
  kv: 0.05
  both_kv_signs: true
  pore_water: free              # coarse fill; sand and silt are restrained
