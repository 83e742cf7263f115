from tests.cases import members, published, textbook

GROUPS = {
    "Published section strengths": published.CASES,
    "Textbook sections, ties and spirals": textbook.CASES,
    "Slenderness and design": members.CASES,
}
