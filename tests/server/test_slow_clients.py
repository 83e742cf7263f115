"""No client delays another. These also hold DeadlineWorker to the gunicorn that is installed."""

import socket
from contextlib import ExitStack

import pytest
import requests
import yaml
from gunicorn.workers.gthread import ThreadWorker

from service.server.on_gunicorn import DeadlineWorker
from tests.live import serving, wait_for
from tests.server.test_server import BODY, HEAD, KINDS, answer_on, opened
from tests.support import ROOT


@pytest.fixture(scope="module", params=KINDS)
def server(request):
    with serving("--server", request.param, threads=2, read_timeout=600) as running:
        yield running


def others_are_served(server):
    health = requests.get(f"{server.url}/health", timeout=15)
    return health.ok and requests.post(f"{server.url}/axial-capacity", BODY, timeout=15).ok


@pytest.mark.parametrize(
    "sent",
    [
        b"GET /health HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n",
        b"GET /health HTTP/1.0\r\n\r\n",
        b"not a request\r\n\r\n",
        b"",
        HEAD[:30],
    ],
)
def test_clients_that_linger_or_stall(server, sent):
    """Waited for in turn, they would take more than a minute."""
    with ExitStack() as stack:
        for _ in range(40):
            stack.enter_context(opened(server, sent))
        assert others_are_served(server)  # by now the first have had their answers
        assert others_are_served(server)


def test_slow_uploads_hold_up_nothing_and_are_answered(server):
    with ExitStack() as stack:
        slow = [stack.enter_context(opened(server, HEAD + BODY[:9])) for _ in range(40)]
        assert others_are_served(server)
        for connection in slow:
            connection.sendall(BODY[9:])
            assert answer_on(connection)[1]["Po"] == 1534


def is_refused(server):
    try:
        socket.create_connection(("127.0.0.1", server.port), timeout=30).close()
    except ConnectionError:
        return True
    return False


@pytest.mark.parametrize("kind", KINDS)
def test_sigterm_closes_the_port_and_lets_a_running_request_finish(kind):
    with serving("--server", kind, workers=2) as server, opened(server, HEAD + BODY) as connection:
        answer_on(connection)
        connection.sendall(HEAD + BODY[:9])
        assert requests.get(f"{server.url}/health", timeout=30).ok  # so those bytes are in
        server.process.terminate()
        wait_for(lambda: is_refused(server), 20)
        connection.sendall(BODY[9:])
        assert answer_on(connection)[1]["Po"] == 1534
        connection.close()
        assert server.process.wait(30) == 0


def test_gunicorn_still_has_each_method_that_the_worker_extends():
    extended = {name for name in vars(DeadlineWorker) if not name.startswith("_")}
    assert extended == {"load_wsgi", "handle", "set_accept_enabled", "murder_pending"}
    assert extended <= set(dir(ThreadWorker))


def test_the_liveness_probe_does_not_queue_with_requests():
    deployment, *_ = yaml.safe_load_all((ROOT / "deploy" / "kubernetes.yaml").read_bytes())
    (container,) = deployment["spec"]["template"]["spec"]["containers"]
    assert container["livenessProbe"]["tcpSocket"] == {"port": "http"}


def test_nginx_passes_on_the_host_with_its_port():
    assert "proxy_set_header Host $http_host;" in (ROOT / "deploy" / "nginx.conf").read_text()
