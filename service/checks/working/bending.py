"""The working from a load's first-order moments to the forces that its section is checked for."""

from service.checks.member.verdicts import Verdicts
from service.model.working.figures import Traced, stated
from service.model.working.parts import Part


def checked_forces(verdicts: Verdicts, load: int) -> tuple[Traced, Traced, Traced]:
    """The P, Mx and My that the section is checked for, under the code's symbols."""
    words, forces = verdicts.rules.code.language, verdicts.strength.forces[:, load]
    names = [words(name) for name in ("P", "Mx", "My")]
    symbols = [f"{name[0]}_{'' if words.symbols else 'u'}{name[1:]}" for name in names]
    P, Mx, My = (
        stated(symbol, value, dimension, "At the section that governs", "")
        for symbol, value, dimension in zip(
            symbols, forces, ("force", "moment", "moment"), strict=True
        )
    )
    return P, Mx, My


def work_bending(verdicts: Verdicts, load: int) -> list[Part]:
    """Work one load's design moments, and end with the forces that are checked."""
    name = verdicts.members.loads.names[load]
    return [Part("Forces that are checked", checked_forces(verdicts, load), load, name)]
