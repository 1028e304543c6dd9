import { useState } from "preact/hooks";
import type { Machine, RunCard } from "../../engine/protocol";
import { goToStep } from "../../session/motions";
import { isLit, pointAtAddress } from "../../session/pointing";
import { LineLink } from "../parts/LineLink";
import { classes, grouped, positions } from "../parts/words";
import { CardPicture, type Columns, rowsOf } from "./CardPicture";

type Field = RunCard["fields"][number];

const covers = ({ firstColumn, lastColumn }: Columns, column: number) => firstColumn <= column && column <= lastColumn;

function columnInWords(machine: Machine, card: RunCard, column: number): string {
  const rows = rowsOf(machine.card, card.holes[column - 1] ?? 0).map(({ name }) => name);
  if (rows.length === 0) return `Column ${column} is blank.`;
  return `Column ${column} is ${Array.from(card.text)[column - 1] ?? ""}, punched ${rows.join("-")}.`;
}

/** A card, with the meaning of its columns. */
export function CardView({ machine, card, title }: { machine: Machine; card: RunCard; title: string }) {
  const [column, setColumn] = useState<number>();
  const isPointedAt = (field: Field) => isLit(field.address) || (column !== undefined && covers(field, column));
  const point = (wanted: number | undefined) => {
    setColumn(wanted);
    pointAtAddress(card.fields.find((field) => wanted !== undefined && covers(field, wanted))?.address);
  };
  const { step, problem } = card;
  const lit = [
    ...card.fields.filter(isPointedAt),
    ...(column === undefined ? [] : [{ firstColumn: column, lastColumn: column }]),
  ];
  return (
    <div class="card-view">
      <div class="card-frame">
        <CardPicture card={card} lit={lit} onColumn={point} />
      </div>
      <div class="card-caption">
        <span class={classes({ hint: true, problem: problem !== undefined })} title={problem}>
          {problem ?? (column === undefined ? title : columnInWords(machine, card, column))}
        </span>
        <LineLink at={card.at} />
        {step !== undefined && step >= 0 && (
          <button
            class="line-link"
            title="Go to the instruction that moved this card"
            onClick={() => void goToStep(step)}
          >
            step {grouped(step)}
          </button>
        )}
      </div>
      <ul class="card-fields" aria-label="Columns" tabIndex={0} onPointerLeave={() => point(undefined)}>
        {card.fields.map((field, index) => (
          <li key={index} class={classes({ lit: isPointedAt(field) })} onPointerEnter={() => point(field.firstColumn)}>
            <span class="muted">{positions({ first: field.firstColumn, last: field.lastColumn })}</span> {field.name}
          </li>
        ))}
      </ul>
    </div>
  );
}
