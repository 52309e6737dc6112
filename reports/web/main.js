// What each control does.
import { $, download, on, reveal } from "./dom.js";
import { buildForm, goTo, lightUp } from "./form.js";
import { audit, saveWorkbook, worstWall } from "./ledger.js";
import { check, compare, forgetSizing, offerInputs, showWorking, size } from "./results.js";
import { ask, attempt, send } from "./server.js";
import { remember, replace, state, undo, values } from "./state.js";

const when = (type, selector, action) => on(type, selector, attempt(action));
const fileName = (suffix) => `${values().name?.trim() || state.structure}.${suffix}`;

function arrange() {
  reveal("screen", state.screen);
  reveal("panel", state.panel);
  offerInputs();
  remember();
}

async function rebuild() {
  $(".outcome").setAttribute("aria-busy", "true");
  await buildForm();
  arrange();
  await check();
}

function open(design) {
  replace(design);
  return rebuild();
}

async function openFile(file) {
  await open(await send("open", file, { name: file.name, profile: state.profile }));
}

function set(key, text) {
  values()[key] = text;
  remember();
}

// Empties a file input, so that the same file can be chosen again.
function taken(input) {
  const [file] = input.files;
  input.value = "";
  return file;
}

when("input", "#form [data-key]", (field) => {
  set(field.dataset.key, field.value);
  return check();
});
on("change", "#form [data-key]", offerInputs);
on("focusin", "*", lightUp);
on("click", "[data-field]", (button) => goTo(button.dataset.field));
when("click", "[data-add]", async ({ dataset }) => {
  set(dataset.add, "");
  await rebuild();
  goTo(dataset.add);
});

when("change", "#profile", async (select) => {
  state.profile = select.value;
  await Promise.all([rebuild(), audit()]);
});
when("change", "#structure", (select) => {
  state.structure = select.value;
  return rebuild();
});
when("change", "#example", async (select) => open(await ask("example", select.value)));
on("click", "#open", () => $("#design-file").click());
when("change", "#design-file", (input) => openFile(taken(input)));
when("click", "#save", async () => download(await ask("save"), fileName("yaml")));
when("click", "#clear", () => open({ ...state, values: {} }));
when("click", "#undo", () => {
  undo();
  return rebuild();
});

when("change", "#figure", (select) => {
  state.figure = select.value;
  return check();
});
when("click", "[data-report]", async ({ dataset }) => download(await ask("report", dataset.report), fileName(dataset.report)));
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
on("toggle", ".item", (item) => showWorking(item).catch(() => (item.open = false)));
on("change", "#vary", forgetSizing);
when("click", "#find", size);
when("click", "#apply", async ({ dataset }) => {
  set(dataset.key, dataset.value);
  state.panel = "items";
  await rebuild();
  goTo(dataset.key);
});

on("click", "#choose", () => $("#ledger-file").click());
when("change", "#ledger-file", (input) => audit(taken(input)));
when("change", "#sheet", () => audit());
on("click", "#workbook", saveWorkbook);
when("click", "[data-wall]", (button) => open(worstWall(button.dataset.wall)));

// A file may be dropped anywhere: a design opens in the form, and anything else is a ledger.
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  if (/\.(ya?ml|json)$/i.test(file.name)) return attempt(openFile)(file);
  state.screen = "ledger";
  arrange();
  attempt(audit)(file);
});

attempt(rebuild)();
