"""What stands between a member and a design, in words, with the remedy that fits it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from service.model.building.column_type import ColumnType
from service.model.check_wording import ShownUnit, describe
from service.model.findings import Check

LARGER_SECTION = "Try a larger section."
MORE_STEEL = "Allow more steel, or try a larger section."
OTHER_BARS = "Allow other bars, or change the section."
OTHER_TIES = "Change the ties, or leave them out to have them chosen."
STRONGER = "Try a larger section or stronger materials."
_OTHER_CAGE = "Change its bars or ties, or leave them out to have them chosen."
_LESS_HINGE_SHEAR = (
    "Give the beams' strengths in capacity_design, which may limit that shear, "
    "or change the section."
)
_WEAKER_BEAMS = "Try a larger section or stronger concrete, or give the beams less steel."
HINGE_SHEAR = ("capacity_shear_section", "reduced_phi_shear_section")

Remedies = dict[tuple[str, ...], str]  # by the start of a check's name, the most basic first

# These are mended apart from the rest, so each is said beside any other remedy.
_AT_ANY_SIZE: Remedies = {
    ("cover", "bar_cover"): "Give more cover.",
    ("min_fc", "max_fc", "max_lightweight_fc", "bar_grade"): "Change the materials.",
}
_FOR_ANY_CAGE: Remedies = {
    ("least_dimension", "aspect_ratio"): LARGER_SECTION,
    ("delta_s",): "Stiffen or brace the storey.",
    ("stability", "klu_r", "second_order"): "Try a larger section, or brace the column.",
    ("shear_section", "biaxial_shear_section"): "Try a larger section or stronger concrete.",
}
_FOR_THE_BEST_CAGE = _FOR_ANY_CAGE | {
    ("strong_column",): STRONGER,
    HINGE_SHEAR: _LESS_HINGE_SHEAR,
    ("bar_", "bundle_", "clear_spacing", "max_clear_spacing", "hx"): OTHER_BARS,
    ("min_steel_ratio", "max_steel_ratio"): OTHER_BARS,
    (
        "min_tie_spacing",
    ): "Lower candidates.min_tie_spacing, allow larger ties, or change the section.",
}
_MOST_DESCRIBED = 3  # of the checks, which are all in the answer
_FOR_A_JOINT: Remedies = {
    ("joint_shear",): "Try a larger section, stronger concrete in the joint, or less beam steel.",
    ("joint_depth", "joint_hook"): "Deepen the column, or make its beams shallower.",
    ("joint_bar_grade",): "Change the materials.",
    ("joint_strong_column",): "Strengthen it or the column above, or give the beams less steel.",
    ("weak_floor",): "Place the column's concrete through the floor, and give structure.puddled.",
}


@dataclass(frozen=True)
class Obstacle:
    lead: str  # the cage that the checks are of, as "With its own bars"; else the whole story
    checks: list[Check] = field(default_factory=list)
    remedy: str = ""
    rule: str | None = None  # what fails, where no check shows it
    nearest: ColumnType | None = field(default=None, compare=False)  # the cage of the checks

    @property
    def failed(self) -> list[str]:
        return [self.rule] if self.rule else list(dict.fromkeys(c.name for c in self.checks))

    @property
    def outlasts_any_size(self) -> bool:
        return bool(_fitting(_AT_ANY_SIZE, self.checks))

    def reason(self, units: Mapping[str, ShownUnit]) -> str:
        if not self.checks:
            return f"{self.lead} {self.remedy}"
        first, *others = (describe(check, units) for check in self.checks[:_MOST_DESCRIBED])
        if more := len(self.checks[_MOST_DESCRIBED:]):
            others.append(f"It fails {more} more check{'s' * (more > 1)}.")
        return " ".join([f"{self.lead}, {first[0].lower()}{first[1:]}", *others, self.remedy])


def _fitting(remedies: Remedies, checks: list[Check]) -> list[str]:
    return [
        remedy
        for starts, remedy in remedies.items()
        if any(check.name.startswith(starts) for check in checks)
    ]


def _remedy(remedies: Remedies, checks: list[Check], otherwise: str) -> str:
    found = _fitting(_AT_ANY_SIZE, checks)
    if rest := [check for check in checks if not _fitting(_AT_ANY_SIZE, [check])]:
        found.append(next(iter(_fitting(remedies, rest)), otherwise))
    return " ".join(found)


def obstacle_of(
    lead: str, checks: list[Check], otherwise: str = STRONGER, *, has_beams: bool = False
) -> Obstacle:
    """The obstacle of the checks that the best cage fails, with the remedy for the most basic."""
    remedies = _FOR_THE_BEST_CAGE | ({HINGE_SHEAR: _WEAKER_BEAMS} if has_beams else {})
    return Obstacle(lead, checks, _remedy(remedies, checks, otherwise))


def obstacle_of_own_bars(checks: list[Check]) -> Obstacle:
    """The obstacle of the checks that a given cage fails, which another cage might pass."""
    if not checks:
        return Obstacle("It fails with its own bars.", remedy=_OTHER_CAGE, rule="strength")
    return Obstacle("With its own bars", checks, _remedy(_FOR_ANY_CAGE, checks, _OTHER_CAGE))


def obstacle_of_joint(checks: list[Check]) -> Obstacle:
    """The checks that the joint at a member's top fails, with the remedy for each."""
    return Obstacle("At the floor above", checks, " ".join(_fitting(_FOR_A_JOINT, checks)))
