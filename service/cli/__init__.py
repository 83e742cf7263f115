"""The `colcheck` command."""

import os

import click

from service import __version__


@click.group()
@click.version_option(__version__, prog_name="colcheck")
def main() -> None:
    """Check reinforced-concrete columns to ACI 318."""
    # The arrays are small, so BLAS threads only fight. This must come before numpy is imported.
    for name in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")


@main.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", default=8000, type=click.IntRange(0, 65535), show_default=True)
@click.option("--workers", default=2, type=click.IntRange(1), show_default=True)
def serve(host: str, port: int, workers: int) -> None:
    """Run the HTTP service."""
    from service import server

    server.serve(host, port, workers)


if __name__ == "__main__":
    main()
