// Questions to yoheki.
import { $ } from "./dom.js";
import { state, values } from "./state.js";

export class Refusal extends Error {}

export async function send(route, body, query = {}) {
  const parameters = new URLSearchParams({ lang: document.documentElement.lang, ...query });
  let response;
  try {
    response = await fetch(`/page/${route}?${parameters}`, { method: "POST", body });
  } catch {
    throw new Refusal(document.body.dataset.offline);
  }
  const isJson = response.headers.get("content-type") === "application/json";
  if (!response.ok) throw new Refusal(isJson ? (await response.json()).message : `${response.status} ${response.statusText}`);
  return isJson ? response.json() : response.blob();
}

export function question(about = "") {
  return JSON.stringify({ profile: state.profile, structure: state.structure, values: values(), about });
}

export function ask(route, about = "") {
  return send(route, question(about));
}

export function tell(message) {
  $("#message").textContent = message;
  $("#message").hidden = !message;
}

// An action whose refusal is told at the top of the page.
export function attempt(action) {
  return async (event) => {
    try {
      tell("");
      await action(event);
    } catch (error) {
      tell(error.message);
      if (!(error instanceof Refusal)) throw error;
    }
  };
}
