"""A preview of its own for each test, and a headless browser."""

import http.client
import shutil
import subprocess
import sys
import threading
import time
from contextlib import contextmanager

from calcdoc.preview.server import LOOPBACK, serving

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
# Playwright chooses headless mode, the profile and the sandbox.
_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
PATIENCE_SECONDS = 60

_FILLER = "".join(f"  x_{n}: {n} * M\n" for n in range(1, 30))
# M = w L² / 8 and R = w L / 2. B1: 54 kN·m of 60. B2: 72 of 60. G1 takes B1's 36 kN over 4 m: 9 kN/m, 18 kN·m.
FILES = {
    "project.yaml": "format: 1\ntitle: Annex\nvalues:\n  M_a: 60 kN*m\n",
    "checks/beam.yaml": "method: beam\ninputs: {w: {unit: kN/m}, L: {unit: m}, M_a: {unit: kN*m}}\n"
    f"steps:\n  M: {{formula: w * L^2 / 8, unit: kN*m, title: Midspan moment}}\n{_FILLER}"
    "  R: {formula: w * L / 2, unit: kN}\nchecks:\n  bending: {demand: M, capacity: M_a}\n",
    "members/beams.yaml": """
        B1:
          method: beam
          title: Floor beam
          w: 12 kN/m
          L: 6 m
          M_a: =M_a
        B2:
          like: B1
          title: Roof beam
          w: 16 kN/m
        G1:
          like: B1
          title: Girder
          w: =[B1].R / (4 m)
          L: 4 m
    """,
    "notes/basis.md": "# Design basis\n\nThe floor is an office.\n",
}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


def wait_until(session, condition):
    deadline, state = time.monotonic() + PATIENCE_SECONDS, session.state
    while not condition(state):
        assert time.monotonic() < deadline, state.faults
        state = session.state_after(state.version, 1)
    return state


@contextmanager
def previewing(folder, port=0):
    with serving(folder, port) as server:
        worker = threading.Thread(target=server.session.run)
        worker.start()
        try:
            wait_until(server.session, lambda state: not state.busy)
            yield server
        finally:
            server.session.stop()
            worker.join()


@contextmanager
def command(folder, *options):
    """`calcdoc serve` in another process, and its address."""
    arguments = [sys.executable, "-m", "calcdoc", "serve", str(folder), "--port", "0", *options]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            process.kill()


def request(port, path, method="GET", **headers):
    connection = http.client.HTTPConnection(LOOPBACK, port, timeout=PATIENCE_SECONDS)
    try:
        connection.request(method, path, headers=headers)
        response = connection.getresponse()
        return response, response.read()
    finally:
        connection.close()


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=_FLAGS)
        try:
            yield browser
        finally:
            browser.close()
