// The project that is open, and the ways to change it. It is never changed in place.
import { computed, signal } from "@preact/signals";
import type { Machine, OptionValue, OptionValues, PlaceId, Project, ProjectFile } from "../engine/protocol";
import { showPanel } from "../ui/panes";
import { plainName } from "./format";

export const project = signal<Project>({ machine: "1401", files: [], options: {} });

/** Changes when another project or program is opened, but not when this one is edited. */
export const opening = signal(0);

export type TextFile = ProjectFile & { content: string };

export const textFiles = computed(() =>
  project.value.files.filter((file): file is TextFile => typeof file.content === "string"),
);

export function isSource({ name, place }: ProjectFile): boolean {
  return place === "source" || place === "macros" || (place === "none" && /\.(s|sps|mac|asm)$/i.test(name));
}

const wantedFile = signal<string | undefined>(undefined);

/** The file that the editor has. */
export const shownFile = computed(
  () => textFiles.value.find(({ name }) => name === wantedFile.value) ?? textFiles.value[0],
);

/** Without a name, it is the project's first. */
export function showFile(name?: string): void {
  wantedFile.value = name;
  showPanel("source");
}

export function textOf(from: Project | null, name: string): string | undefined {
  const content = from?.files.find((file) => file.name === name)?.content;
  return typeof content === "string" ? content : undefined;
}

export function bytesOf(content: ProjectFile["content"]): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function changeProject(change: Partial<Project>): void {
  project.value = { ...project.peek(), ...change };
}

export function setOptions(options: OptionValues): void {
  changeProject({ options: { ...project.peek().options, ...options } });
}

/** Settings that the other machine lacks are dropped, and files in places that it lacks are set aside. */
export function changeMachine({ id, places, options, jobOptions }: Machine): void {
  const before = project.peek();
  const suits = ([name, value]: [string, OptionValue]) =>
    options.some((option) => option.id === name && (option.choices?.some((choice) => choice.value === value) ?? true));
  changeProject({
    machine: id,
    files: before.files.map((file) =>
      places.some((place) => place.id === file.place) ? file : { ...file, place: "none" },
    ),
    options: Object.fromEntries(Object.entries(before.options).filter(suits)),
    controlCard: jobOptions.length > 0 ? before.controlCard : undefined,
  });
}

export function changeFile(name: string, change: Partial<ProjectFile>): void {
  changeProject({ files: project.peek().files.map((file) => (file.name === name ? { ...file, ...change } : file)) });
}

/** What was in a place that holds only one file is set aside. */
export function putIn(machine: Machine, name: string, id: PlaceId): void {
  const place = machine.places.find((each) => each.id === id);
  const files = project.peek().files.map((file) => {
    if (file.name === name) return { ...file, place: id, writable: place?.canBeWritten && file.writable };
    return file.place === id && !place?.holdsMany ? { ...file, place: "none" } : file;
  });
  changeProject({ files });
}

export function removeFile(name: string): void {
  changeProject({ files: project.peek().files.filter((file) => file.name !== name) });
}

export function stemOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(0, dot) : name;
}

/** The name itself if it is free, or else one with a number before its ending. */
export function freeName(name: string, taken: readonly string[]): string {
  const stem = stemOf(name);
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = plainName(`${stem}-${number}${name.slice(stem.length)}`);
  return free;
}

/** Never replaces a file. It returns the name that the new one was given. */
export function addFile(file: ProjectFile): string {
  const { files } = project.peek();
  const name = freeName(
    file.name,
    files.map((each) => each.name),
  );
  changeProject({ files: [...files, { ...file, name }] });
  return name;
}
