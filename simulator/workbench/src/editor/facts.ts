// What the assembler, the machine and the checker have to say of each line of the file in the editor.
import { computed } from "@preact/signals";
import type { Assembled, Breakpoint, Finding, Statement, Stop } from "../engine/protocol";
import { assembled } from "../project/machine";
import { opening, shownFile, textOf } from "../project/project";
import type { Line } from "../session/pointing";
import { isRefused, loaded } from "../session/running";
import { session } from "../session/session";
import { followLines } from "./lines";

export type ByLine<Fact> = ReadonlyMap<number, readonly Fact[]>;

function byLine<Fact>(facts: readonly Fact[], lineOf: (fact: Fact) => number | undefined): ByLine<Fact> {
  const lines = new Map<number, Fact[]>();
  for (const fact of facts) {
    const line = lineOf(fact);
    if (line) lines.set(line, [...(lines.get(line) ?? []), fact]);
  }
  return lines;
}

/** The last good assembly of each source, if it has had one, so that an error does not empty the gutter. */
const lastPlaced = new Map<string, Assembled & { text: string }>();
opening.subscribe(() => lastPlaced.clear());

const statements = computed(() => {
  const file = shownFile.value;
  const latest = file && assembled.value.get(file.name);
  if (latest && (latest.succeeded || !lastPlaced.get(file.name)?.succeeded)) lastPlaced.set(file.name, latest);
  const made = latest && lastPlaced.get(file.name);
  const follow = followLines(made?.text ?? "", file?.content ?? "");
  return byLine(made?.statements ?? [], ({ line }) => follow(line));
});

/** The machine names the lines of the text that it was loaded with. */
export const lineOfRun = computed(() => {
  const file = shownFile.value;
  const follow = followLines(textOf(loaded.value, file?.name ?? "") ?? "", file?.content ?? "");
  return (at: Line | null | undefined) => (at && at.file === file?.name ? follow(at.line) : undefined);
});

function ofRun<Fact extends { at?: Line }>(facts: () => readonly Fact[]) {
  return computed(() => byLine(facts(), ({ at }) => lineOfRun.value(at)));
}

const breakpoints = ofRun(() => session.state.value?.breakpoints.filter(({ kind }) => kind === "breakpoint") ?? []);
const findings = ofRun(() => session.findings.value);
const modified = ofRun(() => session.modified.value.map((at) => ({ at })));

const heat = ofRun(() => {
  const most = session.heat.value.reduce((greatest, { count }) => Math.max(greatest, count), 1);
  return session.heat.value.map((each) => ({ ...each, share: Math.log1p(each.count) / Math.log1p(most) }));
});

/** A halt is how a program ends, and needs no note. */
const stops = ofRun(() => {
  const stop = session.state.value?.stop;
  return stop && stop.outcome !== "halted" && !isRefused.value ? [stop] : [];
});

/** The instruction that comes next, while the user is going through the run. */
export const nextPlace = computed(() => (session.isDebugging.value ? session.state.value?.next.at : undefined));

export interface Facts {
  statements: ByLine<Statement>;
  breakpoints: ByLine<Breakpoint>;
  findings: ByLine<Finding>;
  stops: ByLine<Stop>;
  modified: ByLine<unknown>;
  heat: ByLine<{ count: number; share: number }>;
  next: number | undefined;
  lit: number | undefined;
}

export const facts = computed<Facts>(() => ({
  statements: statements.value,
  breakpoints: breakpoints.value,
  findings: findings.value,
  stops: stops.value,
  modified: modified.value,
  heat: heat.value,
  next: lineOfRun.value(nextPlace.value),
  lit: lineOfRun.value(session.lit.value),
}));
