# A wall for earthcalc. Only wall.height and one soil are required.
title: My wall
units: SI                       # SI: m, kN/m3, kPa.  US: ft, pcf, psf.  A value may carry its own, as in "20 ft"

wall:
  height: 6
  # batter: 0                   # degrees from vertical; positive when soil rests on the face
  # friction: 2/3 phi           # degrees, or a fraction of phi

backfill:
  surcharge: 10                 # uniform, per plan area
  # slope: 3H:1V                # or degrees; positive when the ground rises away from the wall

layers:                         # from the top down; the last needs no thickness
  - name: fill
    thickness: 2.5
    unit_weight: 18
    phi: 30
  - name: sand
    unit_weight: 19
    saturated_unit_weight: 20.5
    phi: 34
    # cohesion: 0               # for undrained clay, give undrained_strength instead of phi and cohesion

water_table:
  depth: 4                      # below the ground at the wall; remove the section if the backfill is drained

# loads:
#   - {type: strip, pressure: 20, distance: 1, width: 2}

# seismic:                      # for: earthcalc seismic
#   kh: 0.15

# checks:                       # for: earthcalc check
#   - {analysis: active, value: resultant.horizontal, max: 150}
