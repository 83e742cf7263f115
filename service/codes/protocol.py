"""What a check may ask of a design code, topic by topic. It never asks which code it holds.

A code implements `DesignCode` and `ColumnRules`. A caller that needs one topic names that topic.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from service.codes.axis_steps import AxisSteps
from service.codes.bar_working import BarWorking
from service.codes.bending import BarBending
from service.codes.column_figures import ColumnFigures
from service.codes.joints import JointRules
from service.codes.language import PLAIN, Language
from service.codes.second_order import AxisMoments, BarTotals
from service.codes.section_working import SectionWorking
from service.codes.splice_steps import hook_radius, spliced_in_figures, step
from service.codes.splices import (
    Anchorage,
    Development,
    OffsetRules,
    SpliceDetail,
    SpliceNeeds,
    SpliceZone,
)
from service.codes.storey_method import StoreyMethod
from service.codes.strength import SectionStrength
from service.codes.transverse import TransverseNeeds, TransverseWorking
from service.core.arrays import Floats
from service.core.surface import FailureSurface
from service.model.building.braced_length import JointStiffness
from service.model.cage import BarSize
from service.model.column import Column, Concrete, Frame
from service.model.customary import INCH
from service.model.findings import (
    Check,
    Fault,
    MemberCheck,
    Notice,
    Omission,
    RefusalError,
    refuse_any,
)
from service.model.loads import MemberLoads, Term
from service.model.member import Bracing, Members, Restraint, Span, Spans
from service.model.working.figures import greatest


class Combinations(NamedTuple):
    terms: Iterator[list[Term]]  # one list for each combination, made as it is read
    warnings: list[Notice]


class Clearances(NamedTuple):
    cover: float  # to the smallest tie
    spacing: float  # clear, between bars


class MemberRemarks(NamedTuple):
    """What a verdict on whole members says beside its checks."""

    on_strength: list[Notice]  # the section's warnings among them
    on_detailing: list[Notice]  # for a verdict that also covers the bars, the ties and shear
    not_checked: list[Omission]


@dataclass(frozen=True, kw_only=True, eq=False)
class CodeFacts:
    """The constants of one edition."""

    name: str
    metric: bool
    clauses: Mapping[str, str]  # by topic, for the shared checks; a missing one is an error
    language: Language = PLAIN
    steel_modulus: float
    usual_bars: tuple[str, ...]  # the sizes that a design chooses from
    slenderness_choices: tuple[str, ...]  # the fields of `MethodChoices` that its method reads
    storey_method: StoreyMethod
    own_options: tuple[str, ...] = ()  # the `options` that `with_options` takes
    weak_footing_fc: float = 25.0  # taken for a footing whose concrete is not given
    weak_floor_share: float = 1.0  # of a column's f'c, below which a floor weakens it
    has_end_bearing: bool = True  # as a splice of bars in compression
    has_least_moment: bool = False  # which applies even where no slenderness is given
    sway_covers_braced: bool = False  # every sway column is also magnified between its ends
    has_seismic_categories: bool = False  # a design category sets the frame
    uses_whitney_block: bool = False  # nominal strength rests on 0.85 f'c and a strain of 0.003

    def length(self, inches: float, mm: float) -> float:
        """Pick a round length in the code's own units, and give it in mm."""
        return mm if self.metric else inches * INCH


class LoadRules(ABC):
    """How service loads are factored."""

    @abstractmethod
    def combinations(self, types: Collection[str]) -> Combinations:
        """Combine the load types that are present, with lateral loads in both senses."""


class SpanRules(ABC):
    """How a member's restraint sets its effective length and its sway."""

    @abstractmethod
    def span(self, restraint: Restraint, greatest_P: float, pointer: str) -> Span:
        """Work out one axis's span. A restraint that contradicts itself is refused at `pointer`."""

    @abstractmethod
    def concrete_modulus(self, concrete: Concrete) -> float:
        """The modulus that is given, or else the code's for normal weight."""

    def end_flexibility(self, joint: JointStiffness) -> float:
        """Psi, with cracked sections (ACI 318 Table 6.6.3.1.1(a), CSA A23.3 10.14.1.2)."""
        return 0.70 * joint.columns / (0.35 * joint.beams + 0.25 * joint.slab)

    def span_warnings(self, bracing: Bracing, loads: MemberLoads) -> list[Notice]:
        return []


