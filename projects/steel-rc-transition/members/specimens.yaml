# Section 3 and Table 1 of the paper. What is marked "assumed" is not in its text.
EPN02:
  method: steel-rc-transition
  title: Compression, 0.2 of the steel's yield load
  note: "Assumed, not the paper's: l, L, the bond strength, both strut angles, the strut's section, and the load Q."
  steel: H-200x100x5.5x8
  b: 200 mm
  D: 300 mm
  l_a: 300 mm
  F_c: 22.7 N/mm^2
  bars: 4-D16
  grade: SD295
  sigma_y: 337 N/mm^2
  hoops: 2-D6@50
  sigma_wy: 352 N/mm^2
  N: =0.2 * N_y
  l: 600 mm             # assumed
  L: 1200 mm            # assumed
  tau_bu: 3 N/mm^2      # assumed
  theta: 45 deg         # assumed
  theta_2: 45 deg       # assumed
  A_c: 10000 mm^2       # assumed
  Q: 20 kN              # assumed
  study:
    title: How much the assumed bond strength matters
    vary: {tau_bu: {from: 1 N/mm^2, to: 6 N/mm^2, step: 1 N/mm^2}}
    report: [Q_u, mode]
EPN00:
  like: EPN02
  title: No axial force
  N: 0 kN
EPN-01:
  like: EPN02
  title: Tension, 0.1 of the steel's yield load
  N: =-0.1 * N_y
