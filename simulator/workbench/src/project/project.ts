// The project that is open, and the ways to change it. It is never changed in place.
import { signal } from "@preact/signals";
import type { OptionValues, Project, ProjectFile } from "../engine/protocol";

export const project = signal<Project>({ machine: "1401", files: [], options: {} });

/** Changes when another project is opened, but not when this one is edited. */
export const opening = signal(0);

export function changeProject(change: Partial<Project>): void {
  project.value = { ...project.peek(), ...change };
}

export function setOptions(options: OptionValues): void {
  changeProject({ options: { ...project.peek().options, ...options } });
}

export function changeFile(name: string, change: Partial<ProjectFile>): void {
  changeProject({ files: project.peek().files.map((file) => (file.name === name ? { ...file, ...change } : file)) });
}

export function removeFile(name: string): void {
  changeProject({ files: project.peek().files.filter((file) => file.name !== name) });
}

/** The name itself if it is free, or else one with a number before its ending. */
export function freeName(name: string, taken: readonly string[]): string {
  const dot = name.lastIndexOf(".");
  const [stem, ending] = dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ""];
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${stem}-${number}${ending}`;
  return free;
}

/** Never replaces a file. It returns the name that the new one was given. */
export function addFile(file: ProjectFile): string {
  const { files } = project.peek();
  const name = freeName(file.name, files.map((each) => each.name));
  changeProject({ files: [...files, { ...file, name }] });
  return name;
}
