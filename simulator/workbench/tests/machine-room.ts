// What the tests of the machine's panels have in common.
import type { Locator } from "playwright-core";
import { type Bench, shows } from "./harness";

/** A source in card columns. Each statement is a label, an operation and its operands, with blanks between them. */
export function program(...statements: string[]): string {
  const inColumns = (statement: string) => {
    const [, label = "", operation = "", operands = ""] = /^(\S*) +(\S+) *(.*)$/.exec(statement) ?? [];
    return `     ${label.padEnd(10)}${operation.padEnd(5)}${operands}`.trimEnd();
  };
  return `${[" ORG 333", ...statements, " END START"].map(inColumns).join("\n")}\n`;
}

/** Waits until the machine stands before an instruction that reads like this. */
export function standsBefore(bench: Bench, instruction: RegExp): Promise<void> {
  return shows(bench.page.locator(".next-instruction code"), instruction);
}

export function printedLine(bench: Bench, text: string | RegExp): Locator {
  return bench.printer.locator(".sheet-line", { hasText: text });
}

export function position(bench: Bench, address: number): Locator {
  return bench.page.locator(`#position-${address}`);
}

/** Types a line in the box with this label, and presses Enter. */
export async function enter(bench: Bench, label: string, line: string): Promise<void> {
  const box = bench.page.getByRole("textbox", { name: label, exact: true });
  await box.fill(line);
  await box.press("Enter");
}

export function timeline(bench: Bench): Locator {
  return bench.page.getByRole("slider", { name: "Timeline" });
}

export async function stepNow(bench: Bench): Promise<number> {
  return Number(await timeline(bench).inputValue());
}
