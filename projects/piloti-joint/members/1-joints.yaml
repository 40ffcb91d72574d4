# The paper's text gives only a, N, the axial ratio of 0.07 and the drifts. Its drawings were not available.
Outward:
  method: piloti-joint
  title: Column widened outward
  note: After specimen O-1t. Only a, N and the drifts are the paper's; every other input is assumed.
  widened: outward
  a: 700 mm
  N: 500 kN
  h_1: 550 mm               # assumed, as is all that follows
  b_1: 400 mm               # b_1, D_1 and the concrete give the paper's axial ratio
  D_1: 600 mm
  inner_1: 5-D19
  outer_1: 6-D19
  middle_1: 4-D19
  b_g: 250 mm
  D_g: 400 mm
  top: 4-D16
  bottom: 5-D16
  b_2: 400 mm
  D_2: 300 mm
  inner_2: 4-D16
  outer_2: 5-D16
  middle_2: 2-D16
  b_s: 400 mm
  D_s: 300 mm
  inner_s: 4-D19
  middle_s: 2-D19
  d_t: 45 mm
  l: 2100 mm
  h_w: 1200 mm
  t: 100 mm
  web: 2-D6@150
  concrete: Fc30
  grade: SD345
  shear_formula: mean

Inward:
  like: Outward
  title: Column widened inward
  note: After specimen I-1t. Only a, N and the drifts are the paper's; every other input is assumed.
  widened: inward
  readings: Synthetic
