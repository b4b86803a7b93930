"""The demo, with time for late replies.

Its simulator shares the event loop, so on a loaded machine a pause would look like a failed poll.
"""

from contextlib import asynccontextmanager
from unittest.mock import patch

from bridge.app.demo import running_demo
from bridge.site import load_site


def _load_with_long_timeouts(site_file):
    text = site_file.read_text("utf-8")
    site_file.write_text(text.replace("    devices:", "    timeout: 5s\n    devices:"), "utf-8")
    return load_site(site_file)


@asynccontextmanager
async def patient_demo():
    with patch("bridge.app.demo.load_site", _load_with_long_timeouts):
        async with running_demo(0, 0) as demo:
            yield demo
