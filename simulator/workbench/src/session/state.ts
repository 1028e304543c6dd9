// Where the machine stands.
import { computed, signal } from "@preact/signals";
import type { Layout, State } from "../engine/protocol";
import { engine } from "../project/machine";
import { following } from "./following";

const millisecondsHeld = 250;
const restsPerDrawing = 5;

export const state = signal<State | null>(null);

let heard: State | null = null;
let holding: ReturnType<typeof setTimeout> | undefined;

let nextShowing = 0;

/** The slower the browser draws, the less often a running machine is shown, so that typing comes first. */
function showRunning(): void {
  const began = performance.now();
  if (began < nextShowing) return;
  state.value = heard;
  nextShowing = Infinity;
  const rest = () => (nextShowing = performance.now() + restsPerDrawing * (performance.now() - began));
  requestAnimationFrame(() => setTimeout(rest));
}

engine.onState((latest) => {
  heard = latest;
  if (holding !== undefined) return;
  if (latest?.reason === "running" && state.peek()?.reason === "running") showRunning();
  else state.value = latest;
});

/** Keeps the old run in view for a moment, so that a short new one takes its place without a flash of blank paper. */
export function holdState(): void {
  holding ??= setTimeout(releaseState, millisecondsHeld);
}

export function releaseState(): void {
  if (holding === undefined) return;
  clearTimeout(holding);
  holding = undefined;
  state.value = heard;
}

export function forgetState(): void {
  state.value = heard = null;
}

export const isRunning = computed(() => state.value?.reason === "running");

/** The state while the machine stands still. What is dear to work out follows this. */
export const standing = computed(() => (isRunning.value ? null : state.value));

/** Names the run and its record. Windows that were fetched under another name may be wrong. */
export const edition = computed(() => state.value && `${state.value.run}.${state.value.revision}`);

const program = computed(() => state.value && `${state.value.run}.${state.value.program}`);

export const layout = following<Layout>({ fields: [], statements: [] }, () =>
  program.value === null ? undefined : () => engine.ask("layout", {}),
);
