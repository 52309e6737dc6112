// The form: building it, its errors, and the way from a key to its field.
import { $, all, offer } from "./dom.js";
import { ask } from "./server.js";
import { remember, state } from "./state.js";

export async function buildForm() {
  const asked = `${state.profile} ${state.structure}`;
  const form = await ask("form");
  if (asked !== `${state.profile} ${state.structure}`) return; // Another choice has been made since.
  const isAsAsked = form.structure === state.structure && state.designs[form.structure];
  Object.assign(state, { profile: form.profile, structure: form.structure });
  state.designs[form.structure] ??= form.example;
  if (!isAsAsked) return buildForm();
  offer($("#profile"), form.profiles, form.profile);
  offer($("#structure"), form.structures, form.structure);
  offer($("#example"), form.examples, "", 1);
  $("#undo").hidden = !state.replaced?.values;
  $("#form").innerHTML = form.html;
  remember();
}

// A key without an entry's number stands for that input in the first entry that lacks it.
function fieldOf(key) {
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
  for (const part of all("#drawing [data-keys]")) part.classList.toggle("lit", part.dataset.keys.split(" ").includes(input));
}
