// Everything that a person can ask for, by key or from the list that Ctrl+K shows.
import { signal } from "@preact/signals";

export interface Command {
  title: string;
  /** The heading under which it is listed. */
  group: string;
  /** Such as "F9" or "Ctrl+Shift+Enter", in the order Ctrl, Alt, Shift. On a Mac, Ctrl is Command too. */
  key?: string;
  isEnabled?: () => boolean;
  run: () => unknown;
}

export const commands = signal<readonly Command[]>([]);

export function addCommands(...added: Command[]): void {
  commands.value = [...commands.peek(), ...added];
}

function keyOf(event: KeyboardEvent): string {
  // With Alt, a Mac gives another sign in place of the letter.
  const key = event.altKey && !event.ctrlKey && event.code.startsWith("Key") ? event.code.slice(3) : event.key;
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key.replace("Arrow", "");
  const held = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  return [...held.filter(Boolean), name].join("+");
}

/** The commands hear a key before the editor does, but not while a dialog is open. */
export function listenForKeys(): void {
  const hear = (event: KeyboardEvent) => {
    const key = keyOf(event);
    const command = commands.peek().find((each) => each.key === key);
    if (!command || document.querySelector("dialog:modal")) return;
    event.preventDefault();
    event.stopPropagation();
    if (command.isEnabled?.() ?? true) command.run();
  };
  addEventListener("keydown", hear, { capture: true });
}
