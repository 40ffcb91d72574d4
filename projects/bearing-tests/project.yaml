format: 1
title: Bearing tests of Kanemoto and Yamanobe
number: V-01
language: en
revisions:
  - {id: A, date: 2026-12-01, description: Table 2 recalculated}
