import { useRef, useState } from "preact/hooks";
import { engine, machine } from "../../project/machine";
import { obeyCommand } from "../../session/altering";
import { transcript } from "../../session/transcript";
import { useAnswer, useScrollToEnd } from "../parts/hooks";
import { verbatim } from "../parts/LineForm";
import { clamp, classes, upTo } from "../parts/words";

const mostOffered = 12;

/** What has been typed at the prompt, the latest last. */
const history: string[] = [];

/** The line, with its last word taken as far as all the completions agree. */
function completed(line: string, words: readonly string[]): string {
  const [first] = words;
  if (first === undefined) return line;
  const agreed = upTo(first.length).find((at) => words.some((word) => word[at] !== first[at]));
  const longer = line.replace(/\S*$/, () => first.slice(0, agreed));
  return longer.length > line.length ? longer : line;
}

function Prompt({ prompt }: { prompt: string }) {
  const [line, setLine] = useState("");
  const recalled = useRef(history.length);
  const ask = async () => ({ line, words: await engine.ask("completions", { line }) });
  const offered = useAnswer(line.trim() === "" ? null : ask, [line]);
  const words = offered?.line === line ? offered.words : [];

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.altKey || event.shiftKey) return;
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by !== undefined) {
      recalled.current = clamp(recalled.current + by, 0, history.length);
      setLine(history[recalled.current] ?? "");
    } else if (event.key === "Tab" && completed(line, words) !== line) {
      setLine(completed(line, words));
    } else return;
    event.preventDefault();
  };
  const submit = (event: Event) => {
    event.preventDefault();
    if (line.trim() === "") return;
    if (line !== history.at(-1)) history.push(line);
    recalled.current = history.length;
    setLine("");
    void obeyCommand(line);
  };
  return (
    <form class="toolbar slim ruled-above prompt" onSubmit={submit}>
      <span class="mono muted" aria-hidden="true">
        {prompt}
      </span>
      <input
        {...verbatim}
        aria-label="Debugger command"
        placeholder="help"
        value={line}
        onInput={(event) => setLine(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {words.length > 0 && <span class="hint mono">{words.slice(0, mostOffered).join(" ")}</span>}
    </form>
  );
}

/** The debugger's own prompt. */
export function Commands() {
  const log = useRef<HTMLDivElement>(null);
  useScrollToEnd(log, [transcript.value]);
  const prompt = `(${machine.value?.id ?? ""})`;
  return (
    <>
      <div class="transcript scrolls" role="log" aria-label="Debugger" tabIndex={0} ref={log}>
        <p class="muted">
          Type a command, such as <code>help</code>. What you do with the buttons appears here as commands too.
        </p>
        {transcript.value.map(({ number, command, reply, failed }) => (
          <pre key={number} class={classes({ failed })}>
            <b>
              <span class="muted">{prompt}</span> {command}
            </b>
            {reply !== "" && `\n${reply}`}
          </pre>
        ))}
      </div>
      <Prompt prompt={prompt} />
    </>
  );
}
