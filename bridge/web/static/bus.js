import { copies } from "./copy.js";
import { finder, fromTemplate, setState, setText, showText } from "./dom.js";
import { count, duration, nodeId } from "./format.js";

const measured = (seconds) => (seconds ? duration(seconds) : "—");

const FIGURES = [
  { point: "Diagnostics.Load", label: "Load", format: (percent) => `${Math.round(percent)} %` },
  { point: "Diagnostics.CycleTime", label: "Cycle time", format: measured },
  { point: "Diagnostics.RefreshTime", label: "Refresh", format: measured },
  { point: "Diagnostics.Requests", label: "Requests", format: count },
  { point: "Diagnostics.Timeouts", label: "Timeouts", format: count, isError: true },
  { point: "Diagnostics.BadFrames", label: "Bad frames", format: count, isError: true },
  { point: "Diagnostics.Exceptions", label: "Exceptions", format: count, isError: true },
];

export class BusCard {
  constructor(bus) {
    this.element = fromTemplate("bus");
    const find = finder(this.element);
    this.table = find("[role=table]");
    this.state = find(".state");
    this.problem = find(".problem");
    this.span = find(".span");
    setText(find(".name"), bus.name);
    const poll = bus.poll ? `every ${duration(bus.poll)}` : "as fast as the line allows";
    setText(find(".details"), [...bus.details, `polled ${poll}`].join(" · "));
    this.figures = FIGURES.map(({ point, label }) => {
      const button = find(".figures").appendChild(fromTemplate("figure"));
      setText(button.firstElementChild, label);
      copies(button, nodeId(`${bus.name}.${point}`));
      return button.lastElementChild;
    });
  }

  update(bus, span) {
    setState(this.state, bus.state);
    showText(this.problem, bus.state.reason);
    setText(this.span, `Trend, last ${duration(span)}`);
    this.element.classList.toggle("stale", !bus.working);
    FIGURES.forEach(({ point, format, isError }, index) => {
      setText(this.figures[index], format(bus.figures[point]));
      this.figures[index].classList.toggle("errors", Boolean(isError && bus.figures[point]));
    });
  }
}
