// Auditing a ledger. The file stays with the browser, so that another profile can be tried on it.
import { $, download, words } from "./dom.js";
import { Refusal, afterFailure, lane, upload } from "./server.js";

const newest = lane();
let ledger = history.state?.ledger; // The tab's history holds it through a reload, and no longer than the tab.
let mapping = history.state?.mapping ?? { columns: {}, values: {} };
let audited = null;
$("#sheet").value = history.state?.sheet ?? "";

export async function audit() {
  if (!ledger) return;
  $("#audited").textContent = words.busy;
  const sheet = $("#sheet").value.trim();
  history.replaceState({ ledger, sheet, mapping }, "");
  const answer = upload("audit", ledger, "#ledger-file", { sheet, mapping: JSON.stringify(mapping) });
  audited = await newest(answer).catch(afterFailure(() => $("#audited").replaceChildren()));
  $("#audited").innerHTML = audited.html;
}

export function openLedger(file) {
  if (ledger && ledger.name !== file.name) {
    $("#sheet").value = ""; // It named a sheet of the last ledger.
    mapping = { columns: {}, values: {} };
  }
  ledger = file;
  return audit();
}

// Says what a header or a word means. A choice that is refused is taken back, so that the lists stay.
export async function settle({ dataset: { header, word }, value }) {
  const before = structuredClone(mapping);
  if (word === undefined) mapping.columns = { ...mapping.columns, [header]: value };
  else mapping.values = { ...mapping.values, [header]: { ...mapping.values[header], [word]: value } };
  try {
    await audit();
  } catch (error) {
    if (error instanceof Refusal) {
      mapping = before;
      await audit();
    }
    throw error;
  }
}

export function saveMapping() {
  download(new Blob([audited.mapping]), `${ledger.name.replace(/\.\w+$/, "")}-mapping.yaml`);
}

export function worstWall(number) {
  return structuredClone(audited.walls[number]);
}

export function saveWorkbook() {
  const bytes = Uint8Array.from(atob(audited.workbook), (letter) => letter.charCodeAt(0));
  download(new Blob([bytes]), `${ledger.name.replace(/\.\w+$/, "")}-result.xlsx`);
}
