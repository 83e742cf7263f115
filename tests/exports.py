"""Look-alikes of analysis exports, saved in the ways that people save them."""

import csv
import io
import json

import xlsxwriter

from tests.support import client

TITLE = ["TABLE:  Element Forces - Columns"]
NAMES = ["Story", "Column", "Unique Name", "Output Case", "Case Type", "Step Type", "Station"]
NAMES += ["P", "V2", "V3", "T", "M2", "M3", "Element", "Elem Station"]
UNITS = ["", "", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m", "", "m"]


def row(story, case, station, P, M2, M3, kind="Combination", step="", column="C1"):
    return [
        story,
        column,
        7.0,
        case,
        kind,
        step,
        station,
        P,
        1.5,
        -2.5,
        0.0,
        M2,
        M3,
        "7-1",
        station,
    ]


def etabs(*rows):
    return [TITLE, NAMES, UNITS, *rows]


def as_text(table, delimiter=",", mark=".", encoding="utf-8", newline="\r\n"):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, lineterminator=newline).writerows(
        [str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in line]
        for line in table
    )
    return out.getvalue().encode(encoding)


def as_workbook(*tables, first_row=0):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"strings_to_formulas": False}) as book:
        for table in tables:
            sheet = book.add_worksheet()
            for number, line in enumerate(table, first_row):
                sheet.write_row(number, 0, line)
    return out.getvalue()


def as_fixed_width(table):
    """As SAP2000 prints it, with a second table after it."""
    _, names, units, *rows = table
    names = ["Frame", *(name.replace(" ", "") for name in names[3:])]
    lines = [names, units[2:], [], *([f"{line[0]}/{line[1]}", *line[3:]] for line in rows if line)]
    body = "\n".join("".join(f"{cell!s:>18}" for cell in line) for line in lines)
    after = "Table:  Joint Reactions\n\n   Joint   M2   M3\n       1  0.0  0.0\n"
    return f"Frame analysis v1\n\nTable:  Element Forces - Frames\n\n{body}\n\n\n{after}".encode()


def upload(model, forces, **kwargs):
    parts = {"model": json.dumps(model), "forces": (io.BytesIO(forces), "forces")}
    with client.post("/batch", data=parts, **kwargs) as response:
        response.get_data()
        return response
