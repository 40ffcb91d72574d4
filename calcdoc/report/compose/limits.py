"""The formulas' domains and tested ranges, each with what was found."""

from calcdoc.engine.expression import COMPARISONS, Expr, negated
from calcdoc.engine.notation import Node, Operator, row
from calcdoc.engine.printing import Printer
from calcdoc.engine.trace import Case, Condition
from calcdoc.report import wording
from calcdoc.report.compose import tables
from calcdoc.report.compose.context import Context
from calcdoc.report.document import Block, Heading, Line, Maths, Span

_SIGNS = {">=": "≤", ">": "<", "<=": "≤", "<": "<"}


def limits(context: Context, case: Case) -> list[Block]:
    printer, line = context.printer(case), context.line
    found = (own for own in case.entries if isinstance(own, Condition) and own.role != "decision")
    rows = [
        tables.row(
            _title(context, own),
            (Maths(_kept(printer, own.test) if own.holds else printer.breach(own.test), ":"),),
            (context.verdict("ok" if own.holds else "warning" if own.role == "caution" else "invalid"),),
        )
        for own in found
    ]
    heads = [
        tables.Head(line(wording.LIMIT), wanted=200),
        tables.Head(line(wording.FOUND), wanted=225),
        tables.Head(line(wording.VERDICT), "centre", 55),
    ]
    return [Heading(4, context.say(wording.LIMITS)), *tables.fitted(heads, list(dict.fromkeys(rows)))] if rows else []


def _title(context: Context, limit: Condition) -> Line:
    title = context.line(limit.title)
    return (*title, Span("\u2002" + context.say(limit.ref), quiet=True)) if limit.ref else title


def _kept(printer: Printer, test: Expr) -> tuple[Node, ...]:
    """A range reads `low ≤ x = value ≤ high`; any other test, in symbols and then in numbers."""
    if test.op == "and" and all(own.op in COMPARISONS and own.args[1].op == "number" for own in test.args):
        low, high = test.args
        if low.op in (">", ">=") and high.op in ("<", "<=") and low.args[0] == high.args[0]:
            least, most = (printer.symbolic(own.args[1]) for own in (low, high))
            above, below = (Operator(_SIGNS[own.op], "relation") for own in (low, high))
            return (row(least, above, *printer.breach(negated(high)), below, most),)
    return printer.condition(test)
