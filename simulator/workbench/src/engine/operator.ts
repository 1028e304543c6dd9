// Keeps the machine moving, a slice at a time, so that the Worker can hear messages between them.
import type { Module } from "./module";
import type { Checked, Motion, Moved, Project, Speed, State } from "./protocol";

// In milliseconds.
const slice = 15;
const betweenStates = 50;
const mostLag = 500;

/** A moment by the page's clock, in milliseconds, and by the real machine's, in seconds. */
interface Origin {
  time: number;
  seconds: number;
}

interface Move {
  keepsPace: boolean;
  origin?: Origin;
  lastTold: number;
  settle(moved: Moved): void;
}

export class Operator {
  private speed: Speed = "full";
  private move?: Move;
  private settleCheck?: (checked: Checked | null) => void;

  constructor(
    private readonly module: Module,
    private readonly tell: (state: State) => void,
  ) {}

  beginMove(motion: Motion, settle: (moved: Moved) => void): void {
    this.pause();
    this.module.ask("beginMove", motion);
    this.move = { keepsPace: motion.kind === "run" || motion.kind === "run-to", lastTold: -Infinity, settle };
  }

  pause(): void {
    if (this.move) this.endMove(this.module.ask("pause", {}));
  }

  setSpeed(speed: Speed): void {
    this.speed = speed;
    if (this.move) this.move.origin = undefined;
  }

  beginCheck(project: Project, instructions: number, settle: (checked: Checked | null) => void): void {
    this.endCheck(null);
    this.module.ask("beginCheck", { project, instructions });
    this.settleCheck = settle;
  }

  /** Does a slice of each thing that is under way. It gives the milliseconds until the next turn, if one is needed. */
  takeTurn(): number | undefined {
    const wait = this.move && this.moveOn(this.move);
    if (!this.settleCheck) return wait;
    const checked = this.module.ask("checkOn", { milliseconds: slice });
    if (checked) this.endCheck(checked);
    return 0;
  }

  private moveOn(move: Move): number | undefined {
    const speed = move.keepsPace && this.speed !== "full" ? this.speed : undefined;
    const time = performance.now();
    const until = speed && (move.origin ? move.origin.seconds + ((time - move.origin.time) / 1000) * speed : 0);
    const reached = this.module.ask("moveOn", { milliseconds: slice, until });
    if (typeof reached !== "number") {
      this.endMove(reached);
      return undefined;
    }
    if (time - move.lastTold >= betweenStates) {
      move.lastTold = time;
      this.tell(this.module.ask("state", {}));
    }
    if (speed === undefined || until === undefined) return 0;

    // A browser slows a hidden page down. The machine does not race to make that up.
    const lead = ((reached - until) / speed) * 1000;
    if (!move.origin || lead < -mostLag) move.origin = { time, seconds: reached };
    return lead >= 0 ? slice : 0;
  }

  private endMove(moved: Moved): void {
    this.tell(moved.state);
    this.move?.settle(moved);
    this.move = undefined;
  }

  private endCheck(checked: Checked | null): void {
    this.settleCheck?.(checked);
    this.settleCheck = undefined;
  }
}
