// What each control does.
import { $, download, on, reveal, say, words } from "./dom.js";
import { buildForm, coveredBy, goTo, isFormReady, lightUp, markSamples } from "./form.js";
import { audit, openLedger, saveMapping, saveWorkbook, settle, worstWall } from "./ledger.js";
import { changesOf, lock, mend } from "./mending.js";
import { check, compare, giveUp, showWorking, withdraw } from "./results.js";
import { decide, dropDecisions, resubmit, reviewSoon, setRemark, showHeader, undecide } from "./review.js";
import * as sections from "./sections.js";
import { afterFailure, ask, attempt, lane, upload } from "./server.js";
import { forgetSizing, offerInputs, size } from "./sizing.js";
import { begin, checkpoint, newApplication, newSection, profile, remember, removeEntry } from "./state.js";
import { replace, section, set, state, undo, valuesOf } from "./state.js";
import { kept } from "./storage.js";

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
  showHeader();
  remember();
}

// After any change but typing. `focus` is the key of the field to go to.
async function rebuild({ notice = "", example = "", focus = "" } = {}) {
  say("#notice", notice);
  $("#example").value = example; // It stays chosen, so that the arrow keys can go on to the next.
  withdraw();
  arrange();
  sections.listSections();
  await buildForm().catch(afterFailure(giveUp));
  sections.listSections();
  offerInputs();
  if (focus) goTo(focus);
  await check();
}

function open(design, options = {}) {
  const notices = [
    design.profile !== profile() && words.otherProfile,
    Object.values(design.values).includes("?") && words.unknownCells,
  ];
  replace(design);
  $("#form").scrollTop = 0;
  return rebuild({ ...options, notice: notices.filter(Boolean).join("\n") });
}

const lines = (...texts) => texts.filter(Boolean).join("\n");

// The design that an answer holds, if it holds only one.
const designIn = ({ profile, sections: [only] }) => ({ ...only, profile });

function read(file) {
  return newestDesign(upload("open", file, "#design-file")).catch(afterFailure(() => say("#notice", words.notOpened)));
}

// An application takes the place of the one in hand. A design joins it, unless that is one design too.
async function openFile(file) {
  const opened = await read(file);
  const { application } = state;
  if (!opened.is_design) return openApplication(opened);
  if (application.sections.length > 1 || section().decisions.length) {
    const own = opened.profile === application.profile ? "" : opened.profile;
    sections.addSections([newSection({ ...designIn(opened), profile: own })]);
    return rebuild({ notice: own && words.otherProfile });
  }
  const done = open(designIn(opened));
  Object.assign(application, { header: opened.header, common: {} });
  showHeader();
  return done;
}

function openApplication(opened) {
  begin(newApplication(opened));
  state.screen = "application";
  return rebuild({ notice: lines(opened.holders, opened.mixed) });
}

// Does something to the application, and shows it afresh.
const changing = (change, options) => async (subject) => {
  await change(subject);
  await rebuild(options);
};
const deciding = (change) => async (subject) => {
  await change(subject);
  remember();
  $("#undo").disabled = !state.history.length;
  await check();
};

// The name is taken first, as the design may have changed by the time that the answer comes.
async function save(route, about, name) {
  download(await ask(route, about, { withPrevious: true }), name);
}

const sectionName = () => valuesOf(section()).name?.trim() || section().structure;
const wholeName = ({ header, sections } = state.application) =>
  header.name?.trim() || (sections.length > 1 && (header["project.title"]?.trim() || "application")) || sectionName();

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
  const notice = sections.chooseProfile(select.value, coveredBy(select.value)) ? words.ownProfile : "";
  return Promise.all([attempt(rebuild)({ notice }), attempt(audit)()]);
});
when("change", "#structure", (select) => {
  const { name } = valuesOf(section());
  section().structure = select.value;
  if (state.application.sections.length > 1) (section().designs[select.value] ?? (section().designs[""] = {})).name = name;
  return rebuild();
});
when("change", "#example", async ({ value }) => {
  if (value) await open(designIn(await newestDesign(ask("example", value))), { example: value });
});
on("click", "[data-open]", () => $("#design-file").click());
when("change", "#design-file", (input) => openFile(taken(input)));
when("click", "[data-save]", () => save("save", "", `${wholeName()}.yaml`));
when("click", "#clear", () => open({ profile: profile(), structure: section().structure, values: {} }));
when("click", "#undo", () => {
  newestDesign(); // A design that is still on its way would come after the undo.
  undo();
  return rebuild({ focus: state.history.length ? "" : "name" });
});
when("click", "#retry", () => rebuild());

