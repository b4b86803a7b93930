import { setAttribute, setText } from "./dom.js";

const WIDTH = 1000; // of the drawing's viewBox
const HEIGHT = 100;
const LEAST_STEPS = 20; // of the controller's resolution, so that one digit's flicker looks flat
const SHORTEST_SPAN = 60;

// One channel's last minutes. Times are seconds on the server's clock; null is a gap.
export class Trend {
  constructor(element) {
    this.element = element;
    this.samples = [];
    this.unit = null;
    this.places = 0;
  }

  // Takes what the server recorded for the times when this page did not look.
  fill(recorded, clocks, step) {
    if (this.unit !== recorded.unit) this.samples = [];
    this.unit = recorded.unit;
    const newest = this.samples.at(-1)?.clock ?? -Infinity;
    clocks.forEach((clock, index) => {
      const sample = { clock, value: recorded.values[index], setpoint: recorded.setpoints[index] };
      if (clock > newest) this.samples.push(sample);
    });
    this.longestStep = 2 * step;
  }

  add(clock, keep, value, setpoint) {
    const good = [value, setpoint].find((reading) => reading?.quality === "good");
    if (good) {
      if (good.unit !== this.unit) this.samples = [];
      this.unit = good.unit;
      this.places = good.text.split(".")[1]?.length ?? 0;
    }
    if (this.samples.at(-1)?.clock >= clock) return;
    this.samples.push({ clock, value: value?.number ?? null, setpoint: setpoint?.number ?? null });
    while (this.samples[0].clock < clock - keep) this.samples.shift();
  }

  draw(now, span) {
    const numbers = this.samples.flatMap((s) => [s.value, s.setpoint]).filter((n) => n !== null);
    const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
    const margin = Math.max(LEAST_STEPS / 10 ** this.places - (most - least), 0) / 2;
    const [low, high] = [least - margin, most + margin];
    const x = (clock) => (WIDTH * (1 - (now - clock) / span)).toFixed(1);
    const y = (number) => ((HEIGHT * (high - number)) / (high - low)).toFixed(1);
    setAttribute(this.element.querySelector(".measured"), "d", this.path("value", x, y));
    setAttribute(this.element.querySelector(".target"), "d", this.path("setpoint", x, y));
    const scale = numbers.length ? [high, low].map((n) => n.toFixed(this.places)) : [];
    setText(this.element.querySelector(".scale"), scale.join("\n"));
  }

  path(key, x, y) {
    let path = "";
    let previous = -Infinity;
    for (const sample of this.samples) {
      if (sample[key] !== null) {
        const joined = sample.clock - previous <= this.longestStep;
        path += `${joined ? "L" : "M"}${x(sample.clock)} ${y(sample[key])}`;
      }
      previous = sample[key] === null ? -Infinity : sample.clock;
    }
    return path;
  }
}

// All trends share one time axis, which grows by whole minutes as there is more to show.
export function spanFor(elapsed, longest) {
  return Math.min(Math.max(Math.ceil(elapsed / SHORTEST_SPAN), 1) * SHORTEST_SPAN, longest);
}
