import { type ComponentChildren, Fragment } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Progress, Window } from "../../engine/protocol";
import { goToStep } from "../../session/motions";
import { edition, isRunning, state } from "../../session/state";
import { useChoice } from "../parts/hooks";
import { Rows } from "../parts/Rows";
import { classes, grouped } from "../parts/words";

/** A sheet of up to this many lines is drawn whole, so that the browser can search it and copy it. */
const mostDrawnWhole = 996;

/** Both are multiples of the six lines after which the paper's pattern repeats. */
const marginOfLongSheet = 30;

interface Props<Line> {
  label: string;
  class: string;
  progress: Progress;
  /** Whether the view goes to the latest line, until it is scrolled away by hand. */
  isFollowed: boolean;
  fetch: (window: Window) => Promise<readonly Line[]>;
  classOf: (line: Line) => string;
  children: (line: Line) => ComponentChildren;
}

/** Lines that a run has put on paper. Each leads to the instruction that put it there. */
export function Sheet<Line extends { text: string; step: number }>(props: Props<Line>) {
  const { now, total } = props.progress;
  const [cursor, setCursor] = useChoice<number>(state.value?.run);
  const [isScrolledAway, setScrolledAway] = useChoice<boolean>(isRunning.value);
  const [shown, setShown] = useState<number>();
  const [spoken, setSpoken] = useState("");

  useLayoutEffect(() => {
    if (props.isFollowed && !(isRunning.value && isScrolledAway)) setShown(Math.max(0, now - 1));
  }, [now]);

  const moveCursor = (index: number) => {
    setCursor(index);
    setShown(index);
    void props.fetch({ first: index, count: 1 }).then(
      ([line]) => setSpoken(`Line ${grouped(index + 1)}: ${line?.text ?? ""}`),
      () => setSpoken(""),
    );
  };
  const click = (line: Line, index: number) => {
    // A drag that selects text ends in a click too.
    if (getSelection()?.isCollapsed === false) return;
    setCursor(index);
    void goToStep(line.step);
  };
  // Only the line feeds part the lines, so that the sheet's text is spaced as it was printed.
  const row = (line: Line, index: number) => (
    <Fragment key={index}>
      <span
        class={`sheet-line ${props.classOf(line)} ${classes({ later: index >= now, chosen: index === cursor })}`}
        onClick={() => click(line, index)}
      >
        {props.children(line)}
      </span>
      {"\n"}
    </Fragment>
  );

  return (
    <>
      <Rows
        count={total}
        rowHeight={18}
        margin={total <= mostDrawnWhole ? mostDrawnWhole : marginOfLongSheet}
        fetch={props.fetch}
        causes={[edition.value, total, isRunning.value || state.value?.latest]}
        row={row}
        shown={shown}
        cursor={cursor}
        onCursor={moveCursor}
        onEnter={(line) => void goToStep(line.step)}
        onScrolledByHand={(isAtEnd) => setScrolledAway(!isAtEnd)}
        attributes={{ class: `sheet ${props.class}`, role: "log", "aria-label": props.label, "aria-live": "off" }}
      />
      <span class="unseen" aria-live="polite">
        {spoken}
      </span>
    </>
  );
}
