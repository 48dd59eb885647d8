# Example 7.2 of the lecture notes on lateral earth pressure. With Ka rounded, they give 38.25 kN/m at 1.12 m.
#   earthcalc active sample_inputs/notes-active.yaml --explain
title: Cohesive backfill with a tension crack
wall:
  height: 6
backfill:
  tension_crack: dry            # try water, for a crack that fills in a storm
soil:
  unit_weight: 17.4
  phi: 26
  cohesion: 14.36
