import type { Card, Machine } from "../../engine/protocol";
import { machine } from "../../project/machine";

type Shape = Machine["card"];

export interface Columns {
  firstColumn: number;
  lastColumn: number;
}

// In thousandths of an inch, as the shape is.
const cutCorner = { width: 180, height: 310 };
const roundCorner = 120;

function outlineOf({ width, height }: Shape): string {
  const round = (x: number, y: number) => `a${roundCorner} ${roundCorner} 0 0 1 ${x * roundCorner} ${y * roundCorner}`;
  const [right, bottom] = [width - roundCorner, height - roundCorner];
  return `M${cutCorner.width} 0H${right}${round(1, 1)}V${bottom}${round(-1, 1)}H${roundCorner}${round(-1, -1)}V${cutCorner.height}z`;
}

/** The rows that are punched in a column, from the top. */
export function rowsOf({ rows }: Shape, holes: number): Shape["rows"] {
  return rows.filter((_, index) => (holes >> (rows.length - 1 - index)) & 1);
}

function holesOf(shape: Shape, card: Card): string {
  const { holeWidth: width, holeHeight: height } = shape;
  const hole = (x: number, y: number) => `M${x - width / 2} ${y - height / 2}h${width}v${height}h${-width}z`;
  return shape.columnCentres
    .flatMap((x, index) => rowsOf(shape, card.holes[index] ?? 0).map(({ centre }) => hole(x, centre)))
    .join("");
}

/** A card with nothing printed on it, for use within an svg. */
export function BareCard({ shape, card }: { shape: Shape; card: Card }) {
  return (
    <>
      <path class="card-stock" d={outlineOf(shape)} />
      <path class="card-holes" d={holesOf(shape, card)} />
    </>
  );
}

/** What every card has printed on it: a digit in each place of the ten lower rows, and the columns' numbers. */
function Legend({ shape }: { shape: Shape }) {
  const { columnCentres, rows, height } = shape;
  const numbered = columnCentres
    .map((x, index) => ({ x, column: index + 1 }))
    .filter(({ column }) => column === 1 || column % 5 === 0);
  return (
    <g class="card-legend">
      {rows
        .filter(({ name }) => name.length === 1)
        .map(({ name, centre }) => (
          <text key={name} x={columnCentres.join(" ")} y={centre}>
            {name.repeat(columnCentres.length)}
          </text>
        ))}
      {numbered.map(({ x, column }) => (
        <text key={column} x={x} y={height - 95}>
          {column}
        </text>
      ))}
    </g>
  );
}

interface Props {
  card: Card;
  lit?: readonly Columns[];
  onColumn?: (column: number | undefined) => void;
}

export function CardPicture({ card, lit = [], onColumn }: Props) {
  const shape = machine.value?.card;
  if (!shape) return null;
  const { width, height, columnCentres } = shape;
  const [left = 0, second = 0] = columnCentres;
  const pitch = second - left;
  const point = (event: PointerEvent & { currentTarget: SVGSVGElement }) => {
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      event.currentTarget.getScreenCTM()?.inverse(),
    );
    const index = Math.round((x - left) / pitch);
    onColumn?.(index in columnCentres ? index + 1 : undefined);
  };
  const label = card.text.trim() === "" ? "A blank card" : `A card punched with ${card.text.trim()}`;
  return (
    <svg
      class="card"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={label}
      onPointerMove={point}
      onPointerLeave={() => onColumn?.(undefined)}
    >
      <path class="card-stock" d={outlineOf(shape)} />
      {lit.map(({ firstColumn: first, lastColumn: last }, index) => (
        <rect
          key={index}
          class="card-lit"
          x={left + (first - 1.5) * pitch}
          width={(last - first + 1) * pitch}
          height={height}
        />
      ))}
      <Legend shape={shape} />
      <text class="card-text" x={columnCentres.join(" ")} y={112}>
        {card.text.replaceAll(" ", "\u00a0")}
      </text>
      <path class="card-holes" d={holesOf(shape, card)} />
    </svg>
  );
}
