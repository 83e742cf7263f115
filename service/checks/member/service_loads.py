"""Factored loads from service loads by type."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from service.codes.protocol import LoadRules
from service.core.arrays import Floats, Mask, clamp
from service.model.findings import Omission
from service.model.loads import LATERAL, MemberLoads, ServiceLoad, ServiceLoads
from service.model.member import GravitySway
from service.model.verdict import OpenItem

SOME_SHEARS = "shear_in_some_loads"
_Terms = list[tuple[float, str, ServiceLoad]]


def cases(code: LoadRules, given: ServiceLoads) -> Iterator[tuple[str, _Terms, list[float]]]:
    """Each combination's name, its terms, and the axial force that is taken from each."""
    for terms in code.combinations(given).terms:
        for loads in product(*(given[kind] for _, kind in terms)):
            acting = [(*term, load) for term, load in zip(terms, loads, strict=True)]
            name = "".join(f"{factor:+}{load.label}" for factor, _, load in acting)[1:]
            usual = [load.P for load in loads]
            yield name, acting, usual
            for label, sense in (("least", 1), ("most", -1)):  # a reversed load's least adds most
                axial = [
                    load.P if load.P_min is None or factor * sense < 0 else load.P_min
                    for factor, _, load in acting
                ]
                if axial != usual:
                    yield f"{name} ({label} P)", acting, axial


def sway_part(kind: str, load: ServiceLoad) -> Floats:
    """The sway part that a load names; else all of a lateral load's moment and none of gravity's."""
    return np.where(np.isnan(load.sway), load.moments * (kind in LATERAL), load.sway)


def sway_is_known(given: ServiceLoads) -> Mask:
    """Whether each axis has a lateral moment or a named sway part. If not, gravity may sway it."""
    known: Mask = np.any(
        [
            ~np.isnan(load.sway) | (sway_part(kind, load) != 0)
            for kind, loads in given.items()
            for load in loads
        ],
        axis=(0, 2),
    )
    return known


def _taken_not_to_sway(given: ServiceLoads, sways: Mask) -> list[str]:
    """Name the gravity loads that give a moment but no sway part, where other moments are split."""
    split = sways & sway_is_known(given)
    return [
        load.label
        for kind, loads in given.items()
        for load in loads
        if kind not in LATERAL
        and (split[:, None] & np.isnan(load.sway) & (load.moments != 0)).any()
    ]


def _gravity_names_sway(given: ServiceLoads) -> Mask:
    gravity = [load.sway for kind in given.keys() - LATERAL for load in given[kind]]
    named: Mask = np.any(~np.isnan(gravity), axis=(0, 2))
    return named


def gravity_sway(given: ServiceLoads, sways: Mask) -> GravitySway | None:
    """What is assumed of gravity loads about the axes that sway, if anything."""
    split = sways & sway_is_known(given)
    if _taken_not_to_sway(given, sways) or (split & ~_gravity_names_sway(given)).any():
        return "none"
    return "as_named" if split.any() else "whole_moment" if sways.any() else None


def missing_sway_parts(given: ServiceLoads, sways: Mask) -> list[OpenItem]:
    """Leave it open where only some gravity loads name a sway part, since the rest may sway too."""
    if not (silent := _taken_not_to_sway(given, sways & _gravity_names_sway(given))):
        return []
    reason = f"No sway part is named for {', '.join(silent)}, so its moments are not magnified."
    remedy = "Name each gravity load's sway moments, such as Mx_top_sway, even if they are 0."
    return [OpenItem("sway_part_missing", reason, remedy)]


def combine(code: LoadRules, given: ServiceLoads) -> MemberLoads:
    names: list[str | None] = []
    rows, seismic = [], []
    for name, terms, axial in cases(code, given):
        factors = np.array([factor for factor, _, _ in terms])
        moments = np.stack([load.moments for _, _, load in terms], axis=-1) * factors
        sway = np.stack([sway_part(kind, load) for _, kind, load in terms], axis=-1) @ factors
        shears = np.nan_to_num([load.shears for _, _, load in terms]).T @ factors
        lasting = (factors * axial) @ [load.sustained for _, _, load in terms]
        names.append(name)
        seismic.append(any(kind == "E" for _, kind, _ in terms))
        rows.append((factors @ axial, moments.sum(axis=-1), sway, shears, lasting))
    P, moments, sway, shears, lasting = (np.stack(a, axis=-1) for a in zip(*rows, strict=True))
    stated = ~np.isnan([load.shears for loads in given.values() for load in loads])
    shears[~stated.any(axis=0)] = np.nan
    sway[~sway_is_known(given)] = np.nan
    sustained = clamp(lasting / np.where(P > 0, P, np.inf), 0.0, 1.0)
    rest = np.array(seismic), np.full(len(P), np.nan), np.ones(len(P))
    return MemberLoads(names, P, moments, sway, shears, sustained, *rest)


def omissions(given: ServiceLoads) -> list[Omission]:
    omitted = [Omission("other_loads", "Fluid, soil and restraint loads are not combined.")]
    if "E" in given:
        reason = "E is used as given: vertical effects, overstrength and direction are not added."
        omitted.append(Omission("seismic_load_effects", reason))
    if any(load.P_min is None and load.moments.any() for load in given.get("L", [])):
        reason = "Give L a P_min to check its full moment with live load off the floors above."
        omitted.append(Omission("pattern_live_load", reason))
    every = [load for loads in given.values() for load in loads]
    stated = ~np.isnan([load.shears for load in every]).all(axis=0)
    bent = [(load, load.moments[::-1, 0] != load.moments[::-1, 1]) for load in every]
    if silent := [
        load.label for load, unequal in bent if (unequal & stated & np.isnan(load.shears)).any()
    ]:
        reason = f"Unequal end moments come with no shear in {', '.join(silent)}: zero is used."
        omitted.append(Omission(SOME_SHEARS, reason))
    return omitted
