"""Serving with waitress, in one process, as Windows needs."""

import logging
import signal
from collections.abc import Callable, Iterable
from functools import partial
from threading import Event
from time import monotonic
from typing import Any
from wsgiref.types import StartResponse, WSGIEnvironment

from waitress import wasyncore
from waitress.channel import HTTPChannel
from waitress.server import BaseWSGIServer, create_server

from service.app import create_app
from service.server import memory
from service.server.hang_up import ClientWatch
from service.settings import Settings
from service.web.receiving import WATCH_CLIENT
from service.web.telemetry import log_event

SPARE_THREADS = 16  # for /health and the pages. waitress receives and sends without threads


def _watch_client(environ: WSGIEnvironment) -> Callable[[], bool]:
    """waitress's own test takes a half-close for a hang-up, and serves only to find the channel."""
    channel = environ["waitress.client_disconnected"].__self__
    if (connection := channel.socket) is None:
        return lambda: True
    watch = ClientWatch(connection, environ)
    # An interim answer must not land inside an earlier answer that is still being sent.
    return lambda: not channel.connected or (not channel.total_outbufs_len and watch.has_gone())


def serve(settings: Settings, host: str, port: int) -> None:
    app = create_app(settings)

    def respond(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        environ[WATCH_CLIENT] = partial(_watch_client, environ)
        return app(environ, start_response)

    memory.tune()
    sockets: dict[int, Any] = {}
    create_server(
        respond,
        sockets,
        host=host,
        port=port,
        threads=settings.most_in_hand + SPARE_THREADS,
        channel_timeout=max(settings.read_timeout, settings.keepalive),
        cleanup_interval=1,
        connection_limit=settings.most_in_hand + 200,
        # waitress takes in a whole body first. Somewhat past the limit, the refusal is still ours.
        max_request_body_size=2 * settings.limits.max_body_bytes + (1 << 20),
    )
    listeners = [each for each in sockets.values() if isinstance(each, BaseWSGIServer)]
    for listener in listeners:
        name, number = listener.getsockname()[:2]
        log_event(logging.INFO, message=f"Listening at: http://{name}:{number}")

    stopping = Event()
    for name in ("SIGTERM", "SIGINT", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_: stopping.set())
    while not stopping.is_set():
        wasyncore.loop(0.2, map=sockets, count=1)

    # waitress's own shutdown would drop the answers of running requests.
    for listener in listeners:
        wasyncore.dispatcher.close(listener)
    app.extensions["turns"].close_soon()
    deadline = monotonic() + settings.shutdown_timeout
    while monotonic() < deadline and any(map(_is_busy, sockets.values())):
        wasyncore.loop(0.05, map=sockets, count=1)


def _is_busy(each: Any) -> bool:
    if not isinstance(each, HTTPChannel):
        return False
    return bool(each.request or each.requests or each.total_outbufs_len)
