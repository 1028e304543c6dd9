// A project as it is kept, in the browser, a link or a file. What comes back from there is checked before it is used.
import * as v from "valibot";
import type { Project } from "../engine/protocol";

export const formatVersion = 1;
export const mostFiles = 200;
export const longestName = 120;

export interface NamedProject {
  name: string;
  project: Project;
}

/** The name without what could not be seen, or would make it a path when it is saved. */
export function plainName(name: string): string {
  const kept = Array.from(name.replace(/[\p{C}/\\]/gu, "_"))
    .slice(-longestName)
    .join("")
    .trim();
  return /^\.*$/.test(kept) ? "unnamed" : kept;
}

const name = v.pipe(
  v.string(),
  v.check((text) => text === plainName(text)),
);
const word = v.pipe(v.string(), v.maxLength(200));

const file = v.object({
  name,
  content: v.union([v.string(), v.instance(Uint8Array)]),
  place: word,
  writable: v.optional(v.boolean()),
});

const namedProject = v.object({
  name,
  project: v.object({
    machine: v.picklist(["1401", "1410"]),
    files: v.pipe(
      v.array(file),
      v.maxLength(mostFiles),
      v.check((files) => new Set(files.map((each) => each.name)).size === files.length),
    ),
    options: v.pipe(v.record(word, v.union([word, v.number(), v.boolean()])), v.maxEntries(200)),
    controlCard: v.optional(word),
  }),
});

/** Its message finishes a sentence that names the link or the file. */
export class FormatError extends Error {}

export function checked(kept: unknown): NamedProject {
  if (!v.is(v.object({ version: v.number() }), kept)) throw new FormatError("holds no project");
  if (kept.version > formatVersion) throw new FormatError("was made by a later version of the workbench");
  const result = v.safeParse(namedProject, kept, { abortEarly: true });
  if (result.success) return result.output;
  throw new FormatError(`is damaged at "${(v.getDotPath(result.issues[0]) ?? "").slice(0, 60)}"`);
}
