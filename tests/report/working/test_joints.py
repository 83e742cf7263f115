"""The printed working of joints."""

import pytest

from tests.checks.joint import frames
from tests.report.working.laps_and_joints import (
    answer_to,
    faults_of_frame,
    faults_of_joint,
    worked_joint,
)
from tests.report.working.members import answer_and_page
from tests.report.working.reading import read_parts
from tests.support import rectangle

BEAM = {"b": 24, "h": 24, "top_steel": 4.36, "bottom_steel": 2.24}
INTERIOR = rectangle(24, 24, "#9", 4, 4, fc=4) | {
    "frame": "special",
    "beams": dict.fromkeys(("+x", "-x", "+y", "-y"), BEAM),
    "V_column": 81.8,
    "loads": [{"P": 500}],
}


def worked(body):
    return {part.title: part for part in read_parts(answer_and_page("joint-check", body)[1])}


@pytest.mark.parametrize("seed", range(6))
def test_a_seeded_joint_can_be_followed_to_each_verdict(seed):
    assert faults_of_joint(seed) == []


@pytest.mark.parametrize("seed", range(3))
def test_a_seeded_frame_concludes_each_check_that_its_batch_gives(seed):
    assert faults_of_frame(seed) == []


def test_the_published_joint_of_wight_and_macgregor():
    joint = worked(INTERIOR)["The joint, for bending about x"]
    printed = {"T_pr1,top": 327, "T_pr1,bot": 168, "V_u,x": 413, "γ": 20, "A_j": 576, "φV_n,x": 619}
    assert {symbol: round(joint[symbol]) for symbol in printed} == printed


def test_the_beams_are_listed_among_the_inputs():
    inputs = answer_and_page("joint-check", INTERIOR)[1].partition("<h2>Working</h2>")[0]
    assert inputs.partition("Beams, by face")[2].partition("</table>")[0].count(">4.36<") == 4


def test_slab_bars_add_to_the_hogging_strength():
    beams = {"+y": BEAM | {"slab_steel": 1.2, "flange_width": 72}}
    strong = worked(INTERIOR | {"beams": beams})["Strong column about x"]
    assert strong["ΣM_nb,x"] == 540.9  # 333.6 kip x (21.5 - 4.088 / 2) in


def test_the_most_beam_steel_is_shown_to_reach_its_limit():
    beams = {face: {"b": 24, "h": 24} for face in ("+y", "-y")}
    body = INTERIOR | {"beams": beams, "frame": "intermediate"}
    limit = worked(body)["The most steel for the beams that give none"]
    # 0.75 x 15 x sqrt(4000) x 576 = 409.8 kip = 1.5 x 60 x rho x 24 x 21.5 - 81.8
    assert limit["ρ_top"] == pytest.approx(0.010586, abs=1e-5)
    assert limit["V_u,x"] == pytest.approx(409.8, abs=0.15)


def test_each_end_gets_its_share_of_the_beams_moment():
    parts = worked_joint(answer_to("batch", frames.frame(scope="member")), "2/B")
    (top,) = (part for part in parts if part.title.startswith("The beams' moment at its top"))
    # 253.8 and 158.6 kip, with blocks of 3.318 and 2.074 in, at d = 23.5 in
    assert (top["ΣM_prb,top,y"], top["k_top,y"]) == (758.9, 0.5)
