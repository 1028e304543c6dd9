import { useState } from "preact/hooks";
import type { State, TickKind } from "../../engine/protocol";
import { engine, machine } from "../../project/machine";
import { scrubTo } from "../../session/motions";
import { edition, isRunning, state } from "../../session/state";
import { useAnswer } from "../parts/hooks";
import { clamp, duration, grouped } from "../parts/words";
import { type Ruler, rulerOf } from "./ruler";
import { Status } from "./Status";

const mostParts = 1000;

/** A lane's ticks reach from `top` to `bottom`, of 30. Their place tells them apart as well as their colour. */
const lanes: { name: string; kinds: TickKind[]; top: number; bottom: number }[] = [
  { name: "in", kinds: ["read"], top: 3, bottom: 11 },
  { name: "units", kinds: ["tape", "disk", "console"], top: 11, bottom: 19 },
  { name: "out", kinds: ["print", "punch"], top: 19, bottom: 27 },
  { name: "stop", kinds: ["stop"], top: 0, bottom: 30 },
];

async function askTicks(now: State) {
  const parts = clamp(now.latest - now.earliest, 1, mostParts);
  const counts = await engine.ask("timeline", { parts });
  const { placeOf } = rulerOf(now);
  const placeOfPart = (part: number) => placeOf(now.earliest + ((part + 0.5) * (now.latest - now.earliest)) / parts);
  return lanes.map(({ name, kinds, top, bottom }) => {
    const used = new Set(kinds.flatMap((kind) => counts[kind].flatMap((count, part) => (count > 0 ? [part] : []))));
    return {
      name,
      path: [...used].map((part) => `M${(1000 * placeOfPart(part)).toFixed(1)} ${top}V${bottom}`).join(""),
    };
  });
}

function Ticks({ now }: { now: State }) {
  // A running machine has better things to do than to count them at every slice.
  const reach = isRunning.value ? Math.floor(Date.now() / 250) : -now.latest;
  const ticks = useAnswer(() => askTicks(now), [edition.value, reach]);
  return (
    <svg viewBox="0 0 1000 30" preserveAspectRatio="none" aria-hidden="true">
      {ticks?.map(({ name, path }) => (
        <path key={name} class={`ticks-${name}`} d={path} />
      ))}
    </svg>
  );
}

const percent = (place: number) => `${(100 * place).toFixed(3)}%`;

function Track({ now, ruler }: { now: State; ruler: Ruler }) {
  // While a hand is on it, the thumb does not wait for the machine.
  const [held, setHeld] = useState<number>();
  const step = held ?? now.step;
  const hold = (wanted: number) => {
    setHeld(wanted);
    scrubTo(wanted);
  };
  const drag = (event: PointerEvent & { currentTarget: HTMLElement }) => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    hold(ruler.stepAt((event.clientX - left) / width));
  };
  const grip = (event: PointerEvent & { currentTarget: HTMLElement }) => {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.querySelector("input")?.focus();
    drag(event);
  };
  return (
    <div
      class="track"
      title="Drag to go back and forth. Ticks above are cards read; in the middle, tape, disk and console; below, lines printed and cards punched. A full line is a halt or another stop."
      onPointerDown={grip}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && drag(event)}
      onLostPointerCapture={() => setHeld(undefined)}
    >
      <div class="track-loader" style={{ width: percent(ruler.loader) }} />
      <Ticks now={now} />
      <div class="track-later" style={{ left: percent(ruler.placeOf(step)) }} />
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`step ${grouped(step)} of ${grouped(now.latest)}`}
        min={now.earliest}
        max={now.latest}
        value={step}
        onInput={(event) => scrubTo(event.currentTarget.valueAsNumber)}
      />
      <div class="track-thumb" style={{ left: percent(ruler.placeOf(step)) }} />
    </div>
  );
}

export function Timeline() {
  const now = state.value;
  return (
    <div class="timeline">
      {now && (
        <div class="timeline-row">
          <span class="timeline-load">{now.earliest === 0 ? "LOAD" : grouped(now.earliest)}</span>
          <Track now={now} ruler={rulerOf(now)} />
          <span class="timeline-clock">
            <span>
              step <b>{grouped(now.step)}</b> of {grouped(now.latest)}
            </span>
            <span>
              <b>{duration(now.seconds)}</b> on a {machine.value?.id}
            </span>
          </span>
        </div>
      )}
      <Status />
    </div>
  );
}
