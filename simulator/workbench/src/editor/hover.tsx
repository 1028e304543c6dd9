// Help on a word, with the value that a label holds at this step.
import { activateHover, type EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import { render } from "preact";
import { session } from "../session/session";
import { tokensBetween } from "./colours";
import { ask, positionIn, spanIn } from "./language";
import { Markdown } from "./Markdown";

async function explain(view: EditorView, offset: number): Promise<Tooltip | null> {
  const { state } = view;
  const help = await ask(view, "hover", { position: positionIn(state.doc, offset) }).catch(() => null);
  if (!help) return null;
  const { from, to } = spanIn(state.doc, help.range);
  const isField = tokensBetween(state, from, to).some((token) => token.from === from && token.type === "variable");
  const value = isField ? await session.valueOf(state.sliceDoc(from, to)) : undefined;
  const dom = document.createElement("div");
  dom.className = "help";
  dom.role = "tooltip";
  dom.tabIndex = 0;
  render(
    <>
      {value !== undefined && (
        <p class="help-value">
          It now holds <code>{value}</code>
        </p>
      )}
      <Markdown text={help.contents.value} />
    </>,
    dom,
  );
  return { pos: from, end: to, create: () => ({ dom }) };
}

export const hover = hoverTooltip(explain, { hideOnChange: true });

export function explainAtCursor(view: EditorView): void {
  activateHover(view, view.state.selection.main.head, 1, {
    until: (change) => change.docChanged || change.selection !== undefined,
  });
}
