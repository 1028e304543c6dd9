import { useRef } from "preact/hooks";
import type { Register } from "../../engine/protocol";
import { glyphOf, hasWordMark } from "../parts/cells";
import { useCentred } from "../parts/hooks";
import { RegisterFlags } from "../parts/RegisterFlags";
import { classes, positions } from "../parts/words";
import type { Position, Walk } from "./walking";

interface Props {
  walk: Walk;
  registers: readonly Register[];
  /** The position that this cycle reads out. */
  reading: number | undefined;
}

/** A field, with the address registers under the positions that they point to. */
export function Strip({ walk, registers, reading }: Props) {
  const strip = useRef<HTMLDivElement>(null);
  const held = walk.positions.filter(({ cell }) => cell !== undefined);
  const range = { first: held[0]?.address ?? 0, last: held.at(-1)?.address ?? 0 };
  useCentred(strip, ".cell:has(.flags), .reading", [reading, range.first]);
  const draw = ({ address, cell, isReached, isAltered }: Position) => {
    const look =
      cell === undefined
        ? { beyond: true }
        : { marked: hasWordMark(cell), reached: isReached, changed: isAltered, reading: address === reading };
    return (
      <span key={address} class={`cell ${classes(look)}`} data-address={address} title={String(address)}>
        {cell !== undefined && glyphOf(cell)}
        <RegisterFlags registers={registers} address={address} />
      </span>
    );
  };
  return (
    <div class="walk">
      <div class="walk-name">
        <b>{walk.label}</b>
        <span class="mono muted">{walk.name || positions(range)}</span>
      </div>
      <div class="walk-cells" role="group" aria-label={walk.label} tabIndex={0} ref={strip}>
        {walk.positions.map(draw)}
      </div>
    </div>
  );
}
