// "Who wrote this?"
import { computed, signal } from "@preact/signals";
import type { Writer } from "../engine/protocol";
import { engine } from "../project/machine";
import { complain } from "../ui/notices";
import { state } from "./state";
import { echo } from "./transcript";

export interface Subject {
  /** As the debugger reads it. */
  name: string;
  first: number;
  last: number;
}

const answered = signal<{ answer: Writer; run: number; askedAt: number } | null>(null);

/** The latest answer. It is shown at the step where it was asked for, and at the step that it names. */
export const writer = computed(() => {
  const [last, now] = [answered.value, state.value];
  return last && now?.run === last.run && [last.askedAt, last.answer.step].includes(now.step) ? last.answer : null;
});

export function forgetWriter(): void {
  answered.value = null;
}

export async function askWhoWrote({ name, first, last }: Subject): Promise<void> {
  try {
    const answer = await engine.ask("whoWrote", { first, last });
    const now = state.peek();
    answered.value = now && { answer, run: now.run, askedAt: now.step };
    echo(`who ${name}`, `${answer.message}\n${answer.instruction?.text ?? ""}`);
  } catch (error) {
    complain(error);
  }
}
