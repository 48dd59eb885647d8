# On a rough wall a plane slip surface promises far more resistance than there is.
#   earthcalc compare sample_inputs/rough-passive.yaml --passive
#   earthcalc passive sample_inputs/rough-passive.yaml --method characteristics
title: Thrust block cast against sand
wall:
  height: 3
  friction: 2/3 phi
soil:
  unit_weight: 18
  phi: 36
