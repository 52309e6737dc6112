// What a person has chosen and typed.
import { forgetOldest, newId, store, stored } from "./storage.js";

const MOST_UNDONE = 30;

// `designs` has the values of each structure, so that looking at another loses nothing, and `samples` for each the keys
// whose values the form started with and nobody has touched. `remarks` are those typed, whether decided on yet or not.
export function newSection({ structure = "", profile = "", values, samples = [], decisions = [] } = {}) {
  const remarks = Object.fromEntries(decisions.map(({ item, remark }) => [item, remark]));
  const designs = values ? { [structure]: values } : {};
  return { structure, profile, designs, samples: { [structure]: samples }, decisions, remarks };
}

export function newApplication({ profile = "", header = {}, common = {}, sections = [{}], orphans = [] } = {}) {
  return { profile, header, common, sections: sections.map(newSection), orphans, previous: null };
}

const earlier = stored() ?? {};
export const state = {
  id: newId(),
  application: newApplication(),
  current: 0,
  isCommon: false, // whether the form is that of the common inputs
  history: [], // what `undo` brings back, the latest last
  reviewer: "",
  screen: "design",
  panel: "items",
  figure: "",
  ...earlier,
};
if (earlier.designs && !earlier.application) {
  // What a page that had one design kept.
  const { profile, structure, designs, samples } = earlier;
  Object.assign(state.application, { profile, sections: [{ ...newSection({ structure }), designs, samples }] });
  state.history = [];
}
forgetOldest();

export const section = () => state.application.sections[state.current];
export const valuesOf = (one) => one.designs[one.structure] ?? {};
export const values = () => (state.isCommon ? state.application.common : valuesOf(section()));
export const samples = () => (state.isCommon ? [] : (section().samples[section().structure] ?? []));
export const profile = () => section().profile || state.application.profile;
export const remember = () => store(state);

// An application as the server takes it.
export function sent({ profile, header, common, sections, orphans }) {
  const plain = (one) => {
    const { structure, profile, decisions } = one;
    return { structure, profile, decisions, values: valuesOf(one), samples: one.samples[structure] ?? [] };
  };
  return { profile, header, common, orphans, sections: sections.map(plain) };
}

// An example value never hides a common one.
export function startFrom(example) {
  const own = Object.entries(example).filter(([key]) => !state.application.common[key]);
  const { name } = section().designs[""] ?? {};
  section().designs[section().structure] = { ...Object.fromEntries(own), ...(name ? { name } : {}) };
  section().samples[section().structure] = own.map(([key]) => key);
}

export function set(key, text, target = values()) {
  const before = target[key];
  target[key] = text;
  for (const one of state.application.sections) {
    const own = valuesOf(one);
    const untouched = one.samples[one.structure] ?? [];
    const isShared = target === state.application.common && text && untouched.includes(key);
    if (isShared) delete own[key];
    if (isShared || own === target) one.samples[one.structure] = untouched.filter((other) => other !== key);
    // A section that takes its loads from this one follows its name.
    const links = key === "name" && before && target !== state.application.header ? Object.keys(own).filter((other) => other.endsWith(".section")) : [];
    for (const link of links) if (own[link] === before) own[link] = text;
  }
  remember();
}

// Call it before a change that `undo` is to take back.
export function checkpoint() {
  const { application, current } = state;
  state.history = [...state.history, structuredClone({ application, current })].slice(-MOST_UNDONE);
}

export function undo() {
  Object.assign(state, state.history.pop(), { isCommon: false });
}

// Puts a design in place of the section in hand. Decisions on the one before do not go with it.
export function replace({ profile, structure, values, samples = [] }) {
  checkpoint();
  const { application } = state;
  if (application.sections.length === 1) application.profile = profile;
  Object.assign(section(), { structure, profile: profile === application.profile ? "" : profile, decisions: [], remarks: {} });
  section().designs[structure] = values;
  section().samples[structure] = samples;
  Object.assign(state, { screen: "design", isCommon: false });
}

// The one that it displaces stays among the recent applications.
export function begin(application) {
  checkpoint();
  Object.assign(state, { id: newId(), application, current: 0, isCommon: false });
}

// Takes an entry out of a list, and moves those after it up.
export function removeEntry(list, removed) {
  const renumbered = (key) => {
    const [, owner, number, member] = key.match(/^(.+?)\.(\d+)(\..+)?$/) ?? [];
    if (owner !== list || Number(number) < removed) return [key];
    return Number(number) === removed ? [] : [`${list}.${number - 1}${member ?? ""}`];
  };
  checkpoint();
  const left = Object.entries(values()).flatMap(([key, text]) => renumbered(key).map((moved) => [moved, text]));
  if (state.isCommon) state.application.common = Object.fromEntries(left);
  else {
    section().samples[section().structure] = samples().flatMap(renumbered);
    section().designs[section().structure] = Object.fromEntries(left);
  }
}
