import { useState } from "preact/hooks";
import type { Advice, Remark, State, Stop } from "../../engine/protocol";
import { changeProject, project } from "../../project/project";
import { stopDebugging } from "../../session/altering";
import { isInUse, isStale, refusal, run, runUnasked } from "../../session/running";
import { isRunning, standing } from "../../session/state";
import { showPanel } from "../../ui/panes";
import { panelOf } from "../devices/places";
import { LineLink } from "../parts/LineLink";
import { motions } from "./motions";

/** Each has a sign of its own, so that colour is not all that tells them apart. */
const signs = { running: "▶", halted: "■", error: "✕", waiting: "?", "cut-short": "!", standing: "‖" };

export function AdviceButton({ advice }: { advice: Advice | undefined }) {
  if (!advice) return null;
  const { options, controlCard, place } = advice;
  const follow = () => {
    changeProject({
      options: { ...project.peek().options, ...options },
      ...(controlCard !== undefined && { controlCard }),
    });
    void runUnasked();
  };
  if (options ?? controlCard !== undefined)
    return (
      <button class="advice" onClick={follow}>
        {advice.text}
      </button>
    );
  if (place)
    return (
      <button class="advice" onClick={() => showPanel(panelOf(place))}>
        {advice.text}
      </button>
    );
  return <span class="muted">{advice.text}</span>;
}

function StopActions({ stop }: { stop: Stop }) {
  const [isOpen, setOpen] = useState(false);
  const { waitsFor } = stop;
  return (
    <>
      {stop.outcome === "error" && stop.likely !== undefined && <span class="muted">{stop.likely}</span>}
      <LineLink at={stop.at} />
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Why?
      </button>
      {stop.outcome === "error" && <button onClick={motions.stepBack.run}>Step back to before it</button>}
      {waitsFor && !stop.advice && <button onClick={() => showPanel(panelOf(waitsFor))}>Go to the unit</button>}
      <AdviceButton advice={stop.advice} />
      {isOpen && (
        <pre class="explanation" tabIndex={0}>
          {stop.explanation}
        </pre>
      )}
    </>
  );
}

function NextInstruction({ now }: { now: State }) {
  return (
    <span class="next-instruction">
      <span class="muted">Next:</span> <code>{now.next.text}</code> <LineLink at={now.next.at} />
    </span>
  );
}

function summary(refused: Remark | undefined, now: State | null): [keyof typeof signs, string] {
  if (isRunning.value) return ["running", "Running."];
  if (refused)
    return ["error", `This cannot be run: ${refused.message}${now ? ". The panels show the last run." : ""}`];
  return [now?.stop?.outcome ?? "standing", now?.message ?? "There is no program in the machine yet."];
}

/** Why the machine stands where it does, and what can be done about it. */
export function Status() {
  const now = standing.value;
  const refused = refusal.value.find(({ severity }) => severity === "error") ?? refusal.value[0];
  const [kind, message] = summary(refused, now);
  return (
    <div class={`status status-${kind}`}>
      <span class="status-sign" aria-hidden="true">
        {signs[kind]}
      </span>
      <span class="status-message" role="status" aria-label="Machine">
        {message}
        {now?.reason === "arrived" && <span class="unseen"> Next is {now.next.text}.</span>}
      </span>
      {refused && <LineLink at={refused.at} />}
      {refused && <AdviceButton advice={refused.advice} />}
      {!refused && now?.stop && <StopActions stop={now.stop} />}
      {!refused && now && !now.stop && <NextInstruction now={now} />}
      <span class="spacer" />
      {isStale.value && (
        <button class="stale" onClick={() => void run()}>
          Begin again with your edits
        </button>
      )}
      {isInUse.value && now && !isStale.value && (
        <button class="quiet" title="Run as you type again" onClick={() => void stopDebugging()}>
          Stop debugging
        </button>
      )}
    </div>
  );
}
