# Not a test: the paper's readings were not available. The instruments' places are assumed.
Synthetic:
  method: piloti-readings
  title: Synthetic readings on the inward joint
  note: >-
    Not measurements. They were computed from the flexible-beam analysis of Inward, and rounded, to show how
    readings are reduced and laid over the curves. The places of the instruments are assumed.
  origin: synthetic
  a: 700 mm
  l_23: 200 mm
  l_Ae: 150 mm
  l_ed: 255 mm
  l_ef: 255 mm
  x_C: -200 mm
  x_E: 150 mm
  l_gg: 200 mm
  s_1: 0 mm
  s_4: 300 mm
  l_oF: 900 mm
  l_oG: 50 mm
  h_w: 1200 mm
  j_2: 210 mm
  z_t: 100 mm
  z_b: 1100 mm
  horizontal: data/synthetic-horizontal.csv
  vertical: data/synthetic-vertical.csv
  gauges: data/synthetic-gauges.csv
