// What is learnt about the program besides its run: the checker's findings, heat, and modified instructions.
import { computed, effect, signal } from "@preact/signals";
import { type Checked, modifiedBit, type Project } from "../engine/protocol";
import { engine } from "../project/machine";
import { following } from "./following";
import type { Line } from "./pointing";
import { isRefused, loaded } from "./running";
import { layout, standing } from "./state";

/** The checker is slow, so it follows only this much of a run until it is asked for more. */
const firstInstructions = 300_000;
const millisecondsOfQuiet = 300;

export const checked = signal<Checked | null>(null);
export const isChecking = signal(false);

export const findings = computed(() => checked.value?.findings ?? []);
export const heat = computed(() => checked.value?.heat ?? []);

let checks = 0;

async function check(project: Project, instructions: number): Promise<void> {
  const ticket = ++checks;
  isChecking.value = true;
  // Whatever keeps a project from being checked keeps it from running too, and is reported there.
  const answer = await engine.check(project, instructions).catch(() => null);
  if (ticket !== checks) return;
  checked.value = answer;
  isChecking.value = false;
}

export async function checkFurther(): Promise<void> {
  const project = loaded.peek();
  if (project) await check(project, 10 * (checked.peek()?.instructions ?? firstInstructions));
}

effect(() => {
  const project = loaded.value;
  ++checks;
  isChecking.value = project !== null && !isRefused.value;
  if (!project || !isChecking.peek()) {
    checked.value = null;
    return undefined;
  }
  const timer = setTimeout(() => void check(project, firstInstructions), millisecondsOfQuiet);
  return () => clearTimeout(timer);
});

/** The lines whose instructions no longer hold what was assembled. */
export const modified = following<readonly Line[]>([], () => {
  const [now, { statements }] = [standing.value, layout.value];
  if (!now) return undefined;
  return async () => {
    const cells = await engine.ask("storage", { first: 0, count: now.storageSize });
    const isModified = (cell: number) => (cell & modifiedBit) !== 0;
    return statements.filter(({ first, last }) => cells.slice(first, last + 1).some(isModified)).map(({ at }) => at);
  };
});
