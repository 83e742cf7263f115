"""Columns and loads from validated requests."""

from dataclasses import replace

import numpy as np

from schemas.fields import Json
from schemas.reading import Limits, TooLargeError
from schemas.request import Request
from schemas.rows import Columns
from service.codes import CODES
from service.codes.protocol import ColumnRules, DesignCode
from service.core.outline import Outline
from service.model.budget import Budget
from service.model.building.bars import ListedBar, OpenBars, PlacedBars
from service.model.building.column_type import ColumnType, Framing
from service.model.cage import BarSize
from service.model.column import Column, Concrete, SteelGrade, Transverse
from service.model.findings import Fault, RefusalError, refuse_any
from service.model.loads import Loads
from service.operations.builders import geometry

_OPTIONS_OF_EVERY_CODE = ("displaced_concrete", "moments_about", "effective_area")


def budget_of(request: Request) -> Budget:
    return budget_from(request.started, request.limits)


def budget_from(started: float, limits: Limits) -> Budget:
    deadline = started + limits.max_seconds
    return Budget(vars(limits), deadline, TooLargeError, limits.check_in, limits.expect)


def code_of(request: Request) -> DesignCode:
    code, options = CODES[request.data["code"]], request.data.get("options", {})
    own = {key: value for key, value in options.items() if key not in _OPTIONS_OF_EVERY_CODE}
    return code.with_options(own) if own else code


def steel_grade(steel: Json, code: DesignCode) -> SteelGrade:
    fy: float = steel["fy"]
    Es = steel.get("Es", code.steel_modulus)
    return SteelGrade(fy, steel.get("fyt", fy), Es, fyt_given="fyt" in steel)


def build_transverse(
    given: Json, default_size: BarSize, bar_count: int, pointer: str
) -> Transverse:
    crossties = given.get("crossties")
    if isinstance(crossties, str):
        crossties = range(bar_count if crossties == "all" else 0)
    if crossties and max(crossties) >= bar_count:
        detail = f"There is no bar {max(crossties)}: the bars are numbered 0 to {bar_count - 1}."
        raise RefusalError.at(f"{pointer}/crossties", detail)
    size = BarSize(*given["size"]) if "size" in given else default_size
    spacings = {k: given.get(k) for k in ("spacing", "mid_spacing", "first_tie", "last_tie")}
    refuse_any(
        [
            Fault(f"{pointer}/{key}", "The ties would overlap. Check the spacing's unit.")
            for key in ("spacing", "mid_spacing")
            if given.get(key, np.inf) < size.diameter
        ]
    )
    return Transverse(
        size=size,
        spiral=given.get("type") == "spiral",
        size_given="size" in given,
        crossties=None if crossties is None else tuple(crossties),
        **spacings,
    )


def _placed_bars(
    request: Request, given: Json, outline: Outline, pointer: str
) -> tuple[PlacedBars, Transverse]:
    code, bars, transverse = code_of(request), given["bars"], given.get("transverse", {})

    def tie_round(largest_bar: float, bundle: int) -> BarSize:
        if "size" in transverse:
            return BarSize(*transverse["size"])
        return code.tie_sizes(largest_bar, bundle, transverse.get("type") == "spiral")[0]

    if bars["layout"] == "explicit":
        listed = [ListedBar(bar["x"], bar["y"], bar["size"][0]) for bar in bars["bars"]]
        placed = PlacedBars(geometry.explicit_cage(bars["bars"], outline), listed)
        tie = tie_round(placed.cage.diameter.max(), placed.cage.largest_bundle)
    else:
        pattern = geometry.build_pattern(bars, outline, request.limits)
        tie = tie_round(pattern.largest_diameter, pattern.layout.bundle)
        placed = PlacedBars(pattern.cage_in(outline, tie, f"{pointer}/bars"), pattern)
        request.limits.enforce("max_bars", len(placed.cage.area))
    return placed, build_transverse(transverse, tie, len(placed.cage.area), f"{pointer}/transverse")


