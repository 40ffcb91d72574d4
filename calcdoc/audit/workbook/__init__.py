"""The calculation as a workbook of live formulas."""

from calcdoc.audit.workbook.writing import workbook

__all__ = ["workbook"]
