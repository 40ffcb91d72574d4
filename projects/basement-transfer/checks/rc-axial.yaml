method: rc-axial
title: RC column in axial compression
source: This project's own rule; see the design basis.
not_checked: Bending, shear and slenderness. The basement walls take the horizontal load.
inputs:
  b: {unit: mm, min: 0 mm, title: Width}
  D: {unit: mm, min: 0 mm, title: Depth}
  F_c: {unit: N/mm^2, min: 0 N/mm^2, title: Concrete strength}
  n: {whole: true, min: 4, title: Number of bars}
  a_1: {unit: mm^2, min: 0 mm^2, title: Area of one bar}
  f_y: {unit: N/mm^2, min: 0 N/mm^2, title: Yield stress of the bars}
  N: {unit: kN, min: 0 kN, title: Axial compression}
  k: {default: 0.55, min: 0, max: 1, title: Limit on the axial ratio}
  p_min: {unit: "%", default: 0.8 %, title: Least bar ratio}
steps:
  a_g:
    formula: n * a_1
    unit: mm^2
    title: Area of all bars
    ref: (1)
  p_g:
    formula: a_g / (b * D)
    unit: "%"
    title: Bar ratio
    ref: (2)
  N_max:
    formula: b * D * F_c + a_g * f_y
    unit: kN
    title: Squash load
    ref: (3)
checks:
  axial:
    demand: N
    capacity: k * N_max
    title: Axial compression
    ref: (4)
  bars:
    demand: p_min
    capacity: p_g
    title: Least reinforcement
    ref: (5)
