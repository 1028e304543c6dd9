// Where the names of fields go along a row of storage.
import type { Layout } from "../../engine/protocol";

export interface Named {
  name: string;
  first: number;
  last: number;
  kind: Layout["fields"][number]["kind"];
}

export interface PlacedName {
  field: Named;
  /** In positions, from the start of the row. */
  offset: number;
  lane: "above" | "below";
}

/** The shortest of the fields that hold a position. */
export function fieldAt(fields: readonly Named[], address: number): Named | undefined {
  const around = fields.filter(({ first, last }) => first <= address && address <= last);
  return around.toSorted((one, other) => one.last - one.first - (other.last - other.first))[0];
}

/** A name goes below the row if there is no room above, and is left out if there is none there either. */
export function placeNames(
  fields: readonly Named[],
  first: number,
  count: number,
  positionsPerLetter: number,
): PlacedName[] {
  const freeFrom = { above: 0, below: 0 };
  const inRow = fields.filter((field) => field.last >= first && field.first < first + count);
  return inRow.flatMap((field) => {
    const offset = Math.max(0, field.first - first);
    const lane = (["above", "below"] as const).find((each) => freeFrom[each] <= offset);
    if (!lane) return [];
    freeFrom[lane] = offset + (field.name.length + 0.7) * positionsPerLetter;
    return [{ field, offset, lane }];
  });
}
