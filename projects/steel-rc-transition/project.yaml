format: 1
title: Steel-to-RC transition specimens
number: V-02
language: en
revisions:
  - {id: A, date: 2026-12-01, description: Three specimens with assumed lengths and struts}
values:
  # Yield load of the H section: its flanges and its web, each at the yield stress of Table 1.
  N_y: =2 * 100 mm * 8 mm * 302 N/mm^2 + 184 mm * 5.5 mm * 370 N/mm^2
