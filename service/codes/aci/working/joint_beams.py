"""The working of the forces and the moments that a joint's beams reach when they yield."""

from collections.abc import Callable
from functools import reduce
from math import acos, degrees, isclose, isnan
from operator import add

from service.codes.aci.joints.beams import moment_strength
from service.codes.aci.strength import PROBABLE_OVERSTRENGTH
from service.codes.joint_figures import JointFigures
from service.model.working.figures import Traced, given, named, value_of

SENSES = (1, -1)


def _about_axis(part: float, own: Traced) -> Traced:
    """The part of a beam's force or moment that acts about the column's axis."""
    if isclose(abs(part), 1, abs_tol=1e-9):
        return own
    angle = f"{degrees(acos(abs(part))):.4g}"
    return given(f"c_{angle}", abs(part), None, f"the cosine of a beam's skew, {angle}°") * own


class WorkedBeams:
    """A beam is known by its place among the joint's. Bars that are not given count as none."""

    def __init__(self, figures: JointFigures) -> None:
        self._figures, self._along = figures, figures.sites.beams.along[..., 0]

    def summed(self, axis: int, sense: int, of_beam: Callable[[int, bool], Traced]) -> Traced:
        """Add up a figure over the beams. Those on one side hog while those on the other sag."""
        terms = []
        for at, beam in enumerate(self._figures.plain_beams):
            hogs = bool(sense * (part := float(self._along[axis, at])) > 0)
            if abs(part) > 1e-9 and not isnan(beam.top_steel if hogs else beam.bottom_steel):
                terms.append(_about_axis(part, of_beam(at, hogs)))
        return reduce(add, terms) if terms else 0.0

    def force(self, at: int, overstrength: float, *, hogs: bool, slab: Traced = None) -> Traced:
        beam, n = self._figures.beams[at], self._figures.numbers[at]
        steel, where = (beam.top_steel, "top") if hogs else (beam.bottom_steel, "bot")
        if slab:
            steel, where = steel + slab, "top,s"
        kind, words = "pr" if overstrength > 1 else "n", "top" if hogs else "bottom"
        meaning = f"Beam {n}: force in its {words} bars" + " and the slab's" * bool(slab)
        clause = "18.8.2.1" * (overstrength > 1)
        return named(f"T_{kind}{n},{where}", overstrength * beam.fy * steel, meaning, clause)

    def moment(
        self, at: int, overstrength: float, *, hogs: bool, with_slab: bool, at_most: bool = False
    ) -> Traced:
        """A beam's strength. `at_most` counts the slab's bars that are in doubt."""
        beam, n = self._figures.beams[at], self._figures.numbers[at]
        slab = (beam.slab_steel or (at_most and beam.doubtful_steel)) if with_slab and hogs else 0
        has_flange = with_slab and not hogs and beam.flange_width > beam.b
        force = self.force(at, overstrength, hogs=hogs, slab=slab)
        mark = ",s" if slab or has_flange else ""
        suffix = f"{'pr' if overstrength > 1 else 'n'}{n},{'hog' if hogs else 'sag'}{mark}"
        width = beam.flange_width if has_flange else beam.b
        moment = moment_strength(force, beam.d, width, beam.fc, f"a_{suffix}")
        words = (
            f"{'probable' if overstrength > 1 else 'nominal'} {'hogging' if hogs else 'sagging'}"
        )
        return named(
            f"M_{suffix}", moment, f"Beam {n}: {words} strength" + ", with slab" * bool(mark)
        )

    def _greater_sum(self, axis: int, overstrength: float, *, at_most: bool) -> Traced:
        def of_beam(at: int, hogs: bool) -> Traced:
            return self.moment(at, overstrength, hogs=hogs, with_slab=True, at_most=at_most)

        return max((self.summed(axis, sense, of_beam) for sense in SENSES), key=value_of)

    def nominal_sum(self, axis: int) -> Traced:
        total = self._greater_sum(axis, 1.0, at_most=False)
        symbol = f"ΣM_nb,{'xy'[axis]}"
        return named(symbol, total, "The beams, in the worse sense of sway", "18.7.3.2")

    def probable_sum(self, axis: int) -> Traced:
        return self._greater_sum(axis, PROBABLE_OVERSTRENGTH, at_most=True)
