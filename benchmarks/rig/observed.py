"""The `thermobridge` command, which on SIGUSR1 also prints what only its process can count."""

import asyncio
import os
import signal
import sys
from pathlib import Path

from bridge.cli import main


def _tell(*_: object) -> None:
    tasks, files = len(asyncio.all_tasks()), len(list(Path("/proc/self/fd").iterdir()))
    os.write(1, f"tasks {tasks} files {files}\n".encode())


if __name__ == "__main__":
    signal.signal(signal.SIGUSR1, _tell)
    sys.exit(main())
