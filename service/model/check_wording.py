"""A check as a sentence, with its figures: "Cover is 31 mm; 40 mm is needed"."""

import re
from collections.abc import Mapping
from functools import cache
from math import floor, isfinite, log10
from typing import Protocol

from service.model.findings import Check


class ShownUnit(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def factor(self) -> float: ...


_NEEDED, _ALLOWED = "{limit} is needed", "at most {limit} is allowed"
_NO_TIES_HELP = "exceeds the {limit} that the section can carry with any ties"
_AS_TIED = "exceeds the {limit} that it can carry with these ties"
_HINGE_SHEAR = "The shear when its ends hinge{about}, {provided},"
_REDUCED_PHI = "The shear for bending{about}, raised for a phi of 0.60 to {provided},"

# What the figure is, by the check's name without its axis and end.
_SUBJECTS = {
    "aspect_ratio": "The short side over the long side",
    "aspect_ratio_of_limb": "A limb's thickness over its length",
    "bar_count": "The number of bars",
    "bar_cover": "Cover to the bars",
    "bar_grade": "The bars' yield strength",
    "bar_length": "The length of a bar",
    "bar_size": "The smallest bar",
    "bend_tie_spacing": "The spacing of the ties that an offset bend needs",
    "biaxial_shear": "The ratio of both shears together",
    "biaxial_shear_section": "The ratio of both shears together, with any ties,",
    "bundle_diameter": "A bundle's equivalent diameter",
    "bundle_size": "The number of bars in a bundle",
    "clear_spacing": "The clear space between bars",
    "confinement": "The confining steel{along}",
    "corners_without_bars": "The number of corners without a bar",
    "coupler_height": "The couplers' height above the floor",
    "cover": "Cover",
    "delta_s": "The sway magnifier{about}",
    "dowel_area": "The area of the dowels",
    "dowel_depth": "The depth that the dowels have to stand in",
    "dowel_steel_ratio": "The steel ratio below, with the dowels,",
    "first_tie": "The first tie's distance from the floor",
    "hook_depth": "The depth that the hooks have in the floor",
    "hx": "The distance between held bars, hx,",
    "joint_bar_grade": "The yield strength of beam bars in a lightweight joint",
    "joint_depth": "The joint's depth for bending{about}",
    "joint_hook": "The room for the beam's hooks, for bending{about},",
    "joint_strong_column": "The sum of the columns' strengths{about}",
    "joint_tie_spacing": "The spacing of the ties in the joint",
    "klu_r": "The slenderness{about}, k lu / r,",
    "lap_bar_size": "The lapped bar",
    "lap_clear_spacing": "The clear space between laps",
    "lap_length": "The length of the lap",
    "lap_steel_ratio": "The steel ratio at the lap",
    "lap_strength": "The strength ratio at the lap, with the bars that stand inside the others,",
    "lap_tie_spacing": "The spacing of the ties at the lap",
    "last_tie": "The last tie's distance from the top",
    "least_dimension": "The short side",
    "max_clear_pitch": "The spiral's clear pitch",
    "max_clear_spacing": "The clear space between bars",
    "max_fc": "The concrete's strength",
    "max_lightweight_fc": "The lightweight concrete's strength",
    "max_pitch": "The spiral's pitch",
    "max_steel_ratio": "The steel ratio",
    "mid_tie_spacing": "The spacing of the ties between the end zones",
    "min_clear_pitch": "The spiral's clear pitch",
    "min_fc": "The concrete's strength",
    "min_steel_ratio": "The steel ratio",
    "min_tie_spacing": "The widest spacing that its ties can have",
    "room_between_ties": "The spacing of the ties",
    "second_order_ratio": "The second-order moment over the first-order one{about}",
    "spiral_ratio": "The spiral's ratio",
    "spiral_size": "The spiral's bar",
    "starter_clearance": "The clear space between the bars and dowels in the floor",
    "starter_cover": "Cover in the column below, to a bar or dowel that goes on,",
    "strong_column": "The columns' strength{about} at the {end} joint",
    "tie_size": "The tie's bar",
    "tie_spacing": "The spacing of the ties",
    "unsupported_bars": "The number of bars that lack a crosstie",
}
_SENTENCES = {
    "strength": "The ratio in axial load and bending is {provided}; " + _ALLOWED,
    "stability": "The load is {provided} times that which buckles it{about}",
    "shear_section": "The shear{along}, {provided}, " + _NO_TIES_HELP,
    "shear_strength": "The shear{along}, {provided}, " + _AS_TIED,
    "capacity_shear_section": f"{_HINGE_SHEAR} {_NO_TIES_HELP}",
    "capacity_shear": f"{_HINGE_SHEAR} {_AS_TIED}",
    "reduced_phi_shear_section": f"{_REDUCED_PHI} {_NO_TIES_HELP}",
    "reduced_phi_shear": f"{_REDUCED_PHI} {_AS_TIED}",
    "shear_bar_tension": "Shear{along} and bending pull {provided} on bars that resist {limit}",
    "least_bar_tension": "Shear{along} and bending pull {provided} on bars that resist {limit}",
    "joint_shear": "The joint's shear for bending{about}, {provided}, exceeds its strength, {limit}",
    "weak_floor": "The load, {provided}, exceeds the {limit} that it carries in the weaker floor",
    "weak_floor_above": "The load above, {provided}, exceeds the {limit} that the floor carries",
    "kink": "The column changes direction by {provided} degrees at the floor",
    "tie_corners": "The bars stand in one line, so no closed tie can go round them",
}
_NAME = re.compile(r"(?P<rule>.+?)(?:_(?P<axis>[xy]))?(?:_(?P<end>top|bottom))?$")


def rule_of(name: str) -> str:
    """A check's name without its axis and its end."""
    return _NAME.sub(r"\g<rule>", name)


def subject_of(name: str) -> str:
    """What a check's figure is, as the start of a sentence."""
    return _sentence(name, "min").partition(" is {provided}")[0]


def _to_digits(value: float, digits: int) -> str:
    if not isfinite(value):
        return "unbounded"
    places = max(0, digits - 1 - floor(log10(abs(value)))) if value else 0
    text = f"{value:,.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def _figures(check: Check, units: Mapping[str, ShownUnit]) -> tuple[str, str]:
    """The provided figure and the limit, to as many digits as it takes to tell them apart."""
    scale, suffix = (100.0, " %") if check.name.endswith("steel_ratio") else (1.0, "")
    if check.dimension:
        unit = units[check.dimension]
        scale, suffix = 1 / unit.factor, f" {unit.name}"
    for digits in range(3, 10):
        provided, limit = (_to_digits(v * scale, digits) for v in (check.provided, check.limit))
        if check.ok or provided != limit:
            break
    return provided + suffix, limit + suffix


@cache
def _sentence(name: str, bound: str) -> str:
    """The words for a check, with places left for its two figures."""
    parts = _NAME.fullmatch(name)
    assert parts
    rule, axis = parts["rule"], parts["axis"]
    subject = _SUBJECTS.get(rule) or rule.replace("_", " ").capitalize()
    usual = subject + " is {provided}; " + (_NEEDED if bound == "min" else _ALLOWED)
    return _SENTENCES.get(rule, usual).format(
        provided="{provided}",
        limit="{limit}",
        about=f" about {axis}" if axis else "",
        along=f" along {axis}" if axis else "",
        end=parts["end"],
    )


def describe(check: Check, units: Mapping[str, ShownUnit]) -> str:
    """The check in an engineer's words, with the load that governs it and its clause."""
    provided, limit = _figures(check, units)
    sentence = _sentence(check.name, check.bound).format(provided=provided, limit=limit)
    where = [check.load_name and f"under {check.load_name}", check.clause]
    return f"{sentence} ({', '.join(filter(None, where))})." if any(where) else f"{sentence}."
