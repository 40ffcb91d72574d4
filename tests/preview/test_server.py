import json
import signal
import sys
from urllib.parse import urlsplit

import pytest

from calcdoc.preview import server as server_module
from calcdoc.preview.server import serving
from tests.preview.support import PATIENCE_SECONDS, command, request
from tests.support import run


def test_it_listens_on_loopback_and_answers_only_to_its_own_name(server):
    assert server.socket.getsockname()[0] == "127.0.0.1"
    own, others = ("127.0.0.1", "localhost"), ("other.invalid", "localhost.other.invalid", "127.0.0.1.invalid", "")
    for name in own + others:
        response, content = request(server.port, "/sheet?member=B1", Host=f"{name}:{server.port}")
        assert (response.status, b"Floor beam" in content) == ((200, True) if name in own else (403, False))


def test_no_file_of_the_folder_is_served(server):
    for path in ("/project.yaml", "/members/beams.yaml", "/notes/", "/fonts/../project.yaml", "/..%2fproject.yaml"):
        assert request(server.port, path)[0].status == 404
    assert json.loads(request(server.port, "/sheet?member=../project.yaml")[1])["page"] is None
    assert request(server.port, "/", "POST")[0].status == 501


def test_only_the_page_may_run_script_and_only_its_own(server):
    for path in ("/", "/frame", "/state", "/sheet?member=B1", "/preview.js", "/preview.css", "/fonts/italic"):
        response, _ = request(server.port, path)
        policy = dict(own.split(" ", 1) for own in response.getheader("Content-Security-Policy").split("; "))
        assert response.status == 200 and response.getheader("X-Content-Type-Options") == "nosniff"
        assert policy.get("script-src", policy["default-src"]) == ("'self'" if path == "/" else "'none'")


def test_a_busy_port_that_was_asked_for_is_an_error(server, folder):
    done = run("serve", folder, "--port", server.port)
    assert done.code == 2 and f"port {server.port} is in use" in done.err


def test_a_busy_default_port_gives_way_to_a_later_one(server, folder, monkeypatch):
    monkeypatch.setattr(server_module, "DEFAULT_PORT", server.port)
    with serving(folder) as second:
        assert server.port < second.port < server.port + 20


def test_a_folder_that_is_no_project_is_an_error(tmp_path):
    done = run("serve", tmp_path)
    assert done.code == 2 and "has no project.yaml" in done.err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_ends_it_quietly(folder):
    # A shell that starts the tests in the background has them ignore Ctrl-C, which a child would inherit.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with command(folder) as (process, url):
            assert request(urlsplit(url).port, "/")[0].status == 200
            process.send_signal(signal.SIGINT)
            _, said = process.communicate(timeout=PATIENCE_SECONDS)
    finally:
        signal.signal(signal.SIGINT, before)
    assert process.returncode == 0 and said.splitlines()[1:] == ["Stopped."]
