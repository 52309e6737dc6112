export const $ = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];

// Handles an event on whatever matches, now or later.
export function on(type, selector, handle) {
  document.addEventListener(type, (event) => event.target.matches?.(selector) && handle(event.target), true);
}

export function offer(select, options, chosen, kept = 0) {
  select.replaceChildren(...[...select.options].slice(0, kept), ...Object.entries(options).map(([value, text]) => new Option(text, value)));
  select.value = chosen;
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
