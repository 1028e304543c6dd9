// The run as the rest of the page sees it. Importing this makes the machine follow the project.
import { effect } from "@preact/signals";
import type { State } from "../engine/protocol";
import { opening, project } from "../project/project";
import { showPanel, wantedPanels } from "../ui/panes";
import { runToLine, toggleBreakpoint, valueOf } from "./altering";
import { findings, heat, modified } from "./checking";
import { lit, point, reveal } from "./pointing";
import { forgetRun, isDebugging, isInUse, isStale, loaded, move, run, runUnasked } from "./running";
import { state } from "./state";
import { transcript } from "./transcript";

const millisecondsBetweenKeys = 200;

function panelWithOutput(now: State): string {
  if (now.stop?.waitsFor === "console") return "console";
  if (now.paper.total > 0) return "printer";
  if (now.console.total > 0) return "console";
  const written = now.units.find((unit) => unit.writable);
  return written ? `${written.kind}s` : "printer";
}

async function begin(): Promise<void> {
  const panelsBefore = wantedPanels.peek();
  transcript.value = [];
  forgetRun();
  const now = (await runUnasked()) && state.peek();
  // The user may have chosen a panel meanwhile.
  if (now && wantedPanels.peek() === panelsBefore) showPanel(panelWithOutput(now));
}

function followEdit(): void {
  if (!isInUse.peek() && loaded.peek() !== project.peek()) void runUnasked();
}

let opened: number | undefined;

effect(() => {
  if (project.value.files.length === 0 && opened === undefined) return undefined;
  if (opened !== opening.value) {
    opened = opening.value;
    queueMicrotask(() => void begin());
    return undefined;
  }
  const timer = setTimeout(followEdit, millisecondsBetweenKeys);
  return () => clearTimeout(timer);
});

export const session = {
  state,
  isDebugging,
  isStale,
  findings,
  heat,
  modified,
  lit,
  reveal,
  run,
  move,
  toggleBreakpoint,
  runToLine,
  point,
  valueOf,
};
