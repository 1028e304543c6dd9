// Takes files from the user's disk into the project.
import type { Limits, Machine, MachineId, PlaceId, ProjectFile } from "../engine/protocol";
import { complain, messageOf, notify } from "../ui/notices";
import { sizeInWords } from "../ui/words";
import { FormatError, mostFiles, plainName } from "./format";
import { isUnchangedExample, openAsNew } from "./keeping";
import { engine, machine, machines, machinesKnown } from "./machine";
import { mostUnpackedBytes, projectEnding, unpack } from "./packing";
import {
  addFile,
  bytesOf,
  changeFile,
  changeMachine,
  changeProject,
  opening,
  project,
  putIn,
  showFile,
  stemOf,
} from "./project";

/** The page's one file chooser, which the header holds. */
export const chooser: { current: HTMLInputElement | null } = { current: null };

let wantedPlace: PlaceId | undefined;

/** Without a place, each file goes where it belongs. */
export function chooseFiles(place?: PlaceId): void {
  chooser.current?.click();
  wantedPlace = place;
}

export function forgetWantedPlace(): void {
  wantedPlace = undefined;
}

export function takeChosenFiles(input: HTMLInputElement): void {
  void bringFiles([...(input.files ?? [])], wantedPlace);
  input.value = "";
  forgetWantedPlace();
}

function checkRoom(file: File, others: readonly Pick<ProjectFile, "content">[], limits: Limits): void {
  const used = others.reduce((sum, other) => sum + other.content.length, 0);
  if (file.size > limits.fileBytes)
    throw new FormatError(`is larger than the limit of ${sizeInWords(limits.fileBytes)} for a file`);
  if (used + file.size > limits.projectBytes)
    throw new FormatError(`would take the project past its limit of ${sizeInWords(limits.projectBytes)}`);
  if (others.length >= mostFiles) throw new FormatError(`would take the project past its limit of ${mostFiles} files`);
}

function started(): Machine {
  const known = machine.peek();
  if (!known) throw new Error("The simulator has not started.");
  return known;
}

export function recognise(
  { name, content }: Pick<ProjectFile, "name" | "content">,
  others: readonly ProjectFile[] = [],
) {
  const taken = others.map((other) => other.place);
  return engine.ask("recognise", { machine: started().id, name, content: bytesOf(content), taken });
}

function refuse(file: File, error: unknown): void {
  const why = error instanceof FormatError ? `${error.message}.` : `cannot be read: ${messageOf(error)}`;
  notify({ text: `${plainName(file.name)} ${why}`, isError: true });
}

interface Arrival {
  name: string;
  content: Uint8Array;
  isProgram: boolean;
  isData: boolean;
  machine?: MachineId;
}

/** A file that is refused gets a message, and does not hold up the others. A project's file is opened at once. */
async function readAll(files: readonly File[]): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const file of files) {
    try {
      if (file.name.endsWith(projectEnding)) {
        openAsNew(await unpack(file, mostUnpackedBytes));
        continue;
      }
      checkRoom(file, [...project.peek().files, ...arrivals], started().limits);
      const read = { name: plainName(file.name), content: new Uint8Array(await file.arrayBuffer()) };
      const found = await recognise(read);
      if (found.isProgram && file.size === 0) throw new FormatError("is empty");
      const isData = !found.isProgram && !["macros", "none"].includes(found.place);
      if (found.kind === "other") notify({ text: `${read.name}: ${found.description}`, isError: true });
      else arrivals.push({ ...read, isData, isProgram: found.isProgram, machine: found.machine });
    } catch (error) {
      refuse(file, error);
    }
  }
  return arrivals;
}

/**
 * A run has one program, so the one that was there stays in the project but out of the run. So does its data, if the
 * new program comes with its own.
 */
async function makeWayFor(arrivals: readonly Arrival[]): Promise<void> {
  const comesWithData = arrivals.some(({ isData }) => isData);
  const names: string[] = [];
  for (const file of project.peek().files) {
    if (["none", "macros", "script"].includes(file.place) || arrivals.some(({ name }) => name === file.name)) continue;
    const mayBeProgram = ["hopper", "job"].includes(file.place);
    if (comesWithData || file.place === "source" || (mayBeProgram && (await recognise(file)).isProgram))
      names.push(file.name);
  }
  for (const name of names) changeFile(name, { place: "none" });
  if (names.length > 0) notify({ text: `Set aside, and still among the Files: ${names.join(", ")}.` });
}

function isSame(one: ProjectFile["content"], other: ProjectFile["content"]): boolean {
  if (typeof one === "string" || typeof other === "string") return one === other;
  return one.length === other.length && one.every((byte, at) => byte === other[at]);
}

/** A file takes the name and the place of a namesake, which is set aside under another name if it differs. */
async function add(arrival: Arrival, wanted?: PlaceId): Promise<void> {
  const found = await recognise(arrival, project.peek().files);
  const { name } = arrival;
  const content = found.text ?? arrival.content;
  const namesake = project.peek().files.find((file) => file.name === name);
  const former = namesake?.place === "none" ? undefined : namesake?.place;
  const place = started().places.find(({ id, takes }) => id === (wanted ?? former) && takes.includes(found.kind));
  const isElsewhere = place !== undefined && place.id !== found.place;
  notify({ text: `${name}: ${isElsewhere ? `Put in “${place.label}”.` : found.description}` });

  if (namesake) changeFile(name, { content });
  else addFile({ name, content, place: "none" });
  if (namesake && !isSame(namesake.content, content))
    notify({ text: `The earlier ${name} is now ${addFile({ ...namesake, place: "none" })}.` });
  putIn(started(), name, place?.id ?? found.place);
}

async function addAll(arrivals: Arrival[], wanted?: PlaceId): Promise<void> {
  const programs = wanted === undefined ? arrivals.filter((each) => each.isProgram) : [];
  const [program] = programs;
  const isAnother = program && !project.peek().files.some(({ name }) => name === program.name);
  if (program && isUnchangedExample()) {
    openAsNew({ name: plainName(stemOf(program.name)), project: { machine: started().id, files: [], options: {} } });
  } else if (program) {
    await makeWayFor(arrivals);
  }
  const itsMachine = machines.peek().find(({ id }) => id === program?.machine);
  if (itsMachine && itsMachine !== started()) {
    changeMachine(itsMachine);
    notify({ text: `The machine is now the ${itsMachine.name}, which this program is for.` });
  }
  for (const arrival of arrivals) await add(arrival, wanted);

  // A program's cards go into the hopper before its data.
  const rank = (file: ProjectFile) => (programs.some(({ name }) => name === file.name) ? 0 : 1);
  changeProject({ files: project.peek().files.toSorted((a, b) => rank(a) - rank(b)) });
  if (program) showFile(program.name);
  if (isAnother) opening.value++;
}

export async function bringFiles(files: readonly File[], wanted?: PlaceId): Promise<void> {
  await machinesKnown;
  await addAll(await readAll(files), wanted).catch(complain);
}
