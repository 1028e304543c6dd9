// Short messages about what has just happened.
import { signal } from "@preact/signals";

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

const mostShown = 4;
const millisecondsShown = 9000;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((each) => each !== notice);
}

/** An error stays until it is dismissed, and only later errors can crowd it out. */
export function notify(notice: Notice): void {
  const all = [...notices.peek().filter((each) => each.text !== notice.text), notice];
  const room = (kind: Notice) => all.filter(({ isError }) => isError === kind.isError).slice(-mostShown);
  notices.value = all.filter((each) => room(each).includes(each));
  if (!notice.isError) setTimeout(() => dismiss(notice), millisecondsShown);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function complain(error: unknown): void {
  notify({ text: messageOf(error), isError: true });
}
