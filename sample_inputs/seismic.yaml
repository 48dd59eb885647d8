# One dry sand behind a rough wall, which every seismic method can take.
#   earthcalc seismic sample_inputs/seismic.yaml --method slices
#   earthcalc compare sample_inputs/seismic.yaml --seismic
title: Bridge wing wall in an earthquake
wall:
  height: 6
  friction: 1/2 phi
soil:
  unit_weight: 18
  phi: 35
seismic:
  kh: 0.2
  period: 0.3                   # this and the next are for the pseudo-dynamic slices
  shear_wave_velocity: 100
