// The motions, as buttons and as commands with their keys.
import { continueOrPause, cycle, step } from "../../session/motions";
import { move, run } from "../../session/running";
import { state } from "../../session/state";
import { addCommands, type Command } from "../../ui/commands";
import { showPanel } from "../../ui/panes";
import type { MotionIconName } from "../parts/MotionIcon";

export interface MotionButton extends Omit<Command, "group"> {
  /** What the button says, if it has room. */
  word?: string;
  icon: MotionIconName;
  isBackwards?: boolean;
}

function showCycle(direction: "forwards" | "backwards"): Promise<void> {
  showPanel("cycles");
  return cycle(direction);
}

const backwards = (button: MotionButton): MotionButton => ({ ...button, isBackwards: true });

export const motions = {
  run: { title: "Run from the beginning", word: "Run", icon: "run", key: "Ctrl+Enter", run },
  go: { title: "Continue or pause", icon: "go", key: "F8", run: continueOrPause },
  goBack: backwards({
    title: "Continue backwards",
    icon: "go",
    key: "Shift+F8",
    run: () => move({ kind: "run-back" }),
  }),
  step: { title: "Step", word: "Step", icon: "step", key: "Alt+Down", run: () => step("step") },
  stepBack: backwards({
    title: "Step back",
    word: "Back",
    icon: "step",
    key: "Alt+Shift+Down",
    run: () => move({ kind: "step-back" }),
  }),
  over: { title: "Step over a subroutine", word: "Over", icon: "over", key: "F10", run: () => step("step-over") },
  overBack: backwards({
    title: "Step back over a subroutine",
    icon: "over",
    key: "Shift+F10",
    run: () => move({ kind: "step-back-over" }),
  }),
  out: { title: "Finish this subroutine", icon: "out", run: () => step("step-out") },
  cycle: { title: "Cycle", word: "Cycle", icon: "cycle", key: "F7", run: () => showCycle("forwards") },
  cycleBack: backwards({ title: "Cycle back", icon: "cycle", key: "Shift+F7", run: () => showCycle("backwards") }),
} satisfies Record<string, MotionButton>;

const hasRun = () => state.value !== null;
const seek = (step: number | undefined) => move({ kind: "seek", step: step ?? 0 });

addCommands(
  ...Object.values<MotionButton>(motions).map((motion) => ({
    ...motion,
    group: "Machine",
    isEnabled: () => motion === motions.run || hasRun(),
  })),
  {
    title: "Go to the first instruction",
    group: "Machine",
    isEnabled: hasRun,
    run: () => seek(state.peek()?.programStart),
  },
  { title: "Go to the latest step", group: "Machine", isEnabled: hasRun, run: () => seek(state.peek()?.latest) },
);
