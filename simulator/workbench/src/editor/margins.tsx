// Draws the facts of each line: in the gutters, behind the line, and in notes below it.
import { type EditorState, type Range, StateEffect, StateField } from "@codemirror/state";
import {
  type BlockInfo,
  Decoration,
  EditorView,
  gutter,
  GutterMarker,
  lineNumbers,
  type ViewUpdate,
  WidgetType,
} from "@codemirror/view";
import { type ComponentChild, render } from "preact";
import { shownFile } from "../project/project";
import { session } from "../session/session";
import { counted } from "../ui/words";
import { type Facts, facts } from "./facts";
import { FindingNote, StopNote } from "./Notes";

export const setFacts = StateEffect.define<Facts>();

const known = StateField.define<Facts>({
  create: () => facts.peek(),
  update: (before, change) => change.effects.find((each) => each.is(setFacts))?.value ?? before,
});

function drawn(content: ComponentChild): HTMLElement {
  const element = document.createElement("div");
  render(content, element);
  return element;
}

/** Something that is drawn again only when its key changes. */
interface Drawing {
  key: string;
  content: ComponentChild;
}

class Marker extends GutterMarker {
  constructor(readonly drawing: Drawing) {
    super();
  }
  override eq(other: Marker) {
    return other.drawing.key === this.drawing.key;
  }
  override toDOM = () => drawn(this.drawing.content);
}

class Note extends WidgetType {
  constructor(readonly drawing: Drawing) {
    super();
  }
  override eq(other: Note) {
    return other.drawing.key === this.drawing.key;
  }
  override toDOM = () => drawn(this.drawing.content);
  override destroy = (element: HTMLElement) => render(null, element);
}

function breakpointSign({ breakpoints, next }: Facts, line: number): Drawing | undefined {
  const [here] = breakpoints.get(line) ?? [];
  if (!here && line !== next) return undefined;
  const kind = here && `breakpoint ${here.enabled ? "" : "off"} ${here.condition === "" ? "" : "conditional"}`;
  return {
    key: JSON.stringify([kind, here?.title, line === next]),
    content: [here && <span class={kind} title={here.title} />, line === next && <span class="next-arrow" />],
  };
}

function assembledCode({ statements, heat, modified }: Facts, line: number): Drawing | undefined {
  const [first, ...others] = statements.get(line) ?? [];
  if (!first) return undefined;
  const [warmth] = heat.get(line) ?? [];
  const isModified = modified.has(line);
  const title = [
    `${counted(first.length, "position")} from ${first.address}`,
    others.length > 0 && `and ${counted(others.length, "more statement")}`,
    warmth && `carried out ${counted(warmth.count, "time")}`,
    isModified && "changed since it was loaded",
  ]
    .filter(Boolean)
    .join(", ");
  const content = (
    <span
      class={isModified ? "assembled modified" : "assembled"}
      title={title}
      style={{ "--heat": warmth?.share ?? 0 }}
    >
      <span class="address">{first.address}</span>
      <span class="characters">{first.characters}</span>
    </span>
  );
  return { key: JSON.stringify([title, first.characters, warmth?.share]), content };
}

function factGutter(name: string, draw: (facts: Facts, line: number) => Drawing | undefined) {
  return {
    class: name,
    lineMarker({ state }: EditorView, block: BlockInfo) {
      const drawing = draw(state.field(known), state.doc.lineAt(block.from).number);
      return drawing ? new Marker(drawing) : null;
    },
    lineMarkerChange: ({ state, startState }: ViewUpdate) => state.field(known) !== startState.field(known),
  };
}

export function toggleBreakpointAt(view: EditorView, offset: number): boolean {
  void session.toggleBreakpoint(shownFile.peek()?.name ?? "", view.state.doc.lineAt(offset).number);
  return true;
}

function decorate(state: EditorState) {
  const { next, lit, findings, stops } = state.field(known);
  const made: Range<Decoration>[] = [];
  const lineAt = (number: number | undefined) =>
    number && number <= state.doc.lines ? state.doc.line(number) : undefined;
  const shade = (number: number | undefined, name: string) => {
    const line = lineAt(number);
    if (line) made.push(Decoration.line({ class: name }).range(line.from));
  };
  const note = (number: number, fact: unknown, content: ComponentChild) => {
    const [line, widget] = [lineAt(number), new Note({ key: JSON.stringify(fact), content })];
    if (line) made.push(Decoration.widget({ widget, block: true, side: 1 }).range(line.to));
  };
  shade(next, "next-line");
  shade(lit, "lit-line");
  for (const [line, all] of stops) for (const stop of all) note(line, stop, <StopNote stop={stop} />);
  for (const [line, all] of findings) for (const finding of all) note(line, finding, <FindingNote finding={finding} />);
  return Decoration.set(made, true);
}

const toggling = {
  domEventHandlers: { click: (view: EditorView, block: BlockInfo) => toggleBreakpointAt(view, block.from) },
};

/** Every file has these. */
export const marksOnLines = [known, EditorView.decorations.compute([known, "doc"], decorate)];

export const sourceGutters = [
  gutter({ ...factGutter("breakpoint-gutter", breakpointSign), ...toggling, renderEmptyElements: true }),
  lineNumbers(toggling),
  gutter(factGutter("assembled-gutter", assembledCode)),
];
