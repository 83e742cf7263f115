"""Sixteen clients in every lane; then nginx in front of two instances, one of which is stopped."""

import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPException
from pathlib import Path

import orjson

from benchmarks.harness import building, column, connect, exchange, loads, megabytes
from benchmarks.towers import tower
from tests.live import serving, wait_for

CLIENTS = 16
REQUESTS = [
    (route, orjson.dumps({"units": "US", "column": column(run), **rest}))
    for run in range(4)
    for route, rest in (
        ("biaxial-check", {"loads": loads(1, run)}),
        ("biaxial-check", {"loads": loads(200, run)}),
        ("interaction-curve", {"angle": 30 * run}),
        ("interaction-surface", {}),
    )
]
REQUESTS += [  # for the medium lane and the long one
    ("schedule", orjson.dumps(tower("ACI 318M-19", 3, 2, 2))),
    ("batch", orjson.dumps(building(2100, 1))),
]


def hammer(port, seconds, meanwhile):
    """Counts of answers that are the same as the first, or different, or lost."""
    with connect(port) as connection:
        expected = [exchange(connection, *request)[1:] for request in REQUESTS]
    assert {status for status, _ in expected} == {200}
    deadline = time.monotonic() + seconds

    def client(turn):
        tally = Counter()
        with connect(port) as connection:
            while time.monotonic() < deadline:
                turn = (turn + 1) % len(REQUESTS)
                try:
                    same = exchange(connection, *REQUESTS[turn])[1:] == expected[turn]
                    tally["identical" if same else "different"] += 1
                except (OSError, HTTPException):
                    tally["lost"] += 1
                    connection.close()
        return tally

    with ThreadPoolExecutor(CLIENTS) as pool:
        tallies = pool.map(client, range(CLIENTS))
        meanwhile()
        return dict(sum(tallies, Counter()))


def steady():
    with serving(workers=2) as server:
        samples = []

        def sample():
            for _ in range(6):
                time.sleep(9.9)
                samples.append(round(max(map(megabytes, server.workers()))))

        tally = hammer(server.port, 60, sample)
    print(f"{CLIENTS} clients for 60 s: {tally}. Largest worker every 10 s, MB: {samples}")


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def nginx_before(*servers):
    """deploy/nginx.conf, with only its addresses changed."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    site = (Path(__file__).parent.parent / "deploy" / "nginx.conf").read_text()
    line = next(line for line in site.splitlines() if "server colcheck:8000" in line)
    lines = [line.replace("colcheck:8000", f"127.0.0.1:{server.port}") for server in servers]
    site = site.replace(line, "\n".join(lines)).replace("listen 8080", f"listen 127.0.0.1:{port}")
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    with tempfile.TemporaryDirectory() as folder:
        os.chmod(folder, 0o755)
        paths = "".join(f"{kind}_temp_path {kind};" for kind in kinds)
        whole = f"daemon off; pid pid; error_log log; events {{}} http {{ {paths}\n{site} }}"
        Path(folder, "nginx.conf").write_text(whole)
        with subprocess.Popen(["nginx", "-p", folder, "-c", "nginx.conf", "-e", "log"]) as nginx:
            try:
                wait_for(lambda: is_listening(port), 10)
                yield port
            finally:
                nginx.terminate()


def failover(how):
    with serving() as first, serving() as second, nginx_before(first, second) as port:

        def stop_one():
            time.sleep(4)
            for process in [first.process, *first.workers() * (how == signal.SIGKILL)]:
                process.send_signal(how)

        tally = hammer(port, 10, stop_one)
        shares = [server.output().count('"status":200') for server in (first, second)]
    print(f"Behind nginx, {how.name} to one of two instances: {tally}. Each answered: {shares}")


if __name__ == "__main__":
    steady()
    if shutil.which("nginx"):
        failover(signal.SIGTERM)
        failover(signal.SIGKILL)
    else:
        print("nginx is not on PATH, so its trial was not run.")
