import { useState } from "preact/hooks";
import type { FieldValue, State } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { removeBreakpoint, watch } from "../../session/altering";
import { isLit, pointAtAddress } from "../../session/pointing";
import { edition, layout, state } from "../../session/state";
import { askWhoWrote } from "../../session/writers";
import { Alterable } from "../parts/Alterable";
import { useAnswer } from "../parts/hooks";
import { verbatim } from "../parts/LineForm";
import { NoRun } from "../parts/NoRun";
import { classes, grouped, positions } from "../parts/words";
import { WhoWrote } from "./WhoWrote";

const mostShown = 100;

function FieldRow({ field, now }: { field: FieldValue; now: State }) {
  const { name, first, last } = field;
  const watchpoint = now.breakpoints.find(
    (each) => each.kind === "watchpoint" && each.first === first && each.last === last,
  );
  const isChanged = now.changed.some((address) => first <= address && address <= last);
  return (
    <tr class={classes({ lit: isLit(last), changed: isChanged })} onPointerEnter={() => pointAtAddress(last)}>
      <th scope="row" class="mono">
        {name}
      </th>
      <td class="mono muted field-positions">{positions(field)}</td>
      <td class="field-text">
        <Alterable target={name} label={`Value of ${name}`} text={field.text} />
      </td>
      <td class="mono field-number">{field.number}</td>
      <td class="field-actions">
        <button class="quiet" aria-label={`Who wrote ${name}?`} onClick={() => void askWhoWrote(field)}>
          Who?
        </button>
        <button
          class="quiet"
          aria-label={`Watch ${name}`}
          aria-pressed={watchpoint !== undefined}
          onClick={() => void (watchpoint ? removeBreakpoint(watchpoint) : watch(name))}
        >
          Watch
        </button>
      </td>
    </tr>
  );
}

function FieldTable({ fields, now }: { fields: readonly FieldValue[]; now: State }) {
  return (
    <div class="scrolls" onPointerLeave={() => pointAtAddress(undefined)}>
      <table class="plain-table fields" aria-label="Fields">
        <thead>
          <tr>
            <th>Field</th>
            <th class="field-positions">Positions</th>
            <th>Characters</th>
            <th class="field-number">Number</th>
            <th>
              <span class="unseen">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {fields.map((field) => (
            <FieldRow key={field.name} field={field} now={now} />
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The labels that hold what was typed. If there are none, it may be a range or an index register. */
function namesLike(sought: string): string[] {
  const labels = layout.value.fields.filter(({ kind }) => kind !== "instruction").map(({ name }) => name);
  const like = [...new Set(labels)].filter((name) => name.toUpperCase().includes(sought.toUpperCase()));
  return like.length > 0 || sought === "" ? like : [sought];
}

/** The program's labels, with what their fields hold. */
export function Fields() {
  const now = state.value;
  const [sought, setSought] = useState("");
  const names = namesLike(sought.trim());
  const ask = () => engine.ask("fields", { names: names.slice(0, mostShown) });
  const answers = useAnswer(now && ask, [edition.value, now?.step, layout.value, sought]) ?? [];
  if (!now) return <NoRun />;
  const fields = answers.filter(({ problem }) => problem === undefined);
  const whyNone =
    answers[0]?.problem ?? "This program has no named fields. Type a range, such as 1-80, to see what it holds.";
  return (
    <>
      {fields.length > 0 ? <FieldTable fields={fields} now={now} /> : <p class="empty">{whyNone}</p>}
      <WhoWrote />
      <div class="toolbar slim ruled-above">
        <input
          {...verbatim}
          aria-label="Find a field"
          placeholder="Label or range"
          value={sought}
          onInput={(event) => setSought(event.currentTarget.value)}
        />
        <span class="hint">
          {names.length > mostShown
            ? `These are the first ${mostShown} of ${grouped(names.length)}.`
            : "Type over a value and press Enter to alter it."}
        </span>
      </div>
    </>
  );
}
