import type { PaperLine, Window } from "../../engine/protocol";
import { engine } from "../../project/machine";
import { opening } from "../../project/project";
import { isByHand } from "../../session/running";
import { state } from "../../session/state";
import { counted } from "../../ui/words";
import { useChoice } from "../parts/hooks";
import { saveProduct } from "../parts/products";
import { classes, grouped } from "../parts/words";
import { printPaper } from "./printing";
import { Sheet } from "./Sheet";

function drawLine({ text, overprints = [] }: PaperLine) {
  return [
    text,
    ...overprints.map((over, index) => (
      <span key={index} class="overprint">
        {over}
      </span>
    )),
  ];
}

export function Printer() {
  const paper = state.value?.paper ?? { now: 0, total: 0 };
  // The type is made smaller to fit the longest line yet seen, so that it does not change at every scroll.
  const [columns = 1, setColumns] = useChoice<number>(opening.value);
  const fetch = async (window: Window) => {
    const lines = await engine.ask("paper", window);
    const longest = Math.max(...lines.map(({ text }) => text.length));
    if (longest > columns) setColumns(longest);
    return lines;
  };
  const isEmpty = paper.total === 0;
  return (
    <>
      <div class="sheet-frame" style={{ "--columns": columns }}>
        <Sheet
          label="Printer"
          class="green-bar"
          progress={paper}
          isFollowed={isByHand.value}
          fetch={fetch}
          classOf={({ startsPage }) => classes({ "starts-page": startsPage })}
        >
          {drawLine}
        </Sheet>
        {isEmpty && <p class="sheet-note">Nothing has been printed.</p>}
      </div>
      <div class="toolbar slim ruled-above">
        <span class="tally">
          {paper.now < paper.total && `${grouped(paper.now)} of `}
          {counted(paper.total, "line")}
        </span>
        <span class="hint">{!isEmpty && "Click a line to go to the instruction that printed it."}</span>
        <button disabled={isEmpty} onClick={() => void printPaper(paper.total)}>
          Print
        </button>
        <button
          disabled={isEmpty}
          aria-label="Save the printout"
          onClick={() => void saveProduct(({ kind }) => kind === "printout")}
        >
          Save
        </button>
      </div>
    </>
  );
}
