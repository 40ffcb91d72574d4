"""Traced steps that several subjects use.

A `tag` is appended to each name that a function records, and so to its subscript: with `tag="_c1"`,
`M_u` becomes `M_u_c1`. One case can then hold several members.
"""
