import { ChannelRow, Reading } from "./channel.js";
import { copies } from "./copy.js";
import { finder, fromTemplate, setAttribute, setState, setText, show, showText } from "./dom.js";
import { nodeId, plural } from "./format.js";

const isTrouble = (state) => state.tone === "fault" || state.tone === "warning";

export class DeviceBlock {
  constructor(device) {
    this.element = fromTemplate("device");
    this.find = finder(this.element);
    this.channels = device.channels.map((channel) => new ChannelRow(channel));
    this.points = device.points.map((p) => new Reading(this.find(".points"), p.id, p.label));
    this.find(".channels").append(...this.channels.map((row) => row.element));
    setText(this.find("h3"), device.name);
    copies(this.find(".device-head .state"), nodeId(`${device.name}.Online`));

    // A controller's channels come first; its currents and inputs are a click away.
    const more = this.find(".more");
    const expand = (expanded) => {
      setAttribute(more, "aria-expanded", String(expanded));
      show(this.find(".points"), expanded && this.points.length > 0);
    };
    expand(!device.controls);
    showText(more, device.controls && this.points.length ? plural(this.points.length, "more point") : "");
    more.addEventListener("click", () => expand(this.find(".points").hidden));
  }

  update(device, alarmed) {
    const { find } = this;
    const model = device.modelText && device.modelText !== device.model
      ? `${device.model} (${device.modelText})`
      : device.model;
    const place = device.rack ? `unit ${device.unit} in ${device.rack}` : `unit ${device.unit}`;
    setText(find(".details"), `${model} · ${place}`);
    setText(find(".errors"), device.errors ? plural(device.errors, "error") : "");
    setState(find(".device-head .state"), device.state);
    showText(find(".problem"), device.state.reason);
    device.points.forEach((point, index) => this.points[index].update(point));
    device.channels.forEach((channel, index) => {
      this.channels[index].update(channel, alarmed.has(`${device.name}.${channel.name}`));
    });
  }

  // Returns whether any of it is left.
  applyFilter(device, alarmed, passes) {
    const about = [device.bus, device.rack, device.name, device.model, device.modelText];
    const troubled = isTrouble(device.state) || alarmed.has(device.name);
    let shown = passes([...about, device.state.text], troubled);
    device.channels.forEach((channel, index) => {
      const texts = [...about, nodeId(channel.value.id), channel.label, channel.state.text];
      const inAlarm = alarmed.has(`${device.name}.${channel.name}`);
      const isLeft = passes(texts, troubled || inAlarm || isTrouble(channel.state));
      show(this.channels[index].element, isLeft);
      shown ||= isLeft;
    });
    shown ||= device.points.some(({ id, label }) => passes([...about, nodeId(id), label], troubled));
    show(this.element, shown);
    return shown;
  }
}
