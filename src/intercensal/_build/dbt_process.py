"""The process in which `intercensal build` runs dbt. It prints its progress."""

import gc
import os
import sys
import threading
from typing import Any


def _end_with_parent() -> None:
    # The parent holds the other end of standard input, so even a SIGKILL there ends this read.
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def _show_progress(event: Any) -> None:
    if event.info.name in ("LogModelResult", "LogSeedResult"):
        print(f"progress {event.data.index} {event.data.total}", flush=True)


def main() -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # dbt keeps the millions of objects that it makes, so frequent collections only cost time.
    gc.set_threshold(200_000, 50, 100)
    from dbt.cli.main import dbtRunner

    result = dbtRunner(callbacks=[_show_progress]).invoke(sys.argv[1:])
    if result.exception:
        raise SystemExit(str(result.exception) or type(result.exception).__name__)


if __name__ == "__main__":
    main()
