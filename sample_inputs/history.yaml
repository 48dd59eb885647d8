# A rigid wall on a spring, shaken near its natural period.
#   earthcalc history sample_inputs/history.yaml
title: Rigid wall under harmonic shaking
wall:
  height: 5
soil:
  unit_weight: 18
  phi: 35
dynamics:
  mass: 1.0                     # t per m2 of face
  base_stiffness: 100000        # kN·m per radian, per metre of wall
  damping: 5%
  mobilisation: {half_strain: 0.005}
  motion: {kh: 0.2, period: 0.3, duration: 3}
