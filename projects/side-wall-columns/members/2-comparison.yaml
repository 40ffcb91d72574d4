Comparison:
  method: side-wall-comparison
  title: Calculation against the tests
  specimens:                # N_w and eta_w from Table 4
    - {specimen: C-5}
    - {specimen: CSWTR-1, N_w: 317 kN, eta_w: 0.81}
    - {specimen: CSWTR-2, N_w: 274 kN, eta_w: 0.70}
    - {specimen: CSWTR-3, N_w: 211 kN, eta_w: 0.54}
