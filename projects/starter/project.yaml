format: 1
title: New project
number: 00-000
language: en                # or ja
values:                     # shared by all members: write =f_b to use one
  f_b: 156 N/mm^2
