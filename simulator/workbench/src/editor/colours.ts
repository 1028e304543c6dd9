// Colours the text as the assembler reads it. The colours stay with their words until the server has answered again.
import { type EditorState, type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { inTurn } from "../ui/turns";
import { ask, client, offsetIn } from "./language";

/** So that a short scroll shows no plain text. */
const linesBeyondView = 200;

const recolour = StateEffect.define<DecorationSet>();

const tokens = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, change) => change.effects.find((each) => each.is(recolour))?.value ?? before.map(change.changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** The protocol gives five numbers for each token, and places it from the one before. */
function decode(doc: Text, numbers: readonly number[]): DecorationSet {
  const types = client.serverCapabilities?.semanticTokensProvider?.legend.tokenTypes ?? [];
  const marks = types.map((type) => Decoration.mark({ class: `token-${type}`, type }));
  const found: Range<Decoration>[] = [];
  const place = { line: 0, character: 0 };
  for (let at = 0; at < numbers.length; at += 5) {
    const [down = 0, along = 0, length = 0, type = 0] = numbers.slice(at, at + 4);
    place.line += down;
    place.character = along + (down === 0 ? place.character : 0);
    const [from, mark] = [offsetIn(doc, place), marks[type]];
    if (mark && from + length <= doc.length) found.push(mark.range(from, from + length));
  }
  return Decoration.set(found, true);
}

const refresh = inTurn(async (view: EditorView) => {
  const { doc } = view.state;
  const around = (offset: number, lines: number) => ({
    line: Math.max(0, doc.lineAt(offset).number + lines),
    character: 0,
  });
  const range = { start: around(view.viewport.from, -linesBeyondView), end: around(view.viewport.to, linesBeyondView) };
  const answer = await ask(view, "semanticTokens/range", { range }).catch(() => undefined);
  if (answer) view.dispatch({ effects: recolour.of(decode(doc, answer.data)) });
});

const asking = ViewPlugin.define((view) => {
  const later = () => queueMicrotask(() => void refresh(view));
  later();
  return { update: ({ docChanged, viewportMoved }) => (docChanged || viewportMoved) && later() };
});

export const colours = [tokens, asking];

export interface Token {
  from: number;
  to: number;
  /** As the protocol names it, such as "comment". */
  type: string;
}

export function tokensBetween(state: EditorState, start: number, end: number): Token[] {
  const found: Token[] = [];
  state.field(tokens, false)?.between(start, end, (from, to, { spec }) => {
    found.push({ from, to, type: (spec as { type: string }).type });
  });
  return found.sort((a, b) => a.from - b.from);
}
