"""Runs the application under gunicorn."""

from typing import Any

from flask import Flask
from gunicorn.app.base import BaseApplication

from service.app import create_app


class _Gunicorn(BaseApplication):  # type: ignore[misc]
    def __init__(self, options: dict[str, Any]) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        return create_app()


def serve(host: str, port: int, workers: int) -> None:
    options = {"bind": f"{host}:{port}", "workers": workers, "threads": 8}
    _Gunicorn(options | {"control_socket_disable": True}).run()
