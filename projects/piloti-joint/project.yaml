format: 1
title: Piloti joints after Ichinose et al.
number: V-04
language: en
revisions:
  - {id: A, date: 2026-12-01, description: Two joints with assumed dimensions}