when("change", "#figure", (select) => {
  state.figure = select.value;
  return check();
});
when("click", "[data-report]", ({ dataset }) => save("report", dataset.report, `${sectionName()}.${dataset.report}`));
when("click", "[data-screen], [data-panel]", ({ dataset }) => {
  Object.assign(state, dataset);
  arrange();
  if (dataset.screen && isFormReady()) reviewSoon();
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
  set(dataset.key, dataset.value, valuesOf(section()));
  Object.assign(state, { panel: "items", isCommon: false });
  return rebuild({ focus: dataset.key });
});
on("change", "#locks input", lock);
when("click", "#find-mended", mend);
when("click", "[data-offer]", (button) => {
  checkpoint();
  for (const [key, text] of changesOf(button)) set(key, text, valuesOf(section()));
  Object.assign(state, { panel: "items", isCommon: false });
  return rebuild();
});
when("input", "[data-claim]", ({ dataset, value }) => {
  set(dataset.claim, value, valuesOf(section()));
  return check();
});

when("click", "[data-go], [data-go] *", changing((target) => {
  Object.assign(state, { current: Number(target.closest("[data-go]").dataset.go), isCommon: false, screen: "design" });
}));
when("click", "#common", changing(() => (state.isCommon = true)));
when("click", "#add-section", changing(sections.addEmpty, { focus: "name" }));
when("click", "#copy-section", changing(sections.copySection, { focus: "name" }));
when("click", "#remove-section", changing(sections.removeSection));
when("click", "[data-move]", changing(({ dataset }) => sections.moveSection(Number(dataset.move))));
when("click", "[data-share]", changing((button) => {
  sections.share([...button.closest("fieldset").querySelectorAll("[data-key]")].map(({ dataset }) => dataset.key));
}));
when("input", "#paste", async (area) => {
  const text = area.value;
  if (!/[\t\n]/.test(text)) return;
  area.value = "";
  sections.addSections((await ask("paste", text)).sections.map((one) => newSection({ ...one, profile: section().profile })));
  await rebuild();
});

on("input", "#reviewer", ({ value }) => {
  state.reviewer = value;
  remember();
});
on("input", "[data-header-key]", ({ dataset, value }) => set(dataset.headerKey, value, state.application.header));
on("input", "[data-remark]", setRemark);
when("click", "[data-decide]", deciding(decide));
when("click", "[data-undecide]", deciding(undecide));
when("click", "[data-drop]", deciding(dropDecisions));
when("click", "#forget-previous", deciding(() => (state.application.previous = null)));
when("click", "[data-paper]", ({ dataset: { paper, title } }) => save("paper", paper, `${wholeName()} ${title}.${paper.split(".")[1]}`));
when("click", "#new-application", changing(() => {
  begin(newApplication({ profile: state.application.profile }));
  state.screen = "design";
}));
when("click", "#example-application", async () => {
  $("#review").setAttribute("aria-busy", "true");
  await openApplication(await newestDesign(ask("example", "application")));
});
when("change", "#recent", changing(({ value }) => value && begin(kept().find(({ id }) => id === value).application)));
on("click", "#resubmit", () => $("#resubmitted-file").click());
when("change", "#resubmitted-file", async (input) => {
  const opened = await read(taken(input));
  resubmit(opened);
  await rebuild({ notice: lines(opened.holders, opened.holders && words.notAdopted, opened.mixed) });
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
