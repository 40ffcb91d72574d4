method: beam
title: Beam
inputs:
  w: {unit: kN/m, title: Line load}
  L: {unit: m, min: 0 m, title: Span}
  Z: {unit: cm^3}
  F_c: {unit: N/mm^2}
  k: {default: 1.0}
steps:
  M: {formula: k * w * L^2 / 8, unit: kN*m, ref: (1), title: Midspan moment}
  R: {formula: w * L / 2, unit: kN}
  sigma: {formula: M / Z, unit: N/mm^2, ref: (2)}
  f_t: {formula: 0.56 * sqrt(F_c), unit: N/mm^2, empirical: {F_c: N/mm^2}, ref: (3)}
  f_a:
    unit: N/mm^2
    cases:
      - {when: L <= 6 m, formula: f_t, ref: (4a)}
      - {formula: 0.8 * f_t, ref: (4b)}
checks:
  bending: {demand: sigma, capacity: f_a, ref: (5)}
