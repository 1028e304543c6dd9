// The dialogue at the debugger's prompt. A click is entered as the command that does the same.
import { signal } from "@preact/signals";

export interface Exchange {
  /** Counts up, so that it can be a key. */
  number: number;
  command: string;
  reply: string;
  failed: boolean;
}

const mostExchanges = 200;
const longestReply = 100_000;

export const transcript = signal<readonly Exchange[]>([]);

export function echo(command: string, reply = "", failed = false): void {
  if (command === "") return;
  const before = transcript.peek();
  const number = (before.at(-1)?.number ?? 0) + 1;
  const shown =
    reply.length > longestReply ? `${reply.slice(0, longestReply)}\n[The rest is too long to show.]` : reply;
  transcript.value = [...before, { number, command, reply: shown.trimEnd(), failed }].slice(-mostExchanges);
}
