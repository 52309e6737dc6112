// What a person has chosen and typed. It is kept in this tab, and in the browser for the next one.
const KEY = "yoheki";
const MOST_UNDONE = 30;

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

export const state = {
  profile: "",
  structure: "",
  designs: {}, // the values of each structure, so that looking at another loses nothing
  samples: {}, // for each structure, the keys whose values the form started with and nobody has touched
  history: [], // what `undo` brings back, the latest last
  screen: "design",
  panel: "items",
  figure: "",
  ...stored(),
};

export const values = () => state.designs[state.structure] ?? {};
export const samples = () => state.samples[state.structure] ?? [];

export function remember() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
  } catch {
    // A browser that stores nothing still checks walls.
  }
}

export function startFrom(example) {
  state.designs[state.structure] = example;
  state.samples[state.structure] = Object.keys(example);
}

export function set(key, text) {
  values()[key] = text;
  state.samples[state.structure] = samples().filter((other) => other !== key);
  remember();
}

// The design that this displaces can be had back with `undo`.
export function replace({ profile, structure, values, samples = [] }) {
  const shown = { profile: state.profile, structure: state.structure };
  const displaced = { structure, values: state.designs[structure], samples: state.samples[structure] };
  state.history = [...state.history, { shown, displaced }].slice(-MOST_UNDONE);
  Object.assign(state, { profile, structure, screen: "design" });
  state.designs[structure] = values;
  state.samples[structure] = samples;
}

export function undo() {
  if (!state.history.length) return;
  const { shown, displaced } = state.history.pop();
  Object.assign(state, shown);
  state.designs[displaced.structure] = displaced.values;
  state.samples[displaced.structure] = displaced.samples;
}

// Takes an entry out of a list, and moves those after it up.
export function removeEntry(list, removed) {
  const renumbered = (key) => {
    const [, owner, number, member] = key.match(/^(.+?)\.(\d+)(\..+)?$/) ?? [];
    if (owner !== list || Number(number) < removed) return [key];
    return Number(number) === removed ? [] : [`${list}.${number - 1}${member ?? ""}`];
  };
  const kept = Object.entries(values()).flatMap(([key, text]) => renumbered(key).map((moved) => [moved, text]));
  replace({ ...state, values: Object.fromEntries(kept), samples: samples().flatMap(renumbered) });
}
