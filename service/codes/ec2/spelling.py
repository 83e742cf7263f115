"""The ways that drawings and specifications name Eurocode 2."""

import re

NAME = "EN 1992-1-1:2004"

# Of the letters and digits alone. A national prefix, as in BS EN, would imply an annex.
_EDITION = re.compile(r"(?:(?:ec2|eurocode2)?en1992(?:11)?|ec2|eurocode2)(?:2004(?:a1(?:2014)?)?)?")


def edition_name(folded: str) -> str | None:
    """The usual name for `EC2`, `Eurocode 2-2004` or `EN1992-1-1`, but not for the 2023 edition."""
    return NAME if _EDITION.fullmatch(folded) else None
