"""A floor of weaker concrete, where no rule checks the joint."""

import pytest

from tests.checks.structure.parts import checked, column, model, open_names, section, slab
from tests.support import post

AG, AST = 400 * 600, 8 * 490.87
# The axial caps in kN of a 400 by 600 column with 8 bars of 25 mm, in concrete of 25 MPa.
CAPS = {
    "CSA A23.3-19": 0.8 * (0.8125 * 0.65 * 25 * (AG - AST) + 0.85 * 420 * AST) / 1e3,
    "EN 1992-1-1": (25 / 1.5 * (AG - AST) + 420 / 1.15 * AST) / 1e3,
    "ACI 318M-11": 0.52 * (0.85 * 25 * (AG - AST) + 420 * AST) / 1e3,
}
STRONG = section(400, 600, fc=50) | {
    "transverse": {"size": "10 mm", "spacing": 150, "crossties": "all"}
}


def tower(P, code, floor=25, kind=STRONG, **more):
    members = [column(f"{n}/A", 3000 * (n - 1), 3000 * n, loads=[{"P": P}]) for n in (1, 2)]
    top = {"code": code, "scope": "member", "column_types": {"C": kind}}
    slabs = [slab(z, concrete={"fc": floor}) for z in (3000, 6000)]
    return members, top, {"slabs": slabs} | more


def left_open(members, top, structure):
    found = checked(members, top, **structure)
    return [name for name, member in found.items() if "weak_floor" in open_names(member)]


@pytest.mark.parametrize(("code", "cap"), CAPS.items())
def test_it_is_open_only_beyond_the_strength_with_the_floors_concrete(code, cap):
    assert left_open(*tower(1.01 * cap, code)) == ["1/A", "2/A"]
    assert left_open(*tower(1.01 * cap, code, puddled=True)) == []
    assert left_open(*tower(1.01 * cap, code, floor=50)) == []
    members, top, structure = tower(0.99 * cap, code)
    assert {each["verdict"] for each in checked(members, top, **structure).values()} == {"pass"}


def test_a_roof_carries_no_column():
    members, top, structure = tower(5000, "CSA A23.3-19")
    assert left_open(members[:1], top, structure) == []


def test_aci_allows_a_column_1_4_times_as_strong_as_its_floor():
    # The cap with 36 MPa is 4,614 kN.
    assert left_open(*tower(5000, "ACI 318M-11", floor=36)) == []


def test_the_floor_on_a_skipped_column_is_open_under_aci_too():
    members, top, structure = tower(4000, "ACI 318M-19")
    top["skip"] = [*model([])["skip"], {"id": "1/A", "reason": "by others"}]
    assert left_open(members, top, structure) == ["2/A"]


@pytest.mark.parametrize("by", ["type", "line"])
@pytest.mark.parametrize(("P", "is_open"), [(2500, False), (5000, True)])
def test_a_schedule_tries_the_cages_that_it_chose(by, P, is_open):
    kind = section(400, 600, fc=50) | {"bars": {"layout": "perimeter", "cover": 40}}
    members, top, structure = tower(P, "CSA A23.3-19", kind=kind)
    del top["scope"]
    for member in post("schedule", model(members, top | {"by": by}, **structure))["members"]:
        assert member["mark"]
        assert ("weak_floor" in open_names(member)) == is_open
