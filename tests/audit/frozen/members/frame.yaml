B1:
  method: beam
  title: Floor beam
  w: 12 kN/m
  L: 6 m
  Z: 25000 cm^3
  F_c: =Fc

B2:
  method: beam
  note: Carries the stair.
  w: 8 kN/m
  L: 4500 mm
  Z: 12000 cm^3
  F_c: 21 N/mm^2
  study:
    vary: {L: [4 m, 7 m]}
    report: [M]

C1:
  method: post
  b: =width
  h: 5 m
  grade: B
  N_b: =[B1].R + 10 kN
  plates:
    - {t: 9 mm}
