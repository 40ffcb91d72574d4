format: 1
title: Side-wall columns of Kato and Otsuka
number: V-02
language: en
revisions:
  - {id: A, date: 2026-12-01, description: Four tests and the studies of section 5}
