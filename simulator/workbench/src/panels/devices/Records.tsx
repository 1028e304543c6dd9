import type { MediumRecord, Unit, Window } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { goToStep } from "../../session/motions";
import { edition, state } from "../../session/state";
import { Choices } from "../parts/Choices";
import { useChoice } from "../parts/hooks";
import { classes, grouped } from "../parts/words";

/** Somewhere for the head to stand once it has passed the last record. */
const endOfTape: MediumRecord = { kind: "mark", label: "end", length: 0, text: "", wordMarks: [] };

function markedText({ text, wordMarks }: MediumRecord) {
  const characters = Array.from(text);
  return [
    characters.slice(0, wordMarks[0]).join(""),
    ...wordMarks.flatMap((at, index) => [
      <span class="word-mark">{characters[at]}</span>,
      characters.slice(at + 1, wordMarks[index + 1]).join(""),
    ]),
  ];
}

/** What is on a reel or a pack, with the head's place. */
export function Records({ unit }: { unit: Unit }) {
  const { place, records, head } = unit;
  const [chosen, choose] = useChoice<number>(head);
  const step = state.value?.step ?? 0;
  const fetch = async ({ first, count }: Window) => {
    const found =
      first < records ? await engine.ask("records", { place, first, count: Math.min(count, records - first) }) : [];
    return first + count > records ? [...found, endOfTape] : found;
  };
  if (unit.kind === "disk" && records === 0) return <p class="empty">Nothing has been written on this pack.</p>;
  return (
    <Choices
      label={`Records: ${unit.label}`}
      count={unit.kind === "tape" ? records + 1 : records}
      fetch={fetch}
      causes={[edition.value, records, head, unit.activity]}
      chosen={chosen}
      shown={chosen ?? head}
      onChoose={choose}
      onOpen={(record) => record.step !== undefined && void goToStep(record.step)}
      classOf={(record, index) => classes({ "at-head": index === head, later: (record.step ?? -1) >= step })}
    >
      {(record, index) => (
        <>
          <span class="head-mark">{index === head && "head ▶"}</span>
          <span class="aside record-label">{record.label}</span>
          <span class="aside record-length">{record.kind !== "mark" && grouped(record.length)}</span>
          <span>{markedText(record)}</span>
        </>
      )}
    </Choices>
  );
}
