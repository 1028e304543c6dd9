import { useRef, useState } from "preact/hooks";

/** A text to take away, with a button that copies it. */
export function Copyable({ label, text, rows }: { label: string; text: string; rows: number }) {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState({ of: "", words: "" });
  const copy = async () => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ of: text, words: "Copied." });
    } catch {
      setOutcome({ of: text, words: "The browser would not copy it. It is selected, so press Ctrl+C." });
    }
  };
  return (
    <div class="copyable">
      <textarea ref={box} class="mono" aria-label={label} readOnly rows={rows} value={text} />
      <button aria-label={`Copy the ${label.toLowerCase()}`} onClick={() => void copy()}>
        Copy
      </button>
      <span class="muted" aria-live="polite">
        {outcome.of === text && outcome.words}
      </span>
    </div>
  );
}
