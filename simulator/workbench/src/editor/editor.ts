// The one editor. It shows the project's files in turn, and each keeps its cursor and its history meanwhile.
import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, insertNewline } from "@codemirror/commands";
import { serverCompletionSource, signatureHelp } from "@codemirror/lsp-client";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type StateEffect } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
  type ViewUpdate,
} from "@codemirror/view";
import { computed, effect, signal, untracked } from "@preact/signals";
import { documentUri } from "../engine/protocol";
import { changeFile, isSource, opening, showFile, shownFile, type TextFile, textFiles } from "../project/project";
import type { Line } from "../session/pointing";
import { session } from "../session/session";
import { complain } from "../ui/notices";
import { showPanel } from "../ui/panes";
import { findDefinition } from "./actions";
import { colours } from "./colours";
import { facts, lineOfRun, nextPlace } from "./facts";
import { fieldKeys } from "./fields";
import { hover } from "./hover";
import { client, connectLanguageServer } from "./language";
import { marksOnLines, setFacts, sourceGutters } from "./margins";
import { listingProblems } from "./problems";
import { ruler } from "./ruler";

export const view = new EditorView();

export const cursor = signal({ line: 1, column: 1, text: "" });

interface Sheet {
  /** Which file it is, of which opening of a project, and whether it is read as a source. */
  key: string;
  /** The file's content as the editor last took or gave it. */
  content: string;
  left?: { state: EditorState; scroll: StateEffect<unknown> };
}

const sheets = new Map<string, Sheet>();
let shown: Sheet | undefined;

function noteCursor({ doc, selection }: EditorState): void {
  const { number, from, text } = doc.lineAt(selection.main.head);
  cursor.value = { line: number, column: selection.main.head - from + 1, text };
}

function hear(name: string, { docChanged, selectionSet, state }: ViewUpdate): void {
  if (docChanged || selectionSet) noteCursor(state);
  if (!docChanged || !shown) return;
  shown.content = state.doc.toString();
  changeFile(name, { content: shown.content });
}

const lineNumbered = (number: number) => view.state.doc.line(Math.min(Math.max(number, 1), view.state.doc.lines));

/** Puts the cursor there, and the keyboard with it. */
export function goTo({ file, line, column = 1 }: Line & { column?: number }): void {
  showFile(file);
  const { from, to } = lineNumbered(line);
  const anchor = Math.min(from + column - 1, to);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }) });
  view.focus();
}

/** Brings the editor into view, and gives it the keyboard. */
export async function enterEditor(): Promise<void> {
  showPanel("source");
  if (!view.dom.isConnected) await new Promise(requestAnimationFrame);
  view.focus();
}

export async function goToDefinition(): Promise<void> {
  const found = await findDefinition(view);
  if (found) goTo(found);
}

function pointing(file: string): Extension {
  return EditorView.domEventObservers({
    pointermove: ({ clientY }) =>
      session.point({
        file,
        line: view.state.doc.lineAt(view.lineBlockAtHeight(clientY - view.documentTop).from).number,
      }),
    pointerleave: () => session.point(null),
  });
}

function helpWithSource(name: string): Extension {
  return [
    client.plugin(documentUri(name), "autocoder"),
    // No choice is made unasked, or Enter would take one where a new line was meant.
    autocompletion({ override: [serverCompletionSource], selectOnOpen: false, icons: false }),
    keymap.of([{ key: "Tab", run: acceptCompletion }]),
    EditorView.clickAddsSelectionRange.of(() => false),
    EditorView.domEventObservers({
      click: (event) => (event.ctrlKey || event.metaKey) && void goToDefinition().catch(complain),
    }),
    [fieldKeys, colours, hover, signatureHelp(), listingProblems, sourceGutters, pointing(name)],
  ];
}

function stateOf(file: TextFile): EditorState {
  return EditorState.create({
    doc: file.content,
    extensions: [
      isSource(file) ? helpWithSource(file.name) : lineNumbers(),
      keymap.of([{ key: "Enter", run: insertNewline }, ...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      [history(), search(), highlightActiveLine(), highlightSpecialChars(), ruler, marksOnLines],
      tooltips({ position: "fixed" }),
      EditorState.tabSize.of(8),
      EditorView.contentAttributes.of({
        "aria-label": "Source",
        "aria-description": "Press Escape and then Tab to leave the editor.",
        tabindex: "0",
      }),
      EditorView.updateListener.of((update) => hear(file.name, update)),
    ],
  });
}

function show(file: TextFile, key: string): void {
  if (shown) shown.left = { state: view.state, scroll: view.scrollSnapshot() };
  const known = sheets.get(key);
  shown = known?.content === file.content ? known : { key, content: file.content };
  sheets.set(key, shown);
  view.setState(shown.left?.state ?? stateOf(file));
  if (shown.left) view.dispatch({ effects: shown.left.scroll });
  else view.scrollDOM.scrollTo(0, 0);
  noteCursor(view.state);
}

/** Shows a line that the run names. The keyboard stays where it is. */
function bringIntoView(at: Line, movesCursor: boolean): void {
  if (!textFiles.peek().some(({ name }) => name === at.file)) return;
  if (shownFile.peek()?.name !== at.file) showFile(at.file);
  const { from, text } = lineNumbered(lineOfRun.peek()(at) ?? at.line);
  const selection = movesCursor ? { anchor: from + Math.max(text.search(/\S/), 0) } : undefined;
  view.dispatch({ selection, effects: EditorView.scrollIntoView(from, { yMargin: 80 }) });
}

/** The line that the machine stands at, or at which it stopped in error. */
const machineLine = computed(() => {
  const stop = session.state.value?.stop;
  const at = nextPlace.value ?? (stop?.outcome === "error" && !view.hasFocus ? stop.at : undefined);
  return at && JSON.stringify(at);
});

/** Call it once a project is open. */
export function startEditor(): void {
  connectLanguageServer();
  opening.subscribe(() => sheets.clear());
  effect(() => {
    const file = shownFile.value;
    const key = file && JSON.stringify([opening.value, file.name, isSource(file)]);
    if (file && key && (key !== shown?.key || file.content !== shown.content)) untracked(() => show(file, key));
    const effects = setFacts.of(facts.value);
    untracked(() => view.dispatch({ effects }));
  });
  // These change the file that is shown, which must take effect before the editor can scroll.
  machineLine.subscribe((at) => at && queueMicrotask(() => bringIntoView(JSON.parse(at) as Line, false)));
  session.reveal.subscribe((at) => at && queueMicrotask(() => bringIntoView(at, true)));
}
