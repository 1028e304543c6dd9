// The editor's commands, with their keys.
import { startCompletion } from "@codemirror/autocomplete";
import { findReferences } from "@codemirror/lsp-client";
import { gotoLine, openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import { isSource, shownFile } from "../project/project";
import { session } from "../session/session";
import { addCommands, type Command } from "../ui/commands";
import { complain } from "../ui/notices";
import { applyFix, format, rename } from "./actions";
import { cursor, enterEditor, goToDefinition, view } from "./editor";
import { explainAtCursor } from "./hover";
import { toggleBreakpointAt } from "./margins";

/** Brings the editor into view before the action is taken. */
function inEditor(title: string, key: string | undefined, act: (view: EditorView) => unknown): Command {
  const run = async () => {
    await enterEditor();
    await act(view);
  };
  return {
    title,
    key,
    group: "Editor",
    isEnabled: () => shownFile.value !== undefined,
    run: () => run().catch(complain),
  };
}

function inSource(...given: Parameters<typeof inEditor>): Command {
  return { ...inEditor(...given), isEnabled: () => shownFile.value !== undefined && isSource(shownFile.value) };
}

export const formatCommand = inSource("Put the source in its columns", "Alt+Shift+F", format);

addCommands(
  inEditor("Go to the editor", "Ctrl+E", () => undefined),
  inSource("Set or remove a breakpoint", "F9", () => toggleBreakpointAt(view, view.state.selection.main.head)),
  inSource("Run to the cursor's line", "Ctrl+F10", () =>
    session.runToLine(shownFile.peek()?.name ?? "", cursor.peek().line),
  ),
  inSource("Apply the assembler's fix", "Ctrl+.", applyFix),
  inSource("Explain the word at the cursor", "Ctrl+I", explainAtCursor),
  inSource("Complete the word", "Ctrl+Space", startCompletion),
  inSource("Go to the definition", "Ctrl+B", goToDefinition),
  inSource("List the uses of a label", "Ctrl+U", findReferences),
  inSource("Rename a label", "F2", rename),
  formatCommand,
  inEditor("Find and replace", undefined, openSearchPanel),
  inEditor("Go to a line", undefined, gotoLine),
);
