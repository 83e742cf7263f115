"""A Python 3 node for Dynamo that needs no packages. Run by itself, it checks an example.

IN[0] is the column as JSON text, and IN[1] a list of [name, P, Mx, My], with units as in "500 kip".
OUT is [ok, each load's ratio, warnings]. In Grasshopper, add IN (list access) and OUT parameters,
and give the loads as JSON text too.
"""

import json
import os
import sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen

URL = os.environ.get("COLCHECK_URL", "http://127.0.0.1:8000").rstrip("/")
KEY = os.environ.get("COLCHECK_API_KEY")
COLUMN = """{
  "section": {"shape": "rectangle", "b": "16 in", "h": "16 in"},
  "concrete": {"fc": "5 ksi"},
  "steel": {"fy": "60 ksi"},
  "bars": {"layout": "perimeter", "size": "#9", "nx": 4, "ny": 2, "cover_to_center": "2.5 in"}
}"""
LOADS = [["1.2D+1.6L", "500 kip", "120 kip-ft", "40 kip-ft"]]


def explain(error):
    lines = [f"{error.code} {error.reason}"]
    if error.headers.get_content_type() == "application/problem+json":
        problem = json.load(error)
        faults = [f"{fault['pointer']}: {fault['detail']}" for fault in problem.get("errors", [])]
        lines += faults or [problem["detail"]]
    return "\n  ".join(lines)


def check(column, rows):
    """Raises on any error, so that the node shows a warning and passes no result on."""
    rows = json.loads(rows) if isinstance(rows, str) else rows
    loads = [{"name": name, "P": P, "Mx": Mx, "My": My} for name, P, Mx, My in rows]
    body = json.dumps({"column": json.loads(column), "loads": loads}).encode()
    request = Request(f"{URL}/biaxial-check", body, {"Content-Type": "application/json"})
    if KEY:
        request.add_header("Authorization", f"Bearer {KEY}")
    try:
        with urlopen(request, timeout=60) as response:
            result = json.load(response)
    except HTTPError as error:
        raise RuntimeError(f"Not checked: {explain(error)}") from None
    except OSError as error:
        raise RuntimeError(f"Not checked: no answer from {URL}: {error}") from None
    ratios = [load["ratio"] for load in result["results"]]
    return [result["ok"], ratios, [warning["message"] for warning in result["warnings"]]]


if "IN" in globals():
    OUT = None  # a host that keeps its variables must not show the last pass after an error
    OUT = check(IN[0], IN[1])  # noqa: F821
elif __name__ == "__main__":
    try:
        ok, ratios, warnings = check(COLUMN, LOADS)
    except RuntimeError as error:
        sys.exit(str(error))
    print(f"{'PASS' if ok else 'FAIL'}: ratio {max(ratios):.3f}", *warnings, sep="\n")
    sys.exit(0 if ok else 1)
