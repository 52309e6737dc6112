// The application as a whole: every section's verdict, the decisions, and a resubmission.
import { $, all, offer, words } from "./dom.js";
import { markSections } from "./sections.js";
import { Refusal, ask, attempt, question, send } from "./server.js";
import { checkpoint, newApplication, remember, sent, state, valuesOf } from "./state.js";
import { kept } from "./storage.js";

const PAUSE = 400; // ms after a keystroke, so that typing has the server to itself
let timer;
let isAsking = false;

const asked = () => question(state.screen === "application" ? "whole" : "", { withPrevious: true });
const sectionOf = (control) => state.application.sections[control.closest(".decision").dataset.section];
const itemOf = (control) => control.closest(".decision").dataset.point;

export function reviewSoon() {
  for (const part of all("#section-list, #review")) part.setAttribute("aria-busy", "true");
  for (const button of all("[data-paper]")) button.disabled = true;
  clearTimeout(timer);
  timer = setTimeout(attempt(review), state.screen === "application" ? 0 : PAUSE);
}

// One question at a time, and only the answer to the newest is shown.
async function review() {
  if (isAsking) return;
  isAsking = true;
  let body, answer;
  do {
    body = asked();
    [answer] = await Promise.allSettled([send("review", body)]);
  } while (body !== asked());
  isAsking = false;
  if (answer.reason) {
    $("#review").replaceChildren();
    if (state.screen === "application") throw answer.reason;
    return;
  }
  markSections(answer.value.marks);
  $("#section-list").removeAttribute("aria-busy");
  if (answer.value.html === undefined) return;
  keepingFocus(() => ($("#review").innerHTML = answer.value.html));
  $("#review").removeAttribute("aria-busy");
  for (const button of all("[data-paper]")) button.disabled = !answer.value.is_sound;
}

// Rows are made anew with each answer, while a person may be typing a remark in one.
export function keepingFocus(redraw) {
  const active = document.activeElement;
  const row = active?.closest(".decision");
  const place = row && [row.closest("#items, #review").id, row.dataset.section, row.dataset.point];
  redraw();
  for (const input of all("[data-remark]")) input.value = sectionOf(input)?.remarks[itemOf(input)] ?? "";
  if (!place || active.isConnected) return;
  const control = active.dataset.decide ? `[data-decide="${active.dataset.decide}"]` : "[data-remark]";
  $(`#${place[0]} [data-section="${place[1]}"][data-point="${place[2]}"] ${control}`)?.focus({ preventScroll: true });
}

export function showHeader() {
  for (const input of all("[data-header-key]")) input.value = state.application.header[input.dataset.headerKey] ?? "";
  $("#reviewer").value = state.reviewer;
  const titled = ({ id, time, application: { header, sections } }) => {
    const name = header.name || header["project.title"] || valuesOf(sections[0]).name || words.unnamed;
    return [id, `${name}  ${new Date(time).toLocaleString(document.documentElement.lang)}`];
  };
  offer($("#recent"), Object.fromEntries(kept().filter(({ id }) => id !== state.id).map(titled)), "", 1);
}

// The remark of a decision that stands is that person's own to change.
export function setRemark(input) {
  const [owner, item] = [sectionOf(input), itemOf(input)];
  owner.remarks[item] = input.value;
  const decision = owner.decisions.find((one) => one.item === item);
  if (decision?.by === state.reviewer.trim()) decision.remark = input.value;
  remember();
}

export async function decide(button) {
  if (!state.reviewer.trim()) {
    $("#reviewer").focus();
    throw new Refusal(words.needsName);
  }
  const [owner, item] = [sectionOf(button), itemOf(button)];
  const found = await ask("decide", item, { current: state.application.sections.indexOf(owner) });
  const decision = { ...found, decision: button.dataset.decide, by: state.reviewer.trim(), remark: owner.remarks[item] ?? "" };
  owner.decisions = [...owner.decisions.filter((one) => one.item !== item), decision];
}

export function undecide(button) {
  checkpoint();
  const { name } = button.closest(".decision").dataset;
  const [owner, item] = [sectionOf(button), itemOf(button)];
  if (owner) owner.decisions = owner.decisions.filter((one) => one.item !== item);
  else state.application.orphans = state.application.orphans.filter((one) => one.item !== item || one.section !== name);
}

export function dropDecisions() {
  checkpoint();
  for (const one of state.application.sections) Object.assign(one, { decisions: [], remarks: {} });
  state.application.orphans = [];
}

// The applicant's sections with the reviewer's own decisions, whatever the file holds.
export function resubmit(opened) {
  checkpoint();
  const before = state.application;
  const named = (one, index) => valuesOf(one).name?.trim() || `No.${index + 1}`;
  const decisions = [
    ...before.orphans,
    ...before.sections.flatMap((one, index) => one.decisions.map((decision) => ({ ...decision, section: named(one, index) }))),
  ];
  const names = opened.sections.map(({ values }, index) => values.name ?? `No.${index + 1}`);
  const sections = opened.sections.map((one, index) => ({ ...one, decisions: decisions.filter(({ section }) => section === names[index]) }));
  const orphans = decisions.filter(({ section }) => !names.includes(section));
  state.application = { ...newApplication({ ...opened, sections, orphans }), previous: sent(before) };
  Object.assign(state, { current: 0, isCommon: false });
}
