"""The user's model, laid over an import: field by field, type by type and member by member.

The result is plain JSON that a schema has yet to read, so what is malformed is passed on as it is.
"""

from collections.abc import Iterable
from typing import Any

from schemas.fields import Json, nearest_name, quoted
from service.model.findings import Fault, Notice, refuse_any
from service.model.wording import listed
from service.operations.builders.building.loading import TABLE_KEYS
from service.operations.builders.building.roster import MOST_HINTS, SHARED_KEYS
from service.operations.json_body import pointer_to
from service.readers.tables.labels import normal_form

EVERY_TYPE = "*"
# Objects that mean something only as a whole. So do quantities and bar sizes.
_WHOLE = {"units", "case_types", "table_units", "export_units", "table_columns", "service_loads"}
_OF_A_QUANTITY = {"value", "unit", "area"}
# A key of the model, and the imported keys beside it that would contradict or outlive it.
_DISPLACES = {
    "cover": ("cover_to_center",),
    "cover_to_center": ("cover",),
    "size": ("corner_size",),
    "fc": ("Ec",),
    "h": ("d",),
    "cases": ("case_types", "seismic_cases", "skip_cases", "expected_cases"),
    "case_types": ("cases", "seismic_cases", "skip_cases", "expected_cases"),
    "seismic_cases": ("case_types",),
    "loads": ("service_loads",),
    "service_loads": ("loads",),
    "k": ("psi_top", "psi_bottom"),
    "psi_top": ("k", "k_nonsway"),
    "psi_bottom": ("k", "k_nonsway"),
    "Q": ("sum_Pu", "sum_Pc"),
    "sum_Pu": ("Q",),
    "sum_Pc": ("Q",),
}
COVERS = ("cover", "cover_to_center")
_PLACING_BARS = ("layout", "nx", "ny", "count", "spacing", "bars")


def _given(value: Any) -> Json:
    """An object's fields. A null stands for one left out, here as everywhere."""
    return {k: v for k, v in value.items() if v is not None} if isinstance(value, dict) else {}


def value_at(value: Any, path: str) -> Any:
    """What lies at a path such as 'steel/fy' in JSON that may be malformed; else None."""
    for key in path.split("/"):
        value = value.get(key) if isinstance(value, dict) else None
    return value


def items_in(value: Json, key: str) -> list[Any]:
    """The list under that key, or an empty one if there is anything else."""
    return items if isinstance(items := value.get(key), list) else []


def given_for_types(model: Json, names: Iterable[str]) -> dict[str, list[Any]]:
    """For each of these types, what the model gives to every type and to that one."""
    types = {normal_form(name): each for name, each in _given(model.get("column_types")).items()}
    return {name: [types.get(EVERY_TYPE), types.get(normal_form(name))] for name in names}


def _without(value: Json, keys: Any) -> Json:
    return {key: each for key, each in value.items() if key not in keys}


def _word(value: Any) -> str:
    return str(value).strip().lower()


def _changes(tag: str, under: Json, over: Json) -> bool:
    return tag in under and tag in over and _word(under[tag]) != _word(over[tag])


def _what_survives(key: str, under: Json, over: Json) -> Json:
    if _changes("shape", under, over):
        return {}
    if _changes("layout", under, over):
        kept = () if _word(over["layout"]) == "explicit" else COVERS
        under = {name: under[name] for name in kept if name in under}
    displaced = {name for given in over for name in _DISPLACES.get(given, ())}
    if key == "slenderness":  # what the model gives for both axes beats the import's for one
        both = displaced | (over.keys() & {"lu", "k"})
        under = under | {way: _without(_given(under[way]), both) for way in "xy" if way in under}
    return _without(under, displaced)


def _laid(under: Any, over: Any, key: str = "") -> Any:
    if not (isinstance(under, dict) and isinstance(over, dict)):
        return over
    if key in _WHOLE or _OF_A_QUANTITY & (under.keys() | over.keys()):
        return over
    over = _given(over)
    under = _what_survives(key, under, over)
    return under | {name: _laid(under.get(name), each, name) for name, each in over.items()}


