"""`colcheck check`."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import click

from service.cli import files as shared
from service.cli import flags
from service.cli.files import BadInput


@click.command()
@shared.input_files
@shared.outputs(
    "the results as .json or an .html report; a building's also as .xlsx, .csv or book.html"
)
@click.option("--route", help="For one column, if not the one that the files suggest.")
@flags.model_options
@flags.table_units
@shared.length_unit
@shared.run_options
def check(
    files: tuple[Path, ...],
    outputs: tuple[Path, ...],
    route: str | None,
    length_unit: str | None,
    member: str | None,
    strict: bool,
    verbose: bool,
    url: str | None,
    key: str,
    jobs: int,
    **given: Any,
) -> None:
    """Check a building or a column.

    The files may come in any order: a JSON model or request, a force table, an ETABS, SAP2000,
    spColumn or DXF file, and ETABS's design tables. The JSON is laid over what is imported.

    Exits 0 when all members pass, 1 when one fails, and 2 when any could not be checked.
    An incomplete verdict changes that only with --strict.
    """
    from service.cli import building_screen, inputs, job, one_answer, remote, screen, summary
    from service.operations.building import BATCH
    from service.operations.catalogue import OPERATIONS
    from service.server import memory

    memory.tune()
    if route and route.strip("/") not in OPERATIONS:
        raise BadInput(f"--route is one of: {', '.join(OPERATIONS)}.")
    with shared.refusing(verbose):
        found = inputs.sort_files(files, flags.ModelFlags(**given), length_unit)
        operation = OPERATIONS[route.strip("/")] if route else found.operation
        forms = shared.formats_of(outputs, files, ["json", *operation.views])
        shared.require_page(member, forms, is_building=operation.takes_forces)
        request = replace(found.request(operation), report_of=member)
        if operation.takes_forces and operation is not BATCH:
            raise BadInput("To make a schedule, use colcheck design.")
        if operation is not BATCH:
            if url:
                screen.show_lines(
                    ["--url spreads a building. One column is checked here."], stderr=True
                )
            answer = one_answer.run(operation, request)
            shown = one_answer.summary_of(operation.name, answer, verbose)
        else:
            with screen.progress() as advance:
                work = job.prepare(found.body, request)
                # A joint ties members together, so such a building cannot be split.
                service = url and not work.rules.joints and remote.Service(url, key)
                answer = (
                    remote.run(work, service, jobs, advance) if service else job.run(work, advance)
                )
            shown = building_screen.batch_summary(answer, verbose)
        shared.write_outputs(forms, partial(operation.render, answer))
        summary.show(shown, verbose)
    raise SystemExit(summary.exit_code(answer.result, strict=strict))
