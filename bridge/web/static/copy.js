import { byId, showText } from "./dom.js";

const TOAST_MS = 2500;
let toastTimer;

export function copies(button, text) {
  button.dataset.copy = text;
  button.title = `Copy ${text}`;
}

export function copyOnClick() {
  document.addEventListener("click", async (event) => {
    const button = event.target.closest("[data-copy]");
    if (!button) return;
    const text = button.dataset.copy;
    if (await copy(text)) toast(`Copied ${text}`);
    else prompt("Copy this:", text);
    button.focus({ preventScroll: true });
  });
}

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http from another machine has no navigator.clipboard.
    return copyBySelecting(text);
  }
}

function copyBySelecting(text) {
  const field = document.createElement("textarea");
  field.className = "offstage";
  field.readOnly = true;
  field.value = text;
  document.body.append(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  return copied;
}

function toast(text) {
  showText(byId("toast"), text);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => showText(byId("toast"), ""), TOAST_MS);
}
