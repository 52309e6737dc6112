// The list of an application's sections.
import { $, all, words } from "./dom.js";
import { Refusal } from "./server.js";
import { checkpoint, newSection, section, set, state, valuesOf } from "./state.js";

const sections = () => state.application.sections;
const nameOf = (one) => valuesOf(one).name?.trim() ?? "";

export function listSections() {
  const entries = sections().map((one, index) => {
    const button = Object.assign(document.createElement("button"), { innerHTML: "<b></b><span></span><small></small>" });
    button.dataset.go = index;
    button.firstChild.textContent = nameOf(one) || words.unnamed;
    button.setAttribute("aria-current", index === state.current && !state.isCommon);
    const entry = document.createElement("li");
    entry.append(button);
    return entry;
  });
  $("#section-list").replaceChildren(...entries);
  $("#common").setAttribute("aria-current", state.isCommon);
  $("#design").classList.toggle("several", sections().length > 1);
  for (const button of all("[data-move]")) button.disabled = !sections()[state.current + Number(button.dataset.move)];
  $("#remove-section").disabled = sections().length < 2;
}

export function markSections(marks) {
  all("#section-list button").forEach(({ children: [name, verdict, open] }, index) => {
    name.textContent = nameOf(sections()[index]) || words.unnamed;
    Object.assign(verdict, { className: `mark ${marks[index].tone}`, textContent: marks[index].word });
    open.textContent = marks[index].open;
  });
}

// Decisions and links go by name, so in an application each section has one of its own.
function unused(wanted, others) {
  const names = new Set(others.map(nameOf));
  let name = wanted || words.section.replace("#", others.length + 1);
  for (let number = 2; names.has(name); number++) name = `${wanted || words.section.replace("#", others.length + 1)} (${number})`;
  return name;
}

export function addSections(added) {
  if (sections().length + added.length > Number(words.mostSections)) throw new Refusal(words.tooMany);
  checkpoint();
  if (!nameOf(section())) valuesOf(section()).name = unused("", sections().filter((one) => one !== section()));
  for (const one of added) {
    const name = unused(nameOf(one), sections());
    (one.designs[one.structure] ?? (one.designs[""] = {})).name = name;
    sections().splice(++state.current, 0, one);
  }
  Object.assign(state, { isCommon: false, screen: "design" });
}

export function addEmpty() {
  addSections([newSection({ structure: section().structure, profile: section().profile })]);
}

export function copySection() {
  const copy = { ...structuredClone(section()), decisions: [], remarks: {} };
  valuesOf(copy).name = nameOf(copy) && words.copy.replace("#", () => nameOf(copy));
  addSections([copy]);
}

export function moveSection(by) {
  checkpoint();
  sections().splice(state.current + by, 0, ...sections().splice(state.current, 1));
  state.current += by;
}

export function removeSection() {
  checkpoint();
  sections().splice(state.current, 1);
  state.current = Math.min(state.current, sections().length - 1);
}

// Makes these inputs of the section in hand the common ones. An example value is confirmed by that.
export function share(keys) {
  checkpoint();
  const own = valuesOf(section());
  for (const key of keys.filter((key) => own[key] && !key.endsWith(".section"))) {
    const text = own[key];
    set(key, "", own);
    set(key, text, state.application.common);
  }
}

// Returns whether any section had to stay under the profile that it had.
export function chooseProfile(chosen, covers) {
  const { application } = state;
  for (const one of sections()) {
    const stays = sections().length > 1 && !covers.includes(one.structure);
    one.profile = stays ? one.profile || application.profile : "";
  }
  application.profile = chosen;
  return sections().some((one) => one.profile);
}
