# Every key of format 1, across the documents below, since some keys exclude others.
# Later versions must read these walls whole. Never edit them; add a file for a later format.
format: 1
title: Every key
project: Compatibility
revision: A
units: SI
wall: {height: 6, batter: 0, friction: 2/3 phi, adhesion: 0.5, rigid: false}
backfill: {slope: 4H:1V, surcharge: 10, tension_crack: water, minimum_k: 0.1}
layers:
  - {name: fill, thickness: 2.5, unit_weight: 16.5, saturated_unit_weight: 19.3, dry_unit_weight: 15, phi: 30,
     cohesion: 2, ocr: 2, dilation: 4}
  - {name: clay, unit_weight: 19, undrained_strength: 40, k0: 0.7}
water_table: {depth: 2.5, unit_weight: 10}
loads:
  - {type: strip, pressure: 20, distance: 1, width: 2}
  - {type: line, force: 30, distance: 2}
  - {type: point, force: 100, distance: 2, offset: 1}
seismic: {kh: 0.2, kv: 0.1, both_kv_signs: true, increment_height: 0.5, pore_water: free, period: 0.4,
          shear_wave_velocity: 100, p_wave_velocity: 200, amplification: 1.2, time: 1, peak_acceleration: 0.4,
          peak_velocity: 0.3}
movement: {mode: RBT, m: 2.5}
reinforcement: {type: bar-mat, spacing: 0.5, length: 5, strength: 30, interaction: 0.9}
dynamics: {mass: 1, base_stiffness: 1e5, bending_stiffness: 2e5, damping: 0.04, separation: true, elements: 12,
           time_step: 0.002, mobilisation: {half_strain: 0.004}, motion: {kh: 0.2, period: 0.3, duration: 3}}
section: {type: cantilever, base_width: 4, base_thickness: 0.6, toe: 1, stem_top: 0.3, stem_bottom: 0.4, unit_weight: 25}
foundation: {name: gravel, unit_weight: 19, saturated_unit_weight: 21, phi: 32, cohesion: 1, friction: 24, adhesion: 0.5}
front: {soil_height: 1, water_height: 0.5}
stability: {vertical_thrust: false, heel_surcharge: all, toe_soil: true, passive: true,
            required: {sliding: 1.4, overturning: 1.9, bearing: 2.9},
            required_seismic: {sliding: 1, overturning: 1.4, bearing: 1.9}}
checks:
  - {name: thrust, analysis: seismic, method: zel, passive: true, value: resultant.moment, min: 1, max: 400}
  - {analysis: displacement, mode: RB, m: 1, value: details.R, min: 1}
  - {analysis: stability, seismic: true, value: details.sliding, min: 1}
---
wall: {height: 4}
backfill: {profile: [[6, 3]]}
soil: {unit_weight: 18, phi: 30}
movement: {top: 0.1, base: 0.02}
reinforcement: {depths: [1, 3]}
dynamics: {mobilisation: {curve: [[0.01, 0.5]]}, motion: {record: a.txt, scale: 2, units: cm/s2, time_step: 0.01}}
section: {type: gravity, outline: [[0, 0], [3, 0], [2, 4], [1, 4]]}
foundation: {unit_weight: 19, undrained_strength: 80}
---
wall: {height: 4}
soil: {unit_weight: 18, phi: 30}
section: {type: gravity, base_width: 3, top_width: 1}
