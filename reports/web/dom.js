// Small helpers for the document.
export const $ = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];

// What the scripts say, in the page's language.
export const words = $("#words").dataset;

// Handles an event on whatever matches, now or later.
export function on(type, selector, handle) {
  const listener = (event) => event.target.matches?.(selector) && handle(event.target, event);
  document.addEventListener(type, listener, true);
}

// Replaces the options of a list, except the first `kept`.
export function offer(select, options, chosen, kept = 0) {
  const added = Object.entries(options).map(([value, text]) => new Option(text, value));
  select.replaceChildren(...[...select.options].slice(0, kept), ...added);
  select.value = chosen;
}

// An element that is there only while it has something to say.
export function say(selector, text) {
  $(selector).textContent = text;
  $(selector).hidden = !text;
}

// Shows one of the elements that buttons name in a data attribute.
export function reveal(attribute, chosen) {
  for (const button of all(`[data-${attribute}]`)) {
    const isChosen = button.dataset[attribute] === chosen;
    button.setAttribute("aria-pressed", isChosen);
    document.getElementById(button.dataset[attribute]).hidden = !isChosen;
  }
}

export function download(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
