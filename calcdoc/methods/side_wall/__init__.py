"""Columns with side walls."""
