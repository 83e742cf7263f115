"""`colcheck design`."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from service.cli import files as shared
from service.cli import flags


@click.command()
@shared.input_files
@shared.outputs(
    "the schedule as .xlsx, .html, .dxf, .ifc or .json, or its calculations as book.html"
)
@click.option(
    "--by",
    type=click.Choice(["line", "type"]),
    help="Design whole column lines, or a few cages for each type. Default: line, with a structure.",
)
@click.option(
    "--marks-per-type",
    type=click.IntRange(1, 1000),
    help="The most cages for one type. Default: 3 by type, and no limit by line.",
)
@click.option(
    "--max-ratio",
    type=float,
    help="The ratio that a design must stay within. Default: the file's limit, or 1.",
)
@click.option(
    "--previous",
    type=shared.INPUT,
    metavar="FILE",
    help="An earlier schedule's JSON. Its cages are kept, with their names, where they still pass.",
)
@flags.model_options
@flags.table_units
@shared.run_options
def design(
    files: tuple[Path, ...],
    outputs: tuple[Path, ...],
    previous: Path | None,
    member: str | None,
    strict: bool,
    verbose: bool,
    url: str | None,
    key: str,
    jobs: int,
    **given: Any,
) -> None:
    """Choose a building's bars and ties, and write its column schedule.

    The files may come in any order: an ETABS or SAP2000 export, a force table and a JSON model.
    The JSON is laid over what is imported. A single column goes to /design.

    Exits 0 when all members have a mark, 1 when one has none, and 2 when any could not be tried.
    An incomplete verdict changes that only with --strict.
    """
    from service.cli import (
        building_screen,
        inputs,
        job,
        one_answer,
        remote,
        schedule_job,
        screen,
        summary,
    )
    from service.operations.catalogue import OPERATIONS
    from service.operations.parts import checksums_of
    from service.operations.views import require_means
    from service.server import memory

    memory.tune()
    with shared.refusing(verbose):
        found = inputs.sort_files(files, flags.ModelFlags(**given))
        operation = OPERATIONS["design" if "column" in found.body else "schedule"]
        forms = shared.formats_of(outputs, files, ["json", *operation.views])
        shared.require_page(member, forms, is_building=operation.takes_forces)
        request = replace(found.request(operation), report_of=member)
        if previous:
            if not operation.takes_previous:
                raise inputs.FileError("--previous revises a building's schedule, not one column.")
            earlier = previous.read_bytes()
            checksums = request.checksums + checksums_of([(previous.name, earlier)])
            request = replace(request, previous=earlier, checksums=checksums)
        if operation.takes_forces:
            with screen.progress("Designing") as advance:
                work = job.prepare(found.body, request, lenient=True)
                require_means(forms.values(), work.building)
                service = remote.Service(url, key) if url else None
                answer = schedule_job.run(work, service, jobs, advance)
            shown = building_screen.schedule_summary(answer, verbose)
        else:
            answer = one_answer.run(operation, request)
            shown = one_answer.summary_of(operation.name, answer, verbose)
        shared.write_outputs(forms, partial(operation.render, answer))
        summary.show(shown, verbose)
    raise SystemExit(summary.exit_code(answer.result, strict=strict))
