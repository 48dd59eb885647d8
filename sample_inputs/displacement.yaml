# The top moves further than the base, so the pivot lies below the wall.
#   earthcalc displacement sample_inputs/displacement.yaml
title: Integral abutment pushed into its backfill
wall:
  height: 3
  friction: 10
soil:
  unit_weight: 19
  phi: 34
movement:                       # or {mode: RB}, or {m: 1.25}
  top: 100 mm
  base: 20 mm
