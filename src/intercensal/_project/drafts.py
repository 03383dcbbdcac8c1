"""Output files are written aside and moved into place, so that none is ever left half written."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from intercensal._errors import WrongCall


@contextmanager
def drafts(folder: Path) -> Iterator[Path]:
    """A scratch folder. If the block ends well, its files replace their namesakes in `folder`."""
    if folder.exists() and not folder.is_dir():
        raise WrongCall(f"{folder} is a file, not a folder. Choose another --out.")
    if folder.resolve().is_relative_to(Path("seeds").resolve()):
        raise WrongCall("seeds/ holds only inputs. Choose an --out outside it.")
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".intercensal-", dir=folder) as scratch:
        yield Path(scratch).resolve()
        written = sorted(Path(scratch).iterdir())
        for draft in written:
            if (folder / draft.name).is_dir():
                raise WrongCall(f"{folder / draft.name} is a folder. Choose another --out.")
        for draft in written:
            draft.replace(folder / draft.name)
