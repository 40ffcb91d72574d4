# Written by `calcdoc sign`, oldest first. A name here is a record; the seal on the PDF is the proof.
# A record with no digests of its own signed the same content as the earlier one with its `digest`.
format: 1
records:

- role: prepared
  by: Preparer
  qualification: 一級建築士
  licence: 第000000号
  date: 2026-12-01
  covers: B1, B2, C1 and the general pages
  digest: da618fea14cf00d7
  general: {heading: d0b434e5e28c33d5, members: 7e5ff307d05a0682, inputs: 853b22517555f1b2, notes: 5786a2b2cc258f16, each: {Fc: c35, '[long]': 4a2, '[quake]': 6d4, notes/basis.md: '578', width: '619'}}
  members:
    B1: {inputs: 87e41f297540b5fb, links: 92020452a4cf9afa, formulas: 972b810d1590fbab, results: 5bcacb4b4c0ad3b9, notes: 83696da19d28fe29, each: {F_c: '319', L: '446', Z: eeb, k: f14, project.Fc: '920', w: 14b}}
    B2: {inputs: 1d6be2d39bb69b53, formulas: 972b810d1590fbab, results: 51ed9121182cf8a7, notes: cb423f560a89b09e, each: {F_c: 5b1, L: 64b, Z: ea6, k: f14, w: '934'}}
    C1: {inputs: 08a0cb0d22dc424b, links: b663021635c05bef, formulas: 80222bc97f13c83b, results: 6bdc2f0f6f9be334, each: {N: 97c, N_b: '793', '[B1]': 14d, b: e3c, grade: 3c1, h: '569', plates: '397', project.width: f62}}

- role: checked
  by: Checker
  date: 2026-12-02
  covers: B1, B2, C1 and the general pages
  digest: da618fea14cf00d7

- role: approved
  by: Approver
  date: 2026-12-03
  covers: B1, B2, C1 and the general pages
  digest: da618fea14cf00d7