class DesignCode(CodeFacts, LoadRules, SpanRules):
    """One edition of one code: all that it says before there is a column."""

    @abstractmethod
    def rules_for(self, column: Column) -> "ColumnRules":
        """Apply the code to a column, or refuse one that its rules are not built for."""

    def with_options(self, options: Mapping[str, Any]) -> "DesignCode":
        """Apply a request's own choices, such as an annex, and refuse any that the code lacks."""
        refuse_any(
            [Fault(f"/options/{key}", f"{self.name} has no such option.") for key in options]
        )
        return self

    @abstractmethod
    def tie_sizes(self, largest_bar: float, bundle: int, spiral: bool) -> list[BarSize]:
        """List the tie sizes that are allowed round these bars, smallest first."""

    @property
    def joint_rules(self) -> JointRules | None:
        """The rules for joints of beams and columns, where they are built."""
        return None

    def least_side(self, frame: Frame, other_side: float) -> float:
        """The least side of a section in this frame; zero if the code sets none."""
        return 0.0

    def is_usual_modulus(self, Ec: float, fc: float) -> bool:
        """Whether Ec is known to be the code's own figure, so that a request may leave it out."""
        return False


class AppliedCode(ABC):
    """A code and the column that it is applied to, which every topic below starts from."""

    def __init__(self, code: DesignCode, column: Column) -> None:
        self.code, self.column = code, column

    @property
    @abstractmethod
    def figures(self) -> ColumnFigures:
        """The section and the materials in the code's symbols, for the working in reports."""

    def changed(self, **parts: Any) -> "ColumnRules":
        """Apply the same code to the column with some of its parts replaced."""
        return self.code.rules_for(replace(self.column, **parts))


class SectionRules(AppliedCode, ABC):
    """The materials, and the strength of the section."""

    @property
    @abstractmethod
    def strength(self) -> SectionStrength: ...

    @property
    @abstractmethod
    def fy(self) -> float:
        """The bars' strength, within the code's cap."""

    @property
    def yield_stress(self) -> float:
        """The stress at which the code takes a bar to yield."""
        return self.fy

    @property
    @abstractmethod
    def Ec(self) -> float: ...

    @property
    @abstractmethod
    def section_working(self) -> SectionWorking: ...

    def probable_surface(self) -> FailureSurface:
        """The surface with capacity design's overstrength and no factors, if the code has one."""
        detail = f"The probable strength is not offered under {self.code.name}."
        raise RefusalError.at("/strength", detail)

    @abstractmethod
    def material_warnings(self) -> list[Notice]:
        """Warn of strengths that are outside the code, capped or assumed."""

    @abstractmethod
    def section_warnings(self, P: float = 0.0) -> list[Notice]:
        """Warn of the materials and of the section, whose greatest axial load is P."""


class SlendernessRules(AppliedCode, ABC):
    """Second-order effects along a member."""

    axis_steps: type[AxisSteps]  # the working of `second_order`

    @abstractmethod
    def second_order(
        self, loads: MemberLoads, spans: list[Spans], bars: BarTotals | None = None
    ) -> list[AxisMoments]:
        """Work out the design moments about x and y. `bars` stand in for the column's own."""


class BarRules(AppliedCode, ABC):
    """The longitudinal bars."""

    @property
    @abstractmethod
    def bar_working(self) -> BarWorking: ...

    @abstractmethod
    def steel_ratio_range(self, P: float = 0.0) -> tuple[float, float]:
        """The least and the greatest steel ratio. The least may grow with the axial load."""

    @abstractmethod
    def least_clearances(self, diameter: float = 0.0) -> Clearances:
        """The least cover, and the least clear spacing between bars of this diameter."""

    @abstractmethod
    def checks_whatever_the_bars(self) -> list[Check]:
        """Check the materials and the proportions, which no choice of bars can mend."""

    @abstractmethod
    def bar_checks(self, P: float = 0.0) -> list[Check]:
        """Check the amount, number, spacing and cover of the bars under an axial load."""

    @abstractmethod
    def member_checks(self, members: Members) -> list[MemberCheck]:
        """Check the bars as whole members need them, and the limits on the materials."""


