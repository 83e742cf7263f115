"""What the commands share: their files, their output, and how they refuse."""

import os
import re
import tempfile
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, TypeVar

import click

from service.settings import PREFIX

INPUT = click.Path(exists=True, dir_okay=False, path_type=Path)
OUTPUT = click.Path(dir_okay=False, path_type=Path)
input_files = click.argument("files", type=INPUT, nargs=-1, required=True, metavar="FILE...")
length_unit = click.option(
    "--length-unit", metavar="UNIT", help="Of a drawing, in place of its own."
)
_OF_A_RUN = [
    click.option("--member", metavar="ID", help="Make the .html output this member's full report."),
    click.option("--strict", is_flag=True, help="Exit with 3 if the verdict is incomplete."),
    click.option("-v", "--verbose", is_flag=True, help="Show every note and every member."),
    click.option("--url", help="Spread the work over the service at this address."),
    click.option("--key", envvar=f"{PREFIX}API_KEY", show_envvar=True, help="For --url."),
    click.option(
        "--jobs",
        default=4,
        show_default=True,
        type=click.IntRange(1, 64),
        help="Requests at a time.",
    ),
]

Command = TypeVar("Command", bound=Callable[..., Any])


def with_options(options: Sequence[Callable[[Command], Command]], command: Command) -> Command:
    for option in reversed(options):
        command = option(command)
    return command


def run_options(command: Command) -> Command:
    """Add the options that `check` and `design` share."""
    return with_options(_OF_A_RUN, command)


class BadInput(click.ClickException):
    exit_code = 2


def outputs(formats: str) -> Callable[[Command], Command]:
    about = f"Write {formats}. It may be repeated."
    return click.option("-o", "--output", "outputs", type=OUTPUT, multiple=True, help=about)


def named_format(path: Path, formats: Collection[str]) -> str:
    """The format that a file's name asks for: its ending, or the book for "tower-book.html"."""
    is_book = "book" in formats and re.search(r"(?<![^\W_])book\.html$", path.name.lower())
    return "book" if is_book else path.suffix.lower()[1:]


def format_of(output: Path, inputs: Sequence[Path], formats: Collection[str]) -> str:
    endings, form = [each for each in formats if each != "book"], named_format(output, formats)
    if output.suffix.lower()[1:] not in endings:
        raise BadInput(f"The output's name must end in one of: .{', .'.join(endings)}.")
    if not output.parent.is_dir():
        raise BadInput(f"There is no folder {output.parent}.")
    if output.exists() and any(output.samefile(path) for path in inputs):
        raise BadInput("The output would overwrite an input. Give it another name.")
    if not os.access(output.resolve().parent, os.W_OK):
        raise BadInput(f"Cannot write in the folder {output.resolve().parent}.")
    return form


def formats_of(
    outputs: Sequence[Path], inputs: Sequence[Path], formats: Collection[str]
) -> dict[Path, str]:
    """Check every output's name, and give each its format."""
    found: dict[Path, str] = {}
    for output in outputs:
        try:
            form = format_of(output, inputs, formats)
        except BadInput as error:
            raise BadInput(f"{output}: {error.message}") if len(outputs) > 1 else error from None
        if found.setdefault(output.resolve(), form) != form:
            raise BadInput(f"{output} leads to the same file as another output.")
    return found


def require_page(member: str | None, forms: Mapping[Path, str], *, is_building: bool) -> None:
    """Refuse --member unless there is a building, and a page to write the report on."""
    if member is not None and not is_building:
        raise BadInput("--member chooses one of a building's members. This is one column.")
    if member is not None and "html" not in forms.values():
        raise BadInput("--member needs a page for its report, as in -o report.html.")


def write_outputs(forms: Mapping[Path, str], render: Callable[[str], bytes]) -> None:
    """Write the files of one run. If any cannot be made, none is touched."""
    contents = {form: render(form) for form in dict.fromkeys(forms.values())}
    replace_files({path: contents[form] for path, form in forms.items()})


def replace_files(contents: Mapping[Path, bytes]) -> None:
    """Write files, leaving the old ones in place until all the new ones are whole."""
    with ExitStack() as folders:
        drafts = {}
        for name, content in contents.items():
            path = name.resolve()
            folder = tempfile.TemporaryDirectory(dir=path.parent, prefix=".colcheck-")
            draft = drafts[path] = Path(folders.enter_context(folder)) / path.name
            with draft.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                draft.chmod(path.stat().st_mode)
        for path, draft in drafts.items():
            draft.replace(path)


@contextmanager
def refusing(verbose: bool = False) -> Iterator[None]:
    """Make any error exit with 2. Left alone it would exit with 1, as a failed column does."""
    from service.cli import inputs, remote, screen
    from service.operations import problems

    try:
        yield
    except BadInput:
        raise
    except problems.INPUT_ERRORS as error:
        raise BadInput(screen.describe(problems.problem_for(error), verbose)) from None
    except (remote.ServiceError, inputs.FileError) as error:
        raise BadInput(screen.printable(str(error))) from None
    except OSError as error:
        raise BadInput(f"Cannot read or write a file: {error}") from None
    except (Exception, KeyboardInterrupt) as error:
        raise BadInput(f"Nothing was checked: {error!r}") from error
