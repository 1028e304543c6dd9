// How this user likes the page to look. To lose one of these costs nothing, so a browser that refuses them is let be.
import { type Signal, signal } from "@preact/signals";

/** A signal whose value outlasts the page. What was kept is passed over unless `isValid` takes it. */
export function preference<Value>(name: string, initial: Value, isValid: (kept: unknown) => boolean): Signal<Value> {
  const key = `ispra-workbench-1-${name}`;
  const value = signal(initial);
  try {
    const kept: unknown = JSON.parse(localStorage.getItem(key) ?? "null");
    if (isValid(kept)) value.value = kept as Value;
  } catch {
    // The initial value serves.
  }
  value.subscribe((now) => {
    try {
      if (now === initial) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(now));
    } catch {
      // It holds for as long as the page is open.
    }
  });
  return value;
}
