"""Writes docs/verification.md from the cases that the tests assert: `make generated`."""

from tests.cases import GROUPS
from tests.support import ROOT

PAGE = ROOT / "docs" / "verification.md"
INTRODUCTION = """\
# Verification

`make generated` writes this page from `tests/cases/`, and the tests assert every row through HTTP.
Units are kip, in, ksi and kip-ft unless a case says otherwise.

- **Printed** is the source's figure. Those of StructurePoint, CSI, INTI-CIRSOC, PCA and AISC come
  from public transcriptions, not from the original documents.
- **Exact** is from an independent model or a hand calculation, where the source rounds, errs or is
  silent.
- colcheck is held to 0.1 % of the exact figure, or else to 0.5 % of the printed one. A published
  axial force may also differ by 0.15 % of phi Po: those sources deduct a bar's whole area once its
  centre is in the stress block, and colcheck deducts the exact overlap.

[Method](method.md#how-it-is-tested) describes the random sweeps and property tests.
"""


def shown(value):
    if value is None:
        return ""
    return f"{value:,.0f}" if abs(value) >= 1e5 else f"{value + 0:.5g}"


def row(figure):
    value = figure.compute()
    off = f"{round(100 * (value / figure.expected - 1), 2) + 0:+.2f} %" if figure.expected else ""
    cells = (figure.label, shown(figure.printed), shown(figure.exact), shown(value), off)
    return f"| {' | '.join(cells)} |"


def page():
    lines = [INTRODUCTION]
    for group, cases in GROUPS.items():
        lines.append(f"## {group}\n")
        for case in cases:
            lines += [f"### {case.title}\n", f"{case.about}\n"]
            lines += ["| Figure | Printed | Exact | colcheck | Off by |", "|---|--:|--:|--:|--:|"]
            lines += [*map(row, case.figures), ""]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
