import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { State, Window } from "../../engine/protocol";
import { engine, machine } from "../../project/machine";
import { opening } from "../../project/project";
import { pointAtAddress } from "../../session/pointing";
import { edition, isRunning, layout, state } from "../../session/state";
import { askWhoWrote, forgetWriter } from "../../session/writers";
import { complain } from "../../ui/notices";
import { useChoice, useSize } from "../parts/hooks";
import { LineForm } from "../parts/LineForm";
import { NoRun } from "../parts/NoRun";
import { RegisterFlag } from "../parts/RegisterFlags";
import { Rows } from "../parts/Rows";
import { clamp, upTo } from "../parts/words";
import { Inspector, subjectAt } from "./Inspector";
import { fieldAt, type Named } from "./naming";
import { cellId, type Marks, StorageRow } from "./StorageRow";
import { WhoWrote } from "./WhoWrote";

// In pixels. The margin holds a row's address and the scroll bar.
const [margin, narrowestCell, widestCell] = [66, 10.5, 20];

function shapeFor(width: number) {
  const perRow = [100, 50, 25, 20].find((count) => count * narrowestCell + margin <= width) ?? 10;
  return { perRow, cellWidth: clamp(Math.floor((width - margin) / perRow), narrowestCell, widestCell) };
}

function addressUnder({ target }: Event): number | undefined {
  const address = (target as Element).closest("[data-address]")?.getAttribute("data-address");
  return address ? Number(address) : undefined;
}

interface GridProps {
  now: State;
  width: number;
  marks: Marks;
  shown: number | undefined;
  onChoose: (address: number) => void;
}

function Grid({ now, width, marks, shown, onChoose }: GridProps) {
  const { perRow, cellWidth } = shapeFor(width);
  const rowOf = (address: number) => Math.floor(address / perRow);
  const { chosen } = marks;
  const at = chosen ?? shown ?? 0;
  const choose = (address: number) => onChoose(clamp(address, 0, now.storageSize - 1));
  const ask = (address: number | undefined) => {
    if (address === undefined) return;
    choose(address);
    void askWhoWrote(subjectAt(address));
  };
  const fetch = async ({ first, count }: Window) => {
    const cells = await engine.ask("storage", { first: first * perRow, count: count * perRow });
    return upTo(count).map((row) => ({
      first: (first + row) * perRow,
      cells: cells.slice(row * perRow, (row + 1) * perRow),
    }));
  };
  const rows = Math.ceil(now.storageSize / perRow);
  return (
    <div class="storage-grid" style={{ "--cell": `${cellWidth}px` }}>
      <Rows
        count={rows}
        rowHeight={43}
        margin={2}
        fetch={fetch}
        causes={[edition.value, now.step, perRow]}
        row={(row, index) => <StorageRow key={index} index={index} {...row} cellWidth={cellWidth} marks={marks} />}
        shown={shown === undefined ? undefined : rowOf(shown)}
        cursor={rowOf(at)}
        onCursor={(row) => choose(row * perRow + (at % perRow))}
        onSideways={(by) => choose(at + by)}
        onEnter={() => ask(at)}
        active={chosen === undefined ? undefined : { row: rowOf(chosen), id: cellId(chosen) }}
        attributes={{
          class: "storage",
          role: "grid",
          "aria-label": "Storage",
          "aria-rowcount": rows,
          onClick: (event) => ask(addressUnder(event)),
          onPointerOver: (event) => pointAtAddress(addressUnder(event)),
          onPointerLeave: () => pointAtAddress(undefined),
        }}
      />
    </div>
  );
}

function Finder({ now, onFind }: { now: State; onFind: (address: number) => void }) {
  const find = async (name: string) => {
    const [field] = await engine.ask("fields", {
      names: [/^\s*\d+\s*$/.test(name) ? `${name.trim()}-${name.trim()}` : name],
    });
    if (field?.problem !== undefined) complain(field.problem);
    else if (field) onFind(field.first);
    return field?.problem === undefined;
  };
  return (
    <div class="toolbar slim ruled-below finder">
      {now.registers.map((register) => {
        const { id, label, address } = register;
        return (
          address !== undefined && (
            <button key={id} class="quiet" title={`Show where the ${label} points`} onClick={() => onFind(address)}>
              <RegisterFlag register={register} /> <span class="mono">{address}</span>
            </button>
          )
        );
      })}
      <span class="hint">Click a position to ask who wrote it.</span>
      <LineForm label="Label or address" button="Find" placeholder="Label or address" onLine={find} />
    </div>
  );
}

function useNamedFields(): Named[] {
  const [{ fields }, areas] = [layout.value, machine.value?.areas];
  return useMemo(() => {
    const reserved = (areas ?? []).map((area): Named => ({ ...area, kind: "instruction" }));
    return [...fields, ...reserved].toSorted((one, other) => one.first - other.first);
  }, [fields, areas]);
}

function StorageOf({ now }: { now: State }) {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const fields = useNamedFields();
  const [wanted, setChosen] = useChoice<number | undefined>(opening.value);
  const chosen = wanted !== undefined && wanted < now.storageSize ? wanted : undefined;
  const [shown, setShown] = useState<number>();
  useLayoutEffect(() => {
    if (!isRunning.value && chosen === undefined) setShown(now.changed.at(-1) ?? now.next.address);
  }, [now.step, isRunning.value, chosen]);
  const choose = (address: number) => {
    if (address !== chosen) forgetWriter();
    setChosen(address);
    setShown(address);
    pointAtAddress(address);
  };
  const release = () => {
    forgetWriter();
    setChosen(undefined);
    frame.current?.querySelector<HTMLElement>("[role=grid]")?.focus();
  };
  const marks = { fields, registers: now.registers, changed: new Set(now.changed), chosen };
  return (
    <div class="storage-panel" ref={frame}>
      <Finder now={now} onFind={choose} />
      {width > 0 && <Grid now={now} width={width} marks={marks} shown={shown} onChoose={choose} />}
      <WhoWrote />
      {chosen !== undefined && <Inspector address={chosen} field={fieldAt(fields, chosen)} onClose={release} />}
    </div>
  );
}

export function Storage() {
  return state.value ? <StorageOf now={state.value} /> : <NoRun />;
}
