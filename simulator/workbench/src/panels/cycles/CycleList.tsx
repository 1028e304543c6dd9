import { useRef } from "preact/hooks";
import type { DataFlow } from "../../engine/protocol";
import { chooseCycle } from "../../session/motions";
import { counted } from "../../ui/words";
import { useCentred } from "../parts/hooks";
import { clamp, classes } from "../parts/words";

/** Only this many are drawn on either side of the chosen one. */
const reach = 60;

/** An instruction's cycles, in a row. `index` is -1 before the first. */
export function CycleList({ flow, index }: { flow: DataFlow; index: number }) {
  const list = useRef<HTMLDivElement>(null);
  useCentred(list, "[aria-selected=true]", [flow, index]);
  const { cycles, omitted } = flow;
  const first = Math.max(0, index - reach);
  const onKeyDown = (event: KeyboardEvent) => {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: cycles.length }[event.key];
    if (wanted === undefined || event.altKey) return;
    event.preventDefault();
    chooseCycle(flow, clamp(wanted, 0, cycles.length - 1));
  };
  return (
    <div
      class="cycle-list"
      role="listbox"
      aria-label="Cycles"
      aria-orientation="horizontal"
      aria-activedescendant={index < 0 ? undefined : `cycle-${index}`}
      tabIndex={0}
      ref={list}
      onKeyDown={onKeyDown}
    >
      {cycles.slice(first, index + reach).map(({ name, phase }, offset) => {
        const at = first + offset;
        return (
          <span
            key={at}
            id={`cycle-${at}`}
            role="option"
            aria-selected={at === index}
            class={`phase-${phase} ${classes({ taken: at < index })}`}
            onClick={() => chooseCycle(flow, at)}
          >
            {name}
          </span>
        );
      })}
      {omitted > 0 && index + reach >= cycles.length && (
        <span role="option" aria-selected={false} aria-disabled>
          and {counted(omitted, "more cycle")}
        </span>
      )}
    </div>
  );
}
