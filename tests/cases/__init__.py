from tests.cases import published, textbook

GROUPS = {
    "Published section strengths": published.CASES,
    "Textbook sections, ties and spirals": textbook.CASES,
}
