"""`import colcheck` gives the routes' answers, to programs as people write them."""

import ast
import copy
import inspect
import io
import json
import pickle
import re
import shutil
import subprocess
import sys
from base64 import b64encode
from collections import namedtuple
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from types import MappingProxyType

import numpy as np
import openpyxl
import pint
import pytest

import colcheck
from service.app import create_app
from service.operations.catalogue import OPERATIONS
from service.settings import Settings
from service.web.python_stubs import stubs
from tests.support import ROOT, SQUARE, changed, client, example, post, refusal, send

TOWER = ROOT / "examples" / "building" / "tower.e2k"
FORCES = ROOT / "examples" / "building" / "forces.csv"
LOADED = SQUARE | {"loads": [{"P": 500, "Mx": 120}, {"P": 300, "Mx": 150}]}
OVERLOADED = SQUARE | {"loads": [{"P": 5000}]}


def function_of(route):
    return getattr(colcheck, "import_file" if route == "import" else route.replace("-", "_"))


@cache
def result_of(route):
    return function_of(route)(**example(route))


def upload(route, **parts):
    data = {
        name: json.dumps(part) if isinstance(part, dict) else (io.BytesIO(part.read_bytes()), name)
        for name, part in parts.items()
    }
    return client.post(f"/{route}", data=data, content_type="multipart/form-data").json


def errors_of(function, **keywords):
    with pytest.raises(colcheck.InputError) as raised:
        function(**keywords)
    return raised.value.errors


def through_attributes(value, shown):
    """`value` read field by field, for the keys that the JSON `shown` has."""
    if isinstance(shown, list):
        return [through_attributes(*pair) for pair in zip(value, shown, strict=True)]
    if not isinstance(shown, dict):
        return value
    if isinstance(value, dict):
        return {key: through_attributes(value[key], shown[key]) for key in value}
    names = {key: "lambda_" if key == "lambda" else key for key in shown}
    return {key: through_attributes(getattr(value, names[key]), shown[key]) for key in shown}


