"""The printed working of splices, hooks and dowels."""

import pytest

from tests.cases.laps import CSA, EUROCODE, SQUEEZED
from tests.checks.joint import frames
from tests.report.working.laps_and_joints import (
    answer_to,
    faults_of_lines,
    faults_of_splice,
    worked_splices,
)
from tests.report.working.members import answer_and_page
from tests.report.working.reading import read_parts
from tests.support import rectangle


def worked(body):
    return {part.title: part for part in read_parts(answer_and_page("splice", body)[1])}


@pytest.mark.parametrize("seed", range(9))
def test_a_seeded_splice_can_be_followed_to_each_verdict(seed):
    assert faults_of_splice(seed) == []


def test_a_seeded_schedule_gives_its_laps_and_dowels_what_their_working_needs():
    assert faults_of_lines(0) == []


def test_the_published_compression_lap_of_a_number_9_bar():
    parts = worked(rectangle(20, 20, "#9", 2, 2, fc=3, loads=SQUEEZED))
    assert "no bar is in tension" in parts["Stress in the bars"].text
    assert parts["Length of the lap"]["ℓ_s"] == 33.84  # 30 db; PCA prints 34


@pytest.mark.parametrize(("fc", "ldc"), [(5, 15.75), (3, 19.17)])
def test_the_published_dowels_of_mccormac_and_brown(fc, ldc):
    parts = worked(rectangle(14, 14, "#7", 3, 3, fc=fc, loads=SQUEEZED))
    assert parts["Development of the largest bar"]["ℓ_dc"] == ldc


def test_a_eurocode_lap_by_hand():
    parts = worked(EUROCODE)
    lap, links = parts["Length of the lap"], parts["Links at the lap"]
    assert [lap[each] for each in ("f_bd", "l_b,rqd", "α_6", "l_0")] == [3.041, 893.5, 1.5, 1340]
    assert (links["n_t"], links["s_max"]) == (4, 111.7)


def test_a_csa_lap_by_hand():
    lap = worked(CSA)["Length of the lap"]
    assert [lap[each] for each in ("ℓ_sc", "ℓ_d", "ℓ_s")] == [735.8, 828.2, 1077]


def test_the_strength_and_the_tension_are_each_worked_under_their_own_load():
    loads = [{"name": "heavy", "P": 900}, {"name": "bent", "P": 20, "Mx": 40}]
    parts = worked(rectangle(20, 20, "#9", 3, 3, loads=loads))
    assert parts["Strength at the splice"].load == "heavy"
    assert parts["Stress in the bars"].load == "bent"


def test_dowels_in_a_footing_of_unknown_concrete():
    answer = answer_to("schedule", frames.frame(frame="ordinary"))
    dowels = {part.title: part for part in worked_splices(answer)["1/A"]}["Dowels into its support"]
    assert dowels["ℓ_dc"] == 21.91  # 0.02 x 60,000 x 1 / sqrt(3000)
    assert dowels["B"] == 1591  # 0.65 x 0.85 x 5 x 576
    assert dowels["A_s,req"] == 2.88  # 0.005 x 576
