import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useEffect, useState } from "preact/hooks";

interface Props {
  label: string;
  button: string;
  placeholder?: string;
  /** It answers whether the line was taken, and so should be cleared. */
  onLine: (line: string) => Promise<boolean>;
  onType?: (line: string) => void;
  children?: ComponentChildren;
}

/** What is typed for the machine is not prose, so the browser is not to correct it. */
export const verbatim = {
  type: "text",
  class: "mono",
  autocomplete: "off",
  autocapitalize: "off",
  spellcheck: false,
} satisfies InputHTMLAttributes;

/** A box for one line, with the button that sends it. */
export function LineForm({ label, button, placeholder, onLine, onType, children }: Props) {
  const [line, setLine] = useState("");
  useEffect(() => onType?.(line), [line]);
  const submit = (event: Event) => {
    event.preventDefault();
    // The next line may have been begun before this one is answered.
    void onLine(line).then((isTaken) => isTaken && setLine((now) => (now === line ? "" : now)));
  };
  return (
    <form class="line-form" onSubmit={submit}>
      {children}
      <input
        {...verbatim}
        aria-label={label}
        placeholder={placeholder}
        value={line}
        onInput={(event) => setLine(event.currentTarget.value)}
      />
      <button>{button}</button>
    </form>
  );
}
