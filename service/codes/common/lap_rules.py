"""Rules on splices and dowels that codes share. Clauses are ACI 318's, and then CSA A23.3's."""

from service.codes.splice_steps import measure, step
from service.codes.splices import Kind, SpliceDetail
from service.model.column import Column
from service.model.findings import Check, Omission, at_least, at_most, within
from service.model.working.figures import greatest

CONTINUING_SHARE = 0.25  # of the bars, past an end-bearing splice (10.7.5.3.1; 12.17)
LEAST_DOWEL_RATIO = 0.005  # 16.3.4.1; 15.9.2.1
FOOTING_SPREAD = 2.0  # on the bearing strength of a footing twice as wide (22.8.3.2; 10.8.1)


def lap_class(tension: float, fy: float, detail: SpliceDetail) -> Kind:
    """The kind of lap that the greatest tensile stress calls for (10.7.5.2; 12.15, 12.17)."""
    if tension <= 0:
        return "compression"
    light = within(tension, fy / 2) and within(detail.share_at_once, 0.5)
    return "class_a" if light else "class_b"


def coating_factor(db: float, clear_cover: float, clear_spacing: float) -> tuple[float, str]:
    """The factor on an epoxy-coated bar's development length, and why (Table 25.4.2.5; 12.2.4)."""
    if within(3 * db, clear_cover) and within(6 * db, clear_spacing):
        return 1.2, "Epoxy, with cover of 3 d_b and clear spacing of 6 d_b"
    return 1.5, "Epoxy, with cover under 3 d_b or clear spacing under 6 d_b"


def end_bearing_checks(
    clause: str, detail: SpliceDetail, tension: float, *, barred: bool
) -> list[Check]:
    least = 1.0 if barred else CONTINUING_SHARE
    share = measure(tension, "p_l", detail.share_spliced, None, "the share spliced at a level")
    return [
        at_most("end_bearing_tension", clause, tension, 0.0, "stress"),
        at_least("continuing_bars", clause, 1 - share, least),
    ]


def dowel_area(
    column: Column, P: float, bearing_stress: float, bar_stress: float, clause: str
) -> float:
    """Dowels carry all of a tension, and the compression that bearing cannot (16.3.1.2; 15.9.1)."""
    bearing = step(
        P, "B", bearing_stress * column.Ag, "Bearing, on a footing twice as wide", clause
    )
    force = -P if P < 0 else greatest(P - bearing, 0.0)
    return step(P, "A_s,P", force / bar_stress, "Steel for the force that bearing leaves")


def usual_omissions(detail: SpliceDetail) -> list[Omission]:
    found = [Omission("second_order_moments", "Moments are used as sent, without magnification.")]
    if detail.type == "end_bearing":
        reason = "Each face must keep its share of continuing bars, and the ends be cut square."
        found.append(Omission("end_bearing_layout", reason))
    if detail.offset_bend is None:
        found.append(Omission("offset_bend", "No offset_bend is given."))
    return found


def seismic_laps_omitted(column: Column, source: str) -> list[Omission]:
    reason = f"The rules of {source} on the place, length and ties of laps are not checked."
    return [Omission("seismic_detailing", reason)] if column.is_seismic else []
