import type { ComponentChildren } from "preact";
import { state } from "../../session/state";
import { awaitedPanel } from "./places";

/** Says what the machine is waiting for, if it is for a unit of this panel. */
export function Asking({ panel, children }: { panel: string; children?: ComponentChildren }) {
  if (awaitedPanel.value !== panel) return null;
  return (
    <div class="asking">
      <p>{state.value?.stop?.summary}</p>
      {children}
    </div>
  );
}
