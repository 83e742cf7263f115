"""openapi.yaml explains every field and route, and its examples pass."""

import re

import pytest
import yaml

from schemas.values.units import DIMENSIONS
from tests.support import ROOT, post

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
SPEC = yaml.load((ROOT / "openapi.yaml").read_text(encoding="utf-8"), LOADER)
COMPONENTS = SPEC["components"]["schemas"]
ROUTES = {path: route for path, methods in SPEC["paths"].items() for route in methods.values()}
MAIN_ROUTES = [
    "axial-capacity",
    "interaction-curve",
    "uniaxial-check",
    "biaxial-check",
    "tie-spacing",
]

# What the generator writes, and a bare default, explain nothing.
GENERIC = re.compile(
    rf"^({'|'.join(DIMENSIONS)})\.|It may (not be null|be null only beside .*)\.$|Default: \S+\.",
    re.IGNORECASE,
)
FILLER = re.compile(
    "an?|the|of|its?|this|that|is|are|in|for|to|and|or|as|field|value|number|list|text|object|flag"
)
# Their values name themselves.
NEED_NO_GLOSS = ("code", "alloy", "LoadTableRequest.columns")


def fields_in(node, place):
    """Every property, parameter and header at any depth, as its place, its name and its shape."""
    if isinstance(node, list):
        for item in node:
            yield from fields_in(item, place)
    elif isinstance(node, dict):
        named = node.get("properties", {}) | {
            each["name"]: each for each in node.get("parameters", ())
        }
        for name, shape in named.items():
            yield f"{place}.{name}", name, shape
            yield from fields_in(shape, f"{place}.{name}")
        for key in node.keys() - {"properties", "parameters", "example"}:
            yield from fields_in(node[key], place)


FIELDS = [
    *(each for place, node in (COMPONENTS | ROUTES).items() for each in fields_in(node, place)),
    *((name, name, header) for name, header in SPEC["components"]["headers"].items()),
]


def parts_of(shape):
    """The shape, and those of the values that it may be or hold, short of their own fields."""
    yield shape
    inner = [
        *shape.get("oneOf", ()),
        *shape.get("anyOf", ()),
        shape.get("items"),
        shape.get("schema"),
    ]
    if "$ref" in shape:
        inner.append(COMPONENTS[shape["$ref"].rpartition("/")[2]])
    for each in filter(None, inner):
        yield from parts_of(each)


def words_in(text):
    return [word.removesuffix("'s") for word in re.findall(r"[a-z0-9']+", text.lower())]


def is_described(name, shape):
    """Whether it has three words of its own, two of which are neither filler nor its name."""
    text = shape.get("description", "")
    for part in list(parts_of(shape))[1:]:
        text = text.replace(part.get("description", ""), "")
    words, own_name = words_in(GENERIC.sub("", text)), {w.rstrip("s") for w in words_in(name)}
    telling = {w for w in words if not FILLER.fullmatch(w) and w.rstrip("s") not in own_name}
    return len(words) >= 3 and len(telling) >= 2


def test_every_field_has_a_description_of_its_own():
    bare = [place for place, name, shape in FIELDS if not is_described(name, shape)]
    assert len(FIELDS) > 1400
    assert bare == [], "Describe these in schemas/, or in their record's Annotated; make generated"


QUANTITY = {"$ref": "#/components/schemas/Quantity"}


@pytest.mark.parametrize(
    ("name", "shape"),
    [
        ("Po", {"type": "number"}),
        ("Po", {"description": "Force."}),
        ("P", QUANTITY),
        ("P", QUANTITY | {"description": COMPONENTS["Quantity"]["description"]}),
        ("P", {"description": "Force. It may not be null."}),
        ("b", {"description": "Length. Along x. Default: 1."}),
        ("rows_used", {"description": "The number of rows that are used."}),
        ("walls", {"description": "The list of the walls."}),
    ],
)
def test_what_does_not_count_as_a_description(name, shape):
    assert not is_described(name, shape)


def keywords_of(shape):
    for part in parts_of(shape):
        yield from filter(None, part.get("enum", ()))
        yield from re.findall(r"\w+", part.get("pattern", ""))


def test_every_keyword_is_explained():
    unexplained = [
        f"{place}: {word}"
        for place, name, shape in FIELDS
        if name not in NEED_NO_GLOSS and place not in NEED_NO_GLOSS
        for word in keywords_of(shape)
        if not re.search(rf"\b{word}\b", shape.get("description", ""))
    ]
    assert unexplained == []


@pytest.mark.parametrize("path", ROUTES)
def test_each_route_says_when_to_use_it_and_what_else_there_is(path):
    description = ROUTES[path]["description"]
    others = set(re.findall(r"`(/[a-z-]+)`", description)) - {path}
    assert description.startswith("Use it ")
    assert others
    assert others <= ROUTES.keys()


def test_the_main_routes_come_first_with_a_full_account():
    assert list(ROUTES)[:5] == [f"/{name}" for name in MAIN_ROUTES]
    for name in MAIN_ROUTES:
        _when, what_to_send, _how_to_read_it = ROUTES[f"/{name}"]["description"].split("\n\n")
        assert what_to_send.startswith("Send ")


EXAMPLES = {
    path: content["example"]
    for path, route in ROUTES.items()
    if (content := route.get("requestBody", {}).get("content", {}).get("application/json"))
}


@pytest.mark.parametrize("path", EXAMPLES)
def test_each_example_passes(path):
    answer = post(path.strip("/"), EXAMPLES[path])
    assert answer.get("ok", True) is True
    assert answer.get("verdict", "pass") == "pass"
    assert answer.get("applicable", True)
    assert [check["name"] for check in answer.get("checks", ()) if not check["ok"]] == []
