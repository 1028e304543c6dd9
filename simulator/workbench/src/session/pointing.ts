// What is lit in common: a statement, its line of the listing, its columns of a card and its storage.
import { computed, signal } from "@preact/signals";
import { layout } from "./state";

export interface Line {
  file: string;
  line: number;
}

export const lit = signal<Line | null>(null);

/** A line that the editor should bring into view. Each request is a new object. */
export const reveal = signal<Line | null>(null);

export function isSameLine(one: Line | null | undefined, other: Line | null | undefined): boolean {
  return one?.file !== undefined && one.file === other?.file && one.line === other.line;
}

export function point(line: Line | null): void {
  if (!isSameLine(line, lit.peek())) lit.value = line;
}

export function lineAt(address: number): Line | undefined {
  return layout.peek().statements.findLast(({ first, last }) => first <= address && address <= last)?.at;
}

export function pointAtAddress(address: number | undefined): void {
  point(address === undefined ? null : (lineAt(address) ?? null));
}

export const litStatements = computed(() => layout.value.statements.filter(({ at }) => isSameLine(at, lit.value)));

export function isAmong(spans: readonly { first: number; last: number }[], address: number | undefined): boolean {
  return address !== undefined && spans.some(({ first, last }) => first <= address && address <= last);
}

export function isLit(address: number | undefined): boolean {
  return isAmong(litStatements.value, address);
}
