import { useState } from "preact/hooks";
import { alter } from "../../session/altering";
import { verbatim } from "./LineForm";

/** The value of a field or a register. Enter stores what was typed over it, and Escape puts it back. */
export function Alterable({ target, label, text }: { target: string; label: string; text: string }) {
  const [typed, setTyped] = useState<string>();
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") setTyped(undefined);
    if (event.key !== "Enter" || typed === undefined) return;
    void alter(target, typed).then((isStored) => isStored && setTyped(undefined));
  };
  return (
    <input
      {...verbatim}
      class="mono alterable"
      aria-label={label}
      title="Type a new value, and press Enter"
      value={typed ?? text}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onKeyDown={onKeyDown}
      onBlur={() => setTyped(undefined)}
    />
  );
}