class LineRules(AppliedCode, ABC):
    """How the bars pass from storey to storey, end in a footing or a roof, and are bent.

    `tension` is the greatest tensile stress in any bar. Giving fy is always safe.
    """

    @abstractmethod
    def splice(self, detail: SpliceDetail, tension: float) -> SpliceNeeds:
        """Work out a splice: its length, its checks, and the ties that it needs."""

    def lap_zone(self, clear_height: float) -> SpliceZone:
        return SpliceZone(0.0, clear_height)

    @abstractmethod
    def coupler_zone(self, clear_height: float) -> SpliceZone:
        """Find where couplers may stand. If nowhere, the lowest level is above the highest."""

    @property
    @abstractmethod
    def offsets(self) -> OffsetRules: ...

    @property
    @abstractmethod
    def bending(self) -> BarBending: ...

    @abstractmethod
    def development(self, db: float, fc: float, *, in_footing: bool = False) -> Development:
        """Anchor an uncoated bar in concrete of this strength, which covers it well in a footing."""

    @abstractmethod
    def least_dowel_area(self, P: float, footing_fc: float | None = None) -> float:
        """The steel that must cross into a footing at least twice as wide as the column."""

    def footing_fc(self, given: float | None = None) -> float:
        """A footing's strength. Unless it is given, a low one is taken, and at most the column's."""
        return given or min(self.column.fc, self.code.weak_footing_fc)

    def footing_anchorage(self, db: float, tension: float, fc: float | None = None) -> Anchorage:
        """Anchor a dowel: in compression above its bend, and in tension if there can be any."""
        fc, hook = self.footing_fc(fc), self.bending.main_hook(db)
        lengths = self.development(db, fc, in_footing=True)
        depth, meaning = lengths.compression + hook_radius(db, hook) + db, "Above the bend"
        if tension > 0 or self.column.is_seismic:
            depth, meaning = greatest(depth, lengths.hook), "Above the bend, and hooked for tension"
        return Anchorage(step(db, "h_req", depth, meaning), hook, fc)

    def roof_anchorage(self, db: float, tension: float, fc: float | None = None) -> Anchorage:
        """Anchor a bar in a roof, of the column's concrete unless `fc` is given.

        A bar that is never in tension needs only the room for its bend.
        """
        fc, hook = fc or self.column.fc, self.bending.main_hook(db)
        depth, meaning = hook_radius(db, hook) + db, "Depth for the bend; no bar is in tension"
        if tension > 0 or self.column.is_seismic:
            depth, meaning = self.roof_depth(db, tension, fc), "Depth that the hooks need"
        return Anchorage(step(db, "h_req", depth, meaning), hook, fc)

    def roof_depth(self, db: float, tension: float, fc: float) -> float:
        """The depth in a roof that a hooked bar in tension needs."""
        return self.development(db, fc).hook


class TieRules(AppliedCode, ABC):
    """Shear, and the ties or the spiral."""

    @abstractmethod
    def transverse(self, members: Members, minimum_shear: bool = False) -> TransverseNeeds:
        """Work out all that the ties must do, with capacity design if the members have joints."""

    @abstractmethod
    def transverse_working(
        self, member: Members, checks: Mapping[str, Check], minimum_shear: bool = False
    ) -> TransverseWorking:
        """Work `transverse` for one member, and conclude those of its `checks` that come from it."""

    @abstractmethod
    def crossties_needed(self) -> list[int]:
        """List the bars that need a crosstie whatever the loads."""

    @abstractmethod
    def shear_section_use(self, members: Members) -> Floats:
        """Each load's shear, over the most that any ties could let the section carry."""


class ColumnRules(SectionRules, SlendernessRules, BarRules, LineRules, TieRules):
    """Every topic together, as a verdict on whole members needs them."""

    def in_figures(self) -> "ColumnRules":
        """A twin whose `LineRules` answer in figures, and so give their working."""
        twin = type(self)(self.code, spliced_in_figures(self.figures))
        vars(twin)["strength"] = self.strength
        return twin

    @abstractmethod
    def member_remarks(self, members: Members) -> MemberRemarks: ...
