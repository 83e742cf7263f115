"""Requests through the whole HTTP stack, and the columns that many tests share."""

import copy
import json
from pathlib import Path

from service.app import create_app
from service.settings import Settings

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples" / "requests"
client = create_app(Settings()).test_client()


def example(name):
    return json.loads((EXAMPLES / f"{name}.json").read_text(encoding="utf-8"))


def send(route, body, **kwargs):
    return client.post(f"/{route}", data=json.dumps(body), **kwargs)


def post(route, body):
    response = send(route, body)
    assert response.status_code == 200, response.text
    return response.json


def refusal(route, body, status=422):
    response = send(route, body)
    assert response.status_code == status, response.text
    assert response.mimetype == "application/problem+json"
    return response.json


def faults(route, body):
    """A 422's details by pointer."""
    return {error["pointer"]: error["detail"] for error in refusal(route, body)["errors"]}


def changed(body, **parts):
    """A copy with some parts replaced. `column__steel__fy=80` goes deep; None removes."""
    body = copy.deepcopy(body)
    for path, value in parts.items():
        *parents, key = path.split("__")
        node = body
        for parent in parents:
            node = node[int(parent)] if isinstance(node, list) else node.setdefault(parent, {})
        if value is None:
            node.pop(key, None)
        else:
            node[key] = value
    return body


def named(items, name):
    (item,) = (item for item in items if item["name"] == name)
    return item


def warning_codes(result):
    return {warning["code"] for warning in result["warnings"]}


def request(section, bars, fc, fy, units="US", transverse=None, ignore=False, **top):
    column = {"section": section, "concrete": {"fc": fc}, "steel": {"fy": fy}, "bars": bars}
    if transverse:
        column["transverse"] = transverse
    if ignore:
        top["options"] = {"displaced_concrete": "ignore"}
    return {"units": units, "column": column, **top}


def rectangle(b, h, size, nx, ny, fc=5, fy=60, centres=2.5, cover=None, **rest):
    bars = {"layout": "perimeter", "size": size, "nx": nx, "ny": ny}
    bars |= {"cover": cover} if cover else {"cover_to_center": centres}
    return request({"shape": "rectangle", "b": b, "h": h}, bars, fc, fy, **rest)


def circle(diameter, size, count, fc=5, fy=60, cover=1.5, **rest):
    bars = {"layout": "circular", "size": size, "count": count, "cover": cover}
    return request({"shape": "circle", "diameter": diameter}, bars, fc, fy, **rest)


def points(pairs):
    return [{"x": x, "y": y} for x, y in pairs]


def polygon(outline, *holes):
    section = {"shape": "polygon", "outline": points(outline)}
    return section | {"holes": [points(hole) for hole in holes]} if holes else section


def explicit(bars):
    return {"layout": "explicit", "bars": [{"x": x, "y": y, "size": size} for x, y, size in bars]}


SQUARE = rectangle(16, 16, "#9", 4, 2)
OBLONG = rectangle(12, 36, "#9", 2, 5)
LOPSIDED = request(
    {"shape": "rectangle", "b": 12, "h": 24},
    explicit(
        [(x, -9.5, "#9") for x in (-3.5, -3.5 / 3, 3.5 / 3, 3.5)]
        + [(x, 9.5, "#5") for x in (-3.5, 3.5)]
    ),
    fc=5,
    fy=60,
)
ELL = request(
    polygon([(0, 0), (28, 0), (28, 12), (12, 12), (12, 28), (0, 28)]),
    explicit(
        (x, y, "#9")
        for x, y in [
            *[(2.5, 2.5), (9.5, 2.5), (25.5, 2.5), (25.5, 9.5)],
            *[(9.5, 9.5), (9.5, 25.5), (2.5, 25.5), (2.5, 9.5)],
        ]
    ),
    fc=5,
    fy=60,
)
