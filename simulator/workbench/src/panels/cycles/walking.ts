// The parts of storage that an instruction works on, as they stand after some of its cycles.
import type { DataFlow } from "../../engine/protocol";

export interface Position {
  address: number;
  /** Missing beyond either end, where a register may still come to rest. */
  cell?: number | undefined;
  isReached: boolean;
  isAltered: boolean;
}

export interface Walk {
  label: string;
  name: string;
  positions: Position[];
}

export function walksOf(flow: DataFlow, cyclesTaken: number): Walk[] {
  const stored = new Map<number | undefined, number | undefined>();
  for (const cycle of flow.cycles.slice(0, cyclesTaken)) stored.set(cycle.address, cycle.stored ?? cycle.read);
  return flow.fields.map(({ label, name, first, cells }) => ({
    label,
    name,
    positions: [undefined, ...cells, undefined].map((before, index) => {
      const address = first + index - 1;
      const cell = before === undefined ? undefined : (stored.get(address) ?? before);
      return { address, cell, isReached: cell !== undefined && stored.has(address), isAltered: cell !== before };
    }),
  }));
}
