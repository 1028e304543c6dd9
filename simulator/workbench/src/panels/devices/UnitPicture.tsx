import type { Unit } from "../../engine/protocol";

const [hub, rim] = [7, 19];

/** The part of the medium that lies before the head. */
const passed = ({ head, records }: Unit) => Math.min(1, head / Math.max(1, records));

function Reel({ x, part, turns }: { x: number; part: number; turns: number }) {
  return (
    <g transform={`translate(${x} 22)`}>
      <circle class="reel-flange" r={rim + 2} />
      <circle class="reel-tape" r={Math.sqrt((hub + 2) ** 2 + part * (rim ** 2 - (hub + 2) ** 2))} />
      <circle class="reel-hub" r={hub} />
      <path class="reel-spokes" d="M0 0V-6M0 0L5.2 3M0 0L-5.2 3" style={{ rotate: `${turns * 50}deg` }} />
    </g>
  );
}

function Reels({ unit }: { unit: Unit }) {
  return (
    <svg class="unit-picture" viewBox="0 0 92 54" aria-hidden="true">
      {!unit.isUnloaded && <path class="reel-thread" d="M22 30L36 50H56L70 30" />}
      <Reel x={22} part={1 - passed(unit)} turns={unit.head} />
      <Reel x={70} part={passed(unit)} turns={unit.head} />
      <rect class="unit-head" x={42} y={45} width={8} height={8} rx={1.5} />
    </svg>
  );
}

function Pack({ unit }: { unit: Unit }) {
  const reach = 58 - 15 * passed(unit);
  return (
    <svg class="unit-picture" viewBox="0 0 92 54" aria-hidden="true">
      <circle class="reel-tape" cx={34} cy={27} r={26} />
      {[21, 16, 11].map((radius) => (
        <circle key={radius} class="pack-track" cx={34} cy={27} r={radius} />
      ))}
      <circle class="reel-hub" cx={34} cy={27} r={6} />
      <path class="pack-arm" d={`M${reach} 27H84M84 17V37`} />
      <rect class="unit-head" x={reach - 3} y={24} width={6} height={6} rx={1.5} />
    </svg>
  );
}

export function UnitPicture({ unit }: { unit: Unit }) {
  return unit.kind === "tape" ? <Reels unit={unit} /> : <Pack unit={unit} />;
}
