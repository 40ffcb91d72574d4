"""The frame solver beside OpenSeesPy: how far their curves differ, and how long each takes to reach 2 % drift."""

import os
import time

from tests.analysis.frame.random_frames import OpenSees, compared, difference, random_model
from tests.benchmarks.measuring import Row, peer, print_table, timed

DRIFT, STEPS = 0.02, 100
# OpenSees is timed with the fastest of these solvers.
SYSTEMS = ("BandGeneral", "BandSPD", "ProfileSPD")


def best_of(repeats, work):
    return min((timed(work, time.perf_counter) for _ in range(repeats)), key=lambda run: run[0])


def opensees():
    ops = peer("openseespy.opensees", "oracle")
    ops.logFile(os.devnull, "-noEcho")
    return ops


def agreement():
    ops, differences = opensees(), {False: [], True: []}
    for model, drift, p_delta in map(compared, range(16)):
        curve = OpenSees(ops, model, p_delta).push(drift, STEPS)
        differences[p_delta].append(difference(*model.push(drift, p_delta), curve))
    for p_delta, found in differences.items():
        work = f"pushover of {len(found)} random frames, P-Δ {'on' if p_delta else 'off'}"
        yield Row(work, f"at most {max(found):.2%} from OpenSeesPy")


def rows():
    ops = opensees()
    model = random_model(1, 10, 5, bare=True)
    ours, (run, roof) = best_of(3, lambda: model.push(DRIFT))
    by_system = {own: best_of(3, lambda own=own: OpenSees(ops, model).push(DRIFT, STEPS, own)) for own in SYSTEMS}
    system, (theirs, curve) = min(by_system.items(), key=lambda own: own[1][0])
    yield Row(
        "pushover, 10 storeys and 5 bays",
        f"{ours:.2f} s for {len(run.events)} events; OpenSeesPy {theirs:.2f} s for {STEPS} steps ({system}): "
        f"{ours / theirs:.2f} of its time; curves within {difference(run, roof, curve):.2%}",
        "within 3 times OpenSeesPy's time",
        ours <= 3 * theirs,
    )
    model = random_model(1, 30, 10)
    ours, (run, _) = best_of(1, lambda: model.push(DRIFT))
    yield Row("pushover, 30 storeys and 10 bays", f"{ours:.1f} s for {len(run.events)} events", "under 30 s", ours < 30)


if __name__ == "__main__":
    print_table([*agreement(), *rows()])
