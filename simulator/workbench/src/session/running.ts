// Starts runs, by request or as the project is edited, and moves the machine.
import { batch, computed, signal } from "@preact/signals";
import type { Motion, Moved, Project, Reason, Remark, Speed } from "../engine/protocol";
import { engine } from "../project/machine";
import { project } from "../project/project";
import { complain, messageOf } from "../ui/notices";
import { forgetState, holdState, releaseState, state } from "./state";
import { echo } from "./transcript";

/** A run that nobody asked for pauses here, in case the program never stops. */
const unaskedInstructions = 5_000_000;

/** The project that the machine is running. */
export const loaded = signal<Project | null>(null);

/** Why the project as it stands cannot be run. The earlier run stays in view. */
export const refusal = signal<readonly Remark[]>([]);

export const isRefused = computed(() => refusal.value.length > 0);

/** Whether the last move was the user's, and not one that followed an edit. */
export const isByHand = signal(false);

const endings: readonly Reason[] = ["stopped", "paused", "instruction-limit", "end-of-job"];

/** The user is in the middle of a run, which an edit must not take away. */
export const isInUse = computed(() => {
  const now = state.value;
  return isByHand.value && now !== null && (now.step < now.latest || !endings.includes(now.reason));
});

export const isDebugging = computed(() => {
  const reason = state.value?.reason;
  return reason !== "running" && (isInUse.value || reason === "breakpoint" || reason === "watchpoint");
});

/** The project has been edited, and the machine is not following. */
export const isStale = computed(() => isByHand.value && loaded.value !== null && loaded.value !== project.value);

/** The run has only been shown, and has come to its end. A first step should go to its beginning. */
export const isOnlyShown = computed(() => {
  const outcome = state.value?.stop?.outcome;
  return !isByHand.value && (outcome === "halted" || state.value?.reason === "end-of-job");
});

export const speed = signal<Speed>("full");

export function setSpeed(wanted: Speed): void {
  speed.value = wanted;
  engine.setSpeed(wanted);
}

/** A load that has been overtaken by a later one must not go on to run. */
let loads = 0;

async function load(keepBreakpoints: boolean): Promise<boolean> {
  const [ticket, wanted] = [++loads, project.peek()];
  const answer = await engine
    .load(wanted, { keepBreakpoints })
    .catch((error: unknown) => ({ refusal: [{ severity: "error", message: messageOf(error) } satisfies Remark] }));
  batch(() => {
    refusal.value = "refusal" in answer ? answer.refusal : [];
    if ("state" in answer) loaded.value = wanted;
    // What another project left must not pass for this one's.
    else if (!keepBreakpoints) forgetState();
  });
  return "state" in answer && ticket === loads;
}

async function make(motion: Motion, pace: Speed): Promise<Moved | undefined> {
  engine.setSpeed(pace);
  try {
    return await engine.move(motion);
  } catch (error) {
    complain(error);
    return undefined;
  }
}

/** Runs the project as it stands, at full speed and within a limit. It answers whether it could. */
export async function runUnasked(): Promise<boolean> {
  isByHand.value = false;
  holdState();
  const isLoaded = await load(loaded.peek() !== null);
  if (isLoaded) await make({ kind: "run", instructions: unaskedInstructions }, "full");
  releaseState();
  return isLoaded;
}

/** The next load keeps nothing of this run. */
export function forgetRun(): void {
  loaded.value = null;
}

/** Moves at the user's wish, but leaves the transcript alone. */
export async function moveQuietly(motion: Motion): Promise<Moved | undefined> {
  releaseState();
  if (!state.peek()) return undefined;
  isByHand.value = true;
  return make(motion, speed.peek());
}

export async function move(motion: Motion): Promise<Moved | undefined> {
  const moved = await moveQuietly(motion);
  if (moved) echo(moved.command, moved.reply, moved.failed);
  return moved;
}

/** Assembles the project again, and stands at the LOAD key. It answers whether it could. */
export async function reload(): Promise<boolean> {
  const wasByHand = isByHand.peek();
  isByHand.value = true;
  if (await load(loaded.peek() !== null)) return true;
  isByHand.value = wasByHand;
  return false;
}

/** From the LOAD key to the first stop. */
export async function run(): Promise<void> {
  if (!(await reload())) return;
  const moved = await moveQuietly({ kind: "run" });
  if (moved) echo("run", moved.reply, moved.failed);
}

export async function pause(): Promise<void> {
  await engine.pause().catch(complain);
}

/** Makes a change to the project that the run has had already, so that it need not begin again. */
export function keepInProject(change: () => void): void {
  const wasCurrent = loaded.peek() === project.peek();
  batch(() => {
    change();
    if (wasCurrent) loaded.value = project.peek();
  });
}
