// The search for a value of one input at which nothing fails.
import { $, all, offer, words } from "./dom.js";
import { afterFailure, ask, lane } from "./server.js";

const newest = lane();

// Lines and the entries of lists cannot be varied.
export function offerInputs() {
  const fields = all("#form .field:not(.long) [data-key]").filter(
    ({ value, dataset }) => value && dataset.key === dataset.input && !dataset.key.endsWith(".section"),
  );
  const options = Object.fromEntries(fields.map(({ dataset }) => [dataset.key, dataset.title]));
  offer($("#vary"), options, $("#vary").value in options ? $("#vary").value : "", 1);
}

export function forgetSizing() {
  newest();
  $("#sized").replaceChildren();
  $("#apply").hidden = true;
}

export async function size() {
  const key = $("#vary").value;
  forgetSizing();
  if (!key) return $("#vary").focus();
  $("#sized").textContent = words.busy;
  const answer = await newest(ask("size", key)).catch(afterFailure(forgetSizing));
  $("#sized").innerHTML = answer.html;
  $("#apply").hidden = !answer.value;
  Object.assign($("#apply").dataset, { key, value: answer.value });
}
