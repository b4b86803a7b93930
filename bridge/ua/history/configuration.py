"""The HistoricalDataConfiguration that all recorded points share (Part 11, 5.2)."""

from collections.abc import Callable, Iterator

from asyncua import ua

from bridge.ua.history.aggregates import Rules
from bridge.ua.nodes import (
    HAS_COMPONENT,
    HAS_PROPERTY,
    PROPERTY_TYPE,
    Node,
    Object,
    Reference,
    Variable,
    node_id,
)
from bridge.ua.space import instance_id
from bridge.ua.space.graph import Graph, Links
from bridge.ua.space.ids import qualified, standard_type

_O = ua.ObjectIds

HAS_CONFIGURATION = node_id(_O.HasHistoricalConfiguration)
CONFIGURATION = instance_id(".HAConfiguration")  # like every id of ours that names no device


def configuration_nodes(users: Callable[[], Iterator[ua.NodeId]]) -> dict[ua.NodeId, Node]:
    graph, rules = Graph(), Rules()

    def add_object(its_id: ua.NodeId, name: str, kind: int, **properties: bool | int) -> None:
        graph.add(
            Object(node_id=its_id, browse_name=qualified(name, 0), type_definition=node_id(kind))
        )
        for key, value in properties.items():
            form = ua.VariantType.Boolean if isinstance(value, bool) else ua.VariantType.Byte
            member = Variable(
                node_id=instance_id(f"{its_id.Identifier!s}.{key}"),
                browse_name=qualified(key, 0),
                type_definition=PROPERTY_TYPE,
                data_type=standard_type(form),
                value=ua.Variant(value, form),
            )
            graph.add(member)
            graph.join(its_id, HAS_PROPERTY, member.node_id)

    def references() -> Iterator[Reference]:
        yield from graph.references(CONFIGURATION)
        yield from (Reference(HAS_CONFIGURATION, user, forward=False) for user in users())

    add_object(CONFIGURATION, "HA Configuration", _O.HistoricalDataConfigurationType, Stepped=True)
    aggregates = instance_id(f"{CONFIGURATION.Identifier!s}.AggregateConfiguration")
    add_object(
        aggregates,
        "AggregateConfiguration",
        _O.AggregateConfigurationType,
        TreatUncertainAsBad=rules.uncertain_is_bad,
        PercentDataBad=rules.percent_bad,
        PercentDataGood=rules.percent_good,
        UseSlopedExtrapolation=False,
    )
    graph.join(CONFIGURATION, HAS_COMPONENT, aggregates)
    graph.nodes[CONFIGURATION].links = Links(references)
    return graph.nodes
