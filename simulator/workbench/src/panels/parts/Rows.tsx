import type { ComponentChildren, HTMLAttributes } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Window } from "../../engine/protocol";
import { useAnswer, useSize } from "./hooks";
import { scaleOf } from "./scrolling";
import { clamp } from "./words";

interface Props<Item> {
  count: number;
  rowHeight: number;
  fetch: (window: Window) => Promise<readonly Item[]>;
  /** The rows are fetched again when one of these changes. */
  causes: readonly unknown[];
  row: (item: Item, index: number) => ComponentChildren;
  /** A row to bring into view, whenever this changes. */
  shown?: number | undefined;
  /** The rows drawn beyond the view are at least this many, and at most twice as many. */
  margin?: number;
  /** The row that the keyboard is on. The arrow keys, Page Up, Page Down, Home and End ask to move it. */
  cursor?: number | undefined;
  onCursor?: (index: number) => void;
  /** The left and right arrow keys, as -1 and 1. */
  onSideways?: (by: number) => void;
  onEnter?: (item: Item) => void;
  /** The element that screen readers should take to have the focus, and the row that it is in. */
  active?: { row: number; id: string } | undefined;
  onScrolledByHand?: (isAtEnd: boolean) => void;
  attributes: HTMLAttributes<HTMLDivElement> & { class: string };
}

/** A list of any length, of which only the part in view is fetched and drawn. */
export function Rows<Item>(props: Props<Item>) {
  const { count, rowHeight, shown, cursor, margin = 20 } = props;
  const view = useRef<HTMLDivElement>(null);
  const viewHeight = useSize(view).height;
  const [scrollTop, setScrollTop] = useState(0);
  const placedAt = useRef(0);
  const { height, ratio } = scaleOf(count * rowHeight, viewHeight);
  const scrolled = clamp(scrollTop, 0, height - viewHeight);
  const top = scrolled * ratio;

  const first = Math.max(0, (Math.floor(top / rowHeight / margin) - 1) * margin);
  const end = Math.min(count, (Math.ceil((top + viewHeight) / rowHeight / margin) + 1) * margin);
  const fetched = useAnswer(
    async () => ({ first, items: end > first ? await props.fetch({ first, count: end - first }) : [] }),
    [first, end, ...props.causes],
  );

  useLayoutEffect(() => {
    const element = view.current;
    if (!element || shown === undefined || viewHeight === 0) return;
    const room = Math.min(rowHeight, Math.max(0, (viewHeight - rowHeight) / 2));
    const now = element.scrollTop * ratio;
    const wanted = clamp(now, (shown + 1) * rowHeight + room - viewHeight, shown * rowHeight - room);
    if (wanted !== now) element.scrollTop = wanted / ratio;
    placedAt.current = element.scrollTop;
    setScrollTop(element.scrollTop);
  }, [shown, viewHeight, rowHeight]);

  const onScroll = ({ currentTarget: element }: { currentTarget: HTMLElement }) => {
    setScrollTop(element.scrollTop);
    if (element.scrollTop === placedAt.current) return;
    placedAt.current = element.scrollTop;
    props.onScrolledByHand?.(element.scrollTop + element.clientHeight > element.scrollHeight - rowHeight);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.shiftKey || count === 0) return;
    const at = cursor ?? Math.floor(top / rowHeight);
    const [line, page] = [cursor === undefined ? 0 : 1, Math.max(1, Math.floor(viewHeight / rowHeight) - 1)];
    const targets: Record<string, number> = {
      ArrowUp: at - line,
      ArrowDown: at + line,
      PageUp: at - page,
      PageDown: at + page,
      Home: 0,
      End: count - 1,
    };
    const [target, item] = [targets[event.key], fetched?.items[at - fetched.first]];
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (target !== undefined && props.onCursor) props.onCursor(clamp(target, 0, count - 1));
    else if (sideways !== undefined && props.onSideways) props.onSideways(sideways);
    else if (event.key === "Enter" && item !== undefined && props.onEnter) props.onEnter(item);
    else return;
    event.preventDefault();
  };

  // While the machine outruns the fetching, the rows that were fetched last stay in view.
  const items = fetched?.items.slice(0, Math.max(0, count - fetched.first)) ?? [];
  // Scrolling alone changes neither, and then the rows need not be drawn again.
  const drawn = useMemo(
    () => items.map((item, index) => props.row(item, (fetched?.first ?? 0) + index)),
    [fetched, props],
  );
  const itemsTop = (fetched?.first ?? 0) * rowHeight - top;
  const itemsHeight = items.length * rowHeight;
  const offset = scrolled + clamp(itemsTop, Math.min(0, viewHeight - itemsHeight), 0);
  const isActiveDrawn = props.active && items[props.active.row - (fetched?.first ?? 0)] !== undefined;

  return (
    <div
      tabIndex={0}
      aria-activedescendant={isActiveDrawn ? props.active?.id : undefined}
      onKeyDown={onKeyDown}
      {...props.attributes}
      class={`rows ${props.attributes.class}`}
      style={{ "--row": `${rowHeight}px` }}
      ref={view}
      onScroll={onScroll}
    >
      <div class="rows-all" style={{ height: `${height}px` }}>
        <div class="rows-drawn" style={{ top: `${offset}px` }}>
          {drawn}
        </div>
      </div>
    </div>
  );
}
