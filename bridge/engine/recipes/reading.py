"""Reads many of a device's settings while polling goes on."""

from collections.abc import Callable, Iterable

from bridge.engine.jobs import Turn
from bridge.engine.writing import Writer
from bridge.maps.codecs import Value

Progress = Callable[[str, int, int], None]
"""Takes what is being done, how many points are done, and how many there are."""


def no_progress(activity: str, done: int, total: int) -> None:
    return


async def read_values(
    turn: Turn, writer: Writer, names: Iterable[str], progress: Progress, activity: str = "Reading"
) -> dict[str, Value]:
    """Leaves out the points that have no value, such as options not fitted.

    Raises OperationError if any could not be read.
    """
    tags = [turn.device.tag(name) for name in dict.fromkeys(names)]
    values: dict[str, Value | None] = {}
    for batch in turn.batches(tags):
        progress(activity, len(values), len(tags))
        await writer.prepare([])
        await writer.read(batch)
        values |= {tag.point.name: writer.held(tag) for tag in batch}
    progress(activity, len(tags), len(tags))
    in_order = ((tag.point.name, values[tag.point.name]) for tag in tags)
    return {name: value for name, value in in_order if value is not None}
