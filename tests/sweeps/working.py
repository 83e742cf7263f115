"""Follows the reports of seeded members, sections, splices and joints to each verdict.

python -m tests.sweeps.working [COUNT [FIRST_SEED [KIND ...]]]
"""

import re
import sys
from collections import defaultdict
from functools import partial

from tests.report.working.bending_members import faults_in_bending
from tests.report.working.laps_and_joints import FAULTS
from tests.report.working.members import GENERATORS, faults_of_member
from tests.report.working.sections import faults_of_section

FINDERS = {kind: partial(faults_of_member, kind) for kind in GENERATORS} | FAULTS
FINDERS |= {"section": faults_of_section, "bending": faults_in_bending}

if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 400
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 0
    alike = defaultdict(list)  # faults that differ only in their numbers and their load
    for kind in sys.argv[3:] or FINDERS:
        for seed in range(first, first + count // (10 if kind == "lines" else 1)):
            for fault in FINDERS[kind](seed):
                shape = re.sub(r"−?\d[\d,.]*(\u00a0\S+)?|, (True|False), .*?\) is", "", fault)
                alike[shape].append(f"{kind} {seed}: {fault}")
    for faults in alike.values():
        print(f"{len(faults):4} x {faults[0]}")
    print(f"{sum(map(len, alike.values()))} faults")
    sys.exit(bool(alike))
