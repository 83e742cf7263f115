"""Each question about joints, passed to the rule that answers it."""

from dataclasses import replace
from math import isnan

import numpy as np

from service.codes.aci.capacity_design import COLUMN_OVER_BEAMS, least_Mn, may_be_weak
from service.codes.aci.edition import Edition
from service.codes.aci.joints import beams, depth, faces, shear, ties, weak_floors
from service.codes.aci.joints.beams import BOTTOM_OVER_TOP, MOST_BEAM_STEEL
from service.codes.aci.strength import PROBABLE_OVERSTRENGTH, Strength
from service.codes.aci.working.joint import work_joint
from service.codes.aci.working.joint_beams import WorkedBeams
from service.codes.joint_figures import JointFigures, JointToWork
from service.codes.joints import ColumnAtJoint, Floors, JointDemand, JointRules, TieZones
from service.codes.protocol import ColumnRules
from service.codes.transverse import SpacingRule
from service.core.arrays import Floats, Indices, Mask
from service.model.findings import Omission, each_at_most
from service.model.joint import JointSites
from service.model.member import Members
from service.model.verdict import open_for
from service.model.working.figures import Traced
from service.model.working.parts import Part

_HALVINGS = 14  # to a ratio within 0.000002
_CLAUSES = {"strong_column": "18.7.3.2", "weak_floor": "15.5"}


def _strength(rules: ColumnRules) -> Strength:
    assert isinstance(rules.strength, Strength)
    return rules.strength


