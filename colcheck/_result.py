"""A route's whole answer: its fields, its files and its display."""

import json
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from colcheck import _display
from colcheck._errors import InputError, as_input_errors
from colcheck._job import Job
from colcheck._record import Record
from service.cli.files import named_format, replace_files
from service.operations.operation import Answer


class Result(Record):
    """What every function returns. Its attributes are the answer's fields, in its `units`."""

    __module__ = "colcheck"
    _text: bytes
    _job: Job
    _answer: Answer | None

    def __init__(self, text: bytes, job: Job, answer: Answer | None = None) -> None:
        fields = json.loads(text)
        super().__init__(fields, fields["units"])
        vars(self).update(_text=text, _job=job, _answer=answer)

    def save(
        self, path: str | PathLike[str], *, format: str | None = None, member: str | None = None
    ) -> None:
        """Write the answer in one of its route's formats: by default, that of the path's ending.

        A building's "book.html" is its calculation book. With `member`, an id, a building's page is
        that member's full report.
        """
        path = Path(path).expanduser()
        form = (format or named_format(path, self._job.formats)).lower()
        if form not in self._job.formats:
            raise InputError(f"This result can be saved as: {', '.join(self._job.formats)}.")
        if member is not None and not (form == "html" and self._job.operation.takes_forces):
            raise InputError("`member` gives one member of a building as a page, such as c3.html.")
        inputs = self._job.files.values()
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise InputError(f"{path.name} is an input of this result. Give another name.")
        if not path.parent.is_dir():
            raise FileNotFoundError(f"There is no folder {path.parent}.")
        replace_files({path: self._render(form, member)})

    def _render(self, form: str, member: str | None = None) -> bytes:
        if form == "json":
            return self._text
        with as_input_errors():
            answer = vars(self)["_answer"] = self._answer or self._job.answer()
            checksums = self._job.checksums() if form == "book" else ()
            request = replace(answer.request, checksums=checksums, report_of=member)
            return self._job.operation.render(replace(answer, request=request), form)

    def __reduce__(self) -> tuple[Any, ...]:
        # The working cannot be pickled. A copy calculates it again if it has to draw.
        return type(self), (self._text, self._job)

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {_display.headline(json.loads(self._text))}>"

    def _repr_html_(self) -> str:
        drawing = self._render("svg") if "svg" in self._job.formats else None
        return _display.as_html(json.loads(self._text), self._dimensions, drawing)
