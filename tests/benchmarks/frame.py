"""The frame solver beside OpenSeesPy: how far their curves differ, and how long each takes to reach 2 % drift."""

import os
import time

import openseespy.opensees as ops

from tests.analysis.frame.random_frames import OpenSees, compared, difference, random_model

DRIFT, STEPS = 0.02, 100
# OpenSees is timed with the fastest of these solvers.
SYSTEMS = ("BandGeneral", "BandSPD", "ProfileSPD")


def best_of(repeats, work):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def main():
    ops.logFile(os.devnull, "-noEcho")
    differences = {False: [], True: []}
    for model, drift, p_delta in map(compared, range(16)):
        curve = OpenSees(ops, model, p_delta).push(drift, STEPS)
        differences[p_delta].append(difference(*model.push(drift, p_delta), curve))
    for p_delta, found in differences.items():
        print(f"{len(found)} random frames, P-Δ {'on' if p_delta else 'off'}: largest difference {max(found):.2%}")

    model = random_model(1, 10, 5, bare=True)
    ours, (run, roof) = best_of(3, lambda: model.push(DRIFT))
    timed = {own: best_of(3, lambda own=own: OpenSees(ops, model).push(DRIFT, STEPS, own)) for own in SYSTEMS}
    system, (theirs, curve) = min(timed.items(), key=lambda own: own[1][0])
    print(
        f"10 storeys, 5 bays: {ours:.2f} s for {len(run.events)} events; OpenSeesPy {theirs:.2f} s for {STEPS} steps "
        f"({system}); ratio {ours / theirs:.2f}; largest difference {difference(run, roof, curve):.2%}"
    )
    model = random_model(1, 30, 10)
    ours, (run, _) = best_of(1, lambda: model.push(DRIFT))
    print(f"30 storeys, 10 bays: {ours:.1f} s for {len(run.events)} events; residual {run.residual:.0e}")


if __name__ == "__main__":
    main()
