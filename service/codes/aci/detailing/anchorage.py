"""Bars that end in a footing or a roof: hooks (25.4.3, 18.8.5) and dowels (16.3, 18.13.2)."""

from dataclasses import replace

from service.codes.aci.column import AciColumn
from service.codes.aci.detailing import splices
from service.codes.aci.detailing.bending import AciBending
from service.codes.common import lap_rules
from service.codes.common.lap_layout import LapLayout
from service.codes.splice_steps import hook_radius, step
from service.codes.splices import PLAIN_LAP, Development
from service.model.findings import within
from service.model.working.figures import greatest, least, root

BEARING_PHI = 0.65  # Table 21.2.1


def _power_hook(column: AciColumn, db: float, *, in_footing: bool) -> float:
    """ldh as 318-19 has it (25.4.3.1). No ties are counted, so only spacing eases psi_r."""
    code, cage, small = column.code, column.cage, db <= splices.NUMBER_11
    gap = LapLayout(column, PLAIN_LAP).gap if in_footing else float(cage.nearest_gaps.min())
    spread = within(6 * db, gap + float(cage.diameter.min()))  # dowels stand inside the bars
    psi_r = 1.6, "Hooks closer than 6 d_b, bundled or above #11 (36); no ties count"
    if small and spread and cage.largest_bundle == 1:
        psi_r = 1.0, "Hooks 6 d_b apart or more, up to #11 (36)"
    psi_o = 1.25, "Side cover under 2.5 in (65 mm), or bars above #11 (36)"
    if small and (in_footing or within(code.length(2.5, 65), float(column.bar_cover.min()))):
        psi_o = 1.0, "Well covered at the sides, up to #11 (36)"
    psi_c = least(1.0, column.fc / code.stress(15_000, 105) + 0.6), "Strength of the concrete"
    diameters = splices.over_root_fc(column) * root(db / code.length(1, 1)) / code.pick(55, 23)
    for symbol, (factor, why) in (("ψ_r", psi_r), ("ψ_o", psi_o), ("ψ_c", psi_c)):
        diameters = diameters * step(db, symbol, factor, why, "25.4.3.2")
    return diameters * db  # type: ignore[no-any-return]


def _linear_hook(column: AciColumn, db: float, *, in_footing: bool) -> float:
    """ldh up to 318-14 (25.4.3.1), with the factor for cover that a footing gives."""
    code, cover = column.code, 1.0
    if in_footing and db <= splices.NUMBER_11:
        cover = step(
            db, "ψ_cov", 0.7, "Well covered in a footing", code.clause("25.4.3.2", "12.5.3")
        )
    return code.pick(0.02, 0.24) * splices.over_root_fc(column) * cover * db


def _in_concrete(column: AciColumn, fc: float) -> AciColumn:
    return replace(column, concrete=replace(column.concrete, fc=fc))


def development(column: AciColumn, db: float, fc: float, *, in_footing: bool) -> Development:
    code, there = column.code, _in_concrete(column, fc)
    formulas = {"linear": _linear_hook, "power": _power_hook}
    hooks = [formulas[name](there, db, in_footing=in_footing) for name in code.hook_formulas]
    bundle, clause = splices.bundle_factor(column), code.clause("25.4.3.1", "12.5.2")
    hook = greatest(*hooks, 8 * db, code.length(6, 150)) * bundle
    hook = step(db, "ℓ_dh", hook, "Development of a standard hook", clause)
    return Development(splices.compression_development(there, db) * bundle, hook)


def roof_depth(column: AciColumn, db: float, fc: float) -> float:
    """A special frame's joint has its own hook, and develops compression too (18.8.2.2, 18.8.5.1)."""
    usual = development(column, db, fc, in_footing=False)
    if column.checked_as != "special":
        return usual.hook
    hook = splices.over_root_fc(_in_concrete(column, fc)) * db / column.code.pick(65, 5.4)
    hook = step(db, "ℓ_dh", hook * splices.bundle_factor(column), "A hook in a joint", "18.8.5.1")
    above_bend = usual.compression + hook_radius(db, AciBending(column).main_hook(db)) + db
    return greatest(hook if db <= splices.NUMBER_11 else usual.hook, above_bend)  # type: ignore[no-any-return]


def least_dowel_area(column: AciColumn, P: float, footing_fc: float) -> float:
    """The steel across the joint with a footing (16.3.1.2, 16.3.4.1, 22.8.3.2)."""
    code = column.code
    bearing = BEARING_PHI * (0.85 * least(column.fc, lap_rules.FOOTING_SPREAD * footing_fc))
    phi = step(P, "φ", *((BEARING_PHI, "In compression") if P > 0 else (0.9, "In tension")))
    clause = code.clause("22.8.3.2", "10.17.1")
    needed = lap_rules.dowel_area(column, P, bearing, phi * column.fy, clause)
    area = greatest(needed, lap_rules.LEAST_DOWEL_RATIO * column.Ag)
    return step(P, "A_s,req", area, "Steel into the footing", code.clause("16.3.4.1", "15.8.2.1"))
