// The assembler's errors and warnings, each with its fixes.
import { setDiagnostics } from "@codemirror/lint";
import { LSPPlugin } from "@codemirror/lsp-client";
import type { Text } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import { computed, effect, signal } from "@preact/signals";
import type * as lsp from "vscode-languageserver-protocol";
import { assembled } from "../project/machine";
import { shownFile } from "../project/project";
import { ask, changesIn, positionIn, published, spanIn } from "./language";

/** A word that is half typed is not yet a mistake. */
const millisecondsOfQuiet = 350;
const mostProblems = 200;

export interface Problem {
  severity: "error" | "warning" | "info";
  message: string;
  line: number;
  from: number;
  to: number;
  actions: { name: string; apply: () => void }[];
}

/** Of the file in the editor. */
export const problems = signal<readonly Problem[]>([]);

function problemOf(view: EditorView, doc: Text, diagnostic: lsp.Diagnostic, fixes: readonly lsp.CodeAction[]): Problem {
  const keyOf = (each?: lsp.Diagnostic) => JSON.stringify([each?.range, each?.message]);
  const apply = ({ edit }: lsp.CodeAction) => {
    // A fix is made for one text. The next list of problems is on its way.
    if (view.state.doc !== doc) return;
    view.dispatch({ changes: changesIn(doc, Object.values(edit?.changes ?? {}).flat()), userEvent: "fix" });
    view.focus();
  };
  const own = fixes.filter((fix) => keyOf(fix.diagnostics?.[0]) === keyOf(diagnostic));
  return {
    severity: diagnostic.severity === 1 ? "error" : diagnostic.severity === 2 ? "warning" : "info",
    message: typeof diagnostic.message === "string" ? diagnostic.message : diagnostic.message.value,
    line: diagnostic.range.start.line + 1,
    ...spanIn(doc, diagnostic.range),
    actions: own.map((fix) => ({ name: fix.title, apply: () => apply(fix) })),
  };
}

const lastAssembledLine = computed(
  () => assembled.value.get(shownFile.value?.name ?? "")?.statements.at(-1)?.line ?? 0,
);

async function show(view: EditorView, given: lsp.PublishDiagnosticsParams | undefined, last: number): Promise<void> {
  const { doc } = view.state;
  if (!given || given.uri !== LSPPlugin.get(view)?.uri) return;
  // The language server reads one program, but a job may assemble more from the lines after its END.
  const diagnostics = given.diagnostics
    .filter(({ code, range }) => code !== "after-end" || range.start.line >= last)
    .slice(0, mostProblems);
  const range = { start: positionIn(doc, 0), end: positionIn(doc, doc.length) };
  const fixes = await ask(view, "codeAction", { range, context: { diagnostics: [] } }).catch(() => undefined);
  if (!fixes || given !== published.peek()) return;
  problems.value = diagnostics.map((each) => problemOf(view, doc, each, fixes));
  view.dispatch(setDiagnostics(view.state, problems.peek()));
}

export const listingProblems = ViewPlugin.define((view) => {
  const stop = effect(() => {
    const [given, last] = [published.value, lastAssembledLine.value];
    const timer = setTimeout(() => void show(view, given, last), given?.diagnostics.length ? millisecondsOfQuiet : 0);
    return () => clearTimeout(timer);
  });
  return {
    destroy() {
      stop();
      problems.value = [];
    },
  };
});
