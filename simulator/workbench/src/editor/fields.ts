// Typing in the fields of a card. Columns count from 1, and offsets in a line from 0.
import { type ChangeSpec, EditorState, StateField, type Transaction } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { computed } from "@preact/signals";
import type { Language } from "../engine/protocol";
import { assembled, machine } from "../project/machine";
import { isSource, shownFile } from "../project/project";
import { tokensBetween } from "./colours";

/** Those of the file in the editor. A file of data has none. */
export const fields = computed<Language["fields"] | undefined>(() => {
  const [file, languages] = [shownFile.value, machine.value?.languages];
  if (!file || !isSource(file)) return undefined;
  const id = assembled.value.get(file.name)?.language;
  return (languages?.find((each) => each.id === id) ?? languages?.[0])?.fields;
});

const stops = () => fields.peek()?.filter((field) => field.isTabStop) ?? [];

function cursorOf({ doc, selection }: EditorState) {
  const line = doc.lineAt(selection.main.head);
  return { line, offset: selection.main.head - line.from };
}

/** Tab passes over text and never pushes it. It lengthens a line that is too short. */
const nextField: Command = (view) => {
  const { line, offset } = cursorOf(view.state);
  const next = stops().find(({ column }) => column - 1 > offset);
  const blanks = (next ?? stops().at(-1))?.blanksBefore ?? 0;
  const textEnd = line.text.trimEnd().length;
  const target = Math.max((next?.column ?? 1) - 1, offset, offset >= textEnd ? textEnd + blanks : 0);
  const changes = { from: line.to, insert: " ".repeat(Math.max(0, target - line.length)) };
  view.dispatch({ changes, selection: { anchor: line.from + target }, scrollIntoView: true, userEvent: "input" });
  return true;
};

const previousField: Command = (view) => {
  const { line, offset } = cursorOf(view.state);
  const column = stops().findLast((each) => each.column - 1 < offset)?.column ?? 1;
  view.dispatch({ selection: { anchor: line.from + column - 1 }, scrollIntoView: true });
  return true;
};

/** Before a statement's text, Enter opens a line above it, so that the text stays in its columns. */
const newLine: Command = (view) => {
  const { from, to } = view.state.selection.main;
  const line = view.state.doc.lineAt(from);
  const before = line.text.slice(0, from - line.from);
  const isAhead = before.trim() === "" && line.text.trim() !== "" && from === to;
  const insert = `\n${isAhead ? before : " ".repeat((stops()[0]?.column ?? 1) - 1)}`;
  const start = line.from + before.trimEnd().length;
  view.dispatch({
    changes: { from: start, to, insert },
    selection: { anchor: start + insert.length },
    effects: EditorView.scrollIntoView(start + 1, { xMargin: 20 }),
    userEvent: "input.line",
  });
  return true;
};

const isAfterEnter = StateField.define({
  create: () => false,
  update: (was, change) => change.isUserEvent("input.line") || (was && !change.docChanged && !change.selection),
});

/** A line that is typed or pasted with its own first blanks does not need those that Enter gave it. */
function dropBlanksOfEnter(change: Transaction) {
  const isText = change.isUserEvent("input.type") || change.isUserEvent("input.paste");
  if (!isText || !change.startState.field(isAfterEnter)) return change;
  const { line, offset } = cursorOf(change.startState);
  const hasOwnBlanks = change.newDoc.sliceString(line.to, line.to + 1) === " ";
  return hasOwnBlanks && offset === line.length ? [change, { changes: { from: line.from, to: line.to } }] : change;
}

/** The blanks to add or take away, so that the next field or the remark stays where it is. */
function compensation(state: EditorState, from: number, to: number, growth: number): ChangeSpec | undefined {
  const line = state.doc.lineAt(from);
  const isField = (offset: number) => stops().some(({ column }) => column - 1 === offset - line.from);
  const kept = tokensBetween(state, to, line.to).find(
    (token) =>
      token.from > to &&
      line.text[token.from - line.from - 1] === " " &&
      (token.type === "comment" || isField(token.from)),
  );
  if (!kept) return undefined;
  if (growth < 0) return { from: kept.from, insert: " ".repeat(-growth) };
  const between = state.sliceDoc(to, kept.from);
  const spare =
    between.length - between.trimEnd().length - (kept.type === "comment" ? (stops().at(-1)?.blanksBefore ?? 0) : 0);
  return spare > 0 ? { from: kept.from - Math.min(growth, spare), to: kept.from } : undefined;
}

/** Typing a word does not push later fields, nor does deleting pull them. Blanks do, so that a field can be moved. */
function keepLaterFields(change: Transaction) {
  if (
    !["input.type", "input.complete", "delete"].some((kind) => change.isUserEvent(kind)) ||
    change.isUserEvent("input.type.compose")
  )
    return change;
  const edits: { from: number; to: number; text: string }[] = [];
  change.changes.iterChanges((from, to, _start, _end, inserted) => edits.push({ from, to, text: inserted.toString() }));
  const [edit] = edits;
  if (!edit || edits.length > 1) return change;
  const { from, to, text } = edit;
  const touched = change.startState.sliceDoc(from, to) + text;
  const isInWord = tokensBetween(change.startState, from, to).some((token) => token.from < from && to < token.to);
  if (touched.includes("\n") || (touched.trim() === "" && !isInWord)) return change;
  const changes = compensation(change.startState, from, to, text.length - (to - from));
  return changes ? [change, { changes }] : change;
}

export const fieldKeys = [
  keymap.of([
    { key: "Tab", run: nextField, shift: previousField },
    { key: "Enter", run: newLine },
  ]),
  isAfterEnter,
  EditorState.transactionFilter.of(dropBlanksOfEnter),
  EditorState.transactionFilter.of(keepLaterFields),
];
