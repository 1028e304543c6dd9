import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Window } from "../../engine/protocol";
import { Rows } from "./Rows";

interface Props<Item> {
  label: string;
  count: number;
  fetch: (window: Window) => Promise<readonly Item[]>;
  causes: readonly unknown[];
  chosen: number | undefined;
  onChoose: (index: number) => void;
  /** Enter, or a double click. */
  onOpen?: (item: Item) => void;
  onPoint?: (index: number | undefined) => void;
  /** A row to bring into view, if not the chosen one. */
  shown?: number | undefined;
  classOf?: (item: Item, index: number) => string;
  children: (item: Item, index: number) => ComponentChildren;
}

/** A list box of any length, with a line of text for each choice. */
export function Choices<Item>(props: Props<Item>) {
  const { chosen, onChoose, onOpen, onPoint } = props;
  const id = useId();
  const row = (item: Item, index: number) => (
    <div
      key={index}
      id={`${id}-${index}`}
      role="option"
      aria-selected={index === chosen}
      aria-posinset={index + 1}
      aria-setsize={props.count}
      class={`choice ${props.classOf?.(item, index) ?? ""}`}
      onClick={() => onChoose(index)}
      onDblClick={() => onOpen?.(item)}
      onPointerEnter={() => onPoint?.(index)}
    >
      {props.children(item, index)}
    </div>
  );
  return (
    <Rows
      count={props.count}
      rowHeight={20}
      fetch={props.fetch}
      causes={props.causes}
      row={row}
      shown={props.shown ?? chosen}
      cursor={chosen}
      onCursor={onChoose}
      onEnter={onOpen}
      active={chosen === undefined ? undefined : { row: chosen, id: `${id}-${chosen}` }}
      attributes={{
        class: "choices",
        role: "listbox",
        "aria-label": props.label,
        onPointerLeave: () => onPoint?.(undefined),
      }}
    />
  );
}