class _Overlay:
    def __init__(self) -> None:
        self.lost_crossties: list[str] = []
        self.warnings: list[Notice] = []

    def column(self, name: str, imported: Any, *layers: Any) -> Any:
        column = imported
        for layer in layers:
            column = _laid(column, layer)
        before, after = (_given(_given(each).get("bars")) for each in (imported, column))
        moved = any(_word(before.get(key)) != _word(after.get(key)) for key in _PLACING_BARS)
        restated = any("crossties" in _given(_given(each).get("transverse")) for each in layers)
        ties = _given(_given(column).get("transverse"))
        if moved and not restated and ties.get("crossties", "none") not in ("none", []):
            self.lost_crossties.append(name)
            return column | {"transverse": _without(ties, ["crossties"])}
        return column

    def _note_strengths(self, imported: Json, common: list[Any]) -> None:
        for path in ("concrete/fc", "steel/fy"):
            grades = {str(value_at(each, path)) for each in imported.values()} - {"None"}
            if len(grades) > 1 and any(value_at(each, path) for each in common):
                name = path.partition("/")[2]
                message = f"The file's types have {len(grades)} values of {name}. Yours replaces them all."
                self.warnings.append(Notice("strength_replaced", message))

    def types(self, imported: Json, model: Json) -> Json:
        model = _given(model)
        common = [model.pop(EVERY_TYPE)] if EVERY_TYPE in model else []
        self._note_strengths(imported, common)
        spelt = {normal_form(name): name for name in imported}
        model = {spelt.get(normal_form(name), name): each for name, each in model.items()}
        types = {
            name: self.column(name, imported.get(name, {}), *common, model.get(name, {}))
            for name in imported | model
        }
        strangers = [n for n in model if n not in imported and "section" not in _given(types[n])]
        refuse_any([_no_such_type(name, imported) for name in strangers[:MOST_HINTS]])
        return types

    def building(self, imported: Json, model: Json) -> Json:
        request: Json = _laid(imported, _without(model, ("column_types", "members", "skip")))
        if "structure" in imported and "structure" in model:
            request["structure"] = _structure(imported["structure"], model["structure"])
        types, members, skip = (
            model.get(key, empty)
            for key, empty in (("column_types", {}), ("members", []), ("skip", []))
        )
        if not (isinstance(types, dict) and isinstance(members, list) and isinstance(skip, list)):
            return request | model
        request["column_types"] = self.types(imported.get("column_types", {}), types)
        request["members"] = _members(imported, model, request)
        if any(_given(each).get("loads") for each in members):  # so there is no table to describe
            request = _without(request, set(TABLE_KEYS) - model.keys())
        claimed = {_id(each) for each in members if "type" in _given(each)} | set(map(_id, skip))
        request["skip"] = skip + [s for s in imported.get("skip", ()) if _id(s) not in claimed]

        used = {_word(_given(each).get("type")) for each in request["members"]}
        used.add(_word(request.get("default_type")))
        added = [name for name in request["column_types"] if name not in imported["column_types"]]
        if unused := [name for name in added if _word(name) not in used]:
            message = f"The export has no type {listed(unused)}, and no member is given it."
            self.warnings.append(Notice("unused_types", message))
        return request


def _no_such_type(name: str, imported: Json) -> Fault:
    close = nearest_name(name, imported)
    hint = f"Did you mean {quoted(close)}?" if close else f"It has {listed(imported) or 'none'}."
    detail = f"The export has no such type, and a new one needs a whole column. {hint}"
    return Fault(pointer_to("column_types", name), detail, list(imported) or None)


def _id(member: Any) -> str:
    return normal_form(str(_given(member).get("id", "")))


def _members(imported: Json, model: Json, request: Json) -> list[Any]:
    """The model's come first, so that a fault's pointer counts them as the user does."""

    def under_shared(member: Json) -> Json:
        """What the model gives to all members beats what the import gives to one."""
        both = member.keys() & model.keys() & set(SHARED_KEYS)
        return member | {key: _laid(member[key], model[key], key) for key in both}

    known = {_id(member): under_shared(member) for member in imported.get("members", ())}
    own = []
    for member in model.get("members", ()):
        under = known.get(_id(member), {})
        if "slenderness" in _given(member) and "slenderness" in imported:
            under = {"slenderness": request["slenderness"]} | under
        own.append(_laid(under, member))
    named = set(map(_id, own))
    return own + [member for name, member in known.items() if name not in named]


def _structure(imported: Json, model: Any) -> Any:
    """Beams are laid one by one, and "*" over every beam type. Any other list replaces the file's."""
    if not isinstance(model, dict):
        return model
    types, beams = model.get("beam_types"), model.get("beams")
    if isinstance(types, dict) and EVERY_TYPE in types:
        for_all = dict.fromkeys(imported.get("beam_types", ()), types[EVERY_TYPE])
        imported = _laid(imported, {"beam_types": for_all})
        model = model | {"beam_types": _without(types, [EVERY_TYPE])}
    if isinstance(beams, list):
        known = {_id(beam): beam for beam in imported.get("beams", ())}
        own = [_laid(known.pop(_id(beam), {}), beam) for beam in beams]
        model = model | {"beams": [*own, *known.values()]}
    return _laid(imported, model)


def _refuse_stale_sums(request: Json, model: Json) -> None:
    """A file's storey sums were worked out from its own column, heights and loads."""
    spans, own = _given(request.get("slenderness")), _given(model.get("slenderness"))
    if not model.keys() & {"column", "slenderness", "loads", "service_loads"}:
        return
    detail = "The file's sums follow from what the model changes. Give sum_Pu and sum_Pc, or Q."
    stale = [
        way
        for way in "xy"
        if "sum_Pc" in _given(spans.get(way))
        and not _given(own.get(way)).keys() >= {"sum_Pu", "sum_Pc"}
    ]
    refuse_any([Fault(f"/slenderness/{way}/sum_Pc", detail) for way in stale])


def lay_over(imported: Json, model: Json) -> tuple[Json, list[Notice]]:
    """Bare numbers must mean the same in both."""
    overlay, model = _Overlay(), _given(model)
    if "column_types" in imported:
        request = overlay.building(imported, model)
    else:
        request = _laid(imported, _without(model, ["column"]))
        request["column"] = overlay.column("column", imported["column"], model.get("column", {}))
        _refuse_stale_sums(request, model)
    if names := overlay.lost_crossties:
        message = (
            f"The file's crossties do not fit the model's bars, and are left out: {listed(names)}."
        )
        overlay.warnings.append(Notice("crossties_left_out", message))
    return request, overlay.warnings
