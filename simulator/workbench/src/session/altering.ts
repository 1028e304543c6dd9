// What a user does to a run besides moving it: breakpoints, alterations, commands and the operator's work.
import type { Breakpoint, ProjectFile, State } from "../engine/protocol";
import { engine, machine } from "../project/machine";
import { project, setOptions } from "../project/project";
import { complain, messageOf } from "../ui/notices";
import { isSameLine } from "./pointing";
import { isOnlyShown, keepInProject, loaded, move, moveQuietly, refusal, reload, runUnasked } from "./running";
import { state } from "./state";
import { echo } from "./transcript";

/** Echoes the command that does the same as the request, and answers whether it was met. */
async function obey(command: string, request: Promise<State>, reply?: (after: State) => string): Promise<boolean> {
  try {
    const after = await request;
    echo(command, reply?.(after));
    return true;
  } catch (error) {
    echo(command, messageOf(error), true);
    complain(command === "" ? error : `${command}: ${messageOf(error)}`);
    return false;
  }
}

const newest = (after: State) => after.breakpoints.at(-1)?.title ?? "";
const withTest = (command: string, condition: string) => (condition === "" ? command : `${command} if ${condition}`);

export function addBreakpoint(place: string, condition = ""): Promise<boolean> {
  return obey(withTest(`break ${place}`, condition), engine.ask("addBreakpoint", { place, condition }), newest);
}

export function watch(field: string, condition = ""): Promise<boolean> {
  return obey(withTest(`watch ${field}`, condition), engine.ask("addWatchpoint", { field, condition }), newest);
}

export function removeBreakpoint({ number }: Breakpoint): Promise<boolean> {
  return obey(`delete ${number}`, engine.ask("removeBreakpoint", { number }));
}

export function enableBreakpoint({ number }: Breakpoint, enabled: boolean): Promise<boolean> {
  return obey(`${enabled ? "enable" : "disable"} ${number}`, engine.ask("enableBreakpoint", { number, enabled }));
}

/** Breakpoints are kept, but turned off, so that the run comes to its end again. */
export async function stopDebugging(): Promise<void> {
  for (const breakpoint of state.peek()?.breakpoints ?? []) {
    if (breakpoint.enabled) await enableBreakpoint(breakpoint, false);
  }
  await runUnasked();
}

/** The editor's lines mean nothing to a machine that runs an earlier text. */
async function catchUp(): Promise<boolean> {
  if (loaded.peek() !== project.peek()) await runUnasked();
  if (refusal.peek().length > 0) complain("The program cannot be run until its errors have been mended.");
  return refusal.peek().length === 0;
}

export async function toggleBreakpoint(file: string, line: number): Promise<void> {
  if (!(await catchUp())) return;
  const here = () => state.peek()?.breakpoints.filter((each) => each.kind === "breakpoint") ?? [];
  const onLine = here().filter(({ at }) => isSameLine(at, { file, line }));
  if (onLine.length > 0) await Promise.all(onLine.map(removeBreakpoint));
  else await addBreakpoint(`${file}:${line}`);
}

export async function runToLine(file: string, line: number): Promise<void> {
  if (!(await catchUp())) return;
  if (isOnlyShown.peek()) await moveQuietly({ kind: "seek", step: 0 });
  await move({ kind: "run-to", place: `${file}:${line}` });
}

/** The panels show a character as IBM prints it, so it may be given that way too. */
function asTyped(text: string): string {
  const characters = machine.peek()?.characters ?? [];
  const isTyped = (character: string) => characters.some(({ typed }) => typed === character);
  const typedFor = (character: string) => characters.find(({ glyph }) => glyph === character)?.typed ?? character;
  return Array.from(text, (character) => (isTyped(character) ? character : typedFor(character))).join("");
}

function store(target: string, value: string): Promise<boolean> {
  return obey(`set ${target} = ${value}`, engine.ask("alter", { target, value }));
}

/** It goes between whichever of the debugger's quotation marks it does not hold. */
export function storeText(target: string, text: string): Promise<boolean> {
  const typed = asTyped(text);
  const quote = ['"', "'"].find((mark) => !typed.includes(mark)) ?? "@";
  return store(target, quote + typed + quote);
}

/** Digits are a number, and anything else is a text, unless it is meant for a register. */
export function alter(target: string, typed: string): Promise<boolean> {
  return /^\s*[-+]?\d+\s*$/.test(typed) || target.startsWith("$")
    ? store(target, typed.trim())
    : storeText(target, typed);
}

export function setWordMark(address: number, on: boolean): Promise<boolean> {
  return obey(`set wordmark ${address}${on ? "" : " off"}`, engine.ask("setWordMark", { address, on }));
}

/** A switch stays as it was set for the runs that follow, as a real one does. */
export async function setSwitch(id: string, label: string, on: boolean): Promise<void> {
  const command = id.startsWith("sense") ? `sense ${label} ${on ? "on" : "off"}` : "";
  if (!(await obey(command, engine.ask("setSwitch", { id, on })))) return;
  if (machine.peek()?.options.some((option) => option.id === id)) keepInProject(() => setOptions({ [id]: on }));
}

async function goOnIfAwaited(place: string, request: () => Promise<State>): Promise<boolean> {
  const isAwaited = state.peek()?.stop?.waitsFor === place;
  if (!(await obey("", request()))) return false;
  if (isAwaited) void move({ kind: "run" });
  return true;
}

export function typeLine(line: string): Promise<boolean> {
  return goOnIfAwaited("console", () => engine.ask("type", { line }));
}

/** Gives the machine cards, a reel or a pack in the middle of its run. */
export function mount(file: ProjectFile): Promise<boolean> {
  return goOnIfAwaited(file.place, () => engine.ask("mount", { file }));
}

/** For the editor's hover. */
export async function valueOf(label: string): Promise<string | undefined> {
  if (!state.peek()) return undefined;
  const [field] = await engine.ask("fields", { names: [label] }).catch(() => []);
  if (!field || field.problem !== undefined) return undefined;
  return field.number === undefined ? `"${field.text}"` : `"${field.text}" = ${field.number}`;
}

/** A line that was typed at the prompt. Two of its commands concern the page, and not the run. */
export async function obeyCommand(line: string): Promise<void> {
  if (/^\s*reload\s*$/i.test(line)) {
    const isReloaded = await reload();
    echo(
      line,
      isReloaded
        ? "Reloaded."
        : refusal
            .peek()
            .map(({ message }) => message)
            .join("\n"),
      !isReloaded,
    );
  } else if (/^\s*(q|quit|exit)\s*$/i.test(line)) {
    echo(line, "The machine follows your edits again.");
    await stopDebugging();
  } else if (state.peek()) {
    const moved = await moveQuietly({ kind: "command", line });
    if (moved) echo(line, moved.reply, moved.failed);
  } else {
    echo(line, "There is no program in the machine.", true);
  }
}