def run_python(script, folder):
    environment = {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", script]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


class TestNames:
    def test_every_route_has_a_function_and_little_else_is_public(self):
        rules = create_app(Settings()).url_map.iter_rules()
        routes = [rule.rule.strip("/") for rule in rules if "POST" in rule.methods]
        functions = {function_of(route).__name__ for route in routes}
        assert set(colcheck.__all__) == functions | {"InputError", "Result", "results"}

    def test_the_stubs_are_up_to_date(self):
        for name, text in stubs(ROOT / "openapi.yaml").items():
            assert (ROOT / "colcheck" / name).read_text("utf-8") == text, "Run `make generated`."

    def test_the_stubs_have_the_keywords_that_the_functions_take(self):
        tree = ast.parse((ROOT / "colcheck" / "__init__.pyi").read_text("utf-8"))
        declared = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
        assert {node.name for node in declared} == set(filter(str.islower, colcheck.__all__)) - {
            "results"
        }
        for node in declared:
            taken = inspect.signature(getattr(colcheck, node.name)).parameters
            keywords = zip(node.args.kwonlyargs, node.args.kw_defaults, strict=True)
            optional = {each.arg: False for each in node.args.args}
            optional |= {each.arg: default is not None for each, default in keywords}
            assert optional == {name: each.default is None for name, each in taken.items()}

    def test_the_stubs_have_the_attributes_that_the_results_have(self):
        tree = ast.parse((ROOT / "colcheck" / "results.pyi").read_text("utf-8"))
        declared = {
            node.name: {each.target.id for each in node.body if isinstance(each, ast.AnnAssign)}
            for node in tree.body
            if isinstance(node, ast.ClassDef)
        }
        assert declared == {
            name: {key for key in vars(getattr(colcheck.results, name)) if key[0] != "_"}
            for name in colcheck.results.__all__
        }


class TestImporting:
    def test_it_loads_no_flask(self, tmp_path):
        script = f"""
import sys, colcheck
colcheck.column_check(**{example("column-check")}).save("report.html")
print(sorted({{"flask", "werkzeug"}} & sys.modules.keys()))
"""
        done = run_python(script, tmp_path)
        assert done.stdout == "[]\n", done.stderr

    @pytest.mark.parametrize("file", ["service.py", "schemas/__init__.py"])
    @pytest.mark.parametrize("imported_first", [False, True])
    def test_a_module_that_hides_ours_is_named(self, tmp_path, file, imported_first):
        name = file.removesuffix(".py").partition("/")[0]
        (tmp_path / file).parent.mkdir(exist_ok=True)
        (tmp_path / file).write_text("print('ran')")
        done = run_python(f"import {name}; " * imported_first + "import colcheck", tmp_path)
        assert f"ImportError: Another module named '{name}' ({tmp_path / file})" in done.stderr
        assert done.stdout == "ran\n" * imported_first


class TestAnswers:
    @pytest.mark.parametrize("route", OPERATIONS)
    def test_the_answer_is_the_routes(self, route):
        result, answer = result_of(route), post(route, example(route))
        assert result.to_dict() == answer
        assert through_attributes(result, answer) == answer
        assert json.dumps(result.to_dict()) == json.dumps(answer)  # still, and in order

    @pytest.mark.parametrize("route", ["batch", "schedule"])
    def test_an_export_and_its_forces(self, route):
        fields = {"frame": "ordinary", "title": "Tower"}
        result = function_of(route)(export=TOWER, forces=str(FORCES), **fields)
        assert result.to_dict() == upload(route, export=TOWER, forces=FORCES, model=fields)

    def test_a_model_and_its_forces(self):
        folder = ROOT / "examples" / "clients"
        model, forces = json.loads((folder / "model.json").read_text()), folder / "forces.csv"
        result = colcheck.batch(**model, forces=forces)
        assert result.to_dict() == upload("batch", model=model, forces=forces)

    @pytest.mark.parametrize("name", ["files/C12.cti", "building/tower.e2k"])
    def test_an_import(self, name):
        file, model = ROOT / "examples" / name, {"title": "Imported"}
        result = colcheck.import_file(file, model=model)
        assert result.to_dict() == upload("import", file=file, model=model)
        assert type(result.request) is dict

    def test_the_limits_are_the_commands(self):
        request = example("batch")
        request["column_types"] |= dict.fromkeys(map(str, range(1000)), SQUARE["column"])
        assert refusal("batch", request, 413)["limit"] == "max_column_types"
        assert colcheck.batch(**request).summary.passed == 2

    def test_a_field_that_is_left_out_is_none_but_a_misspelt_one_is_an_error(self):
        result = result_of("column-check")
        assert "capacity_design" not in result.to_dict()
        assert result.capacity_design is None
        with pytest.raises(AttributeError):
            result.ratoi  # noqa: B018

    def test_a_result_cannot_be_changed(self):
        result = colcheck.design(**example("design"))
        before = result.to_dict()
        result.to_dict()["column"]["bars"].clear()
        with pytest.raises(AttributeError, match="to_dict"):
            result.column.bars.size = "#5"
        assert result.to_dict() == before

    def test_results_and_errors_pass_between_processes(self, tmp_path):
        result = result_of("biaxial-check")
        twin = pickle.loads(pickle.dumps(result))
        assert twin == result
        assert twin._repr_html_() == result._repr_html_()
        assert pickle.loads(pickle.dumps(result.results[0])).capacity == result.results[0].capacity
        assert pickle.loads(pickle.dumps(colcheck.design)) is colcheck.design
        error = colcheck.InputError("No.", [{"pointer": "/loads", "detail": "No."}])
        assert pickle.loads(pickle.dumps(error)).errors == error.errors


class TestInput:
    @pytest.mark.parametrize(
        "loads",
        [
            ({"P": np.float32(500), "Mx": np.int64(120)}, {"P": np.array(300.0), "Mx": 150}),
            [{"P": Decimal(500), "Mx": Fraction(240, 2)}, MappingProxyType({"P": 300, "Mx": 150})],
            np.array([(500, 120), (300, 150)], dtype=[("P", "f8"), ("Mx", "i4")]),
            np.rec.fromarrays([[500, 300], [120, 150]], names="P,Mx"),
            np.array(LOADED["loads"]),
            [namedtuple("Load", "P Mx")(500, 120), {"P": 300, "Mx": 150, "name": None}],
            {"first": LOADED["loads"][0], "second": LOADED["loads"][1]}.values(),
        ],
    )
    def test_loads_as_programs_hold_them(self, loads):
        result = colcheck.uniaxial_check(**SQUARE, loads=loads)
        assert result.to_dict() == post("uniaxial-check", LOADED)

    def test_dataclasses_generators_and_numpy_words(self):
        @dataclass
        class Load:
            P: float
            Mx: float

        loads = (Load(**load) for load in LOADED["loads"])
        result = colcheck.biaxial_check(**SQUARE, loads=loads, methods=np.array(["load_contour"]))
        assert result.to_dict() == post("biaxial-check", LOADED | {"methods": ["load_contour"]})
        curve = colcheck.interaction_curve(**SQUARE, points=np.int32(12), both_sides=np.True_)
        assert curve == post("interaction-curve", SQUARE | {"points": 12, "both_sides": True})

    def test_pandas_tables_lose_no_column(self):
        pd = pytest.importorskip("pandas")
        table, expected = pd.DataFrame(LOADED["loads"]), post("uniaxial-check", LOADED)
        for loads in (table, table.set_index("P"), [row for _, row in table.iterrows()]):
            assert colcheck.uniaxial_check(**SQUARE, loads=loads) == expected
        (error,) = errors_of(colcheck.uniaxial_check, **SQUARE, loads=table[["P", "Mx", "Mx"]])
        assert error["pointer"] == "/loads"
        methods = pd.Series(["whitney", "whitney"])
        for each in (methods[:1], methods.unique()):
            result = colcheck.uniaxial_check(**LOADED, methods=each)
            assert result == post("uniaxial-check", LOADED | {"methods": ["whitney"]})

    def test_none_is_a_field_left_out_and_the_input_is_not_changed(self):
        request = example("buckling") | {"P": None}
        assert colcheck.buckling(**request) == post("buckling", changed(request, P=None))
        request = copy.deepcopy(LOADED) | {"code": None}
        request["column"]["transverse"] = None
        before = copy.deepcopy(request)
        assert colcheck.uniaxial_check(**request) == post("uniaxial-check", LOADED)
        assert request == before

    @pytest.mark.parametrize("units", [None, "US", "SI", {"length": "cm"}])
    def test_a_designed_column_keeps_its_units_when_passed_back(self, units):
        design, loads = result_of("design"), example("design")["loads"]
        check = colcheck.column_check(column=design.column, loads=loads, units=units)
        assert check.ratio == pytest.approx(design.ratio, rel=1e-9)

    def test_other_parts_are_passed_back(self):
        schedule = result_of("schedule")
        assert colcheck.batch(**schedule.model) == post("batch", schedule.to_dict()["model"])
        mark = schedule.marks[0]
        metric = colcheck.axial_capacity(column=mark.column, units="SI")
        assert metric.Ast == pytest.approx(mark.Ast * 25.4**2)
        assert colcheck.axial_capacity(column=mark.column, units=metric.units) == metric

    @pytest.mark.parametrize(
        "request_",
        [
            changed(LOADED, column__concrete__fc="4000 ksi", column__section__b=-1),
            changed(LOADED, loads=None, lods=[]),
            LOADED | {"loads": [{"P": 500, "Mx": None}]},
            LOADED | {"forces": "forces.csv"},
            changed(LOADED, column__bars__nx=40),
        ],
    )
    def test_errors_are_the_routes(self, request_):
        errors = errors_of(colcheck.biaxial_check, **request_)
        assert errors == refusal("biaxial-check", request_)["errors"]

    def test_errors_in_files_are_the_routes(self):
        assert errors_of(colcheck.batch, export=TOWER) == upload("batch", export=TOWER)["errors"]
        errors = errors_of(colcheck.import_file, file=FORCES)
        assert errors == upload("import", file=FORCES)["errors"]
        assert errors_of(colcheck.batch, export=0)[0]["pointer"] == "/export"

    @pytest.mark.parametrize(
        "value",
        [
            float("nan"),
            np.float32("inf"),
            Decimal("NaN"),
            np.ma.masked,
            b"12 ft",
            pint.Quantity(12, "ft"),
            np.array(12.0).view(type("InFeet", (np.ndarray,), {})),
            1j,
        ],
    )
    def test_what_json_cannot_hold_is_refused_and_never_left_out(self, value):
        errors = errors_of(colcheck.column_check, **LOADED, slenderness={"x": {"lu": value}})
        assert [error["pointer"] for error in errors] == ["/slenderness/x/lu"]

    def test_input_that_holds_itself_or_repeats_a_key_is_refused(self):
        loop = {}
        loop["a"] = loop["b"] = loop
        assert errors_of(colcheck.axial_capacity, column=loop)[0]["pointer"] == "/column"
        types = {1: SQUARE["column"], "1": SQUARE["column"]}
        assert "same" in errors_of(colcheck.batch, column_types=types)[0]["detail"]

    def test_a_limit_is_an_input_error(self):
        with pytest.raises(colcheck.InputError, match="max_curve_points"):
            colcheck.interaction_curve(**SQUARE, points=10**6)


class TestSaving:
    @pytest.mark.parametrize("route", OPERATIONS)
    def test_each_format_is_the_routes(self, route, tmp_path):
        for form in ["json", *OPERATIONS[route].views]:
            path = tmp_path / f"answer.{form}"
            if form == "ifc":  # the example's members have no places
                with pytest.raises(colcheck.InputError, match="places"):
                    result_of(route).save(path)
                continue
            result_of(route).save(path)
            expected = send(f"{route}?format={form}", example(route)).data
            if form == "xlsx":  # it holds the time of writing
                books = map(openpyxl.load_workbook, (path, io.BytesIO(expected)))
                saved, sent = ([list(sheet.values) for sheet in book] for book in books)
                assert saved == sent
            elif form == "dxf":  # so does this, and random ids
                assert path.read_bytes().count(b"\n") == expected.count(b"\n")
            elif form == "book":  # it names its source, which is the keywords or the request
                source = re.compile(rb"<td>the (keywords|request).*")
                assert source.sub(b"", path.read_bytes()) == source.sub(b"", expected)
            else:
                assert path.read_bytes() == expected

    def test_the_format_may_be_named(self, tmp_path):
        result_of("batch").save(str(tmp_path / "results.txt"), format="CSV")
        assert (tmp_path / "results.txt").read_bytes() == send(
            "batch?format=csv", example("batch")
        ).data

    def test_another_format_is_refused(self, tmp_path):
        with pytest.raises(colcheck.InputError, match="json, html, svg"):
            result_of("column-check").save(tmp_path / "report.pdf")
        assert not list(tmp_path.iterdir())

    def test_an_input_is_not_overwritten(self, tmp_path):
        forces = shutil.copy(FORCES, tmp_path / "forces.csv")
        with pytest.raises(colcheck.InputError, match="is an input"):
            colcheck.batch(export=TOWER, forces=forces).save(forces)
        assert forces.read_bytes() == FORCES.read_bytes()


class TestDisplay:
    @pytest.mark.parametrize("route", OPERATIONS)
    def test_a_notebook_shows_the_drawing_or_a_table(self, route):
        shown = result_of(route)._repr_html_()
        if "svg" in OPERATIONS[route].views:
            assert b64encode(send(f"{route}?format=svg", example(route)).data).decode() in shown
        else:
            assert "<td>" in shown

    @pytest.mark.parametrize(
        ("route", "length"), [("design", "slenderness"), ("batch", "members__0__slenderness")]
    )
    def test_an_incomplete_verdict_is_never_a_plain_ok(self, route, length):
        result = function_of(route)(**changed(example(route), **{length: None}))
        assert (result.ok, result.verdict) == (True, "incomplete")
        assert "INCOMPLETE" in repr(result)
        assert "OK" not in repr(result)
        assert "<b>INCOMPLETE" in result._repr_html_()
        assert "Open: " in result._repr_html_()

    def test_members_are_shown_worst_first_and_their_names_as_text(self):
        request = changed(example("batch"), members__0__slenderness=None)
        request["members"].append({"id": "<b>", "type": "C1", "loads": [{"P": 5000}]})
        result = colcheck.batch(**request)
        rows = result._repr_html_().split("<tr>")[2:]
        assert rows[0].startswith("<td>&lt;b&gt;</td>")
        assert [row.split("<td>")[-2].partition("<")[0] for row in rows] == [
            "NOT OK",
            "INCOMPLETE",
            "OK",
        ]
        assert "members: 1 fail, 1 incomplete, 1 pass" in repr(result)
        assert "verdict='incomplete'" in repr(result.members[0])
        assert "ok=" not in repr(result.members[0])

    def test_a_failure_says_so(self):
        assert repr(colcheck.biaxial_check(**OVERLOADED)).startswith("<SectionCheck: NOT OK, ")

    def test_a_verdict_is_neither_true_nor_false(self):
        failed = colcheck.biaxial_check(**OVERLOADED)
        for judged in (failed, failed.results[0], result_of("batch").members[0]):
            with pytest.raises(TypeError, match="neither true nor false"):
                bool(judged)
        assert result_of("design").column


def test_the_notebook_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "examples", tmp_path / "examples"))
    cells = json.loads((ROOT / "examples" / "columns.ipynb").read_text("utf-8"))["cells"]
    names, verdicts = {}, []
    for source in ("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"):
        *statements, last = map(ast.unparse, ast.parse(source).body)
        is_shown = isinstance(ast.parse(last).body[0], ast.Expr)
        exec("\n".join([*statements, f"_ = {last}" if is_shown else last]), names)
        if (shown := names.pop("_", None)) is not None:
            verdicts.append(shown._repr_html_().removeprefix("<div><p><b>").partition(",")[0])
    assert verdicts == ["OK", "INCOMPLETE", "NO VERDICT", "OK"]  # as its text says
    assert (tmp_path / "examples" / "schedule.xlsx").exists()
