// What the language server can be asked to do with the text.
import { type EditorView, showDialog } from "@codemirror/view";
import { documentUri } from "../engine/protocol";
import { textFiles } from "../project/project";
import { notify } from "../ui/notices";
import { ask, changesIn, positionIn, spanIn } from "./language";
import { problems } from "./problems";

export async function format(view: EditorView): Promise<void> {
  const edits = await ask(view, "formatting", { options: { tabSize: 8, insertSpaces: true } });
  if (edits?.length === 0) notify({ text: "The source is in its columns already." });
  if (edits) view.dispatch({ changes: changesIn(view.state.doc, edits), userEvent: "format" });
}

export async function rename(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const position = positionIn(doc, selection.main.head);
  const range = await ask(view, "prepareRename", { position });
  if (!range) {
    notify({ text: "Put the cursor on a label to rename it." });
    return;
  }
  const { from, to } = spanIn(doc, range);
  const input = { name: "label", value: doc.sliceString(from, to), autocomplete: "off", spellcheck: "false" };
  const { close, result } = showDialog(view, { label: "New name", input, focus: true, submitLabel: "Rename" });
  const form = await result;
  view.dispatch({ effects: close });
  view.focus();
  if (!form || view.state.doc !== doc) return;
  const edit = await ask(view, "rename", { position, newName: form.querySelector("input")?.value.trim() });
  if (edit) view.dispatch({ changes: changesIn(doc, Object.values(edit.changes ?? {}).flat()), userEvent: "rename" });
}

export async function findDefinition(
  view: EditorView,
): Promise<{ file: string; line: number; column: number } | undefined> {
  const [found] =
    (await ask(view, "definition", { position: positionIn(view.state.doc, view.state.selection.main.head) })) ?? [];
  const file =
    found &&
    textFiles.peek().find(({ name }) => decodeURIComponent(documentUri(name)) === decodeURIComponent(found.uri));
  if (found && file)
    return { file: file.name, line: found.range.start.line + 1, column: found.range.start.character + 1 };
  notify({ text: "Put the cursor on a label or a macro's name to go to its definition." });
  return undefined;
}

/** The cursor's line is looked at first. */
export function applyFix(view: EditorView): void {
  const { number } = view.state.doc.lineAt(view.state.selection.main.head);
  const fixable = problems.peek().filter(({ actions }) => actions.length > 0);
  const [fix] = (fixable.find(({ line }) => line === number) ?? fixable[0])?.actions ?? [];
  if (fix) fix.apply();
  else notify({ text: "The assembler has no fix to offer." });
}
