// Auditing a ledger. The file stays with the browser, so that another profile can be tried on it.
import { $, download, words } from "./dom.js";
import { afterFailure, lane, upload } from "./server.js";

const newest = lane();
let ledger = history.state?.ledger; // The tab's history holds it through a reload, and no longer than the tab.
let audited = null;
$("#sheet").value = history.state?.sheet ?? "";

export async function audit() {
  if (!ledger) return;
  $("#audited").textContent = words.busy;
  const sheet = $("#sheet").value.trim();
  history.replaceState({ ledger, sheet }, "");
  const answer = upload("audit", ledger, "#ledger-file", { sheet });
  audited = await newest(answer).catch(afterFailure(() => $("#audited").replaceChildren()));
  $("#audited").innerHTML = audited.html;
}

export function openLedger(file) {
  if (ledger && ledger.name !== file.name) $("#sheet").value = ""; // It named a sheet of the last ledger.
  ledger = file;
  return audit();
}

export function worstWall(number) {
  return structuredClone(audited.walls[number]);
}

export function saveWorkbook() {
  const bytes = Uint8Array.from(atob(audited.workbook), (letter) => letter.charCodeAt(0));
  download(new Blob([bytes]), `${ledger.name.replace(/\.\w+$/, "")}-result.xlsx`);
}
