// Opens projects, and keeps each change. An example or a link becomes a project of its own when it is first changed,
// so opening one never costs any work.
import { batch, effect, signal } from "@preact/signals";
import { messageOf, notify } from "../ui/notices";
import { inTurn } from "../ui/turns";
import { type Example, examples, welcome } from "./examples";
import { FormatError, type NamedProject } from "./format";
import { forgetLeftBehind, leaveBehind, leftBehind } from "./leaving";
import { readLink } from "./link";
import { freeName, opening, project, showFile } from "./project";
import * as shelf from "./shelf";

/** One opening of a project. */
interface Work {
  /** As it was last changed. */
  latest: NamedProject;
  isChanged: boolean;
  kept?: shelf.Kept;
  keep: (named: NamedProject) => Promise<void>;
}

export const projectName = signal("");
export const keptProjects = signal<readonly shelf.Entry[]>([]);

/** The id under which the open project is kept, once it is. */
export const keptAs = signal<string | undefined>(undefined);

/** Why work is not being kept. */
export const keepingFault = signal<string | undefined>(undefined);

/** What the browser would not keep stays here for as long as the page is open. */
export const unkeptProjects = signal<readonly NamedProject[]>([]);

let current: Work | undefined;
let writesUnderWay = 0;

export function openProject(): NamedProject {
  return { name: projectName.peek(), project: project.peek() };
}

/** The history's entry remembers what this tab has open, so that a reload finds it. Any link has served its turn. */
function remember(what: { id: string } | { example: string } | null): void {
  history.replaceState(what, "", location.pathname + location.search);
}

export async function listProjects(): Promise<void> {
  try {
    keptProjects.value = await shelf.entries();
  } catch (error) {
    keepingFault.value = messageOf(error);
  }
}

async function keepAsNew(work: Work, named: NamedProject): Promise<void> {
  const name = freeName(
    named.name,
    (await shelf.entries()).map((entry) => entry.name),
  );
  const kept = await shelf.write({ ...named, name });
  if (work.kept)
    notify({ text: `Another tab has changed or deleted ${work.kept.name}, so this tab's work is kept as ${name}.` });
  work.kept = kept;
  if (work !== current || !kept) return;
  keptAs.value = kept.id;
  remember({ id: kept.id });
  if (projectName.peek() === named.name) projectName.value = name;
}

async function keep(work: Work, named: NamedProject): Promise<void> {
  writesUnderWay++;
  try {
    const kept = work.kept && (await shelf.write(named, work.kept));
    if (kept) work.kept = kept;
    else await keepAsNew(work, named);
    keepingFault.value = undefined;
  } catch (error) {
    keepingFault.value = messageOf(error) || "It has no room left.";
  }
  writesUnderWay--;
}

function isUnkept(work: Work | undefined): work is Work {
  return work?.isChanged === true && work.kept?.project !== work.latest.project;
}

export function isUnchangedExample(): boolean {
  return [welcome, ...examples].some((example) => example.project === project.peek());
}

function keepLatest(work: Work): void {
  work.isChanged = true;
  void work.keep(work.latest);
}

function workOn(named: NamedProject, kept?: shelf.Kept): Work {
  const work: Work = { latest: named, isChanged: false, kept, keep: inTurn((latest) => keep(work, latest)) };
  return work;
}

function begin(named: NamedProject, kept?: shelf.Kept): Work {
  if (keepingFault.peek() !== undefined && isUnkept(current))
    unkeptProjects.value = [current.latest, ...unkeptProjects.peek()];
  const work = workOn(named, kept);
  current = work;
  batch(() => {
    project.value = named.project;
    projectName.value = named.name;
    keptAs.value = kept?.id;
    opening.value++;
    showFile();
  });
  return work;
}

/** Opens a project that the browser does not have yet, and keeps it at once. */
export function openAsNew(named: NamedProject): void {
  unkeptProjects.value = unkeptProjects.peek().filter((each) => each !== named);
  remember(null);
  keepLatest(begin(named));
}

export function openExample(example: Example): void {
  begin(example);
  remember({ example: example.name });
}

function whyNot(error: unknown): string {
  return error instanceof FormatError ? error.message : "cannot be read";
}

export async function openKept({ id, name }: shelf.Entry): Promise<void> {
  try {
    const kept = await shelf.read(id);
    begin(kept, kept);
    remember({ id });
  } catch (error) {
    notify({ text: `The project ${name} ${whyNot(error)}.`, isError: true });
  }
}

export async function deleteKept({ id }: shelf.Entry): Promise<void> {
  const deleted = await shelf.read(id).catch(() => undefined);
  if (id === keptAs.peek()) openExample(welcome);
  await shelf.remove(id);
  await listProjects();
  if (deleted)
    notify({ text: `${deleted.name} is deleted.`, action: { label: "Undo", run: () => openAsNew(deleted) } });
}

async function openLink(): Promise<void> {
  if (location.hash === "") return;
  try {
    begin(await readLink(location.hash));
    if (keptProjects.peek().length > 0)
      notify({ text: "This project came from a link. Your own work is still in the menu of projects." });
  } catch (error) {
    notify({ text: `This link ${whyNot(error)}. Your own work is as you left it.`, isError: true });
    const id = keptAs.peek();
    remember(id === undefined ? null : { id });
  }
}

async function openLast(last: Partial<Record<"id" | "example", unknown>> | null): Promise<void> {
  const example = [welcome, ...examples].find(({ name }) => name === last?.example);
  const entry = keptProjects.peek().find(({ id }) => id === last?.id) ?? keptProjects.peek()[0];
  if (!example && entry) await openKept(entry);
  if (!current) openExample(example ?? welcome);
}

/** Shelves the changes that this tab had no time to keep when it was left, and gives their entry. */
async function keepLeftBehind(): Promise<{ id: string } | undefined> {
  const left = await leftBehind();
  if (!left) return undefined;
  const work = workOn(left.named, left.earlier);
  await work.keep(left.named);
  forgetLeftBehind();
  if (work.kept?.project === left.named.project) return { id: work.kept.id };
  unkeptProjects.value = [left.named];
  return undefined;
}

export async function startKeeping(): Promise<void> {
  effect(() => {
    const named = { name: projectName.value, project: project.value };
    if (!current || (named.name === current.latest.name && named.project === current.latest.project)) return;
    current.latest = named;
    keepLatest(current);
  });
  addEventListener("beforeunload", (event) => {
    if (writesUnderWay > 0 || isUnkept(current) || unkeptProjects.peek().length > 0) event.preventDefault();
  });
  addEventListener("pagehide", () => isUnkept(current) && leaveBehind(current.latest, current.kept?.id));
  addEventListener("pageshow", ({ persisted }) => persisted && forgetLeftBehind());
  addEventListener("hashchange", () => void listProjects().then(openLink));

  const last = (await keepLeftBehind()) ?? (history.state as Parameters<typeof openLast>[0]);
  await listProjects();
  await openLink();
  if (!current) await openLast(last);
}
