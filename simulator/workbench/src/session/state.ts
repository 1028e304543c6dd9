// Where the machine stands.
import { computed, signal } from "@preact/signals";
import type { Layout, State } from "../engine/protocol";
import { engine } from "../project/machine";
import { following } from "./following";

export const state = signal<State | null>(null);
engine.onState((heard) => (state.value = heard));

export const isRunning = computed(() => state.value?.reason === "running");

/** The state while the machine stands still. What is dear to work out follows this. */
export const standing = computed(() => (isRunning.value ? null : state.value));

/** Names the run and its record. Windows that were fetched under another name may be wrong. */
export const edition = computed(() => state.value && `${state.value.run}.${state.value.revision}`);

const program = computed(() => state.value && `${state.value.run}.${state.value.program}`);

export const layout = following<Layout>({ fields: [], statements: [] }, () =>
  program.value === null ? undefined : () => engine.ask("layout", {}),
);
