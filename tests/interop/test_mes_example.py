"""examples/mes_client.py, as docs/mes.md shows it, against the demo."""

import asyncio
import re
import sys
from pathlib import Path

from bridge.app.demo import ALARM_ABOVE, running_demo
from tests.support.commands import started

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples/mes_client.py"


def test_the_page_shows_the_very_example():
    assert f"```python\n{EXAMPLE.read_text('utf-8')}```" in (ROOT / "docs/mes.md").read_text(
        "utf-8"
    )


async def test_the_example_runs_a_batch_on_the_demo():
    async with (
        running_demo(0, 0) as demo,
        started(demo.server.endpoint_url, program=(sys.executable, "-u", EXAMPLE)) as client,
    ):
        await client.printed("Heating")
        demo.simulation.controller("Oven").set("CH1.ProcessValue", ALARM_ABOVE + 5)
        await asyncio.wait_for(client.process.wait(), 90)
        assert await client.stop() == 0, client.output
    for line in (
        r"Recipe: BadOutOfRange\. .*CH1.Setpoint",
        r"Recipe: Good\. Applied",
        r"Alarm: Oven, Top zone: .* is active",
        r"Temperature: [\d.]+ to 225\.0",
        r"Audit: .* anonymous: write Oven.CH1.Setpoint to 240\b.*good",
        r"Audit: .* anonymous: recipe .*out-of-range",
        r"Audit: .* anonymous: acknowledge .*good",
    ):
        assert re.search(f"^{line}", client.output, re.MULTILINE), client.output
