import { useState } from "preact/hooks";
import type { Breakpoint } from "../../engine/protocol";
import { addBreakpoint, enableBreakpoint, removeBreakpoint, watch } from "../../session/altering";
import { state } from "../../session/state";
import { IconButton } from "../../ui/IconButton";
import { counted } from "../../ui/words";
import { LineForm } from "../parts/LineForm";
import { LineLink } from "../parts/LineLink";
import { NoRun } from "../parts/NoRun";
import { classes } from "../parts/words";

function Item({ point }: { point: Breakpoint }) {
  const { title, condition, enabled, hits } = point;
  return (
    <li class={classes({ hit: state.value?.hits.includes(point.number) })}>
      <label class="check">
        <input type="checkbox" checked={enabled} onChange={() => void enableBreakpoint(point, !enabled)} />
        <span>
          {title}
          {condition !== "" && <code> if {condition}</code>}
        </span>
      </label>
      <LineLink at={point.at} />
      <span class="spacer" />
      <span class="muted">{counted(hits, "stop")}</span>
      <IconButton icon="close" label={`Remove ${title}`} onClick={() => void removeBreakpoint(point)} />
    </li>
  );
}

function Adding() {
  const [isWatch, setWatch] = useState(false);
  const add = (line: string) => {
    const [, place = line, condition] = /^(.*?)\s+if\s+(.*)$/i.exec(line) ?? [];
    return (isWatch ? watch : addBreakpoint)(place.trim(), condition);
  };
  return (
    <div class="toolbar slim ruled-above">
      <LineForm
        label="Place, and any condition"
        button="Add"
        placeholder={isWatch ? "TOTAL if TOTAL > 100" : "LOOP if COUNT == 5"}
        onLine={add}
      >
        <select aria-label="Kind of stop" onChange={(event) => setWatch(event.currentTarget.selectedIndex === 1)}>
          <option>Break at</option>
          <option>Watch</option>
        </select>
      </LineForm>
    </div>
  );
}

export function Breakpoints() {
  const points = state.value?.breakpoints;
  if (!points) return <NoRun />;
  return (
    <>
      {points.length > 0 ? (
        <ul class="breakpoints scrolls" aria-label="Breakpoints">
          {points.map((point) => (
            <Item key={point.number} point={point} />
          ))}
        </ul>
      ) : (
        <p class="empty">
          A breakpoint stops the machine before an instruction. Click in the source’s margin, or press <kbd>F9</kbd>. A
          watchpoint stops it when a field changes.
        </p>
      )}
      <Adding />
    </>
  );
}
