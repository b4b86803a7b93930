"""One batch, as an MES runs it. Start `thermobridge demo` first; an argument names another URL."""

import asyncio
import json
import sys
from datetime import UTC, datetime

from asyncua import Client, ua

IDS = ua.ObjectIds


async def apply_recipe(client, values):
    """Through the Call service itself, as `call_method` drops the report of a Bad result."""
    recipe = json.dumps({"format": 1, "model": "TMH4", "values": values})
    oven, method = ua.NodeId("Oven", 2), ua.NodeId("Oven.ApplyRecipe", 2)
    request = ua.CallMethodRequest(oven, method, [ua.Variant(recipe)])
    [result] = await client.uaclient.call([request])
    report = json.loads(result.OutputArguments[0].Value) if result.OutputArguments else {}
    print(f"Recipe: {result.StatusCode.name}. {report.get('message', '')}")
    return result.StatusCode.is_good()


async def acknowledge_next_alarm(client):
    pace = ua.CreateSubscriptionParameters(200, 300, 50)  # interval in ms, lifetime, keep-alive
    subscription = await client.create_subscription(pace)
    await subscription.subscribe_events("ns=2;s=Oven.CH1", IDS.AlarmConditionType)
    conditions = client.get_node(IDS.ConditionType)  # a refresh repeats those that came before
    its_id = ua.Variant(subscription.subscription_id, ua.VariantType.UInt32)
    await conditions.call_method("ConditionRefresh", its_id)
    async for notification in subscription:
        alarm = notification.event
        if getattr(alarm, "ActiveState/Id"):
            break
    print(f"Alarm: {alarm.Message.Text}")
    if not getattr(alarm, "AckedState/Id"):
        comment = ua.LocalizedText("Expected in this batch")
        await client.get_node(alarm.NodeId).call_method("Acknowledge", alarm.EventId, comment)


async def print_batch_record(client, start, end):
    temperature = client.get_node("ns=2;s=Oven.CH1.ProcessValue")
    samples = await temperature.read_raw_history(start, end)
    good = [each.Value.Value for each in samples if each.StatusCode.is_good()]
    print(f"Temperature: {min(good)} to {max(good)}, in {len(good)} good samples")
    oven = client.get_node("ns=2;s=Oven")
    for event in await oven.read_event_history(start, end, evtypes=IDS.AuditEventType):
        print(f"Audit: {event.Time:%H:%M:%S} {event.Message.Text}")


async def main(url="opc.tcp://127.0.0.1:4840"):
    async with Client(url, timeout=60) as client:  # a long recipe takes its time on the line
        start = datetime.now(UTC)
        await apply_recipe(client, {"CH1.Setpoint": 300})  # above the site's limit
        if not await apply_recipe(client, {"CH1.Setpoint": 240, "CH1.Running": True}):
            sys.exit("The batch cannot start")
        print("Heating until the alarm comes at 220 degrees...")
        await acknowledge_next_alarm(client)
        await apply_recipe(client, {"CH1.Setpoint": 160})
        await print_batch_record(client, start, datetime.now(UTC))


if __name__ == "__main__":
    asyncio.run(main(*sys.argv[1:]))
