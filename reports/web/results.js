// The verdict, drawing and items, kept in step with the form. What is shown is never older than what is typed
// without being dimmed.
import { $, all, offer } from "./dom.js";
import { lightUp, showErrors } from "./form.js";
import { question, send } from "./server.js";
import { state } from "./state.js";

const opened = new Set();
let isChecking = false;

// One question at a time: what is typed meanwhile is asked next.
export async function check() {
  $(".outcome").setAttribute("aria-busy", "true");
  forgetSizing();
  if (isChecking) return;
  isChecking = true;
  try {
    let asked;
    do {
      asked = question(state.figure);
      show(await send("check", asked));
    } while (asked !== question(state.figure));
  } catch (error) {
    for (const part of ["#verdict", "#items", "#compare"]) $(part).replaceChildren();
    throw error;
  } finally {
    isChecking = false;
  }
  $(".outcome").removeAttribute("aria-busy");
  for (const item of all(".item")) item.open = opened.has(item.dataset.item);
  await compare();
}

function show(answer) {
  showErrors(answer.errors);
  $("#verdict").innerHTML = answer.verdict;
  $("#items").innerHTML = answer.items;
  $("#compare").replaceChildren();
  $("#drawing").classList.toggle("stale", answer.errors.length > 0);
  for (const button of all("[data-report], #find")) button.disabled = answer.errors.length > 0;
  if (answer.errors.length) return;
  $("#drawing").innerHTML = answer.drawing;
  offer($("#figure"), answer.figures, answer.figure);
  $("#figure").hidden = $("#figure").length < 2;
  lightUp();
}

// Fills an element, unless the design has changed in the meantime.
async function fill(element, route, about = "") {
  const asked = question(about);
  const answer = await send(route, asked);
  if (asked !== question(about)) return null;
  element.innerHTML = answer.html;
  return answer;
}

export async function showWorking(item) {
  opened[item.open ? "add" : "delete"](item.dataset.item);
  if (item.open && item.dataset.status !== "review") await fill(item.querySelector(".steps"), "working", item.dataset.item);
}

export async function compare() {
  if (state.panel !== "compare" || $("#drawing").classList.contains("stale")) return;
  $("#compare").textContent = document.body.dataset.busy;
  await fill($("#compare"), "compare");
}

export function offerInputs() {
  const fields = all("#form .field:not(.long) [data-key]").filter((field) => field.value);
  const options = Object.fromEntries(fields.map((field) => [field.dataset.key, field.labels[0].textContent]));
  offer($("#vary"), options, $("#vary").value in options ? $("#vary").value : fields[0]?.dataset.key);
}

export function forgetSizing() {
  $("#sized").replaceChildren();
  $("#apply").hidden = true;
}

export async function size() {
  const key = $("#vary").value;
  forgetSizing();
  $("#sized").textContent = document.body.dataset.busy;
  const answer = await fill($("#sized"), "size", key).catch((error) => {
    forgetSizing();
    throw error;
  });
  $("#apply").hidden = !answer?.value;
  Object.assign($("#apply").dataset, { key, value: answer?.value });
}
