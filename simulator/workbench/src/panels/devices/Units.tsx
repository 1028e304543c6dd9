import { useState } from "preact/hooks";
import type { FilePlace, PlaceId, Unit } from "../../engine/protocol";
import { chooseFiles } from "../../project/bringing";
import { machine } from "../../project/machine";
import { changeFile, project } from "../../project/project";
import { state } from "../../session/state";
import { mountBlank } from "../../session/supplying";
import { useChoice } from "../parts/hooks";
import { saveProduct } from "../parts/products";
import { Asking } from "./Asking";
import { Records } from "./Records";
import { UnitPicture } from "./UnitPicture";

const kinds = {
  tape: { panel: "tapes", takes: "tape", medium: "reel", ending: ".tap", none: "No tape is mounted." },
  disk: { panel: "disks", takes: "pack", medium: "pack", ending: ".dsk", none: "No disk pack is mounted." },
} as const;

type Kind = (typeof kinds)[Unit["kind"]];

function placesFor(kind: Kind): FilePlace[] {
  return machine.value?.places.filter(({ takes, canBeWritten }) => canBeWritten && takes.includes(kind.takes)) ?? [];
}

function Mounting({ kind, taken }: { kind: Kind; taken: readonly PlaceId[] }) {
  const places = placesFor(kind);
  const awaited = state.value?.stop?.waitsFor;
  const [wanted = awaited, choose] = useChoice<PlaceId>(`${awaited ?? ""} ${taken.join()}`);
  const place = places.find(({ id }) => id === wanted) ?? places.find(({ id }) => !taken.includes(id)) ?? places[0];
  if (!place) return null;
  return (
    <span class="mounting">
      <select aria-label="Unit to mount on" value={place.id} onChange={(event) => choose(event.currentTarget.value)}>
        {places.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      <button onClick={() => chooseFiles(place.id)}>Mount a file…</button>
      <button onClick={() => void mountBlank(place.id, kind.ending)}>Blank {kind.medium}</button>
    </span>
  );
}

function Keeping({ unit }: { unit: Unit }) {
  const file = project.value.files.find(({ place }) => place === unit.place);
  return (
    <>
      <span class="tally">{unit.label}</span>
      {file && (
        <label class="check">
          <input
            type="checkbox"
            checked={!file.writable}
            onChange={() => changeFile(file.name, { writable: !file.writable })}
          />
          Protected
        </label>
      )}
      <button
        disabled={!unit.writable}
        aria-label={`Save ${unit.file}`}
        onClick={() => void saveProduct(({ id }) => id === unit.place)}
      >
        Save
      </button>
    </>
  );
}

function UnitButton({ unit, isChosen, onChoose }: { unit: Unit; isChosen: boolean; onChoose: () => void }) {
  return (
    <button aria-pressed={isChosen} onClick={onChoose}>
      <UnitPicture unit={unit} />
      <span class="unit-words">
        <b>{unit.label}</b>
        <span class="mono">{unit.file}</span>
        <span class="muted">{unit.activity}</span>
      </span>
    </button>
  );
}

function Units({ of }: { of: Unit["kind"] }) {
  const kind = kinds[of];
  const units = state.value?.units.filter((unit) => unit.kind === of) ?? [];
  const [wanted, choose] = useState<PlaceId>();
  const chosen = units.find(({ place }) => place === wanted) ?? units[0];
  if (placesFor(kind).length === 0) return <p class="empty">This machine has no {kind.panel}.</p>;
  return (
    <>
      {chosen ? (
        <>
          <div class="units ruled-below" role="group" aria-label="Units">
            {units.map((unit) => (
              <UnitButton key={unit.place} unit={unit} isChosen={unit === chosen} onChoose={() => choose(unit.place)} />
            ))}
          </div>
          <Records key={chosen.place} unit={chosen} />
        </>
      ) : (
        <p class="empty">
          {kind.none} Drop a file on the page, or mount a blank {kind.medium} for the program to write on.
        </p>
      )}
      <Asking panel={kind.panel} />
      <div class="toolbar slim ruled-above">
        {chosen && <Keeping unit={chosen} />}
        <span class="spacer" />
        <Mounting kind={kind} taken={units.map(({ place }) => place)} />
      </div>
    </>
  );
}

export const Tapes = () => <Units of="tape" />;
export const Disks = () => <Units of="disk" />;
