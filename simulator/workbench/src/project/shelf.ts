// The projects that the browser keeps. Each file's content is a record of its own, so that typing in a source does
// not write a tape again.
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { Project, ProjectFile } from "../engine/protocol";
import { checked, FormatError, formatVersion, type NamedProject } from "./format";

export interface Entry {
  id: string;
  name: string;
  /** Milliseconds since 1970. */
  changed: number;
}

/** A project as one tab last read or wrote it. */
export interface Kept extends NamedProject {
  id: string;
  revision: number;
}

interface Schema extends DBSchema {
  projects: {
    key: string;
    value: Entry & {
      version: number;
      revision: number;
      project: Omit<Project, "files"> & { files: Omit<ProjectFile, "content">[] };
    };
  };
  contents: { key: [project: string, file: string]; value: ProjectFile["content"] };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

async function database() {
  return (opened ??= openDB<Schema>("ispra-workbench", 1, {
    upgrade(made) {
      made.createObjectStore("projects", { keyPath: "id" });
      made.createObjectStore("contents");
    },
  }));
}

async function begin<Mode extends IDBTransactionMode>(mode: Mode) {
  const transaction = (await database()).transaction(["projects", "contents"], mode);
  return {
    projects: transaction.objectStore("projects"),
    contents: transaction.objectStore("contents"),
    done: transaction.done,
  };
}

/** The latest comes first. */
export async function entries(): Promise<Entry[]> {
  const all = await (await database()).getAll("projects");
  return all.map(({ id, name, changed }) => ({ id, name, changed })).sort((a, b) => b.changed - a.changed);
}

export async function read(id: string): Promise<Kept> {
  const { projects, contents } = await begin("readonly");
  const record = await projects.get(id);
  if (!record) throw new FormatError("has been deleted");
  // A later version may be laid out otherwise, and is refused before its files are looked for.
  if (record.version !== formatVersion) checked(record);
  const files = await Promise.all(
    record.project.files.map(async (file) => ({ ...file, content: await contents.get([id, file.name]) })),
  );
  return { ...checked({ ...record, project: { ...record.project, files } }), id, revision: record.revision };
}

/**
 * Writes over `earlier`, or makes a new entry if there is none. If another tab has changed or deleted that one in the
 * meantime, it writes nothing and gives undefined.
 */
export async function write({ name, project }: NamedProject, earlier?: Kept): Promise<Kept | undefined> {
  const id = earlier?.id ?? crypto.getRandomValues(new Uint32Array(3)).join("-");
  const revision = (earlier?.revision ?? 0) + 1;
  const { projects, contents, done } = await begin("readwrite");
  if (earlier && (await projects.get(id))?.revision !== earlier.revision) return undefined;

  const before = new Map(earlier?.project.files.map((file) => [file.name, file.content]));
  const changed = project.files.filter((file) => before.get(file.name) !== file.content);
  const gone = [...before.keys()].filter((old) => !project.files.some((file) => file.name === old));
  const files = project.files.map((file) => ({ name: file.name, place: file.place, writable: file.writable }));
  await Promise.all([
    done,
    ...changed.map((file) => contents.put(file.content, [id, file.name])),
    ...gone.map((old) => contents.delete([id, old])),
    projects.put({ version: formatVersion, id, revision, name, changed: Date.now(), project: { ...project, files } }),
  ]);
  return { id, revision, name, project };
}

export async function remove(id: string): Promise<void> {
  const { projects, contents, done } = await begin("readwrite");
  // As keys, arrays come after all strings.
  await Promise.all([done, projects.delete(id), contents.delete(IDBKeyRange.bound([id], [id, []]))]);
}
