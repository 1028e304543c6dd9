import type { ConsoleLine } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { typeLine } from "../../session/altering";
import { state } from "../../session/state";
import { LineForm } from "../parts/LineForm";
import { NoRun } from "../parts/NoRun";
import { Asking } from "./Asking";
import { Sheet } from "./Sheet";

function drawLine({ from, text }: ConsoleLine) {
  return [from === "operator" && <span class="unseen">Typed: </span>, text];
}

/** The console's typewriter, at which the program and the operator take turns. */
export function Typewriter() {
  const now = state.value;
  if (!now) return <NoRun />;
  return (
    <>
      <div class="sheet-frame">
        <Sheet
          label="Typewriter"
          class="typewriter"
          progress={now.console}
          isFollowed
          fetch={(window) => engine.ask("console", window)}
          classOf={({ from }) => `from-${from}`}
        >
          {drawLine}
        </Sheet>
        {now.console.total === 0 && <p class="sheet-note">Nothing has been typed on the console’s typewriter.</p>}
      </div>
      <Asking panel="console" />
      <div class="toolbar slim ruled-above">
        <LineForm
          label="Line to type"
          button="Enter"
          placeholder="Type a line for the program to read"
          onLine={typeLine}
        />
      </div>
    </>
  );
}
