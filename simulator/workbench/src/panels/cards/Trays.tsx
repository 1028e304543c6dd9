import type { Machine, Progress, State } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { edition } from "../../session/state";
import { useAnswer } from "../parts/hooks";
import { grouped, upTo } from "../parts/words";
import { BareCard } from "./CardPicture";

/** The hopper or a pocket. */
export interface Tray {
  id: string;
  label: string;
  progress: Progress;
  /** How many cards lie in it at this step, and the index of the one that shows. */
  held: number;
  top: number;
}

export function traysOf(machine: Machine, { hopper, pockets }: State): [Tray, ...Tray[]] {
  return [
    { id: "hopper", label: "Hopper", progress: hopper, held: hopper.total - hopper.now, top: hopper.now },
    ...machine.pockets.map(({ id, label }) => {
      const progress = pockets[id] ?? { now: 0, total: 0 };
      return { id, label, progress, held: progress.now, top: progress.now - 1 };
    }),
  ];
}

const mostEdges = 5;
const edgeHeight = 260;

function Stack({ shape, tray }: { shape: Machine["card"]; tray: Tray }) {
  const { id, held, top } = tray;
  const ask = () => engine.ask("cards", { from: id, first: top, count: 1 });
  const card = useAnswer(held > 0 ? ask : null, [edition.value, top])?.[0];
  const edges = held > 1 ? Math.min(mostEdges, Math.ceil(Math.log2(held) / 1.5)) : 0;
  const { width, height } = shape;
  const room = mostEdges * edgeHeight;
  return (
    <svg class="stack" viewBox={`0 ${-room} ${width} ${height + room}`} aria-hidden="true">
      {!card && <rect class="stack-bed" width={width} height={height} rx={200} />}
      {card &&
        upTo(edges).map((edge) => (
          <rect
            key={edge}
            class="card-stock"
            y={-edge * edgeHeight + height / 2}
            width={width}
            height={height / 2}
            rx={120}
          />
        ))}
      {card && (
        <g transform={`translate(0 ${-edges * edgeHeight})`}>
          <BareCard shape={shape} card={card} />
        </g>
      )}
    </svg>
  );
}

interface Props {
  machine: Machine;
  trays: readonly Tray[];
  chosen: Tray;
  onChoose: (id: string) => void;
}

export function Trays({ machine, trays, chosen, onChoose }: Props) {
  return (
    <div class="trays" role="group" aria-label="Hopper and pockets">
      {trays.map((tray) => (
        <button key={tray.id} aria-pressed={tray === chosen} onClick={() => onChoose(tray.id)}>
          <Stack shape={machine.card} tray={tray} />
          <b>{grouped(tray.held)}</b>
          <span class="unseen">{tray.held === 1 ? "card" : "cards"} in</span>
          <span class="tray-label">{tray.label}</span>
        </button>
      ))}
    </div>
  );
}
