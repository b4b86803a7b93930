"""What ControlChannelType promises, and which channels keep that promise."""

from asyncua import ua

from bridge.maps.codecs import SensorStatus
from bridge.maps.model import CONTROL_POINTS, Model, Point
from bridge.ua.space.forms import PLAIN, Form, analog, form_of, multi_state, two_state
from bridge.ua.space.ids import CHANNEL_TYPE, CONTROL_CHANNEL_TYPE
from bridge.ua.space.outline import ObjectMember, Outline, below
from bridge.ua.space.points import TagMember, add_tag, variant_type_of

_T = ua.VariantType
_ANALOG = _T.Double, analog(ua.Variant(), ua.Variant())
_SENSOR = _T.Int32, multi_state({each.value: each.name for each in SensorStatus}, ua.Variant())

_DECLARED: dict[str, tuple[ua.VariantType, Form, str]] = {
    "ProcessValue": (*_ANALOG, "The measured value"),
    "SensorStatus": (*_SENSOR, "Whether the sensor measures"),
    "Setpoint": (*_ANALOG, "The target value"),
    "ActiveSetpoint": (*_ANALOG, "The setpoint that the loop follows now"),
    "HeatingOutput": (*_ANALOG, "The heating or main output"),
    "CoolingOutput": (*_ANALOG, "The cooling or auxiliary output"),
    "Running": (_T.Boolean, two_state("Running"), "True while controlling"),
    "AutoTune": (_T.Boolean, two_state("AutoTune"), "True while auto-tuning"),
    "Manual": (_T.Boolean, two_state("Manual"), "True while the outputs are set by hand"),
    "SetpointLowLimit": (*_ANALOG, "The lowest setpoint that the controller takes"),
    "SetpointHighLimit": (*_ANALOG, "The highest setpoint that the controller takes"),
    "HeatingProportionalBand": (*_ANALOG, "The proportional band for heating"),
    "HeatingIntegralTime": (*_ANALOG, "The integral time for heating"),
    "HeatingDerivativeTime": (*_ANALOG, "The derivative time for heating"),
    "InputType": (_T.Int32, PLAIN, "The kind of sensor or signal, in the model's own codes"),
}


def declare_control_points(outline: Outline, parent: str) -> None:
    for name in CONTROL_POINTS:
        variant_type, form, description = _DECLARED[name]
        member = TagMember(name=name, description=description, variant_type=variant_type, form=form)
        add_tag(outline, parent, below(parent, name), member)


def is_control_channel(model: Model, channel: str) -> bool:
    """A user's map may have the names but other types. Its channels are plain ones then."""
    return all(
        _fits(model.points_on(protocol).get(below(channel, name)))
        for protocol in model.protocols
        for name in CONTROL_POINTS
    )


def channel_member(channel: str, *, controls: bool) -> ObjectMember:
    return ObjectMember(
        name=channel,
        description="A control loop" if controls else "A channel",
        type_definition=CONTROL_CHANNEL_TYPE if controls else CHANNEL_TYPE,
        notifies=True,
    )


def _fits(point: Point | None) -> bool:
    if point is None:
        return False
    variant_type, form, _ = _DECLARED[point.short_name]
    # Every other form is a subtype of the plain one.
    same_form = form is PLAIN or form_of(point).type_definition == form.type_definition
    return same_form and variant_type_of(point) is variant_type
