import "./editor.css";
import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { CardPicture } from "../panels/cards/CardPicture";
import { useAnswer } from "../panels/parts/hooks";
import { engine, machine } from "../project/machine";
import { shownFile } from "../project/project";
import { showPanel } from "../ui/panes";
import { formatCommand } from "./commands";
import { cursor, goTo, view } from "./editor";
import { fields } from "./fields";
import { type Problem, problems } from "./problems";

const isCardShown = signal(false);

const severityWords = { error: "Error", warning: "Warning", info: "Note" };

function ProblemRow({ problem }: { problem: Problem }) {
  const { severity, line, from, message, actions } = problem;
  const visit = () => {
    const offset = Math.min(from, view.state.doc.length);
    goTo({ file: shownFile.peek()?.name ?? "", line, column: offset - view.state.doc.lineAt(offset).from + 1 });
  };
  return (
    <li class={severity}>
      <button class="quiet problem-place" onClick={visit}>
        {severityWords[severity]} in line {line}
      </button>
      <span class="problem-message">{message}</span>
      {actions.map(({ name, apply }) => (
        <button class="fix" onClick={apply}>
          {name}
        </button>
      ))}
    </li>
  );
}

function Problems() {
  return (
    <div class="problems" aria-live="polite">
      {problems.value.length > 0 && (
        <ul aria-label="Problems">
          {problems.value.map((each) => (
            <ProblemRow problem={each} />
          ))}
        </ul>
      )}
    </div>
  );
}

function LineCard() {
  const { text } = cursor.value;
  const [card] = useAnswer(() => engine.ask("punch", { lines: [text] }), [text]) ?? [];
  return (
    <div class="line-card">
      {card && <CardPicture card={card} />}
      {card?.problem && <p>{card.problem}</p>}
    </div>
  );
}

function Foot() {
  const { line, column } = cursor.value;
  const field = fields.value?.findLast(
    (each) => each.isTabStop && each.column <= column && column < each.column + each.width,
  );
  const place = machine.value?.places.find(({ id }) => id === shownFile.value?.place);
  return (
    <div class="editor-foot">
      <span class="muted">
        Line {line}, column {column}
        {field && `: ${field.name}`}
      </span>
      <span class="spacer" />
      {place && place.id !== "source" && (
        <button class="quiet" title="Where this file is" onClick={() => showPanel("files")}>
          {place.label}
        </button>
      )}
      {fields.value && (
        <button class="quiet" title={`${formatCommand.title} (${formatCommand.key ?? ""})`} onClick={formatCommand.run}>
          Format
        </button>
      )}
      <button class="quiet" aria-pressed={isCardShown.value} onClick={() => (isCardShown.value = !isCardShown.value)}>
        Show the card
      </button>
    </div>
  );
}

function Editor() {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(view.dom);
    view.dispatch({ scrollIntoView: true });
  }, []);
  return <div class="editor" data-machine={machine.value?.id} ref={holder} />;
}

export function SourcePanel() {
  if (!shownFile.value)
    return <p class="empty">This project has no text to edit. Start a source under Files, or drop one on the page.</p>;
  return (
    <>
      <Editor />
      {isCardShown.value && <LineCard />}
      <Problems />
      <Foot />
    </>
  );
}
