import { useMemo } from "preact/hooks";
import type { Assembled } from "../../engine/protocol";
import { assembled } from "../../project/machine";
import { shownFile, stemOf } from "../../project/project";
import { isSameLine, lit, point } from "../../session/pointing";
import { isDebugging } from "../../session/running";
import { standing } from "../../session/state";
import { download } from "../../ui/download";
import { Choices } from "../parts/Choices";
import { useChoice } from "../parts/hooks";
import { showLine } from "../parts/LineLink";
import { classes } from "../parts/words";

function ListingOf({ file, result }: { file: string; result: Assembled }) {
  const lines = useMemo(() => {
    const texts = result.listing.replaceAll("\f", "").trimEnd().split("\n");
    return texts.map((text, index) => ({ text, file, line: result.listingLines[index] ?? 0 }));
  }, [file, result]);
  const next = isDebugging.value ? standing.value?.next.at : undefined;
  const nextIndex = lines.findIndex((line) => isSameLine(line, next));
  const [chosen, choose] = useChoice<number>(nextIndex);
  const pointAt = (index: number | undefined) => {
    const line = lines[index ?? -1];
    point(line?.line ? line : null);
  };
  const litLine = lit.value;
  const chooseAndPoint = (index: number) => {
    choose(index);
    pointAt(index);
  };
  return (
    <>
      <Choices
        label="Listing"
        count={lines.length}
        fetch={({ first, count }) => Promise.resolve(lines.slice(first, first + count))}
        causes={[lines]}
        chosen={chosen}
        shown={chosen ?? (nextIndex < 0 ? undefined : nextIndex)}
        onChoose={chooseAndPoint}
        onOpen={(line) => line.line > 0 && showLine(line)}
        onPoint={pointAt}
        classOf={(line) => classes({ listed: true, lit: isSameLine(line, litLine) })}
      >
        {({ text }, index) => [
          <span class="next-mark">{index === nextIndex && "▶"}</span>,
          text.trim() === "" ? <span class="unseen">blank line</span> : text,
        ]}
      </Choices>
      <div class="toolbar slim ruled-above">
        <span class="tally">{file}</span>
        <span class="hint">Double-click a line to go to its source.</span>
        <button aria-label="Save the listing" onClick={() => download(`${stemOf(file)}.lst`, result.listing)}>
          Save
        </button>
      </div>
    </>
  );
}

/** The assembler's listing of the source that is being edited, or else of the first. */
export function Listing() {
  const all = [...assembled.value];
  const [file, result] = all.find(([name]) => name === shownFile.value?.name) ?? all[0] ?? [];
  if (file === undefined || !result)
    return <p class="empty">A listing is made from a source, and this project has none to run.</p>;
  return <ListingOf file={file} result={result} />;
}
