"""A real `colcheck serve` on a free loopback port, for the tests and the benchmarks."""

import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psutil


@dataclass
class Server:
    process: subprocess.Popen
    log: Path
    port: int = 0

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def workers(self):
        return psutil.Process(self.process.pid).children()

    def output(self):
        return self.log.read_text(encoding="utf-8")


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.02)
    return found


@contextmanager
def serving(*arguments, workers=1, port=0, **settings):
    environment = {k: v for k, v in os.environ.items() if not k.startswith("COLCHECK_")}
    environment |= {f"COLCHECK_{name.upper()}": str(value) for name, value in settings.items()}
    command = [sys.executable, "-m", "service.cli", "serve", *arguments]
    command += ["--port", str(port), "--workers", str(workers)]
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "log").open("wb") as log:
        process = subprocess.Popen(
            command, cwd=Path(__file__).parent.parent, env=environment, stdout=log, stderr=log
        )
        server = Server(process, Path(log.name))

        def port_once_ready():
            assert process.poll() is None, server.output()
            booted = "waitress" in arguments or server.output().count("Booting") >= workers
            return booted and re.search(r"Listening at: http://[^:]+:(\d+)", server.output())

        try:
            server.port = int(wait_for(port_once_ready)[1])
            yield server
        finally:
            process.terminate()
            process.wait(90)
