"""The nodes of Devices (OPC 10000-100) that we use, under that standard's namespace and ids."""

from enum import IntEnum
from typing import Any, NamedTuple

from asyncua import ua

from bridge.ua.nodes import (
    ARRAY,
    BASE_OBJECT_TYPE,
    DI,
    HAS_COMPONENT,
    HAS_PROPERTY,
    PROPERTY_TYPE,
    DataType,
    Object,
    ObjectType,
    Reference,
    Variable,
    node_id,
)
from bridge.ua.space import ids
from bridge.ua.space.graph import Graph

_T = ua.VariantType
_TOPOLOGY_ELEMENT_TYPE = node_id(1001, DI)
_COMPONENT_TYPE = node_id(15063, DI)
_DEVICE_HEALTH = node_id(6208, DI)
_HEALTH_TEXTS = node_id(6450, DI)


class Health(IntEnum):
    NORMAL = 0
    FAILURE = 1
    CHECK_FUNCTION = 2
    OFF_SPEC = 3
    MAINTENANCE_REQUIRED = 4


class Declaration(NamedTuple):
    number: int
    variant_type: ua.VariantType
    description: str


NAMEPLATE = {
    "Manufacturer": Declaration(6003, _T.LocalizedText, "Who made the device"),
    "Model": Declaration(6004, _T.LocalizedText, "The model that the site file names"),
    "SerialNumber": Declaration(6001, _T.String, "Empty if the device does not give it"),
    "HardwareRevision": Declaration(6008, _T.String, "Empty if the device does not give it"),
    "SoftwareRevision": Declaration(6007, _T.String, "Empty if the device does not give it"),
    "DeviceRevision": Declaration(6006, _T.String, "Empty: no device gives it"),
    "DeviceManual": Declaration(6005, _T.String, "Empty: no device gives it"),
    "RevisionCounter": Declaration(6002, _T.Int32, "-1: no device counts its changes"),
}
"""DeviceType's mandatory properties."""


def add_di(graph: Graph) -> None:
    graph.add(Object(node_id=ids.DEVICE_SET, browse_name=ids.qualified("DeviceSet", DI)))
    graph.join(ids.OBJECTS, ids.ORGANIZES, ids.DEVICE_SET)
    for type_id, name, supertype, abstract in (
        (_TOPOLOGY_ELEMENT_TYPE, "TopologyElementType", BASE_OBJECT_TYPE, True),
        (_COMPONENT_TYPE, "ComponentType", _TOPOLOGY_ELEMENT_TYPE, True),
        (ids.DEVICE_TYPE, "DeviceType", _COMPONENT_TYPE, True),
        (ids.FUNCTIONAL_GROUP_TYPE, "FunctionalGroupType", ids.FOLDER_TYPE, False),
    ):
        browse_name = ids.qualified(name, DI)
        graph.add(
            ObjectType(
                node_id=type_id, browse_name=browse_name, supertype=supertype, abstract=abstract
            )
        )
    _add_device_members(graph)
    _add_health_enumeration(graph)


def _add_device_members(graph: Graph) -> None:
    for name, declaration in NAMEPLATE.items():
        member = Variable(
            node_id=node_id(declaration.number, DI),
            browse_name=ids.qualified(name, DI),
            type_definition=PROPERTY_TYPE,
            data_type=ids.standard_type(declaration.variant_type),
            links=[Reference(ids.HAS_MODELLING_RULE, ids.MANDATORY)],
        )
        graph.add(member)
        graph.join(ids.DEVICE_TYPE, HAS_PROPERTY, member.node_id)
    graph.add(
        Variable(
            node_id=_DEVICE_HEALTH,
            browse_name=ids.qualified("DeviceHealth", DI),
            data_type=ids.DEVICE_HEALTH_ENUMERATION,
            links=[Reference(ids.HAS_MODELLING_RULE, ids.OPTIONAL)],
        )
    )
    graph.join(ids.DEVICE_TYPE, HAS_COMPONENT, _DEVICE_HEALTH)


def _add_health_enumeration(graph: Graph) -> None:
    states: list[Any] = list(Health)
    fields = [
        ua.EnumField(state.value, ua.LocalizedText(state.name), Name=state.name) for state in states
    ]
    graph.add(
        DataType(
            node_id=ids.DEVICE_HEALTH_ENUMERATION,
            browse_name=ids.qualified("DeviceHealthEnumeration", DI),
            supertype=node_id(ua.ObjectIds.Enumeration),
            definition=ua.EnumDefinition(fields),
        )
    )
    graph.add(
        Variable(
            node_id=_HEALTH_TEXTS,
            browse_name=ids.qualified("EnumStrings", 0),
            type_definition=PROPERTY_TYPE,
            data_type=ids.standard_type(_T.LocalizedText),
            value_rank=ARRAY,
            value=ua.Variant([field.DisplayName for field in fields], _T.LocalizedText),
        )
    )
    graph.join(ids.DEVICE_HEALTH_ENUMERATION, HAS_PROPERTY, _HEALTH_TEXTS)
