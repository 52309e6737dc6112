// Auditing a ledger. The file stays with the browser, so that another profile can be tried on it.
import { $, download } from "./dom.js";
import { Refusal, send } from "./server.js";
import { state } from "./state.js";

let ledger = null;
let audited = null;
let turn = 0;

export async function audit(file = ledger) {
  if (!file) return;
  const mine = ++turn;
  [ledger, audited] = [file, null];
  $("#audited").textContent = document.body.dataset.busy;
  try {
    if (file.size > Number(document.body.dataset.limit)) throw new Refusal(document.body.dataset.tooLarge);
    const answer = await send("audit", file, { name: file.name, profile: state.profile, sheet: $("#sheet").value });
    if (mine !== turn) return;
    audited = answer;
    $("#audited").innerHTML = answer.html;
  } catch (error) {
    $("#audited").replaceChildren();
    throw error;
  }
}

export function worstWall(number) {
  return structuredClone(audited.walls[number]);
}

export function saveWorkbook() {
  const bytes = Uint8Array.from(atob(audited.workbook), (letter) => letter.charCodeAt(0));
  download(new Blob([bytes]), `${ledger.name.replace(/\.\w+$/, "")}-result.xlsx`);
}
