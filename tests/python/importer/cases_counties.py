"""US counties as they are imported, before the user has given any boundaries."""

from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

from harness import shared_data
from importer.running import run


def import_counties(data):
    for year, file in ((2000, "DEC_00_SF1_P012"), (2010, "DEC_10_SF1_P12")):
        result = run(data / f"us_counties/{file}_with_ann.csv", f"--year {year}", "us")
        assert result.status == 0, result.err


def population():
    data = shared_data() / "data"
    with TemporaryDirectory() as folder, chdir(folder):
        import_counties(data)
        return Path("seeds/us/us__population.csv").read_bytes()


BROKEN = {"import_counties": {"population": population}}
