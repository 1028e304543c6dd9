// The ways to go through a run, forwards and backwards.
import { computed, signal } from "@preact/signals";
import type { DataFlow } from "../engine/protocol";
import { engine } from "../project/machine";
import { complain } from "../ui/notices";
import { oneAtATime } from "./following";
import { reveal } from "./pointing";
import { isOnlyShown, move, moveQuietly, pause } from "./running";
import { edition, isRunning, state } from "./state";

export async function continueOrPause(): Promise<void> {
  await (isRunning.peek() ? pause() : move({ kind: "run" }));
}

async function goToBeginning(): Promise<void> {
  await move({ kind: "seek", step: state.peek()?.programStart ?? 0 });
}

export async function step(kind: "step" | "step-over" | "step-out"): Promise<void> {
  await (isOnlyShown.peek() ? goToBeginning() : move({ kind }));
}

/** Stands the machine before the instruction that is marked with this step, and shows its line. */
export async function goToStep(wanted: number): Promise<void> {
  const at = (await move({ kind: "seek", step: Math.max(0, wanted) }))?.state.next.at;
  if (at) reveal.value = { ...at };
}

const seekInTurn = oneAtATime(() => undefined);

/** For dragging, which asks for more steps than can be visited. */
export function scrubTo(wanted: number): void {
  seekInTurn(() => moveQuietly({ kind: "seek", step: wanted }));
}

// The machine takes whole instructions. Its cycles are gone through here, from the log of the next one.

const moment = computed(() => `${edition.value ?? ""}:${state.value?.step ?? 0}`);
const chosen = signal<{ moment: string; flow: DataFlow; index: number } | null>(null);

/** The cycle that is being looked at, until the machine moves. */
export const chosenCycle = computed(() => (chosen.value?.moment === moment.value ? chosen.value : null));

export function chooseCycle(flow: DataFlow, index: number): void {
  chosen.value = { moment: moment.peek(), flow, index };
}

/** After a stop it is the instruction that stopped. So it is for one whose input has not been read yet. */
export async function askDataFlow(): Promise<DataFlow | null> {
  const next = state.peek()?.stop ? null : await engine.ask("dataFlow", { of: "next" });
  return next ?? engine.ask("dataFlow", { of: "last" });
}

async function enterInstruction(end: "first" | "last"): Promise<void> {
  const flow = await askDataFlow();
  if (flow) chooseCycle(flow, end === "first" ? 0 : flow.cycles.length - 1);
}

async function cycleForwards(): Promise<void> {
  const now = chosenCycle.peek();
  if (now && now.index + 1 < now.flow.cycles.length) {
    chooseCycle(now.flow, now.index + 1);
    return;
  }
  // An instruction that failed would only fail again.
  if (now && state.peek()?.stop?.outcome === "error") return;
  if (now || isOnlyShown.peek()) await step("step");
  // A halt has just been gone through, and would be shown again.
  if (now?.flow.step === (state.peek()?.step ?? 0) - 1 && state.peek()?.stop) return;
  await enterInstruction("first");
}

async function cycleBackwards(): Promise<void> {
  const now = chosenCycle.peek();
  if (now && now.index > 0) {
    chooseCycle(now.flow, now.index - 1);
    return;
  }
  const shown = now?.flow.step ?? state.peek()?.step ?? 0;
  if (shown === state.peek()?.earliest) return;
  await move({ kind: "seek", step: shown - 1 });
  await enterInstruction("last");
}

let cycling = Promise.resolve();

/** Each waits for the one before, so that a key that is held down passes no cycle by. */
export function cycle(direction: "forwards" | "backwards"): Promise<void> {
  cycling = cycling
    .then(pause)
    .then(direction === "forwards" ? cycleForwards : cycleBackwards)
    .catch(complain);
  return cycling;
}
