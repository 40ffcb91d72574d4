"""What auditing costs, against calculating the same project: `python -m tests.benchmarks.audit [DIR ...]`."""

import json
import sys
import time
from pathlib import Path

import calcdoc
from calcdoc.audit.diff import Snapshot, compare
from calcdoc.audit.explain import explain
from calcdoc.audit.graph import every_case
from calcdoc.audit.recompute import Recomputation
from calcdoc.audit.signoff import SignOffs
from calcdoc.audit.signoff_file import Record, records_text
from calcdoc.audit.workbook import workbook
from calcdoc.engine.trace_json import trace_data, trace_from_data
from calcdoc.report.provenance import Provenance
from tests.support import PROJECTS


def measure(folder):
    start = time.process_time()
    project = calcdoc.load(folder)
    trace = calcdoc.evaluate(project)
    base = time.process_time() - start
    values = sum(len(case.values) for _, case in every_case(trace))
    print(f"{folder.name}: {len(trace.members)} members, {values} values, calculated in {base:.2f} CPU s")

    def timed(label, work):
        start = time.process_time()
        result = work()
        print(f"  {label:24}{(spent := time.process_time() - start):7.2f} s {spent / base:6.1f} x")
        return result

    member = trace.members[0]
    record = timed(
        "sign-off digests", lambda: SignOffs([], trace, {}).sign(Record("prepared", "P", "2026-12-01", {}), ())
    )
    timed("explain --reverse", lambda: explain(trace, member.id, next(iter(member.cases[0].values)), reverse=True))
    timed("diff", lambda: compare(Snapshot(trace, {}), Snapshot(trace, {})))
    book = timed("workbook", lambda: workbook(project, trace, Provenance()))
    text = timed("trace as JSON", lambda: json.dumps(trace_data(trace)))
    read_back = timed("verify: reading it", lambda: trace_from_data(json.loads(text)))
    timed("verify: recomputing", lambda: Recomputation(read_back))
    signed = len(records_text([record]).encode()) / len(trace.members)
    print(
        f"  signoff.yaml {signed:.0f} bytes a member; workbook {len(book) / 1e6:.2f} MB; trace {len(text) / 1e6:.1f} MB"
    )


if __name__ == "__main__":
    for folder in map(Path, sys.argv[1:] or [PROJECTS / "office-floor"]):
        measure(folder)
