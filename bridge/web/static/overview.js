import { copies } from "./copy.js";
import { byId, finder, fromTemplate, setAttribute, setText, showText } from "./dom.js";
import { count, timeOfDay } from "./format.js";

export function showOverview(status) {
  const working = new Set(status.buses.filter((bus) => bus.working).map((bus) => bus.name));
  const measuring = status.devices.flatMap((device) =>
    device.channels.map((channel) => working.has(device.bus) && channel.value.quality === "good"),
  );
  showShare(byId("devices-online"), status.devices.map((device) => device.online));
  showShare(byId("channels-good"), measuring);
  showTile(byId("alarm-count"), count(status.alarms.length), status.alarms.length > 0);
  showTile(byId("sessions"), count(status.counts.sessions ?? 0), false);
  showText(byId("problems"), status.problems.join("\n"));
  showText(byId("endpoint"), status.endpoint);
  copies(byId("endpoint"), status.endpoint);
  setText(byId("version"), `Thermobridge ${status.version}`);
  showAlarms(status.alarms);
}

function showShare(element, verdicts) {
  const good = verdicts.filter(Boolean).length;
  showTile(element, `${count(good)} of ${count(verdicts.length)}`, good < verdicts.length);
}

function showTile(element, text, troubled) {
  setText(element, text);
  setAttribute(element, "data-tone", troubled ? "fault" : "");
}

function showAlarms(alarms) {
  const list = byId("alarms");
  while (list.children.length > alarms.length) list.lastElementChild.remove();
  alarms.forEach((alarm, index) => {
    const find = finder(list.children[index] ?? list.appendChild(fromTemplate("alarm")));
    const notes = [!alarm.confirmed && "last known", alarm.acknowledged && "acknowledged"];
    setText(find(".message"), alarm.message);
    setText(find(".note"), notes.filter(Boolean).join(", "));
    setText(find("time"), `since ${timeOfDay(alarm.since)}`);
  });
}
