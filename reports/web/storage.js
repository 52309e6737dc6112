// What outlives the tab. Each application is kept under a key of its own, so that two tabs never overwrite each other.
const PREFIX = "yoheki:";
const TAB = "yoheki";
const MOST_KEPT = 10;

function read(storage, key) {
  try {
    return JSON.parse(globalThis[storage].getItem(key));
  } catch {
    return null;
  }
}

// The latest first.
export function kept() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => read("localStorage", key)).filter(Boolean).sort((one, other) => other.time - one.time);
  } catch {
    return [];
  }
}

export const newId = () => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

// A new tab goes on from the latest application, as a copy, since another tab may still have that one open.
export function stored() {
  const own = read("sessionStorage", TAB);
  const latest = own ?? kept()[0] ?? read("localStorage", TAB);
  return latest && (own ?? { ...latest, id: newId(), copied: latest.id });
}

export function store(state) {
  try {
    const text = JSON.stringify({ ...state, time: Date.now() });
    sessionStorage.setItem(TAB, text);
    const source = read("localStorage", PREFIX + state.copied);
    // The copy takes its source's place. A tab that still has the source writes it again with its next change.
    if (source && source.time === state.time && JSON.stringify(source.application) === JSON.stringify(state.application)) {
      localStorage.removeItem(PREFIX + state.copied);
    }
    localStorage.setItem(PREFIX + state.id, JSON.stringify({ ...state, history: [], time: Date.now() }));
  } catch {
    // A browser that stores nothing still checks walls.
  }
}

export function forgetOldest() {
  for (const { id } of kept().slice(MOST_KEPT)) localStorage.removeItem(PREFIX + id);
}
