import { engine } from "../../project/machine";
import { setWordMark, storeText, watch } from "../../session/altering";
import { edition, state } from "../../session/state";
import { askWhoWrote, type Subject } from "../../session/writers";
import { IconButton } from "../../ui/IconButton";
import { cellInWords, glyphOf, hasWordMark } from "../parts/cells";
import { useAnswer } from "../parts/hooks";
import { LineForm } from "../parts/LineForm";
import { positions } from "../parts/words";
import type { Named } from "./naming";

/** As a range, since an address alone would stand for the field that ends there. */
const rangeOf = (address: number) => `${address}-${address}`;

export const subjectAt = (address: number): Subject => ({ name: String(address), first: address, last: address });

interface Props {
  address: number;
  field: Named | undefined;
  onClose: () => void;
}

/** One position of storage, and what can be done with it. */
export function Inspector({ address, field, onClose }: Props) {
  const ask = () => engine.ask("storage", { first: address, count: 1 });
  const cell = useAnswer(ask, [address, edition.value, state.value?.step])?.[0] ?? 0;
  return (
    <div class="toolbar slim ruled-above inspector">
      <span class="hint" aria-live="polite">
        <b class="tally">{address}</b> holds {cellInWords(cell)}
        {field && `, in ${field.name} (${positions(field)})`}
      </span>
      <button onClick={() => void askWhoWrote(subjectAt(address))}>Who wrote this?</button>
      <button title="Stop when this position changes" onClick={() => void watch(rangeOf(address))}>
        Watch
      </button>
      <button aria-pressed={hasWordMark(cell)} onClick={() => void setWordMark(address, !hasWordMark(cell))}>
        Word mark
      </button>
      <LineForm
        label="New character"
        placeholder={glyphOf(cell)}
        button="Alter"
        onLine={(line) => storeText(rangeOf(address), line || " ")}
      />
      <IconButton icon="close" label="Follow the machine again" onClick={onClose} />
    </div>
  );
}
