"""Which of the sections that a load is checked at governs, and how the others stand."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from service.checks.member.bending import Bending
from service.checks.member.bending_axes import turned_moments
from service.checks.member.critical_sections import trials
from service.checks.member.verdicts import Verdicts
from service.checks.working.bowed_load import BowedLoad
from service.codes.axis_steps import Source
from service.core.arrays import Floats
from service.core.rays import check_rays
from service.model.working.parts import Line, Remark, Table

_PLACES = {"top": "At the top", "bottom": "At the bottom"}


class TriedSection(NamedTuple):
    bowed: BowedLoad
    sources: tuple[Source, Source]
    moments: Floats  # about the axes of bending
    forces: Floats  # as they are checked

    @property
    def _alone(self) -> tuple[str, str] | None:
        """What acts about one axis only, and that axis."""
        for axis, (source, name) in enumerate(zip(self.sources, self.bowed.names, strict=True)):
            if source.kind == "least":
                return "the least moment", name
            if source.imperfect and self.forces[0] > 0:
                has_length = self.bowed.steps[axis].bent.spans.given
                return "the imperfection" if has_length else "the least moment", name
        return None

    @property
    def description(self) -> str:
        place = _PLACES.get(self.sources[0].kind, "Along the length")
        return f"{place}, with {' about '.join(alone)}" if (alone := self._alone) else place

    @property
    def reason(self) -> str:
        """Why these two moments act together."""
        if alone := self._alone:
            acts = "That acts" if "least" in alone[0] else "That and the least moment act"
            return f"{acts} about one axis at a time, so the other axis keeps its own moment."
        is_peak = self.sources[0].kind == "peak"
        return "The greatest moments about both axes are taken together." if is_peak else ""


def _is_among(forces: Floats, bending: Bending, load: int) -> bool:
    checked = bending.sections.forces[:, bending.sections.load == load]
    return bool(np.isclose(checked, forces[:, None], rtol=1e-9, atol=1e-3).all(axis=0).any())


def tried_sections(bowed: BowedLoad) -> Iterator[TriedSection]:
    bowing, load, P = bowed.bowing, bowed.load, bowed.P.value
    for trial in trials(bowing.loads, bowing.axes, symmetric=bowing.symmetric):
        moments = np.array([trial.Mx[load], trial.My[load]])
        forces = np.array([P, *(turned_moments(moments, -bowed.turn) + P * bowed.offset)])
        if trial.acts[load] and _is_among(forces, bowed.bending, load):
            yield TriedSection(bowed, trial.sources, moments, forces)


def governing_among(tried: list[TriedSection], forces: Floats) -> TriedSection:
    """The first section that has the forces that the check used."""
    rounding = 1e-9 * np.abs(forces[1:]).max()
    return min(tried, key=lambda each: max(np.abs(each.forces - forces).max(), rounding))


def sections_compared(
    verdicts: Verdicts, tried: list[TriedSection], governing: TriedSection
) -> Iterator[Line]:
    """Tabulate the worst section of each kind, and say which governs."""
    forces = np.array([each.forces for each in tried]).T
    ratios = check_rays(verdicts.rules.strength.surface, forces).ratio.tolist()
    worst: dict[str, tuple[float, float, float]] = {}
    pairs = zip(tried, ratios, strict=True)
    for section, ratio in sorted(pairs, key=lambda pair: pair[0].bowed is not governing.bowed):
        is_alike = section.bowed is governing.bowed
        if not is_alike and np.allclose(section.forces, governing.forces):
            continue
        kind = section.description if is_alike else "The worst if it bows in any other way"
        if section is governing or kind not in worst or ratio > worst[kind][2] * (1 + 1e-9):
            Mx, My = np.where(np.abs(section.forces[1:]) > 1e-3, section.forces[1:], 0.0).tolist()
            worst[kind] = Mx, My, ratio
    if len(worst) == 1:
        return
    _, about_x, about_y = verdicts.rules.section_working.symbols.loads
    head = [("Section", None), (about_x, "moment"), (about_y, "moment"), ("Ratio", None)]
    yield Table(head, [(kind, *figures) for kind, figures in worst.items()])
    yield Remark("Section that governs", f"{governing.description}. {governing.reason}")
