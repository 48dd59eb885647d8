# Leave out length and strength to see only what is required, and seismic for a static run.
#   earthcalc reinforced sample_inputs/reinforced.yaml
title: Geogrid wall
wall:
  height: 7
soil:
  unit_weight: 18
  phi: 32
reinforcement:
  type: geosynthetic
  spacing: 0.7
  length: 7
  strength: 35                  # per layer and per metre of wall, after reduction factors
  interaction: 0.8
seismic:
  kh: 0.15
  shear_wave_velocity: 150
