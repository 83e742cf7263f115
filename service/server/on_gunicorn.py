"""Serving with gunicorn, on threaded workers in which no slow client delays another."""

import os
import select
import shutil
import socket
import struct
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, suppress
from functools import partial
from time import monotonic
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from gunicorn.app.base import BaseApplication
from gunicorn.util import close_graceful
from gunicorn.workers.gthread import ThreadWorker

from service.server import memory
from service.server.hang_up import ClientWatch
from service.settings import Settings
from service.web.receiving import CHUNK, WATCH_CLIENT

SPARE_THREADS = 160  # beyond those that full queues take. Each starts when first needed
LONGEST_HELD = 1 << 19  # bytes; a longer answer waits on disk for its client
IDLE_CONNECTIONS = 1000
LINGER_MS = 5


class DeadlineWorker(ThreadWorker):  # type: ignore[misc]
    """Adds what gunicorn has no setting for: deadlines on a client, and a prompt stop.

    These methods are gunicorn's internals. tests/server/test_slow_clients.py fails if they change.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._read_timeout: int = self.app.settings.read_timeout
        self._deadlines: dict[socket.socket, float] = {}

    def load_wsgi(self) -> None:
        super().load_wsgi()
        self._application: Any = self.wsgi
        self.wsgi: Any = self._respond

    def _respond(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        environ[WATCH_CLIENT] = partial(self._watch_client, environ)
        return _spooled_if_long(self._application(environ, start_response))

    def _watch_client(self, environ: WSGIEnvironment) -> Callable[[], bool]:
        connection = environ["gunicorn.socket"]
        self._deadlines.pop(connection, None)  # the request has arrived
        return ClientWatch(connection, environ).has_gone

    def handle(self, conn: Any) -> Any:
        """Serve a client's requests on one thread. A false result closes the connection."""
        if not conn.initialized:
            timeout = struct.pack("ll", self._read_timeout, 0)
            conn.sock.setsockopt(socket.SOL_SOCKET, socket.SO_SNDTIMEO, timeout)
        stays_open = self._handle_one(conn)
        while stays_open is True and self._next_request_follows(conn):
            stays_open = self._handle_one(conn)
        if not stays_open:
            _wait_for_hang_up(conn.sock)
        return stays_open

    def _handle_one(self, conn: Any) -> Any:
        self._deadlines[conn.sock] = monotonic() + self._read_timeout
        try:
            return super().handle(conn)
        finally:
            self._deadlines.pop(conn.sock, None)

    def _next_request_follows(self, conn: Any) -> bool:
        """Whether another request arrives at once. Waiting for it saves two changes of thread."""
        if not self.alive or self.nr_conns >= self.cfg.threads:  # another may need this thread
            return False
        arrival = select.poll()
        arrival.register(conn.sock, select.POLLIN)
        return bool(arrival.poll(LINGER_MS))

    def set_accept_enabled(self, enabled: bool) -> None:
        """Close a stopping worker's port, which would queue requests that nothing answers."""
        super().set_accept_enabled(enabled)
        if not (enabled or self.alive):
            self._application.extensions["turns"].close_soon()
            for listener in self.sockets:
                listener.close()

    def murder_pending(self) -> None:
        """Cut off clients that are past their deadline. The main loop calls it every second."""
        super().murder_pending()
        now = monotonic()
        for connection, deadline in self._deadlines.copy().items():
            if now > deadline:
                with suppress(OSError):
                    connection.shutdown(socket.SHUT_RD)  # wakes the thread that is reading
                self._deadlines.pop(connection, None)


def _spooled_if_long(answer: Any) -> Iterator[bytes]:
    """Pass an answer on, so that slow readers of long ones do not add up in memory."""
    with ExitStack() as resources:
        with closing(answer):
            content = b"".join(answer)
            if len(content) <= LONGEST_HELD:
                yield content
                return
            spool = resources.enter_context(tempfile.TemporaryFile())
            spool.write(content)
        del answer, content
        spool.seek(0)
        yield from iter(partial(spool.read, CHUNK), b"")


def _wait_for_hang_up(client: socket.socket) -> None:
    """Wait for the client on this thread, or gunicorn's main loop would, for up to 2 s."""
    with suppress(OSError):
        close_graceful(client.dup())
        client.shutdown(socket.SHUT_RD)


class _Application(BaseApplication):  # type: ignore[misc]
    def __init__(self, settings: Settings, options: dict[str, Any]) -> None:
        self.settings, self.options = settings, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> WSGIApplication:
        from service.app import create_app  # prometheus_client reads its folder's name on import

        app = create_app(self.settings)
        memory.tune()
        return app


def serve(settings: Settings, host: str, port: int, workers: int) -> None:
    metrics = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="colcheck-")
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": f"{__name__}.{DeadlineWorker.__name__}",
        "threads": settings.most_in_hand + SPARE_THREADS,
        "worker_connections": settings.most_in_hand + SPARE_THREADS + IDLE_CONNECTIONS,
        "keepalive": settings.keepalive,
        "graceful_timeout": settings.shutdown_timeout,
        "timeout": 120,
        "preload_app": True,
        "control_socket_disable": True,
        "on_exit": lambda _: shutil.rmtree(metrics, ignore_errors=True),
    }
    _Application(settings, options).run()
