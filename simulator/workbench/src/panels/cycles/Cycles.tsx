import { useEffect, useState } from "preact/hooks";
import type { DataFlow, State } from "../../engine/protocol";
import { askDataFlow, chooseCycle, chosenCycle } from "../../session/motions";
import { isOnlyShown } from "../../session/running";
import { edition, isRunning, standing } from "../../session/state";
import { counted } from "../../ui/words";
import { motions } from "../controls/motions";
import { MotionKey } from "../controls/RunControls";
import { useAnswer } from "../parts/hooks";
import { LineLink } from "../parts/LineLink";
import { MotionIcon } from "../parts/MotionIcon";
import { NoRun } from "../parts/NoRun";
import { grouped } from "../parts/words";
import { CycleList } from "./CycleList";
import { Figure } from "./Figure";
import { Strip } from "./Strip";
import { walksOf } from "./walking";

const millisecondsForACycle = 900;

/** Goes through the rest of the instruction, slowly enough to be followed. */
function Play({ flow, index }: { flow: DataFlow; index: number }) {
  const [played, setPlayed] = useState<DataFlow>();
  const isAtEnd = index + 1 >= flow.cycles.length;
  const isPlaying = played === flow && !isAtEnd;
  useEffect(() => {
    if (isAtEnd) setPlayed(undefined);
    const timer = isPlaying ? setTimeout(() => chooseCycle(flow, index + 1), millisecondsForACycle) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, index]);
  const press = () => {
    setPlayed(isPlaying ? undefined : flow);
    if (!isPlaying) chooseCycle(flow, isAtEnd ? 0 : index + 1);
  };
  return (
    <button class="play" onClick={press}>
      <MotionIcon name={isPlaying ? "pause" : "go"} />
      {isPlaying ? "Hold" : "Play"}
    </button>
  );
}

function invitation({ summary }: DataFlow): string {
  if (isOnlyShown.value)
    return "The run is over. Press Cycle to go through it from its first instruction, one storage cycle at a time.";
  return `${summary} Press Cycle to go through it.`;
}

function Flow({ flow, index, now }: { flow: DataFlow; index: number; now: State }) {
  const cycle = flow.cycles[index];
  const { registers } = cycle ?? now;
  const total = flow.cycles.length + flow.omitted;
  return (
    <>
      <div class="toolbar slim ruled-below">
        <span class="joined">
          <MotionKey motion={motions.cycleBack} />
          <MotionKey motion={motions.cycle} />
        </span>
        <Play flow={flow} index={index} />
        <code class="cycles-instruction" title={flow.summary}>
          {flow.instruction.text}
        </code>
        <LineLink at={flow.instruction.at} />
        <span class="spacer" />
        <span class="muted">
          {cycle && `${index + 1} of `}
          {counted(total, "cycle")}, {grouped(flow.microseconds)} µs
        </span>
      </div>
      <div class="cycles scrolls">
        <CycleList flow={flow} index={index} />
        <p class="cycle-story" role="status" aria-label="Cycle">
          {cycle && <b>{cycle.name} cycle. </b>}
          {cycle?.explanation ?? invitation(flow)}
        </p>
        <div class="cycle-pictures">
          <div class="walks">
            {walksOf(flow, index + 1).map((walk) => (
              <Strip key={walk.label} walk={walk} registers={cycle?.registers ?? []} reading={cycle?.address} />
            ))}
          </div>
          {flow.cycles.some(({ paths }) => paths.length > 0) && <Figure registers={registers} cycle={cycle} />}
        </div>
      </div>
    </>
  );
}

/** One instruction, a storage cycle at a time. */
export function Cycles() {
  const now = standing.value;
  const asked = useAnswer(now && askDataFlow, [edition.value, now?.step]);
  const { flow, index } = chosenCycle.value ?? { flow: asked, index: -1 };
  if (isRunning.value) return <p class="empty">Pause the machine to go through an instruction cycle by cycle.</p>;
  if (!now) return <NoRun />;
  if (flow === null) return <p class="empty">There is no instruction to show here. Take a step first.</p>;
  return flow ? <Flow flow={flow} index={index} now={now} /> : null;
}
