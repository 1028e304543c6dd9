// The engine, and what it says of the open project before anything runs.
import { computed, effect, signal } from "@preact/signals";
import { startEngine } from "../engine/client";
import type { Assembled, Machine, Project } from "../engine/protocol";
import { messageOf } from "../ui/notices";
import { inTurn } from "../ui/turns";
import { opening, project, textOf } from "./project";

export const engine = startEngine();

/** Empty until the engine has started. */
export const machines = signal<readonly Machine[]>([]);

/** Why the engine could not start. */
export const engineFault = signal<string | undefined>(undefined);

export const machinesKnown = engine.ask("machines", {}).then(
  (known) => void (machines.value = known),
  (error: unknown) => void (engineFault.value = messageOf(error)),
);

export const machine = computed(() => machines.value.find((each) => each.id === project.value.machine));

/** Each source, by its name, with the text that was assembled. It follows the project a moment later. */
export const assembled = signal<ReadonlyMap<string, Assembled & { text: string }>>(new Map());

const assembleAll = inTurn(async (whole: Project) => {
  // Tapes and decks may be large, and have no part in an assembly.
  const files = whole.files.filter(({ place }) => ["source", "macros", "job"].includes(place));
  const results = new Map<string, Assembled & { text: string }>();
  for (const { name } of files.filter(({ place }) => place === "source")) {
    // What keeps a source from being assembled also refuses the run, and is told there.
    const result = await engine.ask("assemble", { project: { ...whole, files }, file: name }).catch(() => undefined);
    if (result) results.set(name, { ...result, text: textOf(whole, name) ?? "" });
  }
  if (whole === project.peek()) assembled.value = results;
});

opening.subscribe(() => (assembled.value = new Map()));
effect(() => void assembleAll(project.value));
