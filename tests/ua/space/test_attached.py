"""Another source adds its nodes, events and history to a plant's."""

from asyncua import ua

from bridge.ua.nodes import (
    HAS_COMPONENT,
    SERVER,
    Event,
    HistoryPage,
    NodeSource,
    Object,
    Reference,
    node_id,
)
from bridge.ua.space import instance_id
from tests.support.plants import one_bus
from tests.ua.space.sites import find, idle_source

EVENT = Event(node_id(ua.ObjectIds.BaseEventType), {})
CONDITION = Object(
    node_id=instance_id("Oven.CH1.Alarm1.Condition"), browse_name=ua.QualifiedName("Alarm1", 4)
)
TO_CONDITION = Reference(HAS_COMPONENT, CONDITION.node_id)


class Alarms(NodeSource):
    audits = True

    def find(self, node_id):
        return CONDITION if node_id == CONDITION.node_id else None

    def references_from(self, node):
        return [TO_CONDITION] if node in (instance_id("Oven.CH1"), SERVER) else []

    def retained_events(self):
        return [EVENT]


class History(NodeSource):
    keeps_history = True
    aggregates = (node_id(ua.ObjectIds.AggregateFunction_Average),)

    def find(self, node_id):
        return None

    async def read_history(self, request):
        return HistoryPage(resume=request)


def test_its_nodes_and_references_are_served_beside_ours():
    source = idle_source(one_bus())
    source.attach(History())
    source.attach(Alarms())
    assert source.find(CONDITION.node_id) is CONDITION
    assert TO_CONDITION in find(source, "Oven.CH1").references()
    assert TO_CONDITION in source.references_from(SERVER)
    assert TO_CONDITION not in find(source, "Oven.CH2").references()


def test_its_events_reach_the_server():
    source, alarms, heard = idle_source(one_bus()), Alarms(), []
    source.attach(alarms)
    source.event_listeners.append(heard.append)
    alarms.emit(EVENT)
    assert heard == list(source.retained_events()) == [EVENT]
    assert source.audits


async def test_history_is_offered_once_a_source_keeps_it():
    source = idle_source(one_bus())
    source.attach(Alarms())
    assert (
        await source.read_history("asked")
    ).status == ua.StatusCodes.BadHistoryOperationUnsupported
    assert not find(source, "Oven").event_history
    source.attach(History())
    assert (await source.read_history("asked")).resume == "asked"
    assert source.aggregates == History.aggregates
    names = ("Oven", "Oven.CH1", "Oven.CH1.Tuning", "Line1")
    assert [find(source, name).event_history for name in names] == [True, True, False, False]
