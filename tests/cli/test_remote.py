"""How the command and the example client talk to a service, against a stand-in on loopback."""

import socket
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from service.cli import remote
from service.cli.remote import Service, ServiceError, TooLargeError
from tests.cli.test_clients import FORCES, MODEL, run

EMPTY = {"members": []}


class StandIn(BaseHTTPRequestHandler):
    """/301/batch and the like answer with that status, and /slow/batch reads slowly.

    /busy7/batch is too busy for the first seven requests.
    """

    def do_POST(self):
        route, left = self.path.split("/")[1], int(self.headers.get("Content-Length", 0))
        self.server.seen.append((self.headers["Authorization"], left))
        while left and (block := self.rfile.read(min(left, 1 << 18))):
            left -= len(block)
            time.sleep(0.02 if route == "slow" else 0)
        is_busy = route.startswith("busy") and len(self.server.seen) <= int(route[4:])
        self.send_response(503 if is_busy else int(route) if route.isdigit() else 200)
        if is_busy:
            self.send_header("Retry-After", "0")
        self.send_header("Location", self.server.moved_to)
        self.end_headers()
        self.wfile.write(b'{"summary": {}, "members": []}')

    def do_GET(self):
        self.send_error(405)

    def log_message(self, *_):
        pass


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    (tmp_path / "netrc").write_text("default login someone password other\n")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))
    monkeypatch.setattr(remote, "WAITS", ())
    with ThreadingHTTPServer(("127.0.0.1", 0), StandIn) as server:
        server.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1 << 18)
        server.seen, server.moved_to = [], "/new/batch"
        server.url = f"http://127.0.0.1:{server.server_port}"
        Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.mark.parametrize(("path", "requests"), [("", 1), ("/307", 2), ("/308", 2)])
def test_the_key_wins_over_netrc(stand_in, path, requests):
    Service(stand_in.url + path, "k").check(EMPTY)
    assert stand_in.seen == [("Bearer k", len('{"members":[]}'))] * requests


def test_a_busy_service_is_asked_again_but_not_for_ever(stand_in):
    Service(f"{stand_in.url}/busy7", None).check(EMPTY)
    assert len(stand_in.seen) == 8
    with pytest.raises(ServiceError, match="too busy 12 times"):
        Service(f"{stand_in.url}/busy99", None).check(EMPTY)


def test_the_key_does_not_follow_a_redirect_to_another_host(stand_in):
    stand_in.moved_to = f"http://localhost:{stand_in.server_port}/batch"
    Service(f"{stand_in.url}/307", "k").check(EMPTY)
    assert [key == "Bearer k" for key, _ in stand_in.seen] == [True, False]


@pytest.mark.parametrize("status", [301, 302, 303])
def test_a_new_address_is_named(stand_in, status):
    with pytest.raises(ServiceError, match=f"to {stand_in.url}/new\\. "):
        Service(f"{stand_in.url.replace('//', '//a:secret@')}/{status}", "k").check(EMPTY)
    assert len(stand_in.seen) == 1


def test_an_upload_may_outlast_the_time_to_connect(stand_in, monkeypatch):
    """The stand-in takes at least 1.6 s over these 20 MiB."""
    monkeypatch.setattr(remote, "TIMEOUTS", (1, 30))
    answer = Service(f"{stand_in.url}/slow", None).check(EMPTY | {"title": "x" * (20 << 20)})
    assert answer["members"] == []


def test_an_upload_that_is_too_slow_for_the_service_is_to_be_halved(stand_in):
    with pytest.raises(TooLargeError):
        Service(f"{stand_in.url}/408", None).check(EMPTY | {"title": "x" * 200_000})


def test_the_example_client_keeps_its_key_and_names_a_new_address(stand_in):
    settings = {"COLCHECK_URL": f"{stand_in.url}/301", "COLCHECK_API_KEY": "k"}
    done = run("with_requests.py", MODEL, FORCES, **settings)
    assert stand_in.seen[0][0] == "Bearer k"
    assert (done.returncode, done.stderr.split()[-1]) == (2, f"{stand_in.url}/new")