class AciJoints(JointRules):
    def __init__(self, code: Edition) -> None:
        self.code = code

    def clause(self, topic: str) -> str:
        return self.code.clause(_CLAUSES[topic], "")

    def demand(self, sites: JointSites) -> JointDemand:
        code, special = self.code, sites.framing.frame == "special"
        Aj = gamma = V_column = Vu = phiVn = void = np.full(sites.depth.shape, np.nan)
        checks = []
        if rule := shear.rule_for(code, sites.framing.frame):
            Aj, gamma = shear.effective_area(sites), shear.gamma(code, rule, sites)
            phiVn = shear.design_strength(rule.phi, gamma, shear.root_fc(code, sites), Aj)
            Vu, V_column = shear.acting_shear(rule, sites)
            least = shear.least_shear(rule, sites) if np.isnan(Vu).any() else Vu
            for axis, way in enumerate("xy"):
                check = each_at_most(
                    f"joint_shear_{way}", rule.clause, least[axis], phiVn[axis], "force"
                )
                known = sites.framed[axis] & (~np.isnan(Vu[axis]) | ~check.ok)
                checks.append(replace(check, applies=known))
        given = sites.beams
        at_most = replace(given, slab_steel=given.slab_steel + given.doubtful_steel)
        sum_Mnb, sum_Mprb, sum_Mnb_at_most = (
            np.where(sites.framed, beams.moments(each, by, with_slab=True).max(axis=0), np.nan)
            for each, by in ((given, 1.0), (at_most, PROBABLE_OVERSTRENGTH), (at_most, 1.0))
        )
        all_round = faces.has_beams(sites).all(axis=(0, 1)) | sites.slab_all_round
        shallowest = np.where(sites.beams.h > 0, sites.beams.h, np.inf).min(axis=0)
        return JointDemand(
            Aj=Aj,
            gamma=gamma,
            V_column=V_column,
            Vu=Vu,
            phiVn=phiVn,
            sum_Mnb=sum_Mnb,
            sum_Mprb=sum_Mprb,
            sum_Mnb_at_most=sum_Mnb_at_most,
            columns_over_beams=COLUMN_OVER_BEAMS if special else np.nan,
            largest_bar=depth.largest_bar(code, sites) if special else void,
            at_roof=~(sites.column_above | sites.goes_on),
            floors=Floors(
                np.where(sites.column_above | sites.bears_load, sites.floor_fc, np.nan), all_round
            ),
            tie_zones=TieZones(
                shallowest, np.asarray(faces.covered(sites).all(axis=(0, 1))), sites.slab_all_round
            ),
            checks=checks + (depth.special_checks(code, sites) if special else []),
            omissions=self._beyond_the_rules(sites, Vu / np.maximum(phiVn, 1.0)) if rule else [],
        )

    def _beyond_the_rules(self, sites: JointSites, use: Floats) -> list[Omission]:
        def either_way(doubtful: Mask) -> Mask:
            return np.asarray((doubtful & sites.framed).any(axis=0))

        # A beam that misses the leg may still count on a square of the leg's thickness.
        needs_leg = sites.is_leg & (use * sites.depth > sites.width) & (use <= 1)
        return [
            *open_for(
                either_way(depth.too_shallow(sites)) & (sites.framing.frame != "special"),
                "deep_joint",
                "A beam is more than twice as deep as the column, so the joint needs a "
                "strut-and-tie model (15.2).",
                "Deepen the column, or design the joint by other means.",
            ),
            *open_for(
                either_way(np.asarray(shear.overhanging(sites).any(axis=1))),
                "offset_beam",
                "A beam overhangs the column's side, and the joint is checked as if it were flush.",
                "Give the beam's true place, or check the joint by other means.",
            ),
            *open_for(
                either_way(needs_leg),
                "shaped_joint",
                "The joint carries its shear only if the beams are in line with the column's legs.",
                "Check the joint's shear by other means.",
            ),
        ]

    def steel_limit(
        self, sites: JointSites, phiVn: Floats, sum_Mnc: Floats
    ) -> tuple[Floats, Floats, list[str]]:
        rule = shear.rule_for(self.code, sites.framing.frame)
        lacking = np.asarray((sites.beams.bend & sites.beams.lack_steel).any(axis=1))

        def broken(top: Floats) -> Mask:
            """Whether this much steel breaks the joint's shear, and whether the strong column."""
            tried = replace(sites, beams=sites.beams.with_steel(top, BOTTOM_OVER_TOP * top))
            Vu = shear.acting_shear(rule, tried)[0] if rule else np.nan
            weak = np.zeros_like(lacking)
            if sites.framing.frame == "special":
                Mnb = beams.moments(tried.beams, 1.0, with_slab=True).max(axis=0)
                weak = COLUMN_OVER_BEAMS * Mnb > sum_Mnc
            return np.asarray((np.array([Vu > phiVn, weak]) & lacking).any(axis=1))

        low, high = np.zeros(len(sites)), np.full(len(sites), MOST_BEAM_STEEL)
        for _ in range(_HALVINGS):
            too_much = broken(middle := (low + high) / 2).any(axis=0)
            low, high = np.where(too_much, low, middle), np.where(too_much, middle, high)
        by_shear, by_columns = broken(high)
        top = np.where(by_shear | by_columns, low, high)
        names = np.select([by_shear, by_columns], ["joint_shear", "strong_column"], "steel_ratio")
        return top, BOTTOM_OVER_TOP * top, names.tolist()

    def column(
        self, rules: ColumnRules, members: Members, demand: JointDemand, at: Indices
    ) -> ColumnAtJoint:
        strength, Mnc = _strength(rules), np.zeros((2, len(members)))
        if not isnan(demand.columns_over_beams):
            Mnc = np.array([least_Mn(strength, members, axis) for axis in (0, 1)])
        return ColumnAtJoint(
            Mnc=Mnc,
            P=members.greatest(members.loads.P),
            floor_strength=weak_floors.axial_strength(strength, demand.floors.take(at)),
            may_be_weak=may_be_weak(strength.column, members) & demand.at_roof[at],
        )

    def least_steel(self, rules: ColumnRules, P: Floats, floors: Floors) -> Floats:
        return weak_floors.least_steel(_strength(rules), P, floors)

    def tie_limits(self, rules: ColumnRules, P: Floats, zones: TieZones) -> list[SpacingRule]:
        return ties.spacing_limits(_strength(rules).column, P, zones)

    def working(self, joint: JointToWork) -> list[Part]:
        return work_joint(self.code, joint)

    def probable_moment(self, figures: JointFigures, axis: int) -> Traced:
        return WorkedBeams(figures).probable_sum(axis)
