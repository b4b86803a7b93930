import asyncio
import gc
import weakref

from bridge.simulator.timing import call_at


async def test_a_delivered_reply_is_freed_without_a_collection():
    delivered = asyncio.Event()

    def deliver():
        delivered.set()

    call_at(asyncio.get_running_loop().time(), deliver, precise=False)
    kept = weakref.ref(deliver)
    del deliver
    gc.disable()
    try:
        await delivered.wait()
        assert kept() is None
    finally:
        gc.enable()
