// The registers and the paths between them, after the first figure of IBM's Data Flow manual.
import type { Cycle, FlowPart, Register } from "../../engine/protocol";
import { glyphOf } from "../parts/cells";
import { classes } from "../parts/words";

const boxHeight = 40;

const boxes = {
  $I: { x: 1, y: 1, width: 68, label: "I address" },
  $A: { x: 1, y: 59, width: 68, label: "A address" },
  $B: { x: 1, y: 117, width: 68, label: "B address" },
  storage: { x: 97, y: 1, width: 68, label: "Storage" },
  star: { x: 97, y: 59, width: 68, label: "Reading at" },
  b: { x: 197, y: 1, width: 68, label: "B register" },
  a: { x: 197, y: 59, width: 68, label: "A register" },
  logic: { x: 197, y: 117, width: 68, label: "Logic" },
  op: { x: 291, y: 1, width: 38, label: "Op" },
} satisfies Record<FlowPart, object>;

const wires: { from: FlowPart; to: FlowPart; path: string }[] = [
  { from: "$I", to: "star", path: "M69 21H81V79H95" },
  { from: "$A", to: "star", path: "M69 79H95" },
  { from: "$B", to: "star", path: "M69 137H81V79H95" },
  { from: "star", to: "storage", path: "M131 59V43" },
  { from: "storage", to: "b", path: "M165 13H195" },
  { from: "b", to: "op", path: "M265 13H289" },
  { from: "b", to: "a", path: "M231 41V57" },
  { from: "a", to: "logic", path: "M231 99V115" },
  { from: "b", to: "logic", path: "M265 30H279V137H267" },
  { from: "b", to: "storage", path: "M197 30H167" },
  { from: "a", to: "storage", path: "M197 79H183V30H167" },
  { from: "logic", to: "storage", path: "M197 137H183V30H167" },
];

function valuesOf(registers: readonly Register[], cycle: Cycle | undefined): Partial<Record<string, string>> {
  const stored = cycle?.stored === undefined ? undefined : glyphOf(cycle.stored);
  return {
    ...Object.fromEntries(registers.map(({ id, text }) => [id, text])),
    storage: stored,
    logic: cycle?.paths.some(([from]) => from === "logic") ? stored : undefined,
  };
}

export function Figure({ registers, cycle }: { registers: readonly Register[]; cycle: Cycle | undefined }) {
  const values = valuesOf(registers, cycle);
  const isUsed = (wire: (typeof wires)[number]) =>
    cycle?.paths.some(([from, to]) => from === wire.from && to === wire.to) ?? false;
  const used = wires.filter(isUsed);
  const spoken = registers.map(({ label, text }) => `${label} ${text}`).join(", ");
  return (
    <svg class="figure" viewBox="0 0 330 158" role="img" aria-label={`Registers: ${spoken}`}>
      {["idle", "used"].map((id) => (
        <marker
          key={id}
          id={`arrow-${id}`}
          markerUnits="userSpaceOnUse"
          markerWidth={8}
          markerHeight={8}
          refX={5.5}
          refY={4}
          orient="auto"
        >
          <path d="M0 0.5L7 4L0 7.5z" />
        </marker>
      ))}
      {[...wires.filter((wire) => !isUsed(wire)), ...used].map((wire) => (
        <path key={wire.path} class={classes({ wire: true, used: isUsed(wire) })} d={wire.path} />
      ))}
      {Object.entries(boxes).map(([id, { x, y, width, label }]) => (
        <g
          key={id}
          class={classes({ part: true, used: used.some(({ from, to }) => from === id || to === id) })}
          transform={`translate(${x} ${y})`}
        >
          <rect width={width} height={boxHeight} rx={5} />
          <text class="part-label" x={width / 2} y={13}>
            {label}
          </text>
          <text class="part-value" x={width / 2} y={32}>
            {values[id]}
          </text>
        </g>
      ))}
    </svg>
  );
}
