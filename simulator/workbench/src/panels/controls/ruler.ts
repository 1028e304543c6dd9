// Where each step lies along the timeline.
import type { State } from "../../engine/protocol";
import { clamp } from "../parts/words";

/** A loader takes hundreds of steps, which would crowd a short program into a corner. */
const mostForLoader = 0.08;

export interface Ruler {
  /** The part of the width that the loader has. */
  loader: number;
  placeOf: (step: number) => number;
  stepAt: (place: number) => number;
}

const between = (from: number, to: number, part: number) => from + (to - from) * part;
const partOf = (from: number, to: number, at: number) => (to > from ? (at - from) / (to - from) : 1);

/** Places run from 0 to 1. */
export function rulerOf({ earliest, latest, programStart }: State): Ruler {
  const start = programStart !== undefined && programStart < latest ? Math.max(earliest, programStart) : earliest;
  const loader = start > earliest ? Math.min(mostForLoader, partOf(earliest, latest, start)) : 0;
  return {
    loader,
    placeOf: (step) => {
      if (latest === earliest) return 0;
      return step < start ? loader * partOf(earliest, start, step) : between(loader, 1, partOf(start, latest, step));
    },
    stepAt: (wanted) => {
      const place = clamp(wanted, 0, 1);
      return Math.round(
        place < loader ? between(earliest, start, place / loader) : between(start, latest, partOf(loader, 1, place)),
      );
    },
  };
}
