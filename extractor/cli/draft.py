"""`circulars draft`: writes labels for a person to correct."""

from pathlib import Path
from typing import Annotated

import typer

from extractor.cli.common import FAILED, FINE, JobsOption, RulesOption
from extractor.cli.doubts import tell
from extractor.model import CircularsError


def draft(
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="Notice files or folders.")],
    rules: RulesOption = None,
    jobs: JobsOption = None,
) -> None:
    """Draft NAME.expected.json beside each notice that has no label, for a person to correct."""
    from extractor.batch import find_files, parse_files
    from extractor.pipeline import Options
    from extractor.render.terminal import printable
    from extractor.validate.draft import existing_label, write_draft

    # Shortest names first, so that the label of a.txt is there to cover a.scan.pdf.
    files = sorted(find_files(paths), key=lambda path: (path.name.count("."), path.suffix == ".pdf"))
    if not files:
        raise CircularsError(f"{', '.join(map(str, paths))}: no files to read")
    unlabelled = [path for path in dict.fromkeys(files) if not existing_label(path)]
    if labelled := [path for path in files if existing_label(path)]:
        which = labelled[0] if len(labelled) == 1 else f"{len(labelled)} files"
        tell(f"{which}: already labelled, so left alone")
    status = FINE
    for path, notices in zip(unlabelled, parse_files(unlabelled, Options(tuple(rules or ())), jobs), strict=True):
        try:
            if not existing_label(path):
                print(printable(str(write_draft(path, notices))))
        except CircularsError as error:
            tell(str(error))
            status = FAILED
    raise typer.Exit(status)
