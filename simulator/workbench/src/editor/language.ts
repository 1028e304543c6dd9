// The connection to the language server, which has a Worker of its own so that a busy machine never slows typing.
import { LSPClient, LSPPlugin } from "@codemirror/lsp-client";
import type { ChangeSpec, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { computed, signal } from "@preact/signals";
import type * as lsp from "vscode-languageserver-protocol";
import { startLanguageServer } from "../engine/client";
import { project } from "../project/project";
import { notify } from "../ui/notices";

/** Each is a new object, so that an effect hears of every one. */
export const published = signal<lsp.PublishDiagnosticsParams | undefined>(undefined);

export const client = new LSPClient({
  timeout: 60_000,
  extensions: [
    {
      clientCapabilities: {
        textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } } },
      },
    },
  ],
  notificationHandlers: {
    "textDocument/publishDiagnostics": (_client, given: lsp.PublishDiagnosticsParams) => {
      published.value = given;
      return true;
    },
    "window/showMessage": (_client, given: lsp.ShowMessageParams) => {
      notify({ text: given.message });
      return true;
    },
  },
});

/** Call it once a project is open. */
export function connectLanguageServer(): void {
  const server = startLanguageServer();
  const macros = computed(() =>
    JSON.stringify([project.value.machine, project.value.files.filter(({ place }) => place === "macros")]),
  );
  macros.subscribe(() => server.setProject(project.peek()));
  server.onRestart(() => {
    client.disconnect();
    client.connect(server);
  });
  client.connect(server);
}

export function positionIn(doc: Text, offset: number): lsp.Position {
  const line = doc.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function offsetIn(doc: Text, position: lsp.Position): number {
  if (position.line >= doc.lines) return doc.length;
  const line = doc.line(position.line + 1);
  return Math.min(line.from + position.character, line.to);
}

export function spanIn(doc: Text, range: lsp.Range): { from: number; to: number } {
  return { from: offsetIn(doc, range.start), to: offsetIn(doc, range.end) };
}

export function changesIn(doc: Text, edits: readonly lsp.TextEdit[]): ChangeSpec {
  return edits.map(({ range, newText }) => ({ ...spanIn(doc, range), insert: newText }));
}

interface Answers {
  codeAction: lsp.CodeAction[];
  definition: lsp.Location[];
  formatting: lsp.TextEdit[];
  hover: { contents: lsp.MarkupContent; range: lsp.Range } | null;
  prepareRename: lsp.Range | null;
  rename: lsp.WorkspaceEdit;
  "semanticTokens/range": lsp.SemanticTokens;
}

/** Asks about the editor's text. It gives undefined if that is no source, or has changed before the answer comes. */
export async function ask<Name extends keyof Answers>(
  view: EditorView,
  name: Name,
  given: object,
): Promise<Answers[Name] | undefined> {
  const [plugin, { doc }] = [LSPPlugin.get(view), view.state];
  if (!plugin) return undefined;
  await client.initializing;
  client.sync();
  const answer = await client
    .request<object, Answers[Name]>(`textDocument/${name}`, { textDocument: { uri: plugin.uri }, ...given })
    .catch((error: unknown) => {
      throw new Error((error as lsp.ResponseError).message);
    });
  return view.state.doc === doc ? answer : undefined;
}
