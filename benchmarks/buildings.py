"""Whole buildings as JSON, CSV and xlsx, through the service and through the command."""

import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

import orjson
from urllib3 import encode_multipart_formdata

from benchmarks.harness import building, connect, duration, exchange, peak_megabytes, table
from tests import exports
from tests.live import serving


def export(model):
    """The model without its loads, and an ETABS table of them in kips and feet."""
    units = [{"m": "ft", "kN": "kip", "kN-m": "kip-ft"}.get(unit, "") for unit in exports.UNITS]
    rows = [exports.TITLE, exports.NAMES, units]
    for member in model["members"]:
        story, label = member["id"].split("/")
        rows += [
            exports.row(story, load["name"], 0.0, -load["P"], load["My"], load["Mx"], column=label)
            for load in member["loads"]
        ]
    members = [{key: member[key] for key in ("id", "type")} for member in model["members"]]
    return orjson.dumps(model | {"members": members}), rows


def multipart(model, forces):
    body, kind = encode_multipart_formdata({"model": model, "forces": ("forces", forces)})
    return body, {"Content-Type": kind}


def served(title, body, headers=None, route="batch"):
    with serving() as server, connect(server.port) as connection:
        runs = [exchange(connection, route, body, headers) for _ in range(5)]
        assert {status for _, status, _ in runs} == {200}, runs[0][2][:300]
        return title, duration(min(runs)[0]), f"{peak_megabytes(server.workers()[0]):.0f} MB"


def commanded(title, members):
    model, rows = export(building(members, 50))
    with tempfile.TemporaryDirectory() as name:
        paths = [Path(name) / file for file in ("model.json", "forces.csv", "results.xlsx")]
        paths[0].write_bytes(model)
        paths[1].write_bytes(exports.as_text(rows))
        command = [sys.executable, "-m", "service.cli", "check", *paths[:2], "-o", paths[2]]
        started = perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        assert paths[2].exists()
        return title, duration(perf_counter() - started), ""


def trials():
    model, rows = export(usual := building(2000, 50))
    yield served("100,000 loads as JSON", usual)
    yield served("The same as CSV", *multipart(model, exports.as_text(rows)))
    yield served("The same as xlsx", *multipart(model, exports.as_workbook(rows)))
    largest = building(5000, 50)
    yield served("250,000 loads as JSON", largest)
    spans = {"x": {"lu": 160}, "y": {"lu": 160}}
    yield served("The same, all slender", largest | {"slenderness": spans})
    yield served("The same, `detail: all`", largest | {"detail": "all"})
    yield commanded("`colcheck check`, 100,000 rows", 2000)
    yield commanded("`colcheck check`, 1,000,000 rows", 20_000)


if __name__ == "__main__":
    table(["Job", "Time", "Worker at peak"], trials())
