// The form: building it, its errors, and the way from a key to its field.
import { $, all, offer, say } from "./dom.js";
import { ask, lane } from "./server.js";
import { remember, samples, section, startFrom, state } from "./state.js";

const newest = lane();
let covers = {};

// The structures that a profile covers.
export const coveredBy = (profile) => covers[profile] ?? [];

// Until the form is that of the design in hand, nothing can be typed in it and no verdict stands beside it.
export const isFormReady = () => !$("#form").inert;

export async function buildForm() {
  $("#form").inert = true;
  const form = await newest(ask("form", state.isCommon ? "common" : ""));
  if (form.notice) say("#notice", form.notice);
  const shown = section();
  const isAsAsked = form.structure === shown.structure && shown.designs[form.structure];
  covers = form.covers;
  shown.structure = form.structure;
  if (shown.profile) shown.profile = form.profile;
  else state.application.profile = form.profile;
  if (!shown.designs[form.structure]) startFrom(form.example);
  if (!isAsAsked) return buildForm();
  offer($("#profile"), form.profiles, form.profile);
  offer($("#structure"), form.structures, form.structure);
  offer($("#example"), form.examples, $("#example").value in form.examples ? $("#example").value : "", 1);
  for (const control of all("#structure, #example, #clear")) control.disabled = state.isCommon;
  $("#undo").disabled = !state.history.length;
  $("#form").innerHTML = form.html;
  $("#form").inert = false;
  markSamples();
  remember();
}

// A verdict that rests on values which nobody entered must say so.
export function markSamples() {
  for (const field of all("#form [data-key]")) field.classList.toggle("sample", samples().includes(field.dataset.key));
  const left = all("#form .sample");
  $("#samples").hidden = !left.length;
  $("#samples").textContent = $("#samples").dataset.text.replace("#", left.length);
  $("#samples").dataset.field = left[0]?.dataset.key ?? "";
}

// A key without an entry's number stands for that input in the last entry that lacks it.
export function fieldOf(key) {
  const fields = all("#form [data-key]");
  const alike = fields.filter((field) => field.dataset.input === key);
  return fields.find((field) => field.dataset.key === key) ?? alike.findLast((field) => !field.value) ?? alike.at(-1);
}

function unfold(field) {
  const fold = field.closest("details");
  if (fold) fold.open = true;
}

export function goTo(key) {
  const field = fieldOf(key);
  if (!field) return;
  unfold(field);
  field.focus();
  field.scrollIntoView({ block: "center" });
}

export function showErrors(errors) {
  for (const field of all("#form [aria-invalid]")) field.removeAttribute("aria-invalid");
  for (const note of all("#form .error")) note.textContent = "";
  for (const [key, text] of errors) {
    const field = fieldOf(key);
    if (!field) continue;
    unfold(field);
    field.setAttribute("aria-invalid", "true");
    field.closest(".field").querySelector(".error").append(`${text} `);
  }
}

export function lightUp() {
  const input = document.activeElement?.dataset.input;
  for (const part of all("#drawing [data-keys]")) {
    part.classList.toggle("lit", part.dataset.keys.split(" ").includes(input));
  }
}
