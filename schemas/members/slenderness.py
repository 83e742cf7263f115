"""A member's lengths, end restraints and sway."""

from math import inf
from typing import Any

from marshmallow import ValidationError, post_load, validates_schema

from schemas.fields import Flag, Json, Keyword, Number, NumberOr, Part, Quantity, Strict, positive

_OF_A_STOREY = {"sway", "Q", "sum_Pu", "k_nonsway"}


def height(doc: str, **kwargs: Any) -> Quantity:
    return Quantity("length", doc, low=100, high=2e5, **kwargs)


def restraint(end: str) -> NumberOr:
    return NumberOr(
        {"pinned": inf, "fixed": 0.0},
        f"The columns' EI / l over the beams' {end}, or `pinned` or `fixed`. Give both ends, in "
        "place of k. In Eurocode 2, the relative flexibility k1 or k2.",
        low=0,
    )


class Span(Strict):
    lu = height(
        "The unsupported length (l in Eurocode 2), clear between what braces it. Default: the one for both axes."
    )
    clear_height = height("Between hinges about this axis, where it is less than lu: for Ve.")
    cantilever = Flag(
        "Its top is free and nothing leans on it. Give a k of 2 or more. Default: false."
    )
    k = Number(
        "The effective length factor (l0 / l in Eurocode 2). Default: from psi, else 1.",
        low=0.5,
        high=100,
    )
    psi_top = restraint("at the top")
    psi_bottom = restraint("at the bottom")
    sway = Flag(
        "Whether the storey sways; in Eurocode 2, is unbraced. Default: true with Q above 0.05, "
        "or with the storey's sums."
    )
    Q = Number(
        "The storey's stability index, sum Pu times drift over shear times height (ACI 318 "
        "6.6.4.4.1), under its worst combination.",
        low=0,
    )
    sum_Pu = positive(
        "force",
        "The factored load on all the storey's columns, under its worst combination. Give it with "
        "`sum_Pc`, in place of `Q`.",
    )
    sum_Pc = positive(
        "force", "The sum of the buckling loads of the storey's sway-resisting columns."
    )
    k_nonsway = Number(
        "The k for the magnifier between the ends of a sway column. Default: from psi, else 1.",
        low=0.5,
        high=1,
    )
    transverse_load = Flag(
        "A load acts between the ends, so Cm is 1. Give the span's greatest moment as an end "
        "moment. Default: false."
    )

    @validates_schema(pass_original=True, skip_on_field_errors=False)
    def is_consistent(self, data: Json, original: Any, **_: Any) -> None:
        given, faults = original if isinstance(original, dict) else {}, {}
        for pair in (("psi_top", "psi_bottom"), ("sum_Pu", "sum_Pc")):
            for one, other in (pair, pair[::-1]):
                if one in given and other not in given:
                    faults[other] = [f"It must come with '{one}'."]
        for one, other in (("k", "psi_top"), ("Q", "sum_Pu"), ("k_nonsway", "psi_top")):
            if one in given and other in given:
                faults[one] = [f"Give '{one}' or '{other}', not both."]
        if data.get("cantilever") and (data.get("k", 0) < 2 or given.keys() & _OF_A_STOREY):
            faults["cantilever"] = ["It needs a k of 2 or more about this axis, and no sway data."]
        if faults:
            raise ValidationError(faults)


class Slenderness(Strict):
    lu = height(
        "The unsupported length about both axes, clear between the floors or beams that brace it."
    )
    k = Number(
        "The effective length factor about both axes, unless one gives its own k or psi. Default: 1.",
        low=0.5,
        high=100,
    )
    x = Part(Span, "What is particular to bending about x, under Mx.")
    y = Part(Span, "What is particular to bending about y, under My.")
    stiffness = Keyword(
        ("gross", "with_bars"),
        "EI under ACI 318 (6.6.4.4.4) and CSA A23.3: `gross` is 0.4 Ec Ig, and `with_bars` is 0.2 Ec Ig + Es Ise.",
        load_default="gross",
    )
    radius = Keyword(
        ("exact", "approximate"),
        "The radius of gyration under ACI 318 and CSA A23.3: `exact`, or `approximate` for 0.3 h in a rectangle.",
        load_default="exact",
    )
    minimum_moment_Cm = Keyword(
        ("one", "end_moments"),
        "ACI 318's Cm where the minimum moment governs (6.6.4.5.4): `one`, or from the `end_moments`.",
        load_default="one",
    )
    creep = Number("Eurocode 2: the effective creep ratio, phi_ef. Default: 2.14.", low=0, high=10)

    @validates_schema
    def has_a_length(self, data: Json, **_: Any) -> None:
        if "lu" in data:
            return
        if not (axes := [axis for axis in "xy" if axis in data]):
            raise ValidationError('Give "lu", as in {"lu": "12 ft"}, or "x", "y" or both.')
        missing = {"lu": ["This field is required, here or for both axes at once."]}
        if faults := {axis: missing for axis in axes if "lu" not in data[axis]}:
            raise ValidationError(faults)

    @post_load
    def share_between_axes(self, data: Json, **_: Any) -> Json:
        shared = {key: data.pop(key) for key in ("lu", "k") if key in data}
        for axis in "xy":
            if axis in data or "lu" in shared:
                data[axis] = shared | data.get(axis, {})
                if "psi_top" in data[axis]:
                    data[axis].pop("k", None)
        return data
