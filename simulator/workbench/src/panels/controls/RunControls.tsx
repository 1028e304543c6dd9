import { computed } from "@preact/signals";
import { machine } from "../../project/machine";
import { setSpeed, speed } from "../../session/running";
import { isRunning, state } from "../../session/state";
import { MotionIcon } from "../parts/MotionIcon";
import { type MotionButton, motions } from "./motions";

const isEmpty = computed(() => state.value === null);

export function MotionKey({ motion }: { motion: MotionButton }) {
  const { title, word, key } = motion;
  return (
    <button aria-label={title} title={key ? `${title} (${key})` : title} disabled={isEmpty.value} onClick={motion.run}>
      <MotionIcon name={motion.icon} isMirrored={motion.isBackwards} />
      {word && <span class="motion-word">{word}</span>}
    </button>
  );
}

function SpeedChoice() {
  const choose = (value: string) => setSpeed(value === "full" ? value : Number(value));
  return (
    <select aria-label="Speed" value={speed.value} onChange={(event) => choose(event.currentTarget.value)}>
      <option value="full">Full speed</option>
      <option value="10">10 × a {machine.value?.id}</option>
      <option value="1">A real {machine.value?.id}</option>
    </select>
  );
}

export function RunControls() {
  const word = isRunning.value ? "Pause" : "Continue";
  return (
    <div class="run-controls" role="group" aria-label="Run controls">
      <button
        class="primary"
        title={`${motions.run.title} (${motions.run.key})`}
        onClick={() => void motions.run.run()}
      >
        <MotionIcon name="run" />
        Run
      </button>
      <span class="joined">
        <MotionKey motion={motions.goBack} />
        <button
          class="continue"
          aria-label={word}
          title={`${word} (${motions.go.key})`}
          disabled={isEmpty.value}
          onClick={() => void motions.go.run()}
        >
          <MotionIcon name={isRunning.value ? "pause" : "go"} />
          <span class="motion-word">{word}</span>
        </button>
      </span>
      <span class="joined">
        <MotionKey motion={motions.stepBack} />
        <MotionKey motion={motions.step} />
      </span>
      <span class="joined subroutine-keys">
        <MotionKey motion={motions.overBack} />
        <MotionKey motion={motions.over} />
        <MotionKey motion={motions.out} />
      </span>
      <span class="joined cycle-keys">
        <MotionKey motion={motions.cycleBack} />
        <MotionKey motion={motions.cycle} />
      </span>
      <SpeedChoice />
    </div>
  );
}
