import { useMemo } from "preact/hooks";
import { modifiedBit, type Register } from "../../engine/protocol";
import { isAmong, isLit } from "../../session/pointing";
import { glyphOf, hasWordMark } from "../parts/cells";
import { RegisterFlags } from "../parts/RegisterFlags";
import { classes } from "../parts/words";
import { type Named, placeNames } from "./naming";

const letterWidth = 5.8;

export const cellId = (address: number) => `position-${address}`;

export interface Marks {
  fields: readonly Named[];
  registers: readonly Register[];
  changed: ReadonlySet<number>;
  chosen: number | undefined;
}

interface Props {
  index: number;
  first: number;
  cells: readonly number[];
  cellWidth: number;
  marks: Marks;
}

function drawRow({ index, first, cells, cellWidth, marks }: Props) {
  const names = placeNames(marks.fields, first, cells.length, letterWidth / cellWidth);
  const data = marks.fields.filter(
    (field) => field.kind !== "instruction" && field.last >= first && field.first < first + cells.length,
  );
  const drawCell = (cell: number, offset: number) => {
    const address = first + offset;
    const look = {
      cell: true,
      named: isAmong(data, address),
      opens: data.some((field) => field.first === address),
      marked: hasWordMark(cell),
      modified: (cell & modifiedBit) !== 0,
      changed: marks.changed.has(address),
      lit: isLit(address),
    };
    return (
      <span
        key={offset}
        id={cellId(address)}
        role="gridcell"
        aria-selected={address === marks.chosen}
        data-address={address}
        class={classes(look)}
      >
        {glyphOf(cell)}
        <RegisterFlags registers={marks.registers} address={address} />
      </span>
    );
  };
  return (
    <div class="storage-row" role="row" aria-rowindex={index + 1}>
      <span class="storage-address" role="rowheader">
        {first}
      </span>
      {cells.map(drawCell)}
      {names.map(({ field, offset, lane }) => (
        <span
          key={`${lane} ${offset}`}
          class={`field-name ${lane} ${field.kind}`}
          style={{ "--offset": offset }}
          aria-hidden="true"
        >
          {field.first < first && "…"}
          {field.name}
        </span>
      ))}
    </div>
  );
}

/** Most rows are the same from one state to the next, and are then left as they are. */
export function StorageRow(props: Props) {
  const { first, cells, cellWidth, marks } = props;
  const addresses = cells.map((_, offset) => first + offset);
  const ifHere = (address: number | undefined) => (address !== undefined && addresses.includes(address) ? address : "");
  const looks = [
    cells,
    marks.registers.map(({ address }) => ifHere(address)),
    addresses.filter((address) => marks.changed.has(address)),
    addresses.filter(isLit),
    ifHere(marks.chosen),
  ];
  return useMemo(() => drawRow(props), [first, cellWidth, marks.fields, looks.join(";")]);
}
