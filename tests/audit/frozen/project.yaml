# The sign-offs beside this file were made once and must stay current in every release. Never sign them again.
format: 1
title: Frozen sign-offs
number: "001"
revisions:
  - {id: A, date: 2026-12-01, description: First issue}
values:
  Fc: 24 N/mm^2
  width: 300 mm
combinations:
  long: {sum: G + P, term: long}
  quake: {sum: G + P - 1.5 K, term: short}
