// What a person has chosen and typed. It is kept in this tab, and in the browser for the next one.
const KEY = "yoheki";

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

// `designs` has the values of each structure, so that looking at another loses nothing.
export const state = { profile: "", structure: "", designs: {}, replaced: null, screen: "design", panel: "items", figure: "", ...stored() };

export function values() {
  return state.designs[state.structure] ?? {};
}

export function remember() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(state));
  } catch {
    // A browser that stores nothing still checks walls.
  }
}

// The design that this displaces can be had back with `undo`.
export function replace({ profile, structure, values }) {
  state.replaced = { profile: state.profile, structure, values: state.designs[structure] };
  Object.assign(state, { profile, structure, screen: "design" });
  state.designs[structure] = values;
}

export function undo() {
  replace(state.replaced);
  state.replaced = null;
}
