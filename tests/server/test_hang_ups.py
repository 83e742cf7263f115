"""Work stops when its client has gone, and only then."""

import json
import socket
from contextlib import ExitStack

import pytest
import requests

from benchmarks.towers import framed_tower
from service.server.hang_up import ClientWatch
from service.server.on_gunicorn import LONGEST_HELD, _spooled_if_long
from tests.live import serving, wait_for
from tests.server.test_server import BODY, HEAD, KINDS, answer_on, opened


def post_of(route, body):
    content = json.dumps(body).encode()
    return b"POST /%s HTTP/1.1\r\nHost: x\r\nContent-Length: %d\r\n\r\n%s" % (
        route,
        len(content),
        content,
    )


SCHEDULE = post_of(b"schedule", framed_tower("ACI 318M-19", 20, 8, 8, loads=8) | {"by": "line"})
PADDED = HEAD.replace(b"%d" % len(BODY), b"%d" % (2 << 20)) + BODY.ljust(2 << 20)


@pytest.fixture
def ends():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        client = socket.create_connection(listener.getsockname(), 30)
        with client, listener.accept()[0] as connection:
            yield client, connection


def test_a_client_that_waits_is_sent_nothing_and_one_that_closes_is_missed(ends):
    client, connection = ends
    watch = ClientWatch(connection, {"SERVER_PROTOCOL": "HTTP/1.1"})
    assert not watch.has_gone()
    connection.sendall(b"first")
    assert client.recv(100) == b"first"
    client.close()
    wait_for(watch.has_gone)


@pytest.mark.parametrize(
    ("version", "sent"), [("1.1", b"HTTP/1.1 100 Continue\r\n\r\n"), ("1.0", b"")]
)
def test_a_half_close_is_no_hang_up(ends, version, sent):
    client, connection = ends
    watch = ClientWatch(connection, {"SERVER_PROTOCOL": f"HTTP/{version}"})
    client.shutdown(socket.SHUT_WR)
    assert connection.recv(1) == b""
    assert not any(watch.has_gone() for _ in range(3))
    connection.shutdown(socket.SHUT_WR)
    with client.makefile("rb") as stream:
        assert stream.read() == sent


def statuses(server, path):
    lines = [json.loads(line) for line in server.output().splitlines() if f'"{path}"' in line]
    return [line["status"] for line in lines]


@pytest.mark.parametrize("kind", KINDS)
def test_schedules_stop_with_their_clients_and_one_that_half_closed_is_answered(kind):
    with serving("--server", kind) as server, ExitStack() as leaving:
        for _ in range(3):
            leaving.enter_context(opened(server, SCHEDULE))
        with opened(server, PADDED) as staying:
            staying.shutdown(socket.SHUT_WR)
            assert requests.post(f"{server.url}/axial-capacity", BODY, timeout=30).ok
            leaving.close()
            assert answer_on(staying)[1]["Po"] == 1534
        wait_for(lambda: len(statuses(server, "/schedule")) == 3)
        assert statuses(server, "/schedule") == [499] * 3


@pytest.mark.parametrize("kind", KINDS)
def test_a_stopping_worker_answers_every_long_request(kind):
    with serving("--server", kind, shutdown_timeout=6) as server, ExitStack() as stack:
        clients = [stack.enter_context(opened(server, HEAD + BODY)) for _ in range(10)]
        for client in clients:
            answer_on(client)  # so the worker has taken the connection
            client.sendall(SCHEDULE)
        server.process.terminate()
        answered = {answer_on(client)[0] for client in clients}
    assert 503 in answered
    assert answered <= {200, 503}


def test_a_long_answer_is_let_go_before_it_is_sent():
    class Answer(list):
        close = list.clear

    content = bytes(range(256)) * (LONGEST_HELD // 100)
    sending = _spooled_if_long(answer := Answer([content]))
    first = next(sending)
    assert (answer, first + b"".join(sending)) == ([], content)