def _open_bars(code: DesignCode, given: Json, pointer: str) -> tuple[OpenBars, Transverse]:
    bars, transverse = given["bars"], given.get("transverse", {})
    layout = geometry.build_layout(bars)
    if "crossties" in transverse:
        detail = "The design chooses the crossties, since it chooses the bars. Leave this out."
        raise RefusalError.at(f"{pointer}/transverse/crossties", detail)
    if transverse.get("type") == "spiral" and not layout.circular:
        raise RefusalError.at(f"{pointer}/bars/layout", "A spiral needs the 'circular' layout.")
    size = BarSize(*bars["size"]) if "size" in bars else None
    counts = bars.get("count", bars.get("nx")), bars.get("ny")
    any_tie = code.tie_sizes(0.0, 1, False)[0]
    ties = build_transverse(transverse, any_tie, 0, f"{pointer}/transverse")
    return OpenBars(layout, size, counts, bars.get("spacing")), ties


def build_column_type(
    request: Request, given: Json, pointer: str = "/column", *, is_open: bool = False
) -> ColumnType:
    code, options = code_of(request), request.data.get("options", {})
    outline = geometry.build_outline(given["section"], f"{pointer}/section")
    bars, transverse = (
        _open_bars(code, given, pointer)
        if is_open
        else _placed_bars(request, given, outline, pointer)
    )
    return ColumnType(
        outline=outline,
        concrete=Concrete(**given["concrete"]),
        steel=steel_grade(given["steel"], code),
        transverse=transverse,
        bars=bars,
        deduct_displaced=options.get("displaced_concrete") != "ignore",
        about_plastic_centroid=options.get("moments_about") == "plastic-centroid",
        oversized=options.get("effective_area", False),
        either_sign_of_My=given.get("either_sign_of_My", False),
    )


def _moved(fault: Fault, pointer: str) -> Fault:
    within = fault.pointer.removeprefix("/column/")
    return fault if within == fault.pointer else replace(fault, pointer=f"{pointer}/{within}")


def marks_earthquake(loads: Columns, rows: slice = slice(None)) -> bool:
    """Whether a load says that it is seismic, or is left so where others say that they are not."""
    if (marks := loads.values.get("seismic")) is None:
        return False
    own = marks[rows]
    return bool((own != 0).any() and not np.isnan(own).all())


def framing_in(given: Json) -> Framing:
    """The frame that a member's fields, or a request for one column, put it in."""
    has_earthquake = "E" in given.get("service_loads", ()) or "capacity_design" in given
    has_earthquake |= isinstance(loads := given.get("loads"), Columns) and marks_earthquake(loads)
    resists_earthquake = has_earthquake or given.get("resists_earthquake", False)
    return Framing(given.get("frame", "ordinary"), resists_earthquake)


def checked_rules(
    request: Request, column_type: ColumnType, framing: Framing, pointer: str
) -> ColumnRules:
    """The code's rules for a type with placed bars. Refuses one that cannot be built."""
    try:
        rules = code_of(request).rules_for(column_type.column(framing, budget_of(request).watchdog))
    except RefusalError as error:  # a code does not know where in the request its column stands
        raise RefusalError(*(_moved(fault, pointer) for fault in error.faults)) from None
    bars = column_type.bars
    assert isinstance(bars, PlacedBars)
    listed, cover = isinstance(bars.described_by, list), rules.column.bar_cover
    geometry.refuse_misplaced_bars(bars.cage, cover, listed, f"{pointer}/bars", request.units)
    return rules


def build_column(request: Request) -> ColumnRules:
    """The request's one column, under its code."""
    column_type = build_column_type(request, request.data["column"])
    return checked_rules(request, column_type, framing_in(request.data), "/column")


def work_of(column: Column, solves: float) -> float:
    return solves * (column.outline.size + len(column.cage.area))


def column_for(request: Request, solves: float) -> ColumnRules:
    """The request's column, if so many loads or points on it are within the work budget."""
    rules = build_column(request)
    request.limits.enforce("max_work", work_of(rules.column, solves))
    return rules


def build_loads(rows: Columns) -> Loads:
    P, Mx, My = rows.get("P"), rows.get("Mx"), rows.get("My")
    if "ey" in rows.values or "ex" in rows.values:
        Mx, My = Mx + P * rows.get("ey"), My + P * rows.get("ex")
    return Loads(rows.names, np.array([P, Mx, My]))
