// The search for designs that pass, with what a person has locked held.
import { $, all, words } from "./dom.js";
import { afterFailure, ask, lane } from "./server.js";

const newest = lane();
const locked = new Set();
let offers = [];

export function offerLocks(labels) {
  const boxes = Object.entries(labels).map(([key, text]) => {
    const label = document.createElement("label");
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", value: key, checked: locked.has(key) }), text);
    return label;
  });
  $("#locks").replaceChildren(...boxes);
}

export function lock({ value, checked }) {
  locked[checked ? "add" : "delete"](value);
  forgetMending();
}

export function forgetMending() {
  newest();
  for (const part of all("#mended, #offers")) part.replaceChildren();
}

export async function mend() {
  forgetMending();
  $("#mended").textContent = words.busy;
  const held = all("#locks :checked").map(({ value }) => value);
  const answer = await newest(ask("mend", held.join(","))).catch(afterFailure(forgetMending));
  $("#mended").innerHTML = answer.html;
  offers = answer.offers;
  offers.forEach(({ label }, index) => {
    const button = Object.assign(document.createElement("button"), { textContent: label });
    button.dataset.offer = index;
    $("#offers").append(button, " ");
  });
}

export const changesOf = (button) => Object.entries(offers[button.dataset.offer].changes);
