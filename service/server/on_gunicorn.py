"""gunicorn, with threaded workers that no slow client can hold for long."""

import os
import shutil
import socket
import struct
import tempfile
from contextlib import suppress
from time import monotonic
from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication
from gunicorn.workers.gthread import ThreadWorker

from service.server import memory
from service.settings import Settings


class PatientWorker(ThreadWorker):  # type: ignore[misc]
    """gunicorn's threads wait on a socket for ever. Here a request has a deadline to arrive by."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._patience: int = self.app.settings.read_timeout
        self._deadlines: dict[Any, float] = {}

    def handle(self, conn: Any) -> Any:
        if not conn.initialized:
            timeout = struct.pack("ll", self._patience, 0)
            conn.sock.setsockopt(socket.SOL_SOCKET, socket.SO_SNDTIMEO, timeout)
        self._deadlines[conn] = monotonic() + self._patience
        try:
            return super().handle(conn)
        finally:
            self._deadlines.pop(conn, None)

    def murder_pending(self) -> None:
        """Called by the main loop at least once a second."""
        super().murder_pending()
        now = monotonic()
        for conn, deadline in self._deadlines.copy().items():
            if now > deadline:
                # Wakes a thread that is still reading; one that is calculating goes on to answer.
                with suppress(OSError):
                    conn.sock.shutdown(socket.SHUT_RD)
                self._deadlines.pop(conn, None)


class _Application(BaseApplication):  # type: ignore[misc]
    def __init__(self, settings: Settings, options: dict[str, Any]) -> None:
        self.settings, self.options = settings, options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        from service.app import create_app  # prometheus_client reads its folder's name on import

        app = create_app(self.settings)
        memory.settle()
        return app


def serve(settings: Settings, host: str, port: int, workers: int) -> None:
    metrics = os.environ["PROMETHEUS_MULTIPROC_DIR"] = tempfile.mkdtemp(prefix="colcheck-")
    options = {
        "bind": f"[{host}]:{port}" if ":" in host else f"{host}:{port}",
        "workers": workers,
        "worker_class": f"{__name__}.{PatientWorker.__name__}",
        "threads": settings.threads,
        "keepalive": settings.keepalive,
        "graceful_timeout": settings.shutdown_timeout,
        "timeout": 120,
        "preload_app": True,
        "control_socket_disable": True,
        "on_exit": lambda _: shutil.rmtree(metrics, ignore_errors=True),
    }
    _Application(settings, options).run()
