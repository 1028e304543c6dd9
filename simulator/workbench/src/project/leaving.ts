// A page that is being left cannot wait for the shelf. So it leaves its last changes in the tab's own storage, which is
// written at once, and the next page in that tab shelves them.
import * as v from "valibot";
import type { NamedProject } from "./format";
import { fromJson, toJson } from "./packing";
import * as shelf from "./shelf";

const key = "ispra-workbench-1-left";
const note = v.object({ json: v.string(), time: v.number(), id: v.optional(v.string()) });

/** The id is that of the project's entry, if it has one. */
export function leaveBehind(named: NamedProject, id?: string): void {
  try {
    sessionStorage.setItem(key, JSON.stringify({ json: toJson(named), time: Date.now(), id }));
  } catch {
    // The user has been asked whether to leave.
  }
}

export function forgetLeftBehind(): void {
  try {
    sessionStorage.removeItem(key);
  } catch {
    // Then nothing was left there.
  }
}

/** What was left, with the entry that it brings up to date. It replaces none that another tab has changed since. */
export async function leftBehind(): Promise<{ named: NamedProject; earlier?: shelf.Kept } | undefined> {
  try {
    const { json, time, id } = v.parse(note, JSON.parse(sessionStorage.getItem(key) ?? "null"));
    const entry = (await shelf.entries()).find((each) => each.id === id && each.changed <= time);
    return { named: fromJson(json), earlier: entry && (await shelf.read(entry.id)) };
  } catch {
    return undefined;
  }
}
