"""A checker can get from the force table's rows to the forces that are worked."""

import io
import json
import re

import pytest

from tests.report.working.reading import read_parts
from tests.support import client, rectangle

HEAD = (
    "Story,Column,Output Case,Step Type,Station,P,V2,V3,M2,M3\n,,,,m,tonf,tonf,tonf,tonf-m,tonf-m\n"
)
ENVELOPE = """S1,C1,E,Max,0,-40,3,2,4,5
S1,C1,E,Max,3,-38,3,2,6,2
S1,C1,E,Min,0,-100,-7,-1,-3,-12
S1,C1,E,Min,3,-98,-7,-1,-1,-4
"""
ONE_CASE = "S1,C1,U,,0,-100,5,1,2,-12\nS1,C1,U,,3,-98,5,1,-1,3\n"


def traced(rows, query, **top):
    """What a page says of the rows behind the load that governs strength."""
    column = rectangle(400, 400, "20 mm", 3, 3, cover=40)["column"]
    column |= {"concrete": {"fc": 30}, "steel": {"fy": 420}}
    model = {"units": "SI", "column_types": {"T": column}, "default_type": "T"}
    model |= {"slenderness": {"lu": 3000}, "cases": ["*"]} | top
    files = {"model": json.dumps(model), "forces": (io.BytesIO((HEAD + rows).encode()), "f.csv")}
    response = client.post(f"/batch?{query}", data=files)
    assert response.status_code == 200, response.text
    parts = read_parts(response.text)
    last = next(at for at, part in enumerate(parts) if "strength" in dict(part.checks))
    text = [part.text for part in parts[:last] if "From the force table" in part.title][-1]
    return re.sub(r" (kN|tonf)(-m)?", "", text)


@pytest.mark.parametrize("query", ["format=book", "format=html&member=S1/C1"])
def test_each_force_of_an_envelopes_corner_names_its_row(query):
    text = traced(ENVELOPE, query)  # a tonne weighs 9.80665 kN
    assert "P = 980.7, from P = −100 (Min at 0 m)" in text
    assert "Mx = −117.7 at both ends, from M3 = −12 (Min at 0 m)" in text
    assert "My = 58.84 at both ends, from M2 = 6 (Max at 3 m)" in text


def test_the_ends_of_one_case_and_its_shears_name_their_rows():
    text = traced(ONE_CASE, "format=html&member=S1/C1", scope="member")
    assert "Mx = 29.42 at the top, from M3 = 3 (at 3 m)" in text
    assert "Mx = −117.7 at the foot, from M3 = −12 (at 0 m)" in text
    assert "Vy = 49.03, from V2 = 5 (at 0 m)" in text


def test_a_turned_section_takes_the_other_column():
    text = traced(ONE_CASE, "format=html&member=S1/C1", rotation=90)
    assert "Mx = −19.61 at the foot, from M2 = 2 (at 0 m)" in text
    assert "My = −117.7 at the foot, from M3 = −12 (at 0 m)" in text
