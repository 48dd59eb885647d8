# A flexible wall under a record. The curve and the record are made up for this sample: use your own.
#   earthcalc history sample_inputs/history-record.yaml
title: Cantilever stem under a synthetic record
wall:
  height: 5
soil:
  unit_weight: 18
  phi: 38
dynamics:
  mass: 1.0
  bending_stiffness: 160000     # EI in kN·m2 per metre; with no base_stiffness the base is fixed
  elements: 10
  mobilisation:
    curve: [[0.002, 0.25], [0.01, 0.5], [0.04, 0.615], [0.1, 0.55]]   # shear strain, sin phi; it softens
  motion: {record: synthetic-record.csv}
