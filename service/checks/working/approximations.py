"""The working of Bresler's and Whitney's hand methods, for one load. They decide nothing."""

from collections.abc import Iterator
from dataclasses import fields, replace
from math import isclose

import numpy as np

from service.checks.section.approximations import LoadContour, ReciprocalLoad
from service.checks.section.section_check import SectionCheck
from service.checks.section.whitney import Whitney, shape_under
from service.codes.language import Language
from service.codes.protocol import ColumnRules
from service.handbook import bresler
from service.handbook.whitney import TwoFaces, straight_line
from service.model.working.figures import Traced, given, held_to, named, stated
from service.model.working.parts import Line, Part, compared

_WHITNEY_INPUTS = {
    "b": ("b", "length", "across the bending"),
    "h": ("h", "length", "along it"),
    "d": ("d", "length", "to the tension steel"),
    "d_top": ("d′", "length", "to the compression steel"),
    "As": ("A_s", "area", "the tension steel"),
    "As_top": ("A′_s", "area", "the compression steel"),
    "arm": ("d″", "length", "plastic centroid to the tension steel"),
    "D": ("D", "length", "across the section"),
    "Ds": ("D_s", "length", "the bars' circle"),
    "Ag": ("A_g", "area", "the section's area"),
    "Ast": ("A_st", "area", "the bars' area"),
    "fc": ("f′_c", "stress", ""),
    "fy": ("f_y", "stress", "within the code's cap"),
}


def _symbol(language: Language, name: str, suffix: str = "") -> str:
    word = language(name)
    return f"{word[0]}_{word[1:]}{suffix}"


def _reciprocal_load(words: Language, found: ReciprocalLoad, load: int) -> Iterator[Line]:
    x, y, concentric = (
        stated(_symbol(words, "Pn", suffix), values[load], "force", meaning, "")
        for suffix, values, meaning in (
            (",x0", found.Pnx0, "With e_y alone, by strain compatibility"),
            (",y0", found.Pny0, "With e_x alone, by strain compatibility"),
            (",0", found.Po, "With no eccentricity"),
        )
    )
    Pn = named(_symbol(words, "Pn", ",xy"), bresler.reciprocal_load(x, y, concentric), "With both")
    yield held_to(Pn, found.Pn[load])


def _load_contour(check: SectionCheck, found: LoadContour, load: int) -> Iterator[Line]:
    words, results = check.rules.code.language, check.results
    phi = given("φ", results.phi[load], None, "of the exact answer") if words.has("phi") else 1.0
    shares = []
    for xy, moments, strengths in (("x", results.Mx, found.Mnx0), ("y", results.My, found.Mny0)):
        meaning = f"About {xy} alone at this axial load, by strain compatibility"
        strength = stated(_symbol(words, "Mn", f",{xy}0"), strengths[load], "moment", meaning, "")
        moment = given(f"M_{xy}", abs(moments[load]), "moment", "the load's")
        shares.append(moment / (phi * strength))
    alpha = given("α", found.alpha[load], None, "as given, or else fitted to the section")
    total = named(
        "Σ", bresler.contour_sum(shares[0], shares[1], alpha), "Sum, which is 1 on the contour"
    )
    yield held_to(total, found.sum[load])


def _whitney(rules: ColumnRules, shape: Traced, found: Whitney, load: int) -> Iterator[Line]:
    inputs = {
        name: given(symbol, getattr(shape, name), dimension, source)
        for name, (symbol, dimension, source) in _WHITNEY_INPUTS.items()
        if name in (field.name for field in fields(shape))
    }
    shape, formula = replace(shape, **inputs), found.formula[load]
    e = given("e", found.e[load], "length", "M / P, from the plastic centroid")
    eb = stated("e_b", found.eb[load], "length", "Balanced, by strain compatibility", "")
    if isinstance(shape, TwoFaces):
        surface = rules.strength.surface
        beta1 = given("β_1", surface.materials.beta1, None, "the stress block's")
        yielding = given("ε_ty", surface.reduction.strain_limits[0], None, "the yield strain")
        by_formula: Traced = shape.balanced(beta1, yielding)[1]
    else:
        by_formula = 0.0 if shape.square else shape.eb
    if by_formula and isclose(by_formula.value, eb.value):
        eb = named("e_b", by_formula, "Balanced eccentricity")
    outcome = "tension governs" if formula == "tension" else "compression governs"
    yield compared("Which formula", e, eb, outcome)
    if formula == "straight_line":
        Po = stated("P_o", rules.strength.Po, "force", "With no eccentricity", "")
        Pn = straight_line(Po, shape.balanced(beta1, yielding)[0], eb, e)
    else:
        Pn = shape.tension(e) if formula == "tension" else shape.compression(e)
    yield held_to(named("P_n,W", Pn, "Nominal strength"), found.Pn[load])


def work_approximations(check: SectionCheck, load: int) -> list[Part]:
    """Work each hand method that was asked for, and that applies to the load."""
    rules, results = check.rules, check.results
    if not (methods := results.approximations):
        return []
    lines: dict[str, Iterator[Line]] = {}
    if (reciprocal := methods.reciprocal_load) and reciprocal.applicable[load]:
        lines["Bresler's reciprocal load"] = _reciprocal_load(rules.code.language, reciprocal, load)
    if (contour := methods.load_contour) and contour.applicable[load]:
        lines["Bresler's load contour"] = _load_contour(check, contour, load)
    if (whitney := methods.whitney) and whitney.applicable[load]:
        shape = shape_under(rules, np.array([results.P, results.Mx, results.My])[:, [load]])
        lines["Whitney's formulas"] = _whitney(rules, shape, whitney, load)
    return [Part(title, list(own), load, results.name[load]) for title, own in lines.items()]
