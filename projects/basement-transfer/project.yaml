format: 1
title: Basement transfer columns
number: 26-014
language: en
revisions:
  - {id: A, date: 2026-12-01, description: First issue}
values:
  Fc: 60 N/mm^2             # concrete in the transfer tubes
  F: 325 N/mm^2             # SN490 tubes, plates up to 40 mm
