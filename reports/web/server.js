// Questions to yoheki.
import { $, say, words } from "./dom.js";
import { profile, sent, state } from "./state.js";

export class Refusal extends Error {}
class Overtaken extends Error {}

export async function send(route, body, query = {}) {
  const parameters = new URLSearchParams({ lang: document.documentElement.lang, ...query });
  let response, answer;
  try {
    response = await fetch(`/page/${route}?${parameters}`, { method: "POST", body });
    answer = await (response.headers.get("content-type") === "application/json" ? response.json() : response.blob());
  } catch {
    throw new Refusal(words.offline);
  }
  if (!response.ok) throw new Refusal(answer.message ?? `${response.status} ${response.statusText}`);
  return answer;
}

// Sends a file that was chosen in, or dropped in place of, a file input, which holds its limit.
export async function upload(route, file, input, query = {}) {
  const { limit, tooLarge } = $(input).dataset;
  if (file.size > Number(limit)) throw new Refusal(tooLarge);
  const content = await file.arrayBuffer().catch(() => {
    throw new Refusal(words.fileGone);
  });
  return send(route, content, { name: file.name, profile: profile(), ...query });
}

export function question(about = "", { current = state.current, withPrevious = false } = {}) {
  const previous = withPrevious ? state.application.previous : null;
  return JSON.stringify({ ...sent(state.application), current, previous, about });
}

export function ask(route, about = "", options = {}) {
  return send(route, question(about, options));
}

// Answers can arrive in any order. Of those awaited through one lane, only the newest counts: an earlier one ends
// its action in silence, whether it succeeded or not. To call a lane with nothing gives up what is in it.
export function lane() {
  let newest;
  return async (answer) => {
    newest = answer;
    await Promise.allSettled([answer]);
    if (answer !== newest && answer) throw new Overtaken();
    return answer;
  };
}

// An action whose refusal is told at the top of the page.
export function attempt(action) {
  return async (subject) => {
    try {
      await action(subject);
    } catch (error) {
      if (error instanceof Overtaken) return;
      say("#message", error.message);
      if (!(error instanceof Refusal)) throw error;
    }
  };
}

// For `catch`: tidies up after a failure, and passes it on.
export function afterFailure(tidy) {
  return (error) => {
    if (!(error instanceof Overtaken)) tidy(error);
    throw error;
  };
}
