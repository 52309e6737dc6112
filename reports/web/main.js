// What each control does.
import { $, download, on, reveal, say, words } from "./dom.js";
import { buildForm, goTo, lightUp, markSamples } from "./form.js";
import { audit, openLedger, saveMapping, saveWorkbook, settle, worstWall } from "./ledger.js";
import { check, compare, giveUp, showWorking, withdraw } from "./results.js";
import { afterFailure, ask, attempt, lane, upload } from "./server.js";
import { forgetSizing, offerInputs, size } from "./sizing.js";
import { remember, removeEntry, replace, set, state, undo, values } from "./state.js";

const newestDesign = lane();

// Something that a person does, which makes the last refusal old news.
function act(action, subject) {
  say("#message", "");
  return attempt(action)(subject);
}

const when = (type, selector, action) => on(type, selector, (target) => act(action, target));

function arrange() {
  reveal("screen", state.screen);
  reveal("panel", state.panel);
  offerInputs();
  remember();
}

// After any change but typing. `focus` is the key of the field to go to.
async function rebuild({ notice = "", example = "", focus = "" } = {}) {
  say("#notice", notice);
  $("#example").value = example; // It stays chosen, so that the arrow keys can go on to the next.
  withdraw();
  arrange();
  await buildForm().catch(afterFailure(giveUp));
  offerInputs();
  if (focus) goTo(focus);
  await check();
}

function open(design, options = {}) {
  const notices = [
    design.profile !== state.profile && words.otherProfile,
    Object.values(design.values).includes("?") && words.unknownCells,
  ];
  replace(design);
  $("#form").scrollTop = 0;
  return rebuild({ ...options, notice: notices.filter(Boolean).join("\n") });
}

async function openFile(file) {
  const warn = afterFailure(() => say("#notice", words.notOpened));
  await open(await newestDesign(upload("open", file, "#design-file")).catch(warn));
}

// The name is taken first, as the design may have changed by the time that the answer comes.
async function save(route, suffix) {
  const name = `${values().name?.trim() || state.structure}.${suffix}`;
  download(await ask(route, suffix), name);
}

// Empties a file input, so that the same file can be chosen again.
function taken(input) {
  const [file] = input.files;
  input.value = "";
  return file;
}

when("input", "#form [data-key]", (field) => {
  set(field.dataset.key, field.value);
  $("#example").value = "";
  markSamples();
  return check();
});
on("keydown", "#form .sample", (field, { key }) => {
  if (key !== "Enter") return;
  set(field.dataset.key, field.value);
  markSamples();
});
on("change", "#form [data-key]", offerInputs);
on("focusin", "*", lightUp);
on("click", "[data-field]", (button) => goTo(button.dataset.field));
when("click", "[data-add]", ({ dataset }) => {
  set(dataset.add, "");
  return rebuild({ focus: dataset.add });
});
when("click", "[data-remove]", (button) => {
  const first = button.closest("fieldset, .folded").querySelector("[data-key]");
  removeEntry(button.dataset.remove, Number(button.dataset.number));
  return rebuild({ focus: first.dataset.input });
});

when("change", "#profile", (select) => {
  state.profile = select.value;
  return Promise.all([attempt(rebuild)(), attempt(audit)()]);
});
when("change", "#structure", (select) => {
  state.structure = select.value;
  return rebuild();
});
when("change", "#example", async ({ value }) => {
  if (value) await open(await newestDesign(ask("example", value)), { example: value });
});
on("click", "#open", () => $("#design-file").click());
when("change", "#design-file", (input) => openFile(taken(input)));
when("click", "#save", () => save("save", "yaml"));
when("click", "#clear", () => open({ profile: state.profile, structure: state.structure, values: {} }));
when("click", "#undo", () => {
  undo();
  return rebuild({ focus: state.history.length ? "" : "name" });
});
when("click", "#retry", () => rebuild());

when("change", "#figure", (select) => {
  state.figure = select.value;
  return check();
});
when("click", "[data-report]", ({ dataset }) => save("report", dataset.report));
when("click", "[data-screen], [data-panel]", ({ dataset }) => {
  Object.assign(state, dataset);
  arrange();
  return compare();
});
on("click", "[data-show]", ({ dataset }) => {
  state.panel = "items";
  arrange();
  const row = $(`[data-item="${dataset.show}"] summary`);
  row.focus();
  row.scrollIntoView({ block: "center" });
});
on("toggle", ".item", showWorking);
on("change", "#vary", forgetSizing);
when("click", "#find", size);
when("click", "#apply", ({ dataset }) => {
  set(dataset.key, dataset.value);
  state.panel = "items";
  return rebuild({ focus: dataset.key });
});

on("click", "#choose", () => $("#ledger-file").click());
when("change", "#ledger-file", (input) => openLedger(taken(input)));
when("change", "#sheet", audit);
when("change", "[data-header]", settle);
on("click", "#save-mapping", saveMapping);
on("click", "#workbook", saveWorkbook);
when("click", "[data-wall]", (button) => open(worstWall(button.dataset.wall), { focus: "name" }));

// A file may be dropped anywhere: a design opens in the form, and anything else is a ledger.
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  if (/\.(ya?ml|json)$/i.test(file.name)) return act(openFile, file);
  state.screen = "ledger";
  arrange();
  act(openLedger, file);
});

act(rebuild);
attempt(audit)();
