// The site's and the controllers' texts enter the page only through these, and so stay text.

export const byId = (id) => document.getElementById(id);

export const fromTemplate = (id) => byId(id).content.firstElementChild.cloneNode(true);

export const finder = (root) => (selector) => root.querySelector(selector);

// Writing what is already there would cost a layout, and drop the viewer's selection.
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function show(element, shown) {
  if (element.hidden === shown) element.hidden = !shown;
}

export function showText(element, text) {
  setText(element, text);
  show(element, text !== "");
}

export function setState(element, state) {
  setText(element, state.text);
  setAttribute(element, "data-tone", state.tone);
}
