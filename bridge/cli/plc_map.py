"""`thermobridge plc-map`: the PLC registers that a ladderless TMHC uses for its rack."""

from pathlib import Path
from typing import Annotated

import typer

from bridge.cli.console import SiteFile, print_table, tell
from bridge.documents.hints import quoted, spelled_as, suggest
from bridge.errors import InputError, Problem
from bridge.maps.plc import FACTORY_BIAS, FACTORY_START, PLC_MODEL, Module, plc_layout
from bridge.site import load_site
from bridge.site.settings import DeviceSettings

_LAST_START = 0xFFFFF  # PlcStartHigh and PlcStartLow hold 20 bits


def plc_map(
    site: SiteFile,
    device: Annotated[str, typer.Argument(metavar="DEVICE", help="A TMHC-L of that site.")],
    start: Annotated[
        int, typer.Option(min=0, max=_LAST_START, help="The unit's first PLC register.")
    ] = FACTORY_START,
    bias: Annotated[
        int, typer.Option(min=0, max=0xFFFF, help="The unit's address bias; 0 if it is off.")
    ] = FACTORY_BIAS,
) -> None:
    """Print the PLC registers that a TMHC-L uses for its rack. Opens no port."""
    rack = _find_rack(site, device)
    modules = [Module(module.name, module.model, module.unit) for module in rack.modules]
    try:
        areas = plc_layout(rack.name, modules, start, bias)
    except ValueError as error:
        raise InputError(Problem(str(error), str(site), key=rack.name)) from None
    tell(f"This holds for start register {start} and address bias {bias}, with no item masked.")
    if not modules:
        tell(f"{rack.name} lists no modules. Add them under its `modules` to see their registers.")
    print_table(
        (area.title, f"{_register(area.first)} to {_register(area.last)}") for area in areas
    )
    print()
    rows = [
        (_register(number), tag or "(unused)", coding)
        for area in areas
        for number, (tag, coding) in enumerate(area.contents, area.first)
    ]
    print_table([("Register", "Holds", "Coding"), *rows])


def _find_rack(site: Path, name: str) -> DeviceSettings:
    racks = {
        device.name: device
        for _, device in load_site(site).devices()
        if device.model.name == PLC_MODEL
    }
    if found := spelled_as(name, racks):
        return racks[found]
    remedy = suggest(name, racks) if racks else f"Add a device with `model: {PLC_MODEL}`"
    raise InputError(Problem(f"{quoted(name)} is not a {PLC_MODEL} here. {remedy}", str(site)))


def _register(number: int) -> str:
    return f"D{number:05}"
