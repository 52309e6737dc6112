// The verdict, drawing and items, kept in step with the form. What is shown is never older than what is typed
// without being dimmed, and never of another design or profile.
import { $, all, offer, words } from "./dom.js";
import { fieldOf, isFormReady, lightUp, showErrors } from "./form.js";
import { forgetMending, offerLocks } from "./mending.js";
import { keepingFocus, reviewSoon } from "./review.js";
import { afterFailure, ask, attempt, lane, question, send } from "./server.js";
import { forgetSizing } from "./sizing.js";
import { section, state } from "./state.js";

const opened = new Set();
const newestComparison = lane();
let checking = null; // the section whose answer is awaited

const isBusy = () => $(".outcome").hasAttribute("aria-busy");
const hasResult = () => !isBusy() && $("#items .item") !== null;

function setBusy() {
  $(".outcome").setAttribute("aria-busy", "true");
  $("#retry").hidden = true;
  newestComparison();
  forgetSizing();
  forgetMending();
}

function allowRequests(isAllowed) {
  for (const button of all("[data-report], #find, #find-mended")) button.disabled = !isAllowed;
}

// Takes every result off the page, until the next check.
export function withdraw() {
  setBusy();
  for (const part of all("#verdict, #items, #claims, #locks, #compare, #drawing")) part.replaceChildren();
  $("#figure").hidden = true;
  allowRequests(false);
}

export function giveUp() {
  withdraw();
  $(".outcome").removeAttribute("aria-busy");
  $("#retry").hidden = false;
}

// One question at a time: what is typed meanwhile is asked next, and only the answer to that is shown.
// Another section does not wait for it, since a slope's search takes long.
export async function check() {
  if (!isFormReady()) return;
  setBusy();
  reviewSoon();
  if (checking === section()) return;
  const mine = (checking = section());
  let asked, answer;
  do {
    asked = question(state.figure);
    [answer] = await Promise.allSettled([send("check", asked)]);
  } while (checking === mine && mine === section() && isFormReady() && asked !== question(state.figure));
  if (checking !== mine) return;
  checking = null;
  if (!isFormReady() || mine !== section()) return;
  if (answer.reason) {
    giveUp();
    throw answer.reason;
  }
  show(answer.value);
  await compare();
}

function show(answer) {
  const isSound = !answer.errors.length;
  showErrors(answer.errors);
  $("#verdict").innerHTML = answer.verdict;
  keepingFocus(() => ($("#items").innerHTML = answer.items));
  showClaims(isSound ? answer.claims : answer.items);
  offerLocks(answer.locks ?? {});
  $("#compare").innerHTML = isSound ? "" : answer.items;
  $("#drawing").classList.toggle("stale", !isSound);
  $(".outcome").removeAttribute("aria-busy");
  allowRequests(isSound);
  for (const link of all(".errors [data-field]")) {
    link.textContent = fieldOf(link.dataset.field)?.dataset.title ?? link.dataset.field;
  }
  if (!isSound) return;
  for (const item of all(".item")) item.open = opened.has(item.dataset.item);
  $("#drawing").innerHTML = answer.drawing;
  offer($("#figure"), answer.figures, answer.figure);
  $("#figure").hidden = $("#figure").length < 2;
  lightUp();
}

// While a figure is being typed, its field stays and only what stands beside it changes.
function showClaims(html) {
  if (!document.activeElement?.dataset.claim) return ($("#claims").innerHTML = html);
  const fresh = Object.assign(document.createElement("template"), { innerHTML: html }).content;
  for (const row of all("#claims [data-row]")) {
    const cells = fresh.querySelectorAll(`[data-row="${CSS.escape(row.dataset.row)}"] [data-fresh]`);
    row.querySelectorAll("[data-fresh]").forEach((cell, index) => cell.replaceChildren(...(cells[index]?.childNodes ?? [])));
  }
}

// Each check makes its rows anew, so working that comes late goes into a row that is no longer on the page.
export const showWorking = attempt(async (item) => {
  opened[item.open ? "add" : "delete"](item.dataset.item);
  const steps = item.querySelector(".steps");
  if (!item.open || item.dataset.status === "review" || isBusy()) return;
  steps.textContent = words.busy;
  const answer = await ask("working", item.dataset.item).catch(afterFailure(() => (item.open = false)));
  steps.innerHTML = answer.html;
});

export async function compare() {
  if (state.panel !== "compare" || !hasResult()) return;
  $("#compare").textContent = words.busy;
  const answer = await newestComparison(ask("compare")).catch(afterFailure(() => $("#compare").replaceChildren()));
  $("#compare").innerHTML = answer.html;
}
