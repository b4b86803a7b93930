"""Log lines about peers, who choose both the text and how often it comes."""

import logging
import os
import shlex
import subprocess
import time
from collections import deque
from collections.abc import Hashable
from pathlib import Path

REPEAT_AFTER = 600.0
LINES_A_MINUTE = 20


def command(verb: str, site_file: Path | None, *arguments: str) -> str:
    """A command that can be pasted into a shell, in any folder."""
    words = [str(site_file.absolute()) if site_file else "SITE", *arguments]
    quoted = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    return f"thermobridge {verb} {quoted}"


class SparingLog:
    """Warns of one subject once in ten minutes, and of few subjects in any minute."""

    def __init__(self, log: logging.Logger) -> None:
        self._log = log
        self._recent: deque[float] = deque(maxlen=LINES_A_MINUTE)
        self._told: dict[Hashable, float] = {}
        self._left_out = 0

    def warn(self, subject: Hashable, message: str) -> None:
        now = time.monotonic()
        self._told = {key: at for key, at in self._told.items() if now - at < REPEAT_AFTER}
        if subject in self._told:
            return
        if len(self._recent) == LINES_A_MINUTE and now - self._recent[0] < 60:
            self._left_out += 1
            return
        if self._left_out:
            self._log.warning("%d further refusals were not logged", self._left_out)
            self._left_out = 0
        self._recent.append(now)
        self._told[subject] = now
        self._log.warning("%s", message)
