from tests.cases import handbook, members, published, textbook

GROUPS = {
    "Published section strengths": published.CASES,
    "Textbook sections, ties and spirals": textbook.CASES,
    "Slenderness and design": members.CASES,
    "Base plates and composite columns": handbook.CASES,
}
